package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.knime.tests.inside.FlowNode.DIAGNOSTICS;
import static org.lmnodes.knime.tests.inside.FlowNode.PARAMETERS;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.Node;
import org.knime.core.node.port.image.ImagePortObject;
import org.lmnodes.knime.MaximizeNodeFactory;

class PortsTest extends FlowFixture {
  @Test
  void aFitGivesTheColumnsThatConfigurePromised() {
    FlowNode fit = flow.fitDecay(Rows.decay(40), "Iterations");
    List<List<String>> promised = IntStream.rangeClosed(1, 4).mapToObj(fit::columnNames).toList();
    fit.execute();
    assertThat(IntStream.rangeClosed(1, 4).mapToObj(fit::columnNames)).isEqualTo(promised);
    assertThat(fit.estimates()).containsExactly(new double[] {5, 0.3}, within(0.02));
    assertThat(fit.texts(DIAGNOSTICS, "Status")).containsExactly("converged");
    assertThat(fit.texts(4, "Parameter")).startsWith("a", "k");
    assertThat(fit.message()).isEmpty();
  }

  @Test
  void optionalOutputsComeInTheirOrderAndAreDescribed() {
    Rows rows =
        new Rows(60)
            .column("id", IntCell.TYPE, i -> i / 6)
            .column(
                "y", DoubleCell.TYPE, i -> Math.sin(Math.floorDiv(i, 6)) + 0.2 * Math.sin(2.4 * i));
    FlowNode node =
        flow.maximize(rows, "Picture", "Subjects", "Iterations")
            .set("model", "random u by id; y ~ normal(m + u, s)")
            .set("start", "m,s")
            .execute();
    Node described = node.container().getNode();
    assertThat(IntStream.rangeClosed(1, 7).mapToObj(described::getOutportDescriptionName))
        .containsExactly(
            "Model",
            "Parameters",
            "Covariance",
            "Diagnostics",
            "Iterations",
            "Subjects",
            "Picture");
    assertThat(node.columnNames(4)).contains("Iteration");
    assertThat(node.cells(5, "id")).hasSize(10).startsWith(new IntCell(0), new IntCell(1));
    assertThat(((ImagePortObject) node.output(6)).toDataCell().isMissing()).isFalse();
  }

  @Test
  void anObjectiveNeedsNoDataPortAlsoAfterAReload() throws Exception {
    FlowNode node =
        flow.learner(new MaximizeNodeFactory(), "Data", "Picture")
            .set("model", "minimize 100*(b - a^2)^2 + (1 - a)^2")
            .set("start", "a=-1.2,b=1");
    flow.reload();
    assertThat(node.container().getNrInPorts()).isEqualTo(1);
    assertThat(node.execute().estimates()).containsExactly(new double[] {1, 1}, within(1e-8));
  }

  @Test
  void withoutTheDataPortTheFirstInputIsTheParameterTable() {
    Rows starts =
        new Rows(1).cycle("Parameter", StringCell.TYPE, "a").cycle("Start", IntCell.TYPE, -3);
    FlowNode node =
        flow.learner(new MaximizeNodeFactory(), "Data", "Parameter table")
            .input(0, flow.source(starts), 0)
            .set("model", "minimize (a^2 - 4)^2")
            .set("start", "a=3");
    assertThat(node.container().getNode().getInportDescriptionName(1)).isEqualTo("Parameter table");
    assertThat(node.execute().estimates()).containsExactly(new double[] {-2}, within(1e-8));
  }

  @Test
  void aParametersOutputCanBeFedBack() {
    Rows rows = Rows.decay(60).cycle("plate", IntCell.TYPE, 7, 9);
    FlowNode first = flow.fitDecay(rows).set("group", "plate");
    FlowNode second =
        flow.fit(rows, "Parameter table")
            .input(1, first, PARAMETERS)
            .set("model", Flow.DECAY)
            .set("group", "plate")
            .set("fix", "a,k");
    assertThat(second.execute().estimates()).containsExactly(first.estimates());
  }

  @Test
  void aParameterTableWithoutNamesIsRefusedAtConfigure() {
    FlowNode fit =
        flow.fitDecay(Rows.decay(10), "Parameter table").input(1, flow.source(Rows.decay(2)), 0);
    assertThat(fit.isConfigured()).isFalse();
    assertThat(fit.message()).contains("Parameter");
  }

  @Test
  void theImagePortCopesWithAnEmptyTable() {
    Rows none = Rows.decay(0).cycle("plate", IntCell.TYPE, 1);
    FlowNode fit = flow.fitDecay(none, "Picture").set("group", "plate").execute();
    assertThat(((ImagePortObject) fit.output(4)).toDataCell().isMissing()).isFalse();
  }
}
