package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextField;
import org.lmnodes.analysis.Picture;
import org.lmnodes.knime.ui.state.Finding;
import org.lmnodes.knime.ui.state.Gallery;
import org.lmnodes.plot.Figure;
import org.lmnodes.solver.Status;

/** One fit's figure and message, beside a list of the groups that marks the failed ones. */
final class GalleryPane extends JPanel {
  private final JTextField search = Widgets.plain(new JTextField());
  private final JCheckBox failedOnly = Widgets.plain(new JCheckBox("Only those that failed"));
  private final JList<Picture> groups =
      Widgets.list(new ItemRenderer<>(ItemRenderer.Cut.TITLE_START, GalleryPane::item));
  private final Paragraph summary = new Paragraph();
  private final FigurePane figure = new FigurePane();
  private final Message message = new Message();
  private final JSplitPane split;
  private Gallery gallery = new Gallery(List.of(), 0);

  /** Outlasts a reset of the node, so that the same group is shown after it has run again. */
  private String chosen = "";

  GalleryPane() {
    super(new BorderLayout());
    search.setName("search");
    groups.setName("groups");
    message.setName("message");
    summary.setName("summary");
    figure.setName("figure");
    figure.setBorder(Look.frame());
    failedOnly.setBorder(Look.padding(0, 0));
    Widgets.onEdit(search, this::listGroups);
    failedOnly.addItemListener(event -> listGroups());
    groups.addListSelectionListener(event -> showSelected());

    JPanel filters =
        Layouts.column(Layouts.row(Widgets.label("Find"), search, null), failedOnly, null);
    JPanel chooser = Layouts.column(filters, Layouts.scrolling(groups), summary);
    JPanel shown = Layouts.column(null, figure, new Caption(message));
    split =
        Layouts.split(
            JSplitPane.HORIZONTAL_SPLIT,
            Layouts.sized(chooser, 260, 540),
            Layouts.sized(shown, 820, 540),
            0);
    setBorder(Look.padding(Look.MARGIN, Look.MARGIN));
    add(split);
  }

  private static ItemRenderer.Item item(Picture picture) {
    Status status = picture.status();
    return new ItemRenderer.Item(
        Badge.of(status), picture.group(), status.converged() ? "" : status.label(), Look.BAD);
  }

  void show(Gallery shown) {
    gallery = shown;
    if (split.getLeftComponent().isVisible() != shown.hasGroups()) {
      split.getLeftComponent().setVisible(shown.hasGroups());
      split.setDividerSize(shown.hasGroups() ? Look.MARGIN : 0);
      split.resetToPreferredSizes();
    }
    summary.show(shown.summary(), Look.MUTED);
    failedOnly.setEnabled(shown.failures() > 0);
    listGroups();
  }

  private void listGroups() {
    List<Picture> found =
        gallery.hasGroups()
            ? gallery.find(search.getText(), failedOnly.isEnabled() && failedOnly.isSelected())
            : gallery.pictures();
    int index = Math.max(0, found.stream().map(Picture::group).toList().indexOf(chosen));
    Widgets.fill(groups, found);
    if (found.isEmpty()) {
      figure.show(null);
      String reason =
          gallery.pictures().isEmpty() ? "There is no fit to show." : "No group matches.";
      message.show(Finding.of(Finding.Level.NOTE, reason));
    } else {
      groups.setSelectedIndex(index);
      groups.ensureIndexIsVisible(index);
    }
  }

  private void showSelected() {
    Picture picture = groups.getSelectedValue();
    if (picture != null) {
      chosen = picture.group();
      figure.show(Figure.of(picture));
      message.show(Finding.of(Badge.of(picture.status()).level(), picture.message()));
    }
  }
}
