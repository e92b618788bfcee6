package org.lmnodes.model;

import org.lmnodes.table.Rows;

/**
 * Binds a compiled model to one group of rows after another. A binder belongs to one thread at a
 * time and may reuse its work space, so an estimator is valid only until the next call.
 */
@FunctionalInterface
public interface Binder<E extends Estimator> {
  /** The model on these rows of its table, less those that missing values make unusable. */
  E bind(Rows rows);
}
