package org.knime.core.node;

public abstract class AbstractNodeView<T> {
  protected abstract void modelChanged();
}
