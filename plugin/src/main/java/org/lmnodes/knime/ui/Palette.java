package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.lmnodes.analysis.Learner;
import org.lmnodes.knime.ui.state.Phrase;
import org.lmnodes.knime.ui.state.Snippet;
import org.lmnodes.table.Schema;

/** The lists of columns and of the language, from which a double click inserts. */
final class Palette extends JPanel {
  private final JList<Phrase> columns;
  private final JList<Phrase> language;
  private final Paragraph usage = new Paragraph();
  private final Paragraph help = new Paragraph();

  Palette(Learner learner, Consumer<Snippet> insert) {
    super(new BorderLayout(0, Look.GAP));
    columns = list("columns", insert);
    language = list("language", insert);
    Map<String, List<Phrase>> lists = Phrase.language(learner);
    JComboBox<String> heading = Widgets.choice(title -> title);
    heading.setName("language heading");
    Widgets.fill(heading, List.copyOf(lists.keySet()));
    heading.addActionListener(
        event -> Widgets.fill(language, lists.getOrDefault(Widgets.selected(heading), List.of())));
    heading.setSelectedIndex(0);

    Page page = new Page();
    page.setBorder(Look.padding(Look.GAP, Look.GAP));
    usage.setFont(Look.heading());
    page.addRow(2, usage);
    page.addRow(0, help);
    page.setName("help");
    JPanel upper = Layouts.column(Layouts.header("Columns"), Layouts.scrolling(columns), null);
    JPanel lower = Layouts.column(heading, Layouts.scrolling(language), null);
    add(
        Layouts.split(
            JSplitPane.VERTICAL_SPLIT,
            Layouts.sized(upper, 200, 180),
            Layouts.sized(lower, 200, 200),
            0.5));
    add(Layouts.sized(Layouts.scrolling(page), 200, 150), BorderLayout.SOUTH);
  }

  private JList<Phrase> list(String name, Consumer<Snippet> insert) {
    JList<Phrase> list =
        Widgets.list(
            new ItemRenderer<>(
                ItemRenderer.Cut.TITLE_END, p -> new ItemRenderer.Item(p.title(), p.tag())));
    list.setName(name);
    list.addListSelectionListener(event -> explain(list));
    Widgets.onActivation(list, phrase -> insert.accept(phrase.snippet()));
    return list;
  }

  void load(Schema schema) {
    Widgets.fill(columns, Phrase.columns(schema));
    language.clearSelection();
    usage.show("Double-click to insert", Look.MUTED);
    help.show("A single click on a column or a function explains it here.", Look.MUTED);
  }

  private void explain(JList<Phrase> list) {
    Phrase phrase = list.getSelectedValue();
    if (phrase != null) {
      (list.equals(columns) ? language : columns).clearSelection();
      usage.show(phrase.usage(), Look.INK);
      help.show(phrase.help(), Look.INK);
    }
  }
}
