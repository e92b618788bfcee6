package org.lmnodes.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentTailTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 2, 3, 7, 7.5, 20, 101, 5000, 1e5})
  void theSeriesAgreeWithTheLibraryFromTheCentreToTheFarTail(double degreesOfFreedom) {
    StudentTail tail = new StudentTail(degreesOfFreedom);
    TDistribution law = TDistribution.of(degreesOfFreedom);
    for (double t = 0.01; t < 1e6 && law.survivalProbability(t) > 1e-290; t *= 1.1) {
      assertThat(tail.beyond(-t)).isCloseTo(2 * law.survivalProbability(t), withinPercentage(1e-8));
    }
    assertThat(tail.beyond(0)).isOne();
    assertThat(tail.beyond(Double.POSITIVE_INFINITY)).isZero();
  }
}
