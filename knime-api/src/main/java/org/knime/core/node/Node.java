package org.knime.core.node;

public final class Node {
  private Node() {}

  public native AbstractNodeView<?> getView(int index, String title);

  public static native void invokeOpenView(AbstractNodeView<?> view, String title);

  public static native void invokeCloseView(AbstractNodeView<?> view);

  public native String getInportDescriptionName(int index);

  public native void saveModelSettingsTo(NodeSettingsWO settings);

  public native String getOutportDescriptionName(int index);
}
