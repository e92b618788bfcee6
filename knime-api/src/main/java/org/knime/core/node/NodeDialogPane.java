package org.knime.core.node;

import java.awt.Component;
import javax.swing.JPanel;
import org.knime.core.node.port.PortObjectSpec;

public abstract class NodeDialogPane {
  protected NodeDialogPane() {}

  protected final native void addTab(String title, Component tab);

  protected final native void addTab(String title, Component tab, boolean scroll);

  protected native void loadSettingsFrom(NodeSettingsRO settings, PortObjectSpec[] specs)
      throws NotConfigurableException;

  protected abstract void saveSettingsTo(NodeSettingsWO settings) throws InvalidSettingsException;

  public native boolean closeOnESC();

  public native void onClose();

  public final native void callOnClose();

  public final native JPanel getPanel();
}
