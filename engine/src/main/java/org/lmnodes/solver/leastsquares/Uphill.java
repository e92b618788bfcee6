package org.lmnodes.solver.leastsquares;

/** The state of an {@link Acceptance} rule during a run: the last velocity and the best point. */
final class Uphill {
  private Acceptance rule;
  private double[] lastVelocity = Vectors.EMPTY;
  private double[] best = Vectors.EMPTY;
  private double bestRss = Double.POSITIVE_INFINITY;

  Uphill(Acceptance rule) {
    this.rule = rule;
  }

  /** Whether the trial point is taken though it is no lower than the current one. */
  boolean allows(Walk walk, double[] velocity, double[] scales) {
    if (rule == Acceptance.DOWNHILL || best.length == 0 || Double.isInfinite(walk.trial.rss)) {
      return false;
    }
    double cosine =
        Vectors.scaledDot(velocity, lastVelocity, scales)
            / Vectors.scaledNorm(velocity, scales)
            / Vectors.scaledNorm(lastVelocity, scales);
    double rss = walk.current.rss;
    return rule.takesUphill(cosine, walk.trial.rss, rss, Math.min(rss, bestRss));
  }

  /** Notes the point that a step leaves, and the step's velocity. */
  void remember(Point left, double[] velocity) {
    if (rule != Acceptance.DOWNHILL) {
      lastVelocity = velocity.clone();
      if (left.rss < bestRss) {
        bestRss = left.rss;
        best = left.x.clone();
      }
    }
  }

  /** Goes back to the best point if the walk has left it, to go on downhill only; says if so. */
  boolean returnToBest(Walk walk) {
    if (!(bestRss < walk.current.rss)) {
      return false;
    }
    walk.jumpTo(best);
    rule = Acceptance.DOWNHILL;
    bestRss = Double.POSITIVE_INFINITY;
    return true;
  }
}
