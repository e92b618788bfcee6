package org.lmnodes.analysis.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;

class SettingsTest {
  @ParameterizedTest
  @EnumSource(Learner.class)
  void keysAreDistinctAndDefaultsAreValid(Learner learner) {
    Settings defaults = learner.defaults();
    assertThat(defaults.definitions())
        .extracting(Setting::key)
        .doesNotHaveDuplicates()
        .allMatch(key -> key.matches("[a-z0-9]+(-[a-z0-9]+)*"));
    for (Setting<?> setting : defaults.definitions()) {
      assertThat((Object) setting.parse(defaults.text(setting))).isEqualTo(setting.defaultValue());
    }
  }

  @Test
  void listsSplitOnlyOutsideBrackets() {
    assertThat(ModelSettings.FIX.parse(" cor(u0,u1) = −0.5, b0[1], c=1e-3,"))
        .containsExactly(
            new Assignment("cor(u0,u1)", -0.5),
            new Assignment("b0[1]", Double.NaN),
            new Assignment("c", 0.001));
  }

  @Property(seed = "1", tries = 300)
  void anyColumnNamesSurviveTheirText(
      @ForAll @Size(max = 3)
          List<@StringLength(max = 5) @Chars({'a', ',', '$', '\\', '(', ')', '[', ']', ' '}) String>
              names) {
    assertThat(Learner.FIT.defaults().with(DataSettings.GROUP, names).get(DataSettings.GROUP))
        .isEqualTo(names);
  }

  @Property(seed = "1", tries = 300)
  void anyNumberSurvivesItsText(@ForAll long bits) {
    List<Assignment> start = List.of(new Assignment("a", Double.longBitsToDouble(bits) + 0.0));
    assertThat(Learner.FIT.defaults().with(ModelSettings.START, start).get(ModelSettings.START))
        .isEqualTo(start);
  }

  @Test
  void aSettingThatDoesNotApplyIsKeptButHasNoEffect() {
    Settings settings = Learner.FIT.defaults().with("resamples", "50");
    assertThat(settings.text(InferenceSettings.RESAMPLES)).isEqualTo("50");
    assertThat(settings.get(InferenceSettings.RESAMPLES)).isEqualTo(999);
  }

  @Test
  void flagsImplyWhatTheyNeedUnlessThatIsContradicted() {
    Settings settings = Learner.FIT.defaults().with("resamples", "50");
    assertThat(settings.requireEffect().get(InferenceSettings.INTERVAL))
        .isEqualTo(InferenceSettings.Interval.BOOTSTRAP);
    assertThatThrownBy(() -> settings.with("ci", "wald").requireEffect())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only when ci is bootstrap");
  }
}
