package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.fit;
import static org.lmnodes.testing.Analyses.noisy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.InputException;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Tables;
import org.lmnodes.testing.Threads;

class GroupsTest {
  private static final String DECAY = "y ~ a*exp(-k*x)";

  /** Interleaved groups of 8 rows; group g has the amplitude 5 + g. */
  private static Table decays(int groups) {
    int rows = 8 * groups;
    return Table.of(
        column("g", rows, i -> i % groups),
        column("x", rows, i -> Math.floorDiv(i, groups)),
        noisy(
            "y", rows, i -> (5 + i % groups) * Math.exp(-0.4 * Math.floorDiv(i, groups)), 0.05, 1));
  }

  @Test
  void aGroupGetsTheBitsThatItGetsAlone() {
    Table data = decays(3);
    Table grouped = fit(data, DECAY, "a=1,k=1", "group", "g").table(Output.PARAMETERS);
    Results alone =
        fit(data.select(IntStream.range(0, 8).map(i -> 3 * i + 2).toArray()), DECAY, "a=1,k=1");
    assertThat(grouped.column("Estimate").numbers())
        .endsWith(alone.estimate("a"), alone.estimate("k"));
    assertThat(Tables.texts(grouped.column("g"))).containsExactly("0", "0", "1", "1", "2", "2");
  }

  /** Groups share the solver's arrays, and failing fits take the most paths through them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y ~ V*x/(K + x)               | V=1,K=1         | K=0",
        "y ~ a*exp(b*x) + c            | a=1,b=-1,c=0    | a=-1e9",
        "y ~ b + (t - b)/(1 + (e/x)^h) | b=0,t=1,e=2,h=1 | e=0",
        "y ~ a*sqrt(k + x) + c*sqrt(k) | a,k=0,c=1       | k=0"
      })
  void aGroupThatTheModelDoesNotSuitEndsAsItDoesAlone(String model, String start, String lower) {
    List<DoubleUnaryOperator> shapes =
        List.of(
            x -> x, x -> x * x, x -> 1, x -> x > 3 ? 1 : 0, x -> Math.exp(-x), x -> x / (1 + x));
    int groups = 3 * shapes.size();
    int rows = 12 * groups;
    Table data =
        Table.of(
            column("g", rows, i -> i % groups),
            column("x", rows, i -> 0.5 * (Math.floorDiv(i, groups) + 1)),
            noisy(
                "y",
                rows,
                i ->
                    shapes
                        .get(i % shapes.size())
                        .applyAsDouble(0.5 * (Math.floorDiv(i, groups) + 1)),
                0.02,
                1));
    Analysis analysis = Analyses.of(Learner.FIT, data, model, start, "group", "g", "lower", lower);
    Results together = analysis.run(data, Threads.of(2));
    assertThat(together.summary().converged()).isLessThan(groups);
    for (int g = 0; g < groups; g++) {
      int[] own = IntStream.iterate(g, row -> row < rows, row -> row + groups).toArray();
      Table alone = analysis.run(data.select(own), Workers.SERIAL).table(Output.DIAGNOSTICS);
      assertThat(Tables.texts(together.table(Output.DIAGNOSTICS).select(new int[] {g})))
          .isEqualTo(Tables.texts(alone));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "300,ci,wald",
    "300,shared,k",
    "3,ci,profile",
    "3,ci,bootstrap",
    "20,loss,tukey",
    "3,starts,4"
  })
  void anyNumberOfThreadsGivesTheSameBits(int groups, String key, String value) {
    Table data = decays(groups);
    Analysis analysis = Analyses.of(Learner.FIT, data, DECAY, "a,k", "group", "g", key, value);
    Results serial = analysis.run(data, Workers.SERIAL);
    Results parallel = analysis.run(data, Threads.of(3));
    assertThat(serial.summary().converged()).isEqualTo(groups);
    for (Output table : Output.TABLES) {
      assertThat(Tables.texts(parallel.table(table))).isEqualTo(Tables.texts(serial.table(table)));
    }
  }

  private static final Table RAGGED =
      Table.of(
          Column.ofText("g", Arrays.asList("one", null, null, null, null)),
          Column.ofNumbers("x", 1, 1, 2, 3, 4),
          Column.ofNumbers("y", 1, 4, 2.1, Double.NaN, 0.5));

  @Test
  void aFailedGroupDoesNotStopTheOthersAndAMissingLabelIsAGroup() {
    Results results = fit(RAGGED, DECAY, "a,k", "group", "g");
    Table diagnostics = results.table(Output.DIAGNOSTICS);
    assertThat(Tables.texts(diagnostics.column("g"))).containsExactly("one", "?");
    assertThat(Tables.texts(diagnostics.column("Status")))
        .containsExactly("too few rows", "converged");
    assertThat(results.summary().warnings())
        .satisfiesExactly(
            w -> assertThat(w).contains("1 of 2 fits", "g = one", "too few rows"),
            w -> assertThat(w).contains("1 row was skipped", "row 4", "'y'"));
  }

  @Test
  void settingsMakeMissingValuesAndFailedFitsErrors() {
    assertThatThrownBy(() -> fit(RAGGED, DECAY, "a,k", "missing", "fail"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'y'", "row 4");
    assertThatThrownBy(() -> fit(RAGGED, DECAY, "a,k", "group", "g", "not-converged", "fail"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("g = one");
  }

  @Test
  void anEmptyTableIsNoSuccess() {
    Table empty = RAGGED.select(new int[0]);
    assertThat(fit(empty, DECAY, "a,k").status()).isEqualTo(Status.TOO_FEW_ROWS);
    Results grouped = fit(empty, DECAY, "a,k", "group", "g", "shared", "k");
    assertThat(grouped.table(Output.PARAMETERS).rowCount()).isZero();
    assertThat(grouped.summary().allConverged()).isFalse();
    assertThat(grouped.summary().warnings()).singleElement().asString().contains("no rows");
  }

  @Test
  void resultsArriveBeforeTheLastGroupIsFittedAndCancelingEndsTheRun() {
    Table data = decays(5000);
    AtomicInteger received = new AtomicInteger();
    ResultSink sink =
        new ResultSink() {
          @Override
          public boolean wants(Output output) {
            return output == Output.DIAGNOSTICS;
          }

          @Override
          public void rows(Output table, Table batch) {
            received.addAndGet(batch.rowCount());
          }
        };
    double[] progress = {0};
    Workers cancelAtFirstResult =
        new PooledWorkers(Runnable::run, 1) {
          @Override
          public void checkCanceled() {
            if (received.get() > 0) {
              throw new CancellationException();
            }
          }

          @Override
          public void progress(double fraction, String activity) {
            progress[0] = fraction;
          }
        };
    Analysis analysis = Analyses.of(Learner.FIT, data, DECAY, "a=5,k=1", "group", "g");
    assertThatThrownBy(() -> analysis.run(data, null, cancelAtFirstResult, sink))
        .isInstanceOf(CancellationException.class);
    assertThat(progress[0]).isStrictlyBetween(0.0, 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      group      | plate     | no column 'plate'
      shared     | k         | Name a group column
      lower      | kk=0      | 'kk' is not a parameter
      lower      | k         | 'k' needs a value
      lower      | k=2       | starts at 1.0, below its lower bound
      start      | a,k,a=2   | given twice
      start      | a=1,5,k   | decimal point
      prior-mean | a=1       | needs a finite SD
      derive     | k = 2*a   | already in use
      derive     | log(2)/k  | name = expression
      level      | 95        | below 1
      loss-scale | 2         | only when loss is huber
      resamples  | 20        | needs at least 39
      """)
  void unusableSettingsAreRefusedBeforeTheRun(String key, String value, String message) {
    assertThatThrownBy(() -> Analyses.of(Learner.FIT, RAGGED, DECAY, "a,k=1", key, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
