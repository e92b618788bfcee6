package org.lmnodes.knime.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.analysis.Picture;
import org.lmnodes.knime.ui.state.Finding.Level;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

class PreviewStateTest {
  private final Session session = Session.fit(Session.DECAY, "a=2,k=1", "group", "plate");
  private final PreviewState preview = session.preview;

  @Test
  void theCurveIsDrawnAtTheStartValues() {
    Picture.Curve curve = preview.picture().orElseThrow().curve();
    assertThat(curve.y()[100]).isCloseTo(2 * Math.exp(-curve.x()[100]), withinPercentage(1e-9));
    assertThat(preview.isFitted()).isFalse();
    assertThat(preview.groups()).containsExactly("plate = A", "plate = B");
  }

  @Test
  void aTrialFitFollowsTheChosenGroupAndChangesNoSetting() {
    session.tryFit();
    assertThat(preview.values().get("a")).isCloseTo(5, withinPercentage(1));
    preview.showGroup("plate = B");
    session.settle();
    assertThat(preview.group()).isEqualTo(1);
    assertThat(preview.values().get("a")).isCloseTo(10, withinPercentage(1));
    assertThat(preview.caption().level()).isEqualTo(Level.FINE);
    assertThat(session.stored("start")).isEqualTo("a=2,k=1");
  }

  @Test
  void aTrialFitStaysUntilASettingChanges() {
    session.tryFit();
    session.pause();
    assertThat(preview.isFitted()).isTrue();
    session.enter("a", Cell.START, "3");
    assertThat(preview.isFitted()).isFalse();
    assertThat(preview.value("a")).isEqualTo("3");
  }

  @Test
  void valuesBecomeStartsWithinTheirBoundsAndFixedOnesStay() {
    session.enter("a", Cell.START, "5.123456789");
    session.enter("a", Cell.FIXED, Cell.ON);
    session.enter("k", Cell.LOWER, "0.4000000012");
    session.tryFit();
    session.state.usePreviewAsStarts();
    session.settle();
    assertThat(session.stored("start")).isEqualTo("a=5.123456789,k=0.4000000012");
    assertThat(session.gravest().level()).isEqualTo(Level.FINE);
  }

  @Test
  void nothingIsComputedOnTheForegroundAndACanceledFitIsDropped() {
    session.state.tryFit();
    assertThat(preview.isBusy()).isTrue();
    preview.cancel();
    session.settle();
    assertThat(preview.isBusy()).isFalse();
    assertThat(preview.isFitted()).isFalse();
    assertThat(preview.value("a")).isEqualTo("2");
  }

  @Test
  void theRowsAreReadAgainOnlyForAnotherColumn() {
    session.enter("a", Cell.START, "3");
    session.tryFit();
    assertThat(session.reads).isEqualTo(1);
    session.type("signal ~ a * exp(-k * $dose (mg)$)");
    assertThat(session.reads).isEqualTo(2);
    assertThat(preview.picture().orElseThrow().axes().x()).isEqualTo("dose (mg)");
  }

  @Test
  void theParameterTableGivesEachGroupItsStarts() {
    session.parameters =
        Table.of(
            Column.ofText("plate", List.of("B")),
            Column.ofText("Parameter", List.of("a")),
            Column.ofNumbers("Start", 7));
    preview.showGroup("plate = B");
    session.settle();
    assertThat(preview.values()).containsExactly(entry("a", 7.0), entry("k", 1.0));
  }

  @Test
  void aStartAtWhichTheModelHasNoValueIsExplained() {
    session.type("signal ~ sqrt(k - a) * time");
    assertThat(preview.caption().level()).isEqualTo(Level.ERROR);
    assertThat(preview.caption().message()).contains("row");
  }

  @Test
  void aBrokenModelHasNoPreviewAndNothingToTry() {
    session.type("signal ~");
    assertThat(preview.picture()).isEmpty();
    assertThat(preview.canFit()).isFalse();
  }

  @Test
  void closingDropsTheWorkInProgress() {
    session.state.tryFit();
    session.state.close();
    session.settle();
    assertThat(preview.picture()).isEmpty();
  }
}
