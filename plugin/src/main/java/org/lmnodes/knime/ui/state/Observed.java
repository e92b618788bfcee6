package org.lmnodes.knime.ui.state;

import java.util.ArrayList;
import java.util.List;

/** State that tells its widgets when it has changed. */
public abstract class Observed {
  private final List<Runnable> listeners = new ArrayList<>();

  Observed() {}

  /** Has an action run after every change. */
  public final void onChange(Runnable listener) {
    listeners.add(listener);
  }

  final void changed() {
    listeners.forEach(Runnable::run);
  }
}
