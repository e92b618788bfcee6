package org.lmnodes.knime;

import java.io.IOException;
import java.util.Optional;
import org.apache.xmlbeans.XmlException;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.lmnodes.analysis.Learner;
import org.lmnodes.knime.bridge.LearnerPorts;
import org.lmnodes.knime.ui.LearnerDialog;
import org.lmnodes.knime.ui.PictureView;
import org.xml.sax.SAXException;

/** What the factories of the two learners share. */
abstract class LearnerNodeFactory extends ConfigurableNodeFactory<LearnerNodeModel> {
  /** A method and not a field, because KNIME's constructor already asks for the description. */
  abstract Learner learner();

  @Override
  protected final NodeDescription createNodeDescription()
      throws SAXException, IOException, XmlException {
    return new NodeDescription41Proxy(DescriptionPage.of(getClass(), learner().defaults()));
  }

  @Override
  protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    PortType table = BufferedDataTable.TYPE;
    boolean likelihood = learner() == Learner.MAXIMIZE;
    PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
    if (likelihood) {
      ports.addOptionalInputPortGroupWithDefault(LearnerPorts.DATA, table, table);
    } else {
      ports.addFixedInputPortGroup(LearnerPorts.DATA, table);
    }
    ports.addOptionalInputPortGroup(LearnerPorts.PARAMETERS, table);
    ports.addFixedOutputPortGroup(LearnerPorts.RESULTS, ModelPortObject.TYPE, table, table, table);
    ports.addOptionalOutputPortGroup(LearnerPorts.ITERATIONS, table);
    if (likelihood) {
      ports.addOptionalOutputPortGroup(LearnerPorts.SUBJECTS, table);
    }
    ports.addOptionalOutputPortGroup(LearnerPorts.PICTURE, ImagePortObject.TYPE);
    return Optional.of(ports);
  }

  @Override
  protected final LearnerNodeModel createNodeModel(NodeCreationConfiguration configuration) {
    return new LearnerNodeModel(learner(), ports(configuration));
  }

  @Override
  protected final boolean hasDialog() {
    return true;
  }

  @Override
  protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
    return new LearnerDialog(learner(), new LearnerPorts(ports(configuration)));
  }

  @Override
  protected final int getNrNodeViews() {
    return 1;
  }

  @Override
  public final NodeView<LearnerNodeModel> createNodeView(int index, LearnerNodeModel model) {
    return new PictureView<>(model, model::pictures, model::fitCount);
  }

  private static PortsConfiguration ports(NodeCreationConfiguration configuration) {
    return configuration.getPortConfig().orElseThrow();
  }
}
