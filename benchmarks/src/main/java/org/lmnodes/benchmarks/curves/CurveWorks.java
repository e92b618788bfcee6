package org.lmnodes.benchmarks.curves;

import static org.lmnodes.benchmarks.JavaContender.ours;

import java.util.List;
import java.util.function.Supplier;
import org.lmnodes.analysis.Learner;
import org.lmnodes.benchmarks.JavaContender;
import org.lmnodes.benchmarks.Job;
import org.lmnodes.benchmarks.Work;

/** The least-squares works. */
public final class CurveWorks {
  private static final int GLOBAL_GROUPS = 2_000;

  private CurveWorks() {}

  public static List<Work> all() {
    return List.of(
        new Work(
            "large",
            "1,000,000 rows, 8 parameters (NIST's Gauss1)",
            fit(1, CurveWorks::large),
            fit(2, CurveWorks::large),
            NativePeer.cminpack(CurveWorks::large),
            NativePeer.scipy(CurveWorks::large),
            Hipparchus.on(CurveWorks::large)),
        new Work(
            "many",
            "20,000 logistic curves of 24 points, one common start",
            fit(1, CurveWorks::many),
            fit(2, CurveWorks::many),
            NativePeer.cminpack(CurveWorks::many),
            NativePeer.scipy(CurveWorks::many),
            Hipparchus.on(CurveWorks::many)),
        new Work(
            "wide",
            "100,000 rows, 100 parameters (33 peaks)",
            fit(1, CurveWorks::wide),
            NativePeer.cminpack(CurveWorks::wide),
            NativePeer.scipy(CurveWorks::wide)),
        new Work(
            "large-10",
            "10,000,000 rows in a 512 MB heap",
            fit(1, () -> CurveData.large(10_000_000)).withHeap(512)),
        new Work("many-10", "200,000 curves", fit(1, () -> CurveData.many(200_000, 2))),
        new Work(
            "million-groups",
            "1,000,000 curves of 12 points in a 768 MB heap",
            fit(2, () -> CurveData.many(1_000_000, 1)).withHeap(768).asSlow()),
        new Work(
            "self-start",
            "20,000 curves as logistic4(x), with no start given",
            ours(1, CurveWorks::selfStarting)),
        new Work(
            "global", "2,000 curves with one shared parameter", ours(1, CurveWorks::globalFit)),
        process("process-small", "a CSV file of 250 rows", () -> CurveData.large(250)),
        process("process-large", "a CSV file of 1,000,000 rows", CurveWorks::large));
  }

  private static CurveData large() {
    return CurveData.large(1_000_000);
  }

  private static CurveData many() {
    return CurveData.many(20_000, 2);
  }

  private static CurveData wide() {
    return CurveData.wide(100_000);
  }

  private static JavaContender fit(int threads, Supplier<CurveData> data) {
    return ours(threads, () -> data.get().job());
  }

  private static Job selfStarting() {
    return Job.analysis(Learner.FIT, many().table(), "y ~ logistic4(x)", "", "group", "g");
  }

  /** Each group repeats the one fit's diagnostics. */
  private static Job globalFit() {
    CurveData data = CurveData.many(GLOBAL_GROUPS, 2);
    Job job =
        Job.analysis(
            Learner.FIT,
            data.table(),
            data.model(),
            data.startText(),
            "group",
            "g",
            "shared",
            "b4");
    return workers -> job.run(workers) / GLOBAL_GROUPS;
  }

  private static Work process(String name, String file, Supplier<CurveData> data) {
    return new Work(
        name,
        "a whole process on " + file,
        new WholeProcess(true, data),
        new WholeProcess(false, data));
  }
}
