package org.lmnodes.knime.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;
import org.lmnodes.knime.ui.state.Finding.Level;

class ParameterSheetTest {
  @Test
  void everyColumnReachesItsSetting() {
    Session session = Session.fit(Session.DECAY, "a,k");
    session.enter("a", Cell.START, " 4.50 ");
    session.enter("a", Cell.FIXED, Cell.ON);
    session.enter("k", Cell.LOWER, "−1e-9");
    session.enter("k", Cell.UPPER, "inf");
    session.enter("k", Cell.SHARED, Cell.ON);
    session.enter("k", Cell.PRIOR_MEAN, "0.3");
    session.enter("k", Cell.PRIOR_SD, "2");
    assertThat(session.state.finish().toMap())
        .contains(
            entry("start", "a=4.5,k"),
            entry("fix", "a=4.5"),
            entry("lower", "k=-1e-9"),
            entry("upper", "k=Infinity"),
            entry("shared", "k"),
            entry("prior-mean", "k=0.3"),
            entry("prior-sd", "k=2"));
  }

  @Test
  void untouchedSettingsAreStoredAsTheyCameEvenIfTheyMakeNoSense() {
    String[] stored = {
      "model",
      "gone ~ b*x +",
      "start",
      "k=0.30000000000000004,a=1,a=2",
      "fix",
      "c=3,a",
      "lower",
      "z=1,a",
      "shared",
      "q",
      "group",
      "$lost, too$",
      "loss-scale",
      "2"
    };
    Session session = new Session(Learner.FIT, stored);
    session.pause();
    assertThat(session.state.finish()).isEqualTo(Session.settings(Learner.FIT, stored));
  }

  @Test
  void editingOneCellKeepsEveryDigitOfTheOthers() {
    Session session = Session.fit(Session.DECAY, "k=0.30000000000000004,a", "fix", "a=1e-300");
    session.enter("k", Cell.LOWER, "0");
    assertThat(session.stored("start")).isEqualTo("k=0.30000000000000004,a=1e-300");
    assertThat(session.stored("fix")).isEqualTo("a=1e-300");
  }

  @Test
  void entriesOutliveTheirNameInTheText() {
    Session session = Session.fit(Session.DECAY, "a=4,k=1", "lower", "k=0");
    session.type("signal ~ a *");
    assertThat(session.sheet.names()).containsExactly("a", "k");
    session.type("signal ~ a");
    assertThat(session.sheet.role("k")).isEqualTo(Role.UNUSED);
    assertThat(session.stored("lower")).isEqualTo("k=0");
    session.type(Session.DECAY);
    assertThat(session.sheet.text("k", Cell.START)).isEqualTo("1");
    assertThat(session.gravest().level()).isEqualTo(Level.FINE);
  }

  @Test
  void unusedRowsGoWhenTheUserSaysSo() {
    Session session = Session.fit("signal ~ a", "a=4,k=1", "lower", "k=0,top=1");
    session.press("Remove from the grid");
    assertThat(session.sheet.names()).containsExactly("a");
    assertThat(session.stored("lower")).isEmpty();
  }

  @Test
  void aBadCellIsNamedAndKeptAndNotStored() {
    Session session = Session.fit(Session.DECAY, "a,k");
    session.enter("k", Cell.UPPER, "0,5");
    assertThat(session.sheet.text("k", Cell.UPPER)).isEqualTo("0,5");
    assertThat(session.state.findings()).hasSize(1);
    assertThat(session.preview.picture()).isEmpty();
    assertThatThrownBy(session.state::finish)
        .isInstanceOf(InputException.class)
        .hasMessage("Upper of 'k': '0,5' is not a number. Use a decimal point.")
        .hasMessage(session.gravest().message());
  }

  @Test
  void typingAValueDeclaresAnOfferedNameAndNoRowMoves() {
    Session session = Session.fit(Session.DECAY, "");
    session.enter("k", Cell.LOWER, "0");
    assertThat(session.stored("start")).isEqualTo("k");
    session.enter("a", Cell.START, "4");
    assertThat(session.sheet.names()).containsExactly("a", "k");
    assertThat(session.stored("start")).isEqualTo("a=4,k");
  }

  @Test
  void leavingAnOfferedNamesCellEmptyDoesNotDeclareIt() {
    Session session = Session.fit("signal ~ a * tmie", "a");
    session.enter("tmie", Cell.START, "");
    assertThat(session.stored("start")).isEqualTo("a");
  }

  @Test
  void aRemovedParameterIsOfferedAgain() {
    Session session = Session.fit(Session.DECAY, "a,k");
    session.sheet.remove(List.of("k"));
    assertThat(session.sheet.role("k")).isEqualTo(Role.OFFERED);
    assertThat(session.stored("start")).isEqualTo("a");
  }

  @Test
  void aCurvesParametersAreListedAndStoredOnlyWhileTheyHaveEntries() {
    Session session = Session.fit("signal ~ exp_decay(time)", "");
    assertThat(session.sheet.names()).containsExactly("amplitude", "k", "plateau");
    assertThat(session.sheet.role("k")).isEqualTo(Role.CURVE);
    session.enter("plateau", Cell.LOWER, "0");
    assertThat(session.stored("lower")).isEqualTo("plateau=0");
    session.enter("plateau", Cell.LOWER, "");
    assertThat(session.state.finish())
        .isEqualTo(Session.fit("signal ~ exp_decay(time)", "").state.finish());
  }

  @Test
  void theParametersOfRandomEffectsCanBeGivenValues() {
    String model = "random u, v by plate; signal ~ normal(m + u + v*time, s)";
    Session session = new Session(Learner.MAXIMIZE, "model", model, "start", "m,s");
    assertThat(session.sheet.names()).containsExactly("m", "s", "sd(u)", "sd(v)", "cor(u,v)");
    session.enter("cor(u,v)", Cell.START, "0.5");
    session.enter("cor(u,v)", Cell.FIXED, Cell.ON);
    assertThat(session.stored("fix")).isEqualTo("cor(u,v)=0.5");
    assertThat(session.gravest().level()).isEqualTo(Level.FINE);
  }

  @Test
  void aNameForAWholeFamilyIsNotTakenForUnused() {
    Session session = Session.fit("signal ~ nspline(time, c, 0, 4, 10)", "c=1");
    assertThat(session.sheet.names()).containsExactly("c[1]", "c[2]", "c[3]", "c");
    assertThat(session.gravest().level()).isEqualTo(Level.FINE);
  }

  @Test
  void parametersOfAModelFromAFlowVariableAreDeclaredByHand() {
    Session session = new Session(Learner.FIT);
    session.sheet.declareListed("a, k=0.5");
    session.pause();
    assertThat(session.stored("start")).isEqualTo("a,k=0.5");
    assertThatThrownBy(() -> session.sheet.declareListed("2b")).isInstanceOf(InputException.class);
    assertThat(session.sheet.names()).containsExactly("a", "k");
  }
}
