package org.knime.core.util;

public class LockFailedException extends Exception {}
