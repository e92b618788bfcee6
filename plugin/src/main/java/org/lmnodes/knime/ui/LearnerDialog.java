package org.lmnodes.knime.ui;

import java.awt.EventQueue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.DataAwareNodeDialogPane;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeContext;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.knime.bridge.Cells;
import org.lmnodes.knime.bridge.LearnerPorts;
import org.lmnodes.knime.bridge.StoredSettings;
import org.lmnodes.knime.ui.state.Threads;
import org.lmnodes.table.Schema;

/** The dialog of both learners. It previews the input's rows, but opens without them too. */
public final class LearnerDialog extends DataAwareNodeDialogPane {
  private final NodeContext context = NodeContext.getContext();
  private final Settings defaults;
  private final LearnerPorts ports;
  private final LearnerTabs tabs;

  /** Creates the dialog. */
  public LearnerDialog(Learner learner, LearnerPorts ports) {
    this.defaults = learner.defaults();
    this.ports = ports;
    this.tabs = new LearnerTabs(learner, new Threads(this::startThread, EventQueue::invokeLater));
    tabs.byTitle().forEach((title, tab) -> addTab(title, tab, false));
  }

  /** Not a thread of KNIME's pool, on which a dialog would wait for the nodes that are running. */
  private void startThread(Runnable work) {
    Runnable inContext =
        () -> {
          NodeContext.pushContext(context);
          try {
            work.run();
          } finally {
            NodeContext.removeLastContext();
          }
        };
    Thread thread = new Thread(inContext, "LM Nodes dialog");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO stored, PortObjectSpec[] specs) {
    open(stored, ports.data(specs), null, null);
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO stored, PortObject[] inputs) {
    Optional<BufferedDataTable> data = ports.data(inputs);
    open(
        stored,
        data.map(BufferedDataTable::getSpec),
        data.orElse(null),
        ports.parameters(inputs).orElse(null));
  }

  private void open(
      NodeSettingsRO stored,
      Optional<DataTableSpec> spec,
      @Nullable BufferedDataTable data,
      @Nullable BufferedDataTable parameters) {
    // KNIME stands in for an input that is not connected with a table of no columns.
    Optional<Schema> columns =
        ports.hasData()
            ? spec.map(Cells::schema).filter(schema -> !schema.fields().isEmpty())
            : Optional.of(Schema.EMPTY);
    boolean complete = data != null || !ports.hasData();
    tabs.open(
        StoredSettings.loadForEditing(defaults, stored),
        columns,
        complete ? Optional.of(new PortSource(data, parameters)) : Optional.empty());
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO stored) throws InvalidSettingsException {
    try {
      StoredSettings.save(tabs.finish(), stored);
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  /** Escape ends the editing of a cell, and must not take the typed model with it. */
  @Override
  public boolean closeOnESC() {
    return false;
  }

  @Override
  public void onClose() {
    tabs.close();
  }
}
