package org.lmnodes.model.likelihood.subject.integral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussHermiteTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 15, 100})
  void integratesEvenPowersExactlyUpToItsDegree(int points) {
    GaussHermite rule = new GaussHermite(points, 1);
    double[] x = new double[1];
    double moment = 1;
    for (int power = 0; power < 2 * points; power += 2) {
      double sum = 0;
      for (int k = 0; k < rule.nodes(); k++) {
        sum += Math.exp(rule.node(k, x) - x[0] * x[0] / 2) * Math.pow(x[0], power);
      }
      assertThat(sum).isCloseTo(moment, withinPercentage(1e-9));
      moment *= power + 1;
    }
  }
}
