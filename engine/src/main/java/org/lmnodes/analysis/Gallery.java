package org.lmnodes.analysis;

import java.util.Optional;
import org.lmnodes.inference.Pivot;

/** Chooses which groups get a picture and how many points each has, since a view holds them all. */
final class Gallery {
  private static final int MAX_PICTURES = 2000;

  /** Failed fits are what a user looks for, so this many beyond the limit still get one. */
  private static final int MAX_LATE_FAILURES = 500;

  private static final int POINTS_IN_ALL = 400_000;
  private static final int LEAST_POINTS = 200;

  private final Painter painter;
  private int pictures;

  Gallery(Dataset dataset, Pivot pivot) {
    int share = POINTS_IN_ALL / Math.max(1, dataset.count());
    this.painter =
        new Painter(dataset, pivot, Math.max(LEAST_POINTS, Math.min(Painter.MAX_POINTS, share)));
  }

  /** The next group's picture, if there is room for it. */
  Optional<Picture> admit(Report report) {
    int limit =
        report.estimate().status().converged() ? MAX_PICTURES : MAX_PICTURES + MAX_LATE_FAILURES;
    if (pictures >= limit) {
      return Optional.empty();
    }
    pictures++;
    return Optional.of(painter.paint(report.rows(), report.fit()));
  }
}
