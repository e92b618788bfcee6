package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmnodes.analysis.Picture;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.knime.ui.state.Finding.Level;
import org.lmnodes.solver.Status;

/** A preview: one group's curve at the start values or after a trial fit, or why there is none. */
public final class PreviewState extends Observed {
  private static final Finding NO_DATA =
      Finding.of(Level.NOTE, "Connect and execute the input to see a preview.");
  private static final Finding NO_MODEL =
      Finding.of(Level.NOTE, "The preview appears once the settings are complete.");
  private static final Set<Status> NOT_COMPUTED =
      Set.of(Status.INVALID_START, Status.INVALID_DATA, Status.TOO_FEW_ROWS);

  private final LatestJob job;
  private @Nullable Previewer previewer;
  private @Nullable Settings settings;
  private Previewer.@Nullable Result result;
  private Finding caption = NO_DATA;
  private String group = "";
  private boolean fitted;
  private boolean busy;

  PreviewState(Threads threads) {
    job = new LatestJob(threads);
  }

  /** Begins anew with other data, or with none. */
  void open(@Nullable Previewer newPreviewer) {
    previewer = newPreviewer;
    clear();
  }

  /** Shows nothing, since there are no usable settings. */
  public void clear() {
    settings = null;
    job.cancel();
    finish(null, previewer == null ? NO_DATA : NO_MODEL);
  }

  /** Shows the curve at the start values, unless these settings are shown already. */
  void follow(Settings current) {
    if (!current.equals(settings)) {
      start(current, false);
    }
  }

  /** Shows another group, fitted if the present one is. */
  public void showGroup(String name) {
    group = name;
    if (settings != null) {
      start(settings, isFitted());
    }
  }

  /** Takes over the group that another preview shows. */
  void chooseGroupOf(PreviewState other) {
    group = other.group;
  }

  void start(Settings current, boolean fit) {
    Previewer maker = previewer;
    if (maker == null) {
      return;
    }
    String wanted = group;
    settings = current;
    busy = true;
    caption = Finding.of(Level.NOTE, fit ? "Fitting…" : "Drawing…");
    changed();
    job.start(
        canceled -> maker.preview(current, wanted, fit, canceled),
        made -> made.ifPresentOrElse(r -> show(r, current, fit), () -> finish(null, NO_MODEL)),
        message -> finish(null, Finding.of(Level.ERROR, message)));
  }

  private void show(Previewer.Result made, Settings current, boolean fit) {
    fitted = fit;
    finish(made, describe(made.preview().picture(), current, fit));
  }

  private static Finding describe(Picture picture, Settings settings, boolean fit) {
    Status status = picture.status();
    if (!fit && !NOT_COMPUTED.contains(status)) {
      return Finding.of(Level.NOTE, "At the start values; empty ones are estimated.");
    }
    String alone =
        settings.get(ModelSettings.SHARED).isEmpty() ? "" : " The preview shares no parameter.";
    return Finding.of(status.converged() ? Level.FINE : Level.ERROR, picture.message() + alone);
  }

  private void finish(Previewer.@Nullable Result made, Finding words) {
    result = made;
    group = made == null ? group : made.groups().get(made.group());
    caption = words;
    busy = false;
    changed();
  }

  /** Stops the work in progress. */
  public void cancel() {
    job.cancel();
    finish(result, Finding.of(Level.NOTE, "Canceled."));
  }

  /** Whether a new picture is being made, while the old one is still shown. */
  public boolean isBusy() {
    return busy;
  }

  /** Whether there are rows and settings to fit. */
  public boolean canFit() {
    return settings != null && !caption.equals(NO_MODEL);
  }

  /** Whether the picture is that of a trial fit. */
  public boolean isFitted() {
    return result != null && fitted;
  }

  /** What is shown, or why nothing is. */
  public Finding caption() {
    return caption;
  }

  /** The picture, if there is one. */
  public Optional<Picture> picture() {
    return Optional.ofNullable(result).map(made -> made.preview().picture());
  }

  /** Whether the picture has a value for any parameter. */
  public boolean hasValues() {
    return values().values().stream().anyMatch(Double::isFinite);
  }

  /** A parameter's value in the picture, to a few digits; empty if it has none. */
  public String value(String parameter) {
    double value = values().getOrDefault(parameter, Double.NaN);
    return Double.isFinite(value) ? Numbers.text(Numbers.rough(value)) : "";
  }

  Map<String, Double> values() {
    return result == null ? Map.of() : result.preview().values();
  }

  /** The groups to choose from, which are none without group columns. */
  public List<String> groups() {
    return result == null || result.groups().equals(List.of("")) ? List.of() : result.groups();
  }

  /** The index in {@link #groups} of the group in the picture. */
  public int group() {
    return result == null ? 0 : result.group();
  }
}
