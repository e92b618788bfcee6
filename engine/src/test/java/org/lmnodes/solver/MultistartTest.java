package org.lmnodes.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Multistart.Design;
import org.lmnodes.solver.Multistart.Selection;
import org.lmnodes.testing.Threads;

class MultistartTest {
  private static final Bounds BOX = new Bounds(new double[] {0, -1}, new double[] {4, 1});
  private static final double[] START = {1, 0.5};

  private static final class End implements Multistart.Run {
    private final Status status;
    private final double value;
    private final double[] at;

    End(Status status, double value, double[] at) {
      this.status = status;
      this.value = value;
      this.at = at;
    }

    @Override
    public Status status() {
      return status;
    }

    @Override
    public double[] parameters() {
      return at;
    }

    @Override
    public double value() {
      return value;
    }

    @Override
    public double resolution() {
      return 1e-9;
    }

    @Override
    public Effort effort() {
      return new Effort(1, 0, 0);
    }
  }

  private static Selection<End> search(
      Multistart design, Bounds bounds, Workers workers, Function<double[], End> solver) {
    Multistart.Search<End> search =
        new Multistart.Search<>() {
          @Override
          public double screen(double[] candidate, Workers unused) {
            return 0;
          }

          @Override
          public End run(double[] start, Workers unused) {
            return solver.apply(start);
          }
        };
    return design.search(solver.apply(START), START, bounds, search, workers);
  }

  private static List<List<Double>> starts(Multistart design, Bounds bounds) {
    List<List<Double>> starts = new ArrayList<>();
    search(
        design,
        bounds,
        Workers.SERIAL,
        x -> {
          starts.add(List.of(x[0], x[1]));
          return new End(Status.CONVERGED, 0, x);
        });
    return starts;
  }

  @Test
  void aGridRunsFromBoundToBoundAfterTheGivenStart() {
    assertThat(starts(new Multistart(3, Design.GRID, 1), BOX.fix(1, 0.5)))
        .containsExactly(
            List.of(1.0, 0.5), List.of(0.0, 0.5), List.of(2.0, 0.5), List.of(4.0, 0.5));
    assertThat(starts(new Multistart(10, Design.GRID, 1), BOX))
        .hasSize(1 + 9)
        .doesNotHaveDuplicates();
  }

  @Test
  void randomStartsLieWithinTheBoundsAndFollowTheSeed() {
    List<List<Double>> starts = starts(new Multistart(50, Design.RANDOM, 7), BOX);
    assertThat(starts)
        .hasSize(50)
        .doesNotHaveDuplicates()
        .allMatch(x -> BOX.contains(0, x.get(0)) && BOX.contains(1, x.get(1)))
        .isEqualTo(starts(new Multistart(50, Design.RANDOM, 7), BOX))
        .isNotEqualTo(starts(new Multistart(50, Design.RANDOM, 8), BOX));
  }

  @Test
  void theWinnerDoesNotDependOnTheWorkers() {
    Multistart design = new Multistart(40, Design.RANDOM, 1);
    Function<double[], End> solver = x -> new End(Status.CONVERGED, x[0] * x[1], x);
    assertThat(search(design, BOX, Threads.of(3), solver).best().parameters())
        .isEqualTo(search(design, BOX, Workers.SERIAL, solver).best().parameters());
  }

  @Test
  void aVerifiedOptimumWinsAndTheTallySaysWhatElseWasSeen() {
    Selection<End> selection =
        search(
            new Multistart(5, Design.GRID, 1),
            BOX.fix(1, 0.5),
            Workers.SERIAL,
            x ->
                x[0] == 4
                    ? new End(Status.DIVERGED, -9, x)
                    : new End(Status.CONVERGED, x[0] < 2 ? 5 : 3, x));
    assertThat(selection.best().value()).isEqualTo(3);
    assertThat(selection.tally()).isEqualTo(new StartTally(6, 2, 2, -9));
    assertThat(selection.effort().iterations()).isEqualTo(6);
  }

  @Test
  void theGivenStartKeepsItsAnswerAgainstOneThatIsBetterByRounding() {
    Selection<End> selection =
        search(
            new Multistart(9, Design.GRID, 1),
            BOX,
            Workers.SERIAL,
            x -> new End(Status.CONVERGED, 1 - 1e-12 * x[0], x));
    assertThat(selection.best().parameters()).isEqualTo(START);
    assertThat(selection.tally().atBest()).isEqualTo(10);
  }
}
