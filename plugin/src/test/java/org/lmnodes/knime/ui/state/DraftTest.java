package org.lmnodes.knime.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.Setting;

class DraftTest {
  private final Draft draft = new Draft(Learner.FIT.defaults());

  @Test
  void aValueOutOfRangeIsNamedUntilItIsMended() {
    draft.enter(InferenceSettings.LEVEL, "95");
    assertThatThrownBy(draft::finish).hasMessageContainingAll("Confidence level", "'95'");
    draft.enter(InferenceSettings.LEVEL, "0.9");
    assertThat(draft.finish().get(InferenceSettings.LEVEL)).isEqualTo(0.9);
  }

  @Test
  void aHiddenFieldCannotHoldTheDialogOpen() {
    draft.enter(DataSettings.LOSS, "huber");
    draft.enter(DataSettings.LOSS_SCALE, "2");
    draft.enter(DataSettings.LOSS_SCALE, "2x");
    assertThat(draft.problem(DataSettings.LOSS_SCALE)).isPresent();
    draft.enter(DataSettings.LOSS, "squared");
    assertThat(draft.finish().text(DataSettings.LOSS_SCALE)).isEqualTo("2");
  }

  @ParameterizedTest
  @EnumSource(Learner.class)
  void aFormHasEverySettingOnceAndBelowTheOneThatItDependsOn(Learner learner) {
    List<Setting<?>> settings = learner.defaults().definitions();
    List<Outline.Line> lines = Outline.of(settings);
    assertThat(lines.stream().map(line -> line.setting().key()))
        .containsExactlyInAnyOrderElementsOf(learner.defaults().toMap().keySet());
    List<Setting<?>> path = new ArrayList<>();
    for (Outline.Line line : lines) {
      path.subList(line.depth(), path.size()).clear();
      assertThat(line.setting().condition().map(c -> c.setting().key()).orElse(""))
          .isEqualTo(path.isEmpty() ? "" : path.get(path.size() - 1).key());
      path.add(line.setting());
    }
  }

  @ParameterizedTest
  @CsvSource({"where-curved,Where curved", "step-more,Step Moré", "more-floor,Moré floor"})
  void choicesAreShownAsWords(String stored, String shown) {
    assertThat(Outline.title(stored)).isEqualTo(shown);
  }
}
