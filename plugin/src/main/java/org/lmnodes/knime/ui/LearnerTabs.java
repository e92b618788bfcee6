package org.lmnodes.knime.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.Section;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.knime.ui.state.Finding;
import org.lmnodes.knime.ui.state.LearnerState;
import org.lmnodes.knime.ui.state.Source;
import org.lmnodes.knime.ui.state.Threads;
import org.lmnodes.table.Schema;

/** The tabs of a learner's dialog, one for each section of its settings. */
final class LearnerTabs {
  /** The settings are checked when the user has paused for this long. */
  private static final int PAUSE_MILLIS = 250;

  private final LearnerState state;
  private final ModelTab model;
  private final List<SettingsForm> forms = new ArrayList<>();
  private final Map<String, JComponent> byTitle = new LinkedHashMap<>();
  private final Timer pause;

  LearnerTabs(Learner learner, Threads threads) {
    state = new LearnerState(learner, threads);
    model = new ModelTab(state);
    byTitle.put(Section.MODEL.title(), model);
    learner.defaults().definitions().stream()
        .filter(setting -> !ModelTab.SETTINGS.contains(setting))
        .collect(Collectors.groupingBy(Setting::section, TreeMap::new, Collectors.toList()))
        .forEach(this::addForm);
    pause = new Timer(PAUSE_MILLIS, event -> state.check());
    pause.setRepeats(false);
    state.draft().onChange(pause::restart);
    state.onChange(this::showObstacle);
  }

  private void addForm(Section section, List<Setting<?>> settings) {
    SettingsForm form = new SettingsForm(state.draft(), settings);
    forms.add(form);
    if (section == Section.OUTPUT) {
      form.addNote(
          "Further outputs are optional ports, which you add in the node's menu: each step of the search, "
              + (state.learner() == Learner.MAXIMIZE ? "each subject's effects or classes, " : "")
              + "and a picture.");
    }
    byTitle.put(section == Section.MODEL ? "Model options" : section.title(), form);
  }

  /** A faulty weight or derived quantity must be seen on the tab where it is typed. */
  private void showObstacle() {
    Optional<Finding> obstacle = state.findings().stream().filter(Finding::blocks).findFirst();
    forms.forEach(form -> form.showFooter(obstacle));
  }

  Map<String, JComponent> byTitle() {
    return byTitle;
  }

  /** See {@link LearnerState#open}. */
  void open(Settings stored, Optional<Schema> columns, Optional<Source> source) {
    model.grid().abandonEdit();
    state.open(stored, columns, source);
    pause.stop();
    model.load();
    forms.forEach(form -> form.load(state.columns()));
  }

  /** See {@link LearnerState#finish}. */
  Settings finish() {
    model.grid().commit();
    return state.finish();
  }

  void close() {
    model.grid().abandonEdit();
    pause.stop();
    state.close();
  }
}
