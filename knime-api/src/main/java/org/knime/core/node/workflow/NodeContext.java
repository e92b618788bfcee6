package org.knime.core.node.workflow;

public final class NodeContext {
  private NodeContext() {}

  public static native void pushContext(NodeContainer node);

  public static native void pushContext(NodeContext context);

  public static native NodeContext getContext();

  public static native void removeLastContext();
}
