package org.knime.core.node.workflow;

public final class UnsupportedWorkflowVersionException extends Exception {
  private UnsupportedWorkflowVersionException() {}
}
