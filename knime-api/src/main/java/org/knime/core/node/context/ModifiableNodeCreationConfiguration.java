package org.knime.core.node.context;

import java.util.Optional;
import org.knime.core.node.context.ports.ModifiablePortsConfiguration;

public final class ModifiableNodeCreationConfiguration extends NodeCreationConfiguration {
  private ModifiableNodeCreationConfiguration() {}

  @Override
  public native Optional<ModifiablePortsConfiguration> getPortConfig();
}
