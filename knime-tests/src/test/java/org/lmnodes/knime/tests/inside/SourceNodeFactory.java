package org.lmnodes.knime.tests.inside;

import java.io.File;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** A node that gives a test's table. After a reload it has only what KNIME saved of its output. */
public final class SourceNodeFactory extends NodeFactory<NodeModel> {
  private final Rows rows;

  /** For KNIME, which loads a saved workflow. */
  public SourceNodeFactory() {
    this(Rows.empty());
  }

  SourceNodeFactory(Rows rows) {
    this.rows = rows;
  }

  @Override
  public NodeModel createNodeModel() {
    return new NodeModel(new PortType[0], new PortType[] {BufferedDataTable.TYPE}) {
      @Override
      protected PortObjectSpec[] configure(PortObjectSpec[] inputs) {
        return new PortObjectSpec[] {rows.spec()};
      }

      @Override
      protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
          throws CanceledExecutionException {
        return new PortObject[] {rows.write(context)};
      }

      @Override
      protected void reset() {}

      @Override
      protected void saveSettingsTo(NodeSettingsWO settings) {}

      @Override
      protected void validateSettings(NodeSettingsRO settings) {}

      @Override
      protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

      @Override
      protected void saveInternals(File folder, ExecutionMonitor monitor) {}

      @Override
      protected void loadInternals(File folder, ExecutionMonitor monitor) {}
    };
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected NodeDialogPane createNodeDialogPane() {
    throw new UnsupportedOperationException();
  }
}
