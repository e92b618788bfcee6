package org.lmnodes.benchmarks;

import static org.lmnodes.benchmarks.JavaContender.ours;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lmnodes.analysis.Learner;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Reference;

/** The linear mixed model of Philipps et al. (2021) on their data, from their trivial start. */
final class MixedModelWorks {
  private static final String MODEL =
      "random u by i; Y ~ normal(b0 + b_t*t + b_X1*X1 + b_X3*X3 + b_tX1*t*X1 + u, sigma)";
  private static final String START = "b0=0,b_t=0,b_X1=0,b_X3=0,b_tX1=0,sd(u)=1,sigma=1";
  private static final int SUBJECTS = 500;

  private record Lme4(int copies) implements Contender {
    @Override
    public String name() {
      return "lme4";
    }

    @Override
    public Timing measure(Work work, Path scratch) throws IOException, Unavailable {
      Programs.require("r-cran-lme4", "Rscript", "-e", "library(lme4)");
      Path file = Programs.writeCsv(data(copies), scratch.resolve("data.csv"));
      return Programs.selfTimed(List.of("Rscript", Programs.PEERS + "lme4.R", file.toString()));
    }
  }

  private MixedModelWorks() {}

  static List<Work> all() {
    return List.of(
        new Work(
                "mixed",
                "a random intercept, 2,429 rows, 500 subjects",
                ours(1, () -> job(1)),
                new Lme4(1))
            .withReferenceData(),
        new Work(
                "mixed-40",
                "the same table 40 times, 20,000 subjects",
                ours(1, () -> job(40)),
                ours(2, () -> job(40)),
                new Lme4(40))
            .withReferenceData());
  }

  private static Job job(int copies) {
    return Job.analysis(Learner.MAXIMIZE, data(copies), MODEL, START);
  }

  /** Each copy has subjects of its own. */
  private static Table data(int copies) {
    Table table = Reference.table("likelihood/dataEx.csv");
    int rows = table.rowCount();
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      double[] values = column.numbers();
      int shift = column.name().equals("i") ? SUBJECTS : 0;
      Column repeated =
          Analyses.column(
              column.name(), copies * rows, row -> values[row % rows] + row / rows * shift);
      columns.add(shift == 0 ? repeated : repeated.withLabels(repeated.labels()));
    }
    return Table.of(columns);
  }
}
