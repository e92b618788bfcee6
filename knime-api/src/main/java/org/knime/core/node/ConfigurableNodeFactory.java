package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
  protected ConfigurableNodeFactory() {}

  @Override
  public native T createNodeModel();

  @Override
  protected native NodeDialogPane createNodeDialogPane();

  protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

  protected abstract T createNodeModel(NodeCreationConfiguration configuration);

  protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

  protected static final class PortsConfigurationBuilder {
    public PortsConfigurationBuilder() {}

    public native void addFixedInputPortGroup(String group, PortType... types);

    public native void addFixedOutputPortGroup(String group, PortType... types);

    public native void addOptionalInputPortGroup(String group, PortType... types);

    public native void addOptionalInputPortGroupWithDefault(
        String group, PortType initial, PortType... types);

    public native void addOptionalOutputPortGroup(String group, PortType... types);
  }

  public final native ModifiableNodeCreationConfiguration createNodeCreationConfig();
}
