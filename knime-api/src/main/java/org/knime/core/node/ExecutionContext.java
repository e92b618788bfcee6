package org.knime.core.node;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;

public class ExecutionContext extends ExecutionMonitor {
  private ExecutionContext() {}

  public native BufferedDataContainer createDataContainer(DataTableSpec spec);

  public native BufferedDataTable createJoinedTable(
      BufferedDataTable left, BufferedDataTable right, ExecutionMonitor monitor)
      throws CanceledExecutionException;

  public native BufferedDataTable createConcatenateTable(
      ExecutionMonitor monitor,
      Optional<String> duplicateSuffix,
      boolean checkDuplicates,
      BufferedDataTable... tables)
      throws CanceledExecutionException;
}
