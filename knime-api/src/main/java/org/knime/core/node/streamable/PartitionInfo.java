package org.knime.core.node.streamable;

public class PartitionInfo {
  public PartitionInfo(int index, int count) {}
}
