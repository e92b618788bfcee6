package org.lmnodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.solver.Status;

class ScaleTest {
  @Test
  void ticksAreRoundNumbersWithoutRoundingNoise() {
    assertThat(labels(linear(-0.1, 0.3), 5)).containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
    assertThat(labels(linear(0, 4e-9), 3)).containsExactly("0", "2×10⁻⁹", "4×10⁻⁹");
  }

  @Test
  void timestampsKeepTheDigitsThatTellThemApart() {
    assertThat(labels(linear(1.7e9, 1.7e9 + 100), 3))
        .containsExactly("1700000000", "1700000050", "1700000100");
  }

  @Test
  void aSingleValueLiesInTheMiddle() {
    assertThat(linear(7, 7).position(7)).isCloseTo(0.5, within(1e-12));
    assertThat(linear(0, 0).position(0)).isEqualTo(0.5);
  }

  @Test
  void aZeroDoseStandsLeftOfTheBreakAndTheOthersRightOfIt() {
    Scale scale = Panels.across(Pictures.doses("", Status.CONVERGED, 1, 1));
    assertThat(scale.position(0)).isBetween(0.0, LogScale.BREAK);
    assertThat(scale.position(0.001)).isGreaterThan(LogScale.BREAK);
    assertThat(scale.position(0.1) - scale.position(0.01))
        .isCloseTo(scale.position(10) - scale.position(1), within(1e-12));
    assertThat(labels(scale, 8)).containsExactly("0", "0.001", "0.01", "0.1", "1", "10");
  }

  @Test
  void aWildCurveWidensTheRangeOnlySoFar() {
    Extent data = new Extent(0, 10);
    assertThat(data.towards(new Extent(-1e30, 12), 1)).isEqualTo(new Extent(-10, 12));
    assertThat(data.towards(new Extent(500, 1e30), 1)).isEqualTo(new Extent(0, 500));
  }

  private static Scale linear(double min, double max) {
    return LinearScale.around(new Extent(min, max), false);
  }

  private static List<String> labels(Scale scale, int most) {
    return scale.ticks(most).stream().map(Scale.Tick::label).filter(l -> !l.isEmpty()).toList();
  }
}
