package org.lmnodes.model.global;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lmnodes.parallel.Workers;

/** Gives the workers to the groups if there are enough of those, and else to each group's rows. */
public final class Spread {
  /** Work on one group, with the workers that are left for it. */
  public interface Job<T> {
    /** Does the work for the group of this index. */
    T run(int index, Workers inner);
  }

  /** A {@link Job} without a result. */
  public interface Task {
    /** Does the work for the group of this index. */
    void run(int index, Workers inner);
  }

  private Spread() {}

  /** The job's results for the indices below {@code count}, in order. */
  @SuppressWarnings("NullAway") // Every placeholder is replaced before the list is returned.
  public static <T> List<T> map(int count, Workers workers, Job<T> job) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, workers, (index, inner) -> results.set(index, job.run(index, inner)));
    return results;
  }

  /** Does the task for each index below {@code count}. */
  public static void forEach(int count, Workers workers, Task task) {
    if (count < 2 * workers.count()) {
      for (int index = 0; index < count; index++) {
        workers.checkCanceled();
        task.run(index, workers);
      }
    } else {
      Workers serial = workers.serial();
      workers.forEach(count, (index, worker) -> task.run(index, serial));
    }
  }
}
