package org.lmnodes.model.likelihood.subject.integral;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when a thread first asks for it. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  T get() {
    T known = value;
    return known != null ? known : make();
  }

  private synchronized T make() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
