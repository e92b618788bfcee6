package org.knime.core.node.workflow;

import org.knime.core.node.ExecutionContext;
import org.knime.core.node.Node;
import org.knime.core.node.NodeModel;

public class NativeNodeContainer extends NodeContainer {
  private NativeNodeContainer() {}

  public native Node getNode();

  public native NodeModel getNodeModel();

  public native NodeOutPort getOutPort(int index);

  @Override
  public native int getNrInPorts();

  public native ExecutionContext createExecutionContext();
}
