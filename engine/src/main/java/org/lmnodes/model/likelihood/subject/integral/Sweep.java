package org.lmnodes.model.likelihood.subject.integral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.lmnodes.parallel.Workers;

/**
 * Takes the workers over a panel's chunks, and keeps their work spaces between passes. Which chunks
 * go into which partial result depends on the panel alone, so sums have the same bits for any
 * number of workers.
 */
public final class Sweep {
  /** Bounds the memory of the partial Hessians. */
  private static final int MAX_PARTS = 64;

  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

  /** Adds every chunk to a partial result, and returns those in the subjects' order. */
  @SuppressWarnings("NullAway") // Every placeholder is replaced before the list is returned.
  <T> List<T> run(
      Panel panel, double[] theta, Workers workers, Supplier<T> empty, BiConsumer<Chunk, T> add) {
    double[] point = theta.clone();
    int chunks = panel.chunks();
    List<T> parts = new ArrayList<>(Collections.nCopies(Math.min(chunks, MAX_PARTS), null));
    Workspace[] spaces = new Workspace[workers.count()];
    for (int worker = 0; worker < spaces.length; worker++) {
      Workspace space = idle.pollFirst();
      spaces[worker] = space != null ? space : new Workspace();
    }
    workers.forEach(
        parts.size(),
        (part, worker) -> {
          // Made by the thread that fills it, so that two threads never write to one cache line.
          T result = empty.get();
          int end = (int) ((part + 1L) * chunks / parts.size());
          for (int c = (int) ((long) part * chunks / parts.size()); c < end; c++) {
            int from = panel.chunkStart(c);
            int size = panel.chunkStart(c + 1) - from;
            add.accept(new Chunk(panel, from, size, point, spaces[worker], workers), result);
          }
          parts.set(part, result);
        });
    for (int worker = spaces.length - 1; worker >= 0; worker--) {
      idle.addFirst(spaces[worker]);
    }
    return parts;
  }
}
