package org.lmnodes.knime.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.knime.ui.state.Finding.Level;

class FindingsTest {
  @Test
  void newNamesAreOfferedAndBecomeParametersOnlyWhenAccepted() {
    Session session = Session.fit(Session.DECAY, "");
    assertThat(session.sheet.names()).containsExactly("a", "k");
    assertThat(session.sheet.role("a")).isEqualTo(Role.OFFERED);
    assertThat(session.gravest().blocks()).isTrue();
    assertThat(session.stored("start")).isEmpty();

    session.press("Declare as parameters");
    assertThat(session.stored("start")).isEqualTo("a,k");
    assertThat(session.gravest().level()).isEqualTo(Level.FINE);
  }

  @Test
  void aMisspeltColumnIsNotDeclaredWithTheOtherNames() {
    String model = "signal ~ a * exp(-k * tmie)";
    Session session = Session.fit(model, "");
    session.press("Declare as parameters");
    assertThat(session.stored("start")).isEqualTo("a,k");
    assertThat(session.sheet.role("tmie")).isEqualTo(Role.SUSPECT);
    assertThat(session.gravest().span().orElseThrow().in(model)).isEqualTo("tmie");

    session.press("Use the column");
    assertThat(session.stored("model")).isEqualTo(Session.DECAY);
    assertThat(session.sheet.names()).containsExactly("a", "k");
  }

  @Test
  void aNameCloseToAColumnCanStillBeDeclared() {
    Session session = Session.fit("signal ~ a * exp(-time / timer)", "a");
    session.press("Declare as a parameter");
    assertThat(session.stored("start")).isEqualTo("a,timer");
  }

  @Test
  void aFixIsNotAppliedToATextThatHasChanged() {
    Session session = Session.fit("signal ~ a * exp(-k * tmie)", "a,k");
    session.state.draft().enter(ModelSettings.TEXT, "signal ~ a");
    session.press("Use the column");
    assertThat(session.stored("model")).isEqualTo("signal ~ a");
  }

  @Test
  void anErrorHasItsPlaceAndDoesNotKeepTheModelFromBeingStored() {
    String model = "b = 2\nsignal ~ a * epx(time)";
    Session session = Session.fit(model, "a");
    assertThat(session.gravest().message()).startsWith("Line 2, column 14: ");
    assertThat(session.gravest().span().orElseThrow().in(model)).isEqualTo("epx");
    assertThat(session.stored("model")).isEqualTo(model);
  }

  @Test
  void anErrorInTheWeightsIsNotPlacedInTheModel() {
    Finding finding = Session.fit(Session.DECAY, "a,k", "weights", "1 / (").gravest();
    assertThat(finding.message()).startsWith("Weights");
    assertThat(finding.span()).isEmpty();
  }

  @Test
  void theNaturalLogarithmIsPointedOut() {
    Finding finding = Session.fit("log(signal) ~ a - k * time", "a,k").gravest();
    assertThat(finding.message()).contains("natural logarithm");
    assertThat(finding.blocks()).isFalse();
  }

  @Test
  void boundsThatContradictEachOtherNameTheirParameter() {
    Finding finding = Session.fit(Session.DECAY, "a,k", "lower", "k=2", "upper", "k=1").gravest();
    assertThat(finding.level()).isEqualTo(Level.ERROR);
    assertThat(finding.message()).contains("'k'", "lower bound");
  }

  @Test
  void withoutColumnsOnlyTheSyntaxIsChecked() {
    Session session = new Session(Learner.FIT);
    session.state.open(Learner.FIT.defaults(), Optional.empty(), Optional.empty());
    session.type("y ~ a * x");
    assertThat(session.state.findings()).noneMatch(Finding::blocks);
    assertThat(session.sheet.names()).isEmpty();
    session.type("y ~ a *");
    assertThat(session.gravest().level()).isEqualTo(Level.ERROR);
  }

  @Test
  void findingsKnowWhenTheTextHasMovedOn() {
    Session session = Session.fit("signal ~ (", "");
    assertThat(session.state.isReviewed()).isTrue();
    session.state.draft().enter(ModelSettings.TEXT, "");
    assertThat(session.state.isReviewed()).isFalse();
  }
}
