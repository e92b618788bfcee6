package org.knime.core.node.workflow;

public final class NodeMessage {
  private NodeMessage() {}

  public native String getMessage();
}
