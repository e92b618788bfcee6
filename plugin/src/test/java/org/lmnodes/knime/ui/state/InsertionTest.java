package org.lmnodes.knime.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmnodes.analysis.Learner;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.syntax.Parser;
import org.lmnodes.knime.ui.state.Finding.Level;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

class InsertionTest {
  private static CurveChoice choice(String curve, String x) {
    Catalog.Entry entry =
        CurveChoice.curves().stream()
            .filter(c -> c.signature().name().equals(curve))
            .findFirst()
            .orElseThrow();
    return new CurveChoice(entry, "signal", x);
  }

  @ParameterizedTest
  @EnumSource(Learner.class)
  void everyCurveMakesACompleteModel(Learner learner) {
    for (Catalog.Entry curve : CurveChoice.curves()) {
      Session session = new Session(learner);
      session.state.open(learner.defaults(), Optional.of(session.schema()), Optional.empty());
      session.state.useCurve(new CurveChoice(curve, "signal", "dose (mg)"));
      session.settle();
      assertThat(session.gravest().level()).as("%s", session.gravest()).isEqualTo(Level.FINE);
    }
  }

  @Test
  void aCurveIsTriedOnTheDataWithoutTouchingTheModel() {
    Session session = Session.fit("signal ~ b +", "b=1", "lower", "gone=0", "group", "plate");
    session.state.previewCurve(choice("exp_decay", "time"));
    session.settle();
    assertThat(session.state.curvePreview().values().get("k")).isCloseTo(0.3, withinPercentage(2));
    assertThat(session.stored("model")).isEqualTo("signal ~ b +");
  }

  @Test
  void theErrorsParameterDoesNotHideAColumn() {
    Schema columns = new Schema(List.of(new Field("sigma", Field.Type.NUMBER)));
    assertThat(choice("gompertz", "sigma").model(Learner.MAXIMIZE, columns))
        .isEqualTo("signal ~ normal(gompertz(sigma), sigma_)");
  }

  @ParameterizedTest
  @CsvSource({
    "'y ~ c', 'y ~ c + gaussian(x)'",
    "'y ~ f(x) ', 'y ~ f(x) + gaussian(x)'",
    "'y ~ ', 'y ~ gaussian(x)'",
    "'y ~ c * ', 'y ~ c * gaussian(x)'"
  })
  void aCurveAfterAValueIsAddedToIt(String before, String after) {
    assertThat(before + choice("gaussian", "x").termAfter(before).text()).isEqualTo(after);
  }

  @Test
  void aFunctionWrapsTheSelectionAndAColumnReplacesIt() {
    Phrase exp =
        Phrase.language(Learner.FIT).get("Functions").stream()
            .filter(phrase -> phrase.title().equals("exp"))
            .findFirst()
            .orElseThrow();
    Phrase dose = Phrase.columns(new Session(Learner.FIT).schema()).get(3);
    assertThat(exp.snippet().around("-k*t").text()).isEqualTo("exp(-k*t)");
    assertThat(dose.snippet().around("x").text()).isEqualTo("$dose (mg)$");
  }

  @Test
  void everyStatementOnOfferIsOneOfTheLanguage() {
    assertThat(Phrase.language(Learner.MAXIMIZE).get("Statements"))
        .isNotEmpty()
        .allSatisfy(phrase -> assertThat(Parser.statements(phrase.snippet().text())).hasSize(1));
  }

  @Test
  void leastSquaresIsOfferedNoDistributions() {
    assertThat(Phrase.language(Learner.FIT)).containsOnlyKeys("Functions", "Curves");
  }
}
