package org.lmnodes.knime.ui.state;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lmnodes.InputException;

/**
 * Background work of which only the newest counts. An older job is asked to stop and its result is
 * dropped. It is not interrupted, since that would close the file of a table that it is reading.
 */
final class LatestJob {
  private final Threads threads;
  private AtomicBoolean canceled = new AtomicBoolean();

  LatestJob(Threads threads) {
    this.threads = threads;
  }

  /**
   * Starts a job. Unless it is canceled first, one of the consumers is called in the foreground.
   *
   * @param job is handed the test of whether it has been canceled
   * @param failed takes a sentence for the user
   */
  <T> void start(Function<BooleanSupplier, T> job, Consumer<T> done, Consumer<String> failed) {
    cancel();
    AtomicBoolean own = new AtomicBoolean();
    canceled = own;
    Runnable work =
        () -> {
          Runnable report = attempt(() -> job.apply(own::get), done, failed);
          threads.foreground().execute(() -> reportUnless(own, report));
        };
    threads.background().execute(work);
  }

  private static <T> Runnable attempt(Supplier<T> job, Consumer<T> done, Consumer<String> failed) {
    try {
      T result = job.get();
      return () -> done.accept(result);
    } catch (InputException e) {
      return () -> failed.accept(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return () -> failed.accept("There is not enough free memory for this.");
    } catch (RuntimeException e) {
      return () -> failed.accept("This failed unexpectedly: " + e);
    }
  }

  private static void reportUnless(AtomicBoolean canceled, Runnable report) {
    if (!canceled.get()) {
      report.run();
    }
  }

  void cancel() {
    canceled.set(true);
  }
}
