package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.lmnodes.knime.FitNodeFactory;
import org.lmnodes.knime.MaximizeNodeFactory;
import org.lmnodes.knime.PredictorNodeFactory;

/** A workflow that a test builds in the running KNIME. */
final class Flow implements AutoCloseable {
  static final String DECAY = "y ~ a * exp(-k * x)";

  private final Path folder;
  private WorkflowManager manager;
  private int nodeCount;

  Flow(Path folder) {
    this.folder = folder;
    manager =
        WorkflowManager.ROOT.createAndAddProject("test", new WorkflowCreationHelper(context()));
  }

  WorkflowManager manager() {
    return manager;
  }

  FlowNode source(Rows rows) {
    return add(new SourceNodeFactory(rows), null);
  }

  /** LM Fit on these rows, with the ports of some optional groups. */
  FlowNode fit(Rows rows, String... optionalPorts) {
    return learner(new FitNodeFactory(), optionalPorts).input(0, source(rows), 0);
  }

  /** LM Fit of the model behind {@link Rows#decay}. */
  FlowNode fitDecay(Rows rows, String... optionalPorts) {
    return fit(rows, optionalPorts).set("model", DECAY).set("start", "a=1,k=1");
  }

  FlowNode maximize(Rows rows, String... optionalPorts) {
    return learner(new MaximizeNodeFactory(), optionalPorts).input(0, source(rows), 0);
  }

  FlowNode predict(FlowNode learner, Rows rows) {
    return add(new PredictorNodeFactory(), null).input(0, learner, 0).input(1, source(rows), 0);
  }

  /** A learner with each of these port groups switched: added if absent, removed if present. */
  FlowNode learner(ConfigurableNodeFactory<?> factory, String... switched) {
    ModifiableNodeCreationConfiguration configuration = factory.createNodeCreationConfig();
    for (String name : switched) {
      var group = configuration.getPortConfig().orElseThrow().getExtendablePorts().get(name);
      if (group.hasConfiguredPorts()) {
        group.removeLastPort();
      } else {
        group.addPort(group.getSupportedPortTypes()[0]);
      }
    }
    return add(factory, configuration);
  }

  private FlowNode add(NodeFactory<?> factory, ModifiableNodeCreationConfiguration configuration) {
    manager.addNodeAndApplyContext(factory, configuration, ++nodeCount);
    return new FlowNode(this, nodeCount);
  }

  /** Saves the workflow with its data, closes it and opens it again. Its nodes stay usable. */
  void reload() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
    close();
    var loaded =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context()));
    manager = loaded.getWorkflowManager();
    assertThat(loaded.hasErrors()).as("%s", loaded).isFalse();
  }

  private WorkflowContextV2 context() {
    return WorkflowContextV2.forTemporaryWorkflow(folder, null);
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }
}
