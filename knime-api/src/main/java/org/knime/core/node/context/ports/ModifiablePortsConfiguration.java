package org.knime.core.node.context.ports;

import java.util.Map;

public interface ModifiablePortsConfiguration extends PortsConfiguration {
  Map<String, ExtendablePortGroup> getExtendablePorts();
}
