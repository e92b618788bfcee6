package org.lmnodes.knime.tests.inside;

import java.util.stream.Stream;
import org.knime.core.node.NodeFactory;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Predictor;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.knime.FitNodeFactory;
import org.lmnodes.knime.MaximizeNodeFactory;
import org.lmnodes.knime.PredictorNodeFactory;

/** The three nodes, for tests that hold for each. */
enum NodeKind {
  FIT,
  MAXIMIZE,
  PREDICTOR;

  NodeFactory<?> factory() {
    return switch (this) {
      case FIT -> new FitNodeFactory();
      case MAXIMIZE -> new MaximizeNodeFactory();
      case PREDICTOR -> new PredictorNodeFactory();
    };
  }

  Settings defaults() {
    return this == PREDICTOR ? Predictor.defaults() : Learner.valueOf(name()).defaults();
  }

  /** Adds the node with its inputs, ready to execute. */
  FlowNode addTo(Flow flow) {
    Rows rows = Rows.decay(40);
    return switch (this) {
      case FIT -> flow.fitDecay(rows);
      case MAXIMIZE ->
          flow.maximize(rows)
              .set("model", "y ~ normal(a * exp(-k * x), s)")
              .set("start", "a=4,k=0.2,s=1");
      case PREDICTOR -> flow.predict(flow.fitDecay(rows), rows);
    };
  }

  /** Settings in which each value is valid on its own, and none is the default. */
  Settings allChanged() {
    Settings changed = defaults();
    for (Setting<?> setting : changed.definitions()) {
      changed = changed.with(setting.key(), otherValue(setting));
    }
    return changed;
  }

  private static <T> String otherValue(Setting<T> setting) {
    Stream<String> candidates =
        setting.type() instanceof ValueType.Choice<?> choice
            ? choice.options().stream()
            : Stream.of("µ=1.5,b", "0.375", "2.5", "23", "3", "true", "false");
    return candidates.filter(text -> isOtherValue(setting, text)).findFirst().orElseThrow();
  }

  private static <T> boolean isOtherValue(Setting<T> setting, String text) {
    try {
      return !setting.parse(text).equals(setting.defaultValue());
    } catch (InputException invalid) {
      return false;
    }
  }
}
