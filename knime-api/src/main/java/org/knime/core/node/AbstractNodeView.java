package org.knime.core.node;

public abstract class AbstractNodeView<T> {
  AbstractNodeView() {}

  protected abstract void modelChanged();
}
