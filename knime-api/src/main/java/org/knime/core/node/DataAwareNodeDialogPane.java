package org.knime.core.node;

import org.knime.core.node.port.PortObject;

public abstract class DataAwareNodeDialogPane extends NodeDialogPane {
  public DataAwareNodeDialogPane() {}

  protected native void loadSettingsFrom(NodeSettingsRO settings, PortObject[] inputs)
      throws NotConfigurableException;
}
