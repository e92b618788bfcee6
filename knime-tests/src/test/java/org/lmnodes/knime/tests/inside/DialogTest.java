package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Section;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.knime.MaximizeNodeFactory;
import org.lmnodes.knime.bridge.StoredSettings;

class DialogTest extends FlowFixture {
  private static final String MARKUP = "<html><b>bold";
  private static final int START = 1;

  private final List<NodeDialogPane> opened = new ArrayList<>();

  @BeforeAll
  static void requireScreen() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "There is no screen.");
  }

  @AfterEach
  void closeDialogs() {
    opened.forEach(NodeDialogPane::callOnClose);
  }

  private Screen open(FlowNode node) {
    NodeDialogPane pane = Screen.forNode(node, node.container()::getDialogPaneWithSettings);
    opened.add(pane);
    return new Screen(pane.getPanel());
  }

  /** Opens a dialog whose inputs are executed. */
  private Screen openWithRows(FlowNode node) {
    flow.manager().executeAllAndWaitUntilDone();
    return open(node);
  }

  private FlowNode unconnected(NodeKind kind) {
    if (kind.factory() instanceof ConfigurableNodeFactory<?> learner) {
      return flow.learner(learner);
    }
    flow.manager().addNodeAndApplyContext(kind.factory(), null, 1);
    return new FlowNode(flow, 1);
  }

  private static Settings apply(FlowNode node, NodeKind kind) throws InvalidSettingsException {
    node.container().applySettingsFromDialog();
    return StoredSettings.load(kind.defaults(), node.settings().getNodeSettings("model"));
  }

  /** Types into a cell of the grid, and leaves its editor open. */
  private static void edit(Screen screen, int row, int column, String text) {
    Screen.act(
        () -> {
          JTable grid = screen.find(JTable.class, "parameters");
          grid.editCellAt(row, column);
          ((JTextField) grid.getEditorComponent()).setText(text);
        });
  }

  @ParameterizedTest
  @EnumSource(NodeKind.class)
  void everySettingPassesThroughUnchangedThoughItsColumnsAreGone(NodeKind kind) throws Exception {
    FlowNode node = kind.addTo(flow);
    NodeSettings all = node.settings();
    StoredSettings.save(kind.allChanged(), all.addNodeSettings("model"));
    node.load(all);
    openWithRows(node);
    assertThat(apply(node, kind)).isEqualTo(kind.allChanged());
  }

  @ParameterizedTest
  @EnumSource(NodeKind.class)
  void aDialogOpensWithoutInputAndKeepsItsDefaults(NodeKind kind) throws Exception {
    FlowNode node = unconnected(kind);
    open(node);
    assertThat(apply(node, kind)).isEqualTo(kind.defaults());
  }

  @ParameterizedTest
  @EnumSource(NodeKind.class)
  void everySettingOfAFormIsStoredAsItsWidgetIsSet(NodeKind kind) throws Exception {
    FlowNode node = unconnected(kind);
    Screen screen = open(node);
    Settings expected = kind.defaults();
    for (Setting<?> setting : expected.definitions()) {
      // The grid and the lists of columns have tests of their own.
      if (setting.section() != Section.MODEL
          && !Set.of("group", "cluster").contains(setting.key())) {
        String text = kind.allChanged().text(setting);
        expected = expected.with(setting.key(), text);
        Screen.act(() -> set(screen, setting.key(), text));
      }
    }
    assertThat(apply(node, kind)).isEqualTo(expected).isNotEqualTo(kind.defaults());
  }

  private static void set(Screen screen, String key, String text) {
    JComponent widget = screen.find(JComponent.class, key);
    if (widget instanceof JCheckBox box) {
      box.setSelected(Boolean.parseBoolean(text));
    } else if (widget instanceof JComboBox<?> box) {
      box.setSelectedItem(text);
    } else if (widget instanceof JSpinner spinner) {
      screen.button("This number:").doClick(0);
      spinner.setValue(Integer.valueOf(text));
    } else {
      ((JTextComponent) widget).setText(text);
    }
  }

  @Test
  void lineBreaksInStoredTextSurvive() throws Exception {
    FlowNode node = flow.fitDecay(Rows.decay(9)).set("model", "y ~ a\r\n").set("weights", "1 +\nx");
    open(node);
    assertThat(apply(node, NodeKind.FIT).toMap())
        .contains(entry("model", "y ~ a\r\n"), entry("weights", "1 +\nx"));
  }

  @Test
  void aPickedCurveIsFittedByGroupWithoutAKeystroke() throws Exception {
    FlowNode node = flow.fit(Rows.example("dose-response.csv", 1));
    Screen screen = openWithRows(node);
    screen.click("Built-in curves…");
    screen.select("curves", 1);
    screen.choose("curve group", "compound");
    screen.click("Use as the model");
    assertThat(apply(node, NodeKind.FIT).toMap())
        .contains(entry("model", "response ~ logistic4(dose)"), entry("group", "compound"));
    assertThat(node.execute().texts(FlowNode.DIAGNOSTICS, "Status"))
        .hasSize(4)
        .containsOnly("converged");
  }

  @Test
  void groupColumnsKeepTheirOrderAndOneThatIsGoneCanBeUnticked() throws Exception {
    FlowNode node =
        flow.fitDecay(Rows.decay(9).cycle("a, b", IntCell.TYPE, 1)).set("group", "gone");
    Screen screen = open(node);
    screen.await("findings", "gone");
    for (int item : new int[] {3, 1, 0}) {
      screen.press("group", item, KeyEvent.VK_SPACE);
    }
    assertThat(apply(node, NodeKind.FIT).get(DataSettings.GROUP)).containsExactly("a, b", "x");
  }

  @Test
  void theDataTabFollowsTheGroupChosenInThePicker() throws Exception {
    FlowNode node = flow.fitDecay(Rows.decay(9));
    Screen screen = open(node);
    screen.click("Built-in curves…");
    screen.choose("curve group", "y");
    screen.click("Back");
    screen.press("group", 1, KeyEvent.VK_SPACE);
    assertThat(apply(node, NodeKind.FIT).toMap())
        .contains(entry("group", "y,x"), entry("model", Flow.DECAY));
  }

  @Test
  void aClusterColumnIsChosenFromTheTable() throws Exception {
    FlowNode node = NodeKind.MAXIMIZE.addTo(flow).set("errors", "sandwich");
    open(node).choose("cluster", "x");
    assertThat(apply(node, NodeKind.MAXIMIZE).get(InferenceSettings.CLUSTER)).isEqualTo("x");
  }

  @Test
  void aTrialFitGivesTheNodesEstimatesAsStarts() throws Exception {
    FlowNode node = flow.fit(Rows.decay(40));
    Screen screen = openWithRows(node);
    screen.type("model", Flow.DECAY);
    screen.await("findings", "Are they parameters?");
    screen.click("Declare as parameters");
    screen.await("preview caption", "At the start values");
    screen.click("Try fit");
    screen.await("preview caption", "Converged");
    screen.click("Use these values as starts");
    List<Assignment> starts = apply(node, NodeKind.FIT).get(ModelSettings.START);
    assertThat(starts.stream().mapToDouble(Assignment::value).toArray())
        .containsExactly(node.execute().estimates(), within(1e-4));
  }

  @Test
  void aLongTrialFitLeavesTheDialogAliveAndEndsWhenStopped() throws Exception {
    Screen screen = openWithRows(flow.fitDecay(Rows.decay(20_000)));
    screen.await("preview caption", "At the start values");
    screen.type("starts", "1000000");
    screen.click("Try fit");
    assertThat(screen.read("preview caption")).isEqualTo("Fitting…");
    screen.click("Stop");
    Screen.await(
        "the end of the dialog's threads",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("LM Nodes dialog")));
    assertThat(screen.read("preview caption")).isEqualTo("Canceled.");
  }

  @Test
  void anErrorIsUnderlinedAndAnInsertionIsOneStepToUndo() throws Exception {
    Screen screen = open(flow.fit(Rows.decay(9)).set("model", "y ~ epx(x) * "));
    screen.press("columns", 0, KeyEvent.VK_ENTER);
    screen.await("findings", "epx");
    JTextArea editor = screen.find(JTextArea.class, "model");
    assertThat(Screen.onEventThread(() -> editor.getHighlighter().getHighlights()))
        .extracting(mark -> List.of(mark.getStartOffset(), mark.getEndOffset()))
        .containsExactly(List.of(4, 7));
    screen.click("Undo");
    screen.click("Undo");
    assertThat(screen.read("model")).isEqualTo("y ~ epx(x) * ");
    screen.click("Redo");
    assertThat(screen.read("model")).isEqualTo("y ~ epx(x) * x");
  }

  @Test
  void aCellThatIsStillBeingEditedIsStoredOrNamed() throws Exception {
    FlowNode node = flow.fitDecay(Rows.decay(9));
    Screen screen = open(node);
    edit(screen, 1, START, "fast");
    assertThatThrownBy(() -> apply(node, NodeKind.FIT))
        .isInstanceOf(InvalidSettingsException.class)
        .hasMessage("Start of 'k': 'fast' is not a number.");
    edit(screen, 1, START, "0.25");
    assertThat(apply(node, NodeKind.FIT).text(ModelSettings.START)).isEqualTo("a=1,k=0.25");
  }

  @Test
  void whatWasTypedBeforeACancelIsGoneAtTheNextOpening() throws Exception {
    FlowNode node = flow.fitDecay(Rows.decay(9));
    Screen screen = open(node);
    Settings before = apply(node, NodeKind.FIT);
    screen.type("model", "y ~ (");
    screen.type("level", "95");
    edit(screen, 0, START, "7");
    closeDialogs();
    open(node);
    assertThat(apply(node, NodeKind.FIT)).isEqualTo(before);
    assertThat(screen.read("level")).isEqualTo("0.95");
  }

  @Test
  void anInvalidModelCanBeLeftToAFlowVariable() throws Exception {
    flow.manager().addWorkflowVariables(true, new FlowVariable("model", Flow.DECAY));
    FlowNode node = flow.fit(Rows.decay(40)).set("model", "not yet (");
    node.drive(List.of("model"));
    Screen screen = open(node);
    screen.type("new parameters", "a, k");
    screen.click("Add");
    apply(node, NodeKind.FIT);
    assertThat(node.execute().estimates()).containsExactly(new double[] {5, 0.3}, within(0.02));
  }

  @Test
  void theMethodsPartsAppearOnlyBehindCustom() {
    Screen screen = open(flow.fitDecay(Rows.decay(9)));
    JComponent damping = screen.find(JComponent.class, "damping");
    assertThat(Screen.onEventThread(damping::isVisible)).isFalse();
    screen.choose("method", "custom");
    assertThat(Screen.onEventThread(damping::isVisible)).isTrue();
  }

  @Test
  void anObjectiveIsTriedWithoutADataPort() throws Exception {
    Screen screen =
        open(
            flow.learner(new MaximizeNodeFactory(), "Data")
                .set("model", "minimize (a - 3)^2")
                .set("start", "a=0"));
    screen.click("Try fit");
    screen.await("preview caption", "Converged");
  }

  @Test
  void thePredictorNamesTheColumnsThatItWillAppend() throws Exception {
    FlowNode node = NodeKind.PREDICTOR.addTo(flow);
    Screen screen = open(node);
    Screen.act(() -> set(screen, "residuals", "true"));
    apply(node, NodeKind.PREDICTOR);
    List<String> appended = node.columnNames(0).stream().skip(2).toList();
    assertThat(appended).hasSize(2);
    assertThat(screen.read("footer")).contains(appended);
  }

  @Test
  void namesAndValuesThatLookLikeMarkupStayText() throws Exception {
    Rows rows =
        Rows.decay(40).cycle(MARKUP, StringCell.TYPE, MARKUP).cycle(MARKUP + 2, IntCell.TYPE, 1);
    FlowNode node =
        flow.maximize(rows)
            .set("model", "y ~ normal(a, s)")
            .set("start", "a,s," + MARKUP)
            .set("group", MARKUP)
            .set("cluster", MARKUP + "gone");
    Screen screen = openWithRows(node);
    screen.await("preview caption", "At the start values");
    screen.select("columns", 2);
    edit(screen, 0, START, MARKUP);
    screen.click("Try fit");
    screen.await("findings", MARKUP);
    assertThat(screen.markup()).noneMatch(text -> text.contains(MARKUP));
    assertThat(new Screen(new JLabel(MARKUP)).markup())
        .as("a label left to Swing")
        .anyMatch(text -> text.contains(MARKUP));
  }
}
