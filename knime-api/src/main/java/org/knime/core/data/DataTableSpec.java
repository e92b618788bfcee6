package org.knime.core.data;

import java.util.Iterator;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec, Iterable<DataColumnSpec> {
  public DataTableSpec(DataColumnSpec... columns) {}

  public DataTableSpec(DataTableSpec left, DataTableSpec right) {}

  public native DataColumnSpec getColumnSpec(int index);

  public native DataColumnSpec getColumnSpec(String name);

  public native int findColumnIndex(String name);

  @Override
  public native Iterator<DataColumnSpec> iterator();

  @Override
  public native JComponent[] getViews();
}
