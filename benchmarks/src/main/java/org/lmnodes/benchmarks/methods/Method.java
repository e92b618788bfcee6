package org.lmnodes.benchmarks.methods;

import java.util.List;
import java.util.stream.Stream;

/** A method of fitting, as the settings that make it: pairs of a key and its text. */
record Method(String name, List<String> settings) {
  static final Method AUTOMATIC = new Method("**Automatic**", List.of());
  static final Method SIXTEEN_STARTS = AUTOMATIC.with("**Automatic, 16 starts**", "starts 16");
  static final Method ONE_RUN = AUTOMATIC.with("Automatic's first run alone", "method custom");

  /** The textbook method, from which the others differ in one thing or two. */
  static final Method PLAIN =
      AUTOMATIC.with(
          "Plain",
          "damping nielsen damping-down 3 initial-damping 0.001 scaling more acceleration off"
              + " max-iterations 1000");

  static final Method ACCELERATED = PLAIN.with("Acceleration", "acceleration on");

  /** Every method of the comparison, in the order of its table. */
  static List<Method> all() {
    return List.of(
        AUTOMATIC,
        SIXTEEN_STARTS,
        ONE_RUN,
        PLAIN,
        PLAIN.with("Damping: Marquardt's thresholds", "damping marquardt"),
        PLAIN.with("Damping: factors 10 and 10", "damping factors damping-up 10 damping-down 10"),
        PLAIN.with("Damping: delayed gratification, 2 and 3", "damping factors"),
        PLAIN.with("Step bound: factors 2 and 3", "damping step-factors"),
        AUTOMATIC.with(
            "Step bound: Moré's rule",
            "damping step-more initial-damping 0.001 scaling more acceleration off"
                + " max-iterations 1000"),
        PLAIN.with("Scaling: Levenberg", "scaling levenberg"),
        PLAIN.with("Scaling: Marquardt", "scaling marquardt"),
        PLAIN.with("Scaling: Moré with a floor", "scaling more-floor"),
        PLAIN.with("Scaling: relative", "scaling relative"),
        ACCELERATED,
        ACCELERATED.with("Acceleration, α = 0.1", "acceleration-limit 0.1"),
        ACCELERATED.with("Acceleration by a difference", "second-derivative finite-difference"),
        PLAIN.with("Bold", "acceptance bold"),
        PLAIN.with("Bold, squared", "acceptance bold-squared"),
        PLAIN.with("Bold from the best", "acceptance bold-from-best"),
        PLAIN.with("Bold, squared, from the best", "acceptance bold-squared-from-best"),
        ACCELERATED.with("The last with acceleration", "acceptance bold-squared-from-best"),
        PLAIN.with("Broyden, rank 1", "broyden rank-1"),
        ACCELERATED.with("Broyden, rank 2, with acceleration", "broyden rank-2"),
        PLAIN.with("Jacobian by differences", "jacobian finite-difference"),
        PLAIN.with("Linear parameters solved", "solve-linear true"),
        PLAIN.with("No polish", "polish false"));
  }

  String[] options() {
    return settings.toArray(String[]::new);
  }

  private Method with(String newName, String changes) {
    return new Method(
        newName, Stream.concat(settings.stream(), Stream.of(changes.split(" ", -1))).toList());
  }
}
