package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeID;

/** A node of a {@link Flow}. Its ports count from 0 without the one for flow variables. */
record FlowNode(Flow flow, int number) {
  static final int PARAMETERS = 1;
  static final int COVARIANCE = 2;
  static final int DIAGNOSTICS = 3;

  NativeNodeContainer container() {
    return (NativeNodeContainer) flow.manager().getNodeContainer(id());
  }

  private NodeID id() {
    return flow.manager().getID().createChild(number);
  }

  FlowNode input(int port, FlowNode source, int sourcePort) {
    flow.manager().addConnection(source.id(), sourcePort + 1, id(), port + 1);
    return this;
  }

  /** All of the node's settings, of which ours are the part named "model". */
  NodeSettings settings() {
    NodeSettings all = new NodeSettings("node");
    flow.manager().saveNodeSettings(id(), all);
    if (!all.containsKey("model")) {
      saveInEffect(all.addNodeSettings("model"));
    }
    return all;
  }

  /** Writes our settings as the node has them, with the values of flow variables. */
  void saveInEffect(NodeSettingsWO stored) {
    NodeContext.pushContext(container());
    try {
      container().getNode().saveModelSettingsTo(stored);
    } finally {
      NodeContext.removeLastContext();
    }
  }

  void load(NodeSettings all) throws InvalidSettingsException {
    flow.manager().loadNodeSettings(id(), all);
  }

  /** Stores a setting in the type of its value. */
  FlowNode set(String key, Object value) {
    try {
      NodeSettings all = settings();
      NodeSettings model = all.getNodeSettings("model");
      if (value instanceof Boolean flag) {
        model.addBoolean(key, flag);
      } else if (value instanceof Integer whole) {
        model.addInt(key, whole);
      } else if (value instanceof Double real) {
        model.addDouble(key, real);
      } else {
        model.addString(key, (String) value);
      }
      load(all);
      return this;
    } catch (InvalidSettingsException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Lets the flow variable of the same name drive each of these settings. */
  void drive(List<String> keys) throws InvalidSettingsException {
    NodeSettings all = settings();
    NodeSettingsWO variables = all.addNodeSettings("variables");
    variables.addString("version", "V_2019_09_13");
    NodeSettingsWO tree = variables.addNodeSettings("tree");
    for (String key : keys) {
      NodeSettingsWO entry = tree.addNodeSettings(key);
      entry.addString("used_variable", key);
      entry.addString("exposed_variable", null);
    }
    load(all);
  }

  void executePredecessors() throws InterruptedException {
    flow.manager().executePredecessorsAndWait(id());
  }

  void reset() {
    flow.manager().resetAndConfigureNode(id());
  }

  /** Executes the workflow, in which this node must succeed. */
  FlowNode execute() {
    flow.manager().executeAllAndWaitUntilDone();
    assertThat(container().getNodeContainerState().isExecuted()).as(message()).isTrue();
    return this;
  }

  /** Executes the workflow, in which this node must not succeed, and returns its message. */
  String failure() {
    flow.manager().executeAllAndWaitUntilDone();
    assertThat(container().getNodeContainerState().isExecuted()).as("executed").isFalse();
    return message();
  }

  boolean isConfigured() {
    return container().getNodeContainerState().isConfigured();
  }

  /** The node's warning or error, which is empty if there is none. */
  String message() {
    return container().getNodeMessage().getMessage();
  }

  PortObjectSpec spec(int port) {
    return container().getOutPort(port + 1).getPortObjectSpec();
  }

  PortObject output(int port) {
    return container().getOutPort(port + 1).getPortObject();
  }

  List<String> columnNames(int port) {
    List<String> names = new ArrayList<>();
    ((DataTableSpec) spec(port)).forEach(column -> names.add(column.getName()));
    return names;
  }

  List<DataCell> cells(int port, String column) {
    assertThat(columnNames(port)).contains(column);
    BufferedDataTable table = (BufferedDataTable) output(port);
    int index = table.getSpec().findColumnIndex(column);
    List<DataCell> cells = new ArrayList<>();
    table.forEach(row -> cells.add(row.getCell(index)));
    return cells;
  }

  /** A whole table, column by column. */
  List<List<DataCell>> cells(int port) {
    return columnNames(port).stream().map(column -> cells(port, column)).toList();
  }

  List<String> texts(int port, String column) {
    return cells(port, column).stream().map(DataCell::toString).toList();
  }

  /** A column's numbers, with NaN for missing cells. */
  double[] numbers(int port, String column) {
    return cells(port, column).stream()
        .mapToDouble(cell -> cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue())
        .toArray();
  }

  double[] estimates() {
    return numbers(PARAMETERS, "Estimate");
  }
}
