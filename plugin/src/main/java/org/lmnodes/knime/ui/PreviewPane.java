package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.lmnodes.analysis.Picture;
import org.lmnodes.knime.ui.state.PreviewState;
import org.lmnodes.plot.Figure;

/** A preview's picture, with the choice of the group above it and its caption below. */
final class PreviewPane extends JPanel {

  private final PreviewState state;
  private final JComboBox<String> group = Widgets.choice(name -> name);
  private final FigurePane figure = new FigurePane();
  private final Message caption = new Message();
  private List<String> groups = List.of();
  private boolean refreshing;

  PreviewPane(PreviewState state) {
    super(new BorderLayout(0, Look.GAP));
    this.state = state;
    group.setName("preview group");
    group.addActionListener(
        event -> {
          if (!refreshing) {
            state.showGroup(Widgets.selected(group));
          }
        });
    caption.setName("preview caption");
    figure.setBorder(Look.frame());
    JPanel header = Layouts.row(Widgets.heading("Preview"), group, null);
    header.setPreferredSize(Layouts.header("Preview").getPreferredSize());
    add(header, BorderLayout.NORTH);
    add(figure);
    add(new Caption(caption), BorderLayout.SOUTH);
    state.onChange(this::refresh);
  }

  /** The group's name stands in the chooser, and the small picture needs the room. */
  private static Picture untitled(Picture p) {
    return new Picture("", p.status(), p.message(), p.axes(), p.points(), p.curve(), p.trace());
  }

  private void refresh() {
    caption.show(state.caption());
    if (state.isBusy()) {
      return;
    }
    figure.show(
        state.picture().map(p -> Figure.preview(untitled(p), state.isFitted())).orElse(null));
    refreshing = true;
    if (!groups.equals(state.groups())) {
      groups = state.groups();
      Widgets.fill(group, groups);
    }
    group.setSelectedIndex(groups.isEmpty() ? -1 : state.group());
    group.setVisible(!groups.isEmpty());
    refreshing = false;
  }
}
