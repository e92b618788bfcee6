package org.knime.core.node.streamable;

public final class OutputPortRole {
  private OutputPortRole() {}
}
