package org.lmnodes.model.likelihood.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.assertRecovers;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.logLikelihood;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.with;
import static org.lmnodes.testing.Analyses.maximize;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Cohorts;

class JointModelsTest {
  private static final Table DATA = Cohorts.markerAndDeath(200, 1);
  private static final String MARKER =
      "random u, v by id; m(s) = a + u + (b + v)*s; marker ~ normal(m(t), sigma);";
  private static final String DEATH = "Time ~ exponential(rate) right_censored(death == 0)";

  @Test
  void aHazardThatFollowsTheMarkerIsRecoveredFromNoStarts() {
    String hazard =
        "h(s) = exp(c + g*treated + alpha*m(s)); once loglik = death*log(h(Time)) - integral(h, 0, Time)";

    Results fit = maximize(DATA, MARKER + hazard, "a,b,sigma,c,g,alpha", "quadrature-points", "5");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertRecovers(fit, "alpha", -0.3);
    assertRecovers(fit, "g", -0.5);
    assertRecovers(fit, "b", -0.5);
    assertRecovers(fit, "sd(v)", 0.3);
  }

  @Test
  void aOnceTermCountsOnceWhicheverRowsHoldItAndWhateverTheirWeights() {
    double[] t = DATA.column("t").numbers();
    Table firstRows = DATA.select(IntStream.range(0, t.length).filter(r -> t[r] == 0).toArray());
    Table sparse =
        with(DATA, "Time", r -> t[r] == 0 ? DATA.column("Time").numbers()[r] : Double.NaN);
    double apart =
        logLikelihood(maximize(DATA, MARKER, "a,b,sigma", "weights", "1 + t"))
            + logLikelihood(maximize(firstRows, DEATH, "rate"));

    for (Table data : new Table[] {DATA, sparse}) {
      Results fit = maximize(data, MARKER + "once " + DEATH, "a,b,sigma,rate", "weights", "1 + t");
      assertThat(logLikelihood(fit)).isCloseTo(apart, within(1e-8));
    }
  }

  @Test
  void aSubjectWithoutAnyMarkerStillCountsForSurvival() {
    double[] id = DATA.column("id").numbers();
    Table data =
        with(DATA, "marker", r -> id[r] % 2 == 0 ? Double.NaN : DATA.column("marker").numbers()[r]);
    String model = MARKER + "once " + DEATH;

    assertThat(maximize(data, model, "a,b,sigma,rate").estimate("rate"))
        .isCloseTo(maximize(DATA, model, "a,b,sigma,rate").estimate("rate"), within(1e-9));
  }

  @Test
  void aColumnThatVariesWithinASubjectIsAnErrorInAOnceTerm() {
    String model = MARKER + "\nonce Time ~ exponential(exp(c*t))";

    assertThatThrownBy(() -> maximize(DATA, model, "a,b,sigma,c"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'once' term on line 2", "column 't'", "'id' = '", "row ");
  }

  @Test
  void weightsAreRefusedWhereNoTermWouldTakeThem() {
    String model = "random u by id; once Time ~ exponential(exp(c + u))";

    assertThatThrownBy(() -> maximize(DATA, model, "c", "weights", "1 + t"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Weights");
  }
}
