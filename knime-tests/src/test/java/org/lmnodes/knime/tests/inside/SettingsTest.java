package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.knime.bridge.StoredSettings;

class SettingsTest extends FlowFixture {
  @ParameterizedTest
  @EnumSource(NodeKind.class)
  void everySettingSurvivesSaveAndReload(NodeKind kind) throws Exception {
    FlowNode node = kind.addTo(flow);
    Settings changed = kind.allChanged();
    NodeSettings all = node.settings();
    StoredSettings.save(changed, all.addNodeSettings("model"));
    node.load(all);
    flow.reload();
    assertThat(inEffect(node, kind)).isEqualTo(changed);
  }

  @ParameterizedTest
  @EnumSource(NodeKind.class)
  void aFlowVariableCanDriveEverySetting(NodeKind kind) throws Exception {
    Settings changed = kind.allChanged();
    for (Setting<?> setting : changed.definitions()) {
      flow.manager().addWorkflowVariables(true, variable(setting, changed.text(setting)));
    }
    FlowNode node = kind.addTo(flow);
    node.drive(changed.definitions().stream().map(Setting::key).toList());
    assertThat(inEffect(node, kind)).isEqualTo(changed);
  }

  @Test
  void aNumberVariableCanDriveASettingThatMayBeEmpty() throws Exception {
    flow.manager().addWorkflowVariables(true, new FlowVariable("loss-scale", 0.25));
    FlowNode fit = NodeKind.FIT.addTo(flow);
    fit.drive(List.of("loss-scale"));
    assertThat(inEffect(fit, NodeKind.FIT).toMap()).containsEntry("loss-scale", "0.25");
  }

  @Test
  void aVariableOutOfRangeStopsTheNodeAndNamesTheSetting() throws Exception {
    flow.manager().addWorkflowVariables(true, new FlowVariable("level", 95.0));
    FlowNode fit = NodeKind.FIT.addTo(flow);
    fit.drive(List.of("level"));
    assertThat(fit.failure()).contains("Confidence level", "95");
  }

  @Test
  void keysThatAnOlderWorkflowLacksHaveTheirDefaults() throws Exception {
    FlowNode fit = NodeKind.FIT.addTo(flow).set("level", 0.5);
    NodeSettings all = fit.settings();
    all.addNodeSettings("model").addString("model", "y ~ x");
    fit.load(all);
    assertThat(inEffect(fit, NodeKind.FIT))
        .isEqualTo(NodeKind.FIT.defaults().with("model", "y ~ x"));
  }

  @Test
  void refusedSettingsChangeNothing() throws Exception {
    FlowNode fit = NodeKind.FIT.addTo(flow);
    Settings before = inEffect(fit, NodeKind.FIT);
    NodeSettings all = fit.settings();
    all.getNodeSettings("model").addString("model", "y ~ x");
    all.getNodeSettings("model").addString("loss", "absolute");
    assertThatThrownBy(() -> fit.load(all)).hasMessageContaining("absolute");
    assertThat(inEffect(fit, NodeKind.FIT)).isEqualTo(before);
  }

  @Test
  void settingsOfANewerFormatAreRefused() {
    assertThatThrownBy(() -> NodeKind.FIT.addTo(flow).set("format-version_Internals", 2))
        .hasMessageContaining("newer release");
  }

  private static Settings inEffect(FlowNode node, NodeKind kind) throws InvalidSettingsException {
    NodeSettings stored = new NodeSettings("model");
    node.saveInEffect(stored);
    return StoredSettings.load(kind.defaults(), stored);
  }

  /** In the type that a user would pick; KNIME takes a string for a boolean too. */
  private static FlowVariable variable(Setting<?> setting, String text) {
    if (setting.type() instanceof ValueType.Whole) {
      return new FlowVariable(setting.key(), Integer.parseInt(text));
    }
    return setting.type() instanceof ValueType.Real
        ? new FlowVariable(setting.key(), Double.parseDouble(text))
        : new FlowVariable(setting.key(), text);
  }
}
