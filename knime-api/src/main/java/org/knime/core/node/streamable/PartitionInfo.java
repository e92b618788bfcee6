package org.knime.core.node.streamable;

public final class PartitionInfo {
  public PartitionInfo(int index, int count) {}
}
