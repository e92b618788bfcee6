package org.knime.core.node.workflow;

public class NodeID {
  private NodeID() {}

  public native NodeID createChild(int index);
}
