package org.knime.core.node.workflow;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeProgressMonitor;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NotConfigurableException;

public abstract class NodeContainer {
  NodeContainer() {}

  public final native NodeID getID();

  public final native NodeMessage getNodeMessage();

  public native NodeContainerState getNodeContainerState();

  public native NodeProgressMonitor getProgressMonitor();

  public abstract int getNrInPorts();

  public native NodeDialogPane getDialogPaneWithSettings() throws NotConfigurableException;

  public native NodeSettings applySettingsFromDialog() throws InvalidSettingsException;
}
