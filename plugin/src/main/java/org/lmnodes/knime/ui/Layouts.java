package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.plaf.basic.BasicSplitPaneUI;
import org.jspecify.annotations.Nullable;

/** The few arrangements from which the dialogs and views are built. */
final class Layouts {
  private Layouts() {}

  /** A component that takes the room which those above and below it leave. */
  static JPanel column(@Nullable Component top, Component middle, @Nullable Component bottom) {
    return around(middle, top, BorderLayout.NORTH, bottom, BorderLayout.SOUTH);
  }

  /** A component that takes the room which those to its left and right leave. */
  static JPanel row(@Nullable Component left, Component middle, @Nullable Component right) {
    return around(middle, left, BorderLayout.WEST, right, BorderLayout.EAST);
  }

  private static JPanel around(
      Component middle,
      @Nullable Component first,
      String firstSide,
      @Nullable Component last,
      String lastSide) {
    JPanel panel = new JPanel(new BorderLayout(Look.GAP, Look.GAP));
    panel.setOpaque(false);
    panel.add(middle);
    if (first != null) {
      panel.add(first, firstSide);
    }
    if (last != null) {
      panel.add(last, lastSide);
    }
    return panel;
  }

  /** Components side by side from the left, each at its own width. */
  static Box strip(Component... components) {
    Box strip = Box.createHorizontalBox();
    for (Component component : components) {
      if (strip.getComponentCount() > 0) {
        strip.add(Box.createHorizontalStrut(Look.GAP));
      }
      strip.add(component);
    }
    return strip;
  }

  /** A heading with tools at its right, equally high with and without them. */
  static JPanel header(String title, Component... tools) {
    JPanel header = row(null, Widgets.heading(title), strip(tools));
    int height = Widgets.button(title, () -> {}).getPreferredSize().height;
    header.setPreferredSize(new Dimension(header.getPreferredSize().width, height));
    return header;
  }

  /** A framed view that scrolls up and down. */
  static JScrollPane scrolling(Component view) {
    JScrollPane pane =
        new JScrollPane(
            view,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    pane.setBorder(Look.frame());
    pane.getViewport().setBackground(view.getBackground());
    return pane;
  }

  /** Gives a component its first size, from which it may shrink to a half. */
  static <C extends JComponent> C sized(C component, int width, int height) {
    component.setPreferredSize(new Dimension(width, height));
    component.setMinimumSize(new Dimension(width / 2, height / 2));
    return component;
  }

  /**
   * Two components with a gap between them that can be dragged.
   *
   * @param growth the first one's share of any further room
   */
  static JSplitPane split(int orientation, Component first, Component second, double growth) {
    JSplitPane split = new JSplitPane(orientation, true, first, second);
    split.setUI(new BasicSplitPaneUI());
    ((BasicSplitPaneUI) split.getUI()).getDivider().setBorder(Look.padding(0, 0));
    split.setBorder(Look.padding(0, 0));
    split.setDividerSize(Look.MARGIN);
    split.setResizeWeight(growth);
    return split;
  }
}
