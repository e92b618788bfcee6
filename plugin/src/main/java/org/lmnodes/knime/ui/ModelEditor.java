package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.knime.ui.state.CurveChoice;
import org.lmnodes.knime.ui.state.Finding;
import org.lmnodes.knime.ui.state.LearnerState;
import org.lmnodes.knime.ui.state.Snippet;

/** The model's text, with the findings underlined in it and stated below it. */
final class ModelEditor extends JPanel {
  private final LearnerState state;
  private final CodeArea text;
  private final Page findings = new Page();
  private List<Finding> listed = List.of();

  /** Whether the text and the draft are being made equal, in either direction. */
  private boolean copying;

  ModelEditor(LearnerState state, Runnable pickCurve) {
    super(new BorderLayout(0, Look.GAP));
    this.state = state;
    text =
        new CodeArea(
            state.learner() == Learner.FIT
                ? "e.g.  y ~ a * exp(-k * x)"
                : "e.g.  y ~ normal(a + b * x, sigma)");
    text.setName(ModelSettings.TEXT.key());
    findings.setName("findings");
    findings.setBorder(Look.padding(Look.GAP, Look.GAP));
    add(
        Layouts.header(
            ModelSettings.TEXT.label(),
            Widgets.button("Built-in curves…", pickCurve),
            Widgets.button("Undo", text::undo),
            Widgets.button("Redo", text::redo)),
        BorderLayout.NORTH);
    add(
        Layouts.split(
            JSplitPane.VERTICAL_SPLIT,
            Layouts.sized(Layouts.scrolling(text), 420, 180),
            Layouts.sized(Layouts.scrolling(findings), 420, 120),
            0.75));
    Widgets.onEdit(text, () -> copy(() -> state.draft().enter(ModelSettings.TEXT, text.getText())));
    state.draft().onChange(() -> copy(this::followDraft));
    state.onChange(this::showFindings);
  }

  /** Shows the draft's text, with nothing to undo. */
  void load() {
    copy(() -> text.load(drafted()));
  }

  void insert(Snippet snippet) {
    text.insert(snippet);
  }

  /** Inserts a curve at the caret, as a further term if a value stands before it. */
  void insert(CurveChoice choice) {
    text.insert(choice.termAfter(text.getText().substring(0, text.getSelectionStart())));
  }

  private String drafted() {
    return state.draft().values().get(ModelSettings.TEXT);
  }

  private void copy(Runnable action) {
    if (!copying) {
      copying = true;
      try {
        action.run();
      } finally {
        copying = false;
      }
    }
  }

  private void followDraft() {
    if (!text.getText().equals(drafted())) {
      text.replaceAll(drafted());
    }
  }

  private void showFindings() {
    List<Finding> current = state.findings();
    text.underline(state.isReviewed() ? current : List.of());
    if (!current.equals(listed)) {
      listed = current;
      findings.removeRows();
      current.forEach(finding -> findings.addRow(Look.GAP, describe(finding)));
    }
  }

  private Message describe(Finding finding) {
    Message message = new Message();
    message.show(finding);
    if (!finding.fixes().isEmpty()) {
      message.offer(
          finding.fixes().stream()
              .map(fix -> Widgets.button(fix.label(), () -> state.apply(fix)))
              .toList());
    }
    return message;
  }
}
