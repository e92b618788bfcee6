package org.knime.core.data.collection;

import org.knime.core.data.DataCell;

public class ListCell extends DataCell {
  private ListCell() {}
}
