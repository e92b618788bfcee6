package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.knime.ui.state.Finding.Level;
import org.lmnodes.table.Schema;

/** All that the dialog of a learner knows. It changes when its {@link #findings} may have. */
public final class LearnerState extends Observed {
  private final Learner learner;
  private final Draft draft;
  private final ParameterSheet sheet;
  private final PreviewState preview;
  private final PreviewState curvePreview;
  private final LatestJob reviews;
  private Optional<Schema> schema = Optional.empty();
  private Review review = Review.NONE;

  /** The state of a dialog that has no input yet. */
  public LearnerState(Learner learner, Threads threads) {
    this.learner = learner;
    draft = new Draft(learner.defaults());
    sheet = new ParameterSheet(draft);
    preview = new PreviewState(threads);
    curvePreview = new PreviewState(threads);
    reviews = new LatestJob(threads);
  }

  /**
   * Begins anew.
   *
   * @param columns those of the data, if they are known
   * @param source the rows, if they are there
   */
  public void open(Settings stored, Optional<Schema> columns, Optional<Source> source) {
    schema = columns;
    review = Review.NONE;
    attach(source.map(rows -> new Previewer(learner, rows)).orElse(null));
    draft.load(stored);
    sheet.load();
    changed();
    check();
  }

  /** Stops all work and lets go of the rows. */
  public void close() {
    reviews.cancel();
    attach(null);
  }

  private void attach(@Nullable Previewer previewer) {
    preview.open(previewer);
    curvePreview.open(previewer);
  }

  /** Brings the findings, the grid's names and the preview up to date with the draft. */
  public void check() {
    Settings settings = draft.values();
    Optional<Schema> columns = schema;
    reviews.start(
        canceled -> Reviewer.review(learner, settings, columns),
        this::take,
        message ->
            take(new Review("", List.of(Finding.of(Level.ERROR, message)), Optional.empty())));
    if (problems().isEmpty()) {
      preview.follow(settings);
    } else {
      preview.clear();
    }
  }

  private void take(Review made) {
    review = made;
    made.roles().ifPresent(sheet::follow);
    changed();
  }

  private List<String> problems() {
    return Stream.concat(sheet.problems().stream(), draft.problems().stream()).toList();
  }

  /** What there is to say about the settings, the gravest first. */
  public List<Finding> findings() {
    List<String> problems = problems();
    return Stream.concat(
            problems.stream().map(problem -> Finding.of(Level.ERROR, problem)),
            review.findings().stream().filter(f -> problems.isEmpty() || f.level() != Level.FINE))
        .toList();
  }

  /** Whether the findings' spans refer to the model's text as it is now. */
  public boolean isReviewed() {
    return review.text().equals(modelText());
  }

  private String modelText() {
    return draft.values().get(ModelSettings.TEXT);
  }

  /** Carries out a fix, unless the text has changed since it was proposed. */
  public void apply(Fix fix) {
    if (!isReviewed()) {
      return;
    }
    if (fix instanceof Fix.Declare declare) {
      sheet.declare(declare.names());
    } else if (fix instanceof Fix.Remove remove) {
      sheet.remove(remove.names());
    } else if (fix instanceof Fix.UseColumn use) {
      draft.set(ModelSettings.TEXT, use.applyTo(modelText()));
    }
    check();
  }

  /** Fits the preview's group. */
  public void tryFit() {
    if (problems().isEmpty()) {
      preview.start(draft.values(), true);
    }
  }

  /** Takes the preview's values as the starts. */
  public void usePreviewAsStarts() {
    sheet.startAt(preview.values());
    check();
  }

  /** Shows in the {@link #curvePreview} how a curve fits the data when it starts itself. */
  public void previewCurve(CurveChoice choice) {
    Settings settings =
        learner
            .defaults()
            .with(DataSettings.GROUP, draft.values().get(DataSettings.GROUP))
            .with(RunSettings.THREADS, draft.values().get(RunSettings.THREADS))
            .with(ModelSettings.TEXT, choice.model(learner, columns()))
            .with(ModelSettings.START.key(), String.join(",", choice.declares(learner, columns())));
    curvePreview.chooseGroupOf(preview);
    curvePreview.start(settings, true);
  }

  /** Makes a curve the whole model. */
  public void useCurve(CurveChoice choice) {
    draft.set(ModelSettings.TEXT, choice.model(learner, columns()));
    sheet.declare(choice.declares(learner, columns()));
    check();
  }

  /**
   * The settings to store. The model need not be usable: a flow variable may replace it, or the
   * columns may come later.
   *
   * @throws InputException naming a cell or field whose text is no value, and so cannot be stored
   */
  public Settings finish() {
    List<String> problems = sheet.problems();
    if (!problems.isEmpty()) {
      throw new InputException(problems.get(0));
    }
    return draft.finish();
  }

  /** The learner whose dialog this is. */
  public Learner learner() {
    return learner;
  }

  /** The data's columns, which are none if they are not known. */
  public Schema columns() {
    return schema.orElse(Schema.EMPTY);
  }

  /** The settings as they are edited. */
  public Draft draft() {
    return draft;
  }

  /** The parameter grid. */
  public ParameterSheet sheet() {
    return sheet;
  }

  /** The preview of the model. */
  public PreviewState preview() {
    return preview;
  }

  /** The preview in the picker of curves. */
  public PreviewState curvePreview() {
    return curvePreview;
  }
}
