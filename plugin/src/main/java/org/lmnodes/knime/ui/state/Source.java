package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/** A node's input rows and threads, for the preview. It is used in the background. */
public interface Source {
  /** The data's columns. */
  Schema schema();

  /**
   * Reads some columns of the data.
   *
   * @param labelled those whose cells are compared as text
   * @throws java.util.concurrent.CancellationException soon after {@code canceled} holds
   */
  Table data(List<String> columns, List<String> labelled, BooleanSupplier canceled);

  /** Reads what an analysis needs of the parameter table, if the node has one. */
  Optional<Table> parameters(Analysis analysis, BooleanSupplier canceled);

  /**
   * Workers that stop when {@code canceled} holds; a limit of 0 leaves their number to the host.
   */
  Workers workers(int limit, BooleanSupplier canceled);
}
