package org.lmnodes.model.likelihood;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when a thread first asks for it. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private @Nullable T value;

  /** Holds the way to make the value. */
  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
