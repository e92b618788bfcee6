package org.lmnodes.knime.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.lmnodes.analysis.Output;

/**
 * Which ports a learner node has, and where. Saved workflows and the nodes' descriptions hold the
 * names of the port groups, so these never change.
 */
public final class LearnerPorts {
  /** The input of the data. */
  public static final String DATA = "Data";

  /** The input of starts and bounds. */
  public static final String PARAMETERS = "Parameter table";

  /** The outputs that are always there: the model, Parameters, Covariance and Diagnostics. */
  public static final String RESULTS = "Results";

  /** The output of the Iterations table. */
  public static final String ITERATIONS = "Iterations";

  /** The output of the Subjects table. */
  public static final String SUBJECTS = "Subjects";

  /** The output of the image. */
  public static final String PICTURE = "Picture";

  private final Map<String, int[]> inputs;
  private final Map<String, int[]> outputs;

  /** Reads the ports that the user has chosen. */
  public LearnerPorts(PortsConfiguration configuration) {
    inputs = configuration.getInputPortLocation();
    outputs = configuration.getOutputPortLocation();
  }

  /** The data's columns, if the node has that port and they are known. */
  public Optional<DataTableSpec> data(@Nullable PortObjectSpec[] specs) {
    return input(DATA, specs).map(DataTableSpec.class::cast);
  }

  /** The data, if the node has that port and they are there. */
  public Optional<BufferedDataTable> data(@Nullable PortObject[] objects) {
    return input(DATA, objects).map(BufferedDataTable.class::cast);
  }

  /** The parameter table's columns, if the node has that port and they are known. */
  public Optional<DataTableSpec> parameters(@Nullable PortObjectSpec[] specs) {
    return input(PARAMETERS, specs).map(DataTableSpec.class::cast);
  }

  /** The parameter table, if the node has that port and it is there. */
  public Optional<BufferedDataTable> parameters(@Nullable PortObject[] objects) {
    return input(PARAMETERS, objects).map(BufferedDataTable.class::cast);
  }

  /** Whether the node has a port for data. */
  public boolean hasData() {
    return has(inputs, DATA);
  }

  /** What the output ports carry, in their order. */
  public List<Output> outputs() {
    List<Output> carried =
        new ArrayList<>(
            List.of(Output.MODEL, Output.PARAMETERS, Output.COVARIANCE, Output.DIAGNOSTICS));
    if (has(outputs, ITERATIONS)) {
      carried.add(Output.ITERATIONS);
    }
    if (has(outputs, SUBJECTS)) {
      carried.add(Output.SUBJECTS);
    }
    if (has(outputs, PICTURE)) {
      carried.add(Output.PICTURES);
    }
    return carried;
  }

  private Optional<Object> input(String group, @Nullable Object[] values) {
    int[] ports = inputs.getOrDefault(group, new int[0]);
    return ports.length == 0 ? Optional.empty() : Optional.ofNullable(values[ports[0]]);
  }

  private static boolean has(Map<String, int[]> locations, String group) {
    return locations.getOrDefault(group, new int[0]).length > 0;
  }
}
