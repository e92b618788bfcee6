package org.lmnodes.knime.ui;

import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.util.function.Function;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import org.jspecify.annotations.Nullable;

/** Shows a list's item as an icon, a title and a remark, with the whole title as its tool tip. */
final class ItemRenderer<T> implements ListCellRenderer<T> {
  /** What is shown of an item. */
  record Item(@Nullable Icon icon, String title, String remark, Color remarkColor) {
    Item(String title, String remark) {
      this(null, title, remark, Look.MUTED);
    }
  }

  /** What gives way where there is too little room. */
  enum Cut {
    /** The end of the title. */
    TITLE_END,
    /** The start of the title, for titles that differ only towards their ends. */
    TITLE_START,
    /** The remark, which stands in a column of its own. */
    REMARK
  }

  private static final int TITLE_COLUMN = 135;

  private final Cut cut;
  private final Function<T, Item> describe;
  private final JLabel title = Widgets.label("");
  private final JLabel remark = Widgets.label("");
  private final JPanel panel;

  ItemRenderer(Cut cut, Function<T, Item> describe) {
    this.cut = cut;
    this.describe = describe;
    panel =
        cut == Cut.REMARK
            ? Layouts.row(Layouts.sized(title, TITLE_COLUMN, 0), remark, null)
            : Layouts.row(null, title, remark);
    panel.setOpaque(true);
    panel.setBorder(Look.padding(0, Look.GAP));
    title.setIconTextGap(Look.GAP);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends T> list, T value, int index, boolean selected, boolean focused) {
    Item item = describe.apply(value);
    title.setIcon(item.icon());
    remark.setText(item.remark());
    title.setText(cut == Cut.TITLE_START ? end(item, list.getWidth()) : item.title());
    title.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
    remark.setForeground(selected ? list.getSelectionForeground() : item.remarkColor());
    panel.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    panel.setToolTipText(Widgets.tip(item.title()));
    return panel;
  }

  /** As much of a title's end as has room in a list of this width. */
  private String end(Item item, int width) {
    int icon = item.icon() == null ? 0 : item.icon().getIconWidth();
    int room = width - icon - remark.getPreferredSize().width - 4 * Look.GAP;
    FontMetrics metrics = title.getFontMetrics(title.getFont());
    String text = item.title();
    int start = text.length();
    while (start > 0 && metrics.stringWidth("…" + text.substring(start - 1)) <= room) {
      start = text.offsetByCodePoints(start, -1);
    }
    return metrics.stringWidth(text) <= room ? text : "…" + text.substring(start);
  }
}
