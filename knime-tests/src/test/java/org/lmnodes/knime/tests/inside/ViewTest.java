package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import javax.swing.JComponent;
import javax.swing.JList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.Node;
import org.knime.core.node.NodeView;

class ViewTest extends FlowFixture {
  private static final int ROWS_PER_GROUP = 5;

  private final List<NodeView<?>> opened = new ArrayList<>();

  @BeforeAll
  static void requireScreen() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "There is no screen.");
  }

  @AfterEach
  void closeViews() {
    Screen.act(() -> opened.forEach(Node::invokeCloseView));
    opened.clear();
  }

  private Screen open(FlowNode node) {
    return Screen.forNode(
        node,
        () -> {
          NodeView<?> view = (NodeView<?>) node.container().getNode().getView(0, "Fit");
          Node.invokeOpenView(view, "Fit");
          opened.add(view);
          return new Screen(view.openViewComponent());
        });
  }

  /** A fit for each of some groups, of which the second and the last have no usable row. */
  private FlowNode fitGroups(int groups, String column) {
    IntPredicate lacking = i -> i / ROWS_PER_GROUP == 1 || i / ROWS_PER_GROUP == groups - 1;
    Rows rows =
        new Rows(groups * ROWS_PER_GROUP)
            .column(column, StringCell.TYPE, i -> "W" + i / ROWS_PER_GROUP)
            .cycle("x", IntCell.TYPE, 0, 1, 2, 3, 4)
            .column(
                "y",
                DoubleCell.TYPE,
                i -> lacking.test(i) ? null : Math.exp(-(i % ROWS_PER_GROUP)) + 0.01 * Math.sin(i));
    return flow.fitDecay(rows).set("group", column).execute();
  }

  private static int listed(Screen screen) {
    return Screen.onEventThread(() -> screen.find(JList.class, "groups").getModel().getSize());
  }

  private static int[] pixels(Screen screen) {
    return Screen.onEventThread(
        () -> {
          JComponent figure = screen.find(JComponent.class, "figure");
          int width = figure.getWidth();
          int height = figure.getHeight();
          BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
          figure.paint(image.getGraphics());
          return image.getRGB(0, 0, width, height, null, 0, width);
        });
  }

  private static boolean hasFigure(Screen screen) {
    return screen.all(JComponent.class).anyMatch(part -> "figure".equals(part.getName()));
  }

  @ParameterizedTest
  @EnumSource(names = {"FIT", "MAXIMIZE"})
  void anOpenViewFollowsItsNodeThroughExecutionAndReset(NodeKind kind) throws Exception {
    FlowNode node = kind.addTo(flow);
    Screen screen = open(node);
    assertThat(Screen.onEventThread(() -> hasFigure(screen))).isFalse();
    node.execute();
    Screen.await("the figure", () -> hasFigure(screen));
    screen.await("message", node.texts(FlowNode.DIAGNOSTICS, "Message").get(0));
    node.set("level", 0.5);
    Screen.await("the figure to go", () -> !hasFigure(screen));
  }

  @Test
  void aReloadedNodeShowsTheSamePicture() throws Exception {
    FlowNode node = fitGroups(4, "well");
    Screen before = open(node);
    int[] first = pixels(before);
    before.select("groups", 2);
    int[] third = pixels(before);
    assertThat(Arrays.equals(first, third)).as("two groups look the same").isFalse();
    closeViews();

    flow.reload();
    Screen after = open(node);
    after.select("groups", 2);
    assertThat(Arrays.equals(pixels(after), third)).as("the picture is the same").isTrue();
  }

  @Test
  void failedFitsAreFoundAmongThousandsOfGroups() throws Exception {
    FlowNode node = fitGroups(2100, "well");
    flow.reload();
    Screen screen = open(node);
    assertThat(screen.read("summary")).contains("of the 2,100 groups", "2 did not converge");
    screen.click("Only those that failed");
    assertThat(listed(screen)).isEqualTo(2);
    screen.type("search", "w2099");
    assertThat(listed(screen)).isEqualTo(1);
    assertThat(screen.read("message"))
        .isEqualTo(node.texts(FlowNode.DIAGNOSTICS, "Message").get(2099));
    screen.type("search", "no such well");
    assertThat(screen.read("message")).isEqualTo("No group matches.");
  }

  @Test
  void anEmptyTableHasAViewThatSaysSo() {
    Rows none = Rows.decay(0).cycle("plate", IntCell.TYPE, 1);
    Screen screen = open(flow.fitDecay(none).set("group", "plate").execute());
    assertThat(screen.read("message")).isEqualTo("There is no fit to show.");
  }

  @Test
  void aGroupThatLooksLikeMarkupStaysText() {
    Screen screen = open(fitGroups(3, "<html><b>w"));
    assertThat(listed(screen)).isEqualTo(3);
    assertThat(screen.markup()).isEmpty();
  }
}
