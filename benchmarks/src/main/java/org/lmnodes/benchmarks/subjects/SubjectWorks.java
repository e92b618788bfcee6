package org.lmnodes.benchmarks.subjects;

import static org.lmnodes.benchmarks.JavaContender.ours;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lmnodes.analysis.Learner;
import org.lmnodes.benchmarks.Job;
import org.lmnodes.benchmarks.Work;
import org.lmnodes.testing.Cohorts;
import org.lmnodes.testing.Reference;

/** The joint models of the paper's section 6.3 and the classes of its 5.2, from no start values. */
public final class SubjectWorks {
  private static final int SUBJECTS = 20_000;
  private static final int HEAP_MEGABYTES = 1024;

  private SubjectWorks() {}

  /** The works. */
  public static List<Work> all() {
    return List.of(
        joint("value", "the marker's value"),
        joint("slope", "the marker's slope"),
        joint("both", "the marker's value and slope"),
        new Work(
            "classes",
            "4 latent classes, 20,000 subjects, 34 parameters, one start, 1 GB heap",
            ours(2, SubjectWorks::fourClasses).withHeap(HEAP_MEGABYTES).asSlow()));
  }

  private static Work joint(String association, String description) {
    String name = "joint-" + association;
    return new Work(
            name,
            "488 subjects whose hazard follows " + description,
            ours(1, () -> example(name)).asSlow())
        .withReferenceData();
  }

  /** An example model, with the parameters that the command in its first line declares. */
  private static Job example(String name) {
    try {
      String model = Files.readString(Path.of("examples", name + ".lm"));
      String start = model.lines().findFirst().orElseThrow().replaceAll(".*--start ", "");
      return Job.analysis(
          Learner.MAXIMIZE, Reference.table("likelihood/prothro.csv"), model, start);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Job fourClasses() {
    return Job.analysis(
        Learner.MAXIMIZE,
        Cohorts.fourClasses(SUBJECTS, 1),
        Cohorts.FOUR_CLASSES,
        "sigma",
        "fix",
        "w[4]=1",
        "starts",
        "1");
  }
}
