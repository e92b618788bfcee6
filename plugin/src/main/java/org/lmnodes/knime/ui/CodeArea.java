package org.lmnodes.knime.ui;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.JTextComponent;
import javax.swing.text.View;
import javax.swing.undo.CompoundEdit;
import javax.swing.undo.UndoManager;
import javax.swing.undo.UndoableEdit;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.knime.ui.state.Finding;
import org.lmnodes.knime.ui.state.Snippet;

/** An editor for the model language, with undo, underlines, and an example while it is empty. */
final class CodeArea extends JTextArea {
  /** What is typed without a pause this long is undone as one step. */
  private static final int PAUSE_MILLIS = 700;

  private final String example;
  private final UndoManager history = new UndoManager();
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> endStep());
  private final List<Object> underlines = new ArrayList<>();
  private @Nullable CompoundEdit step;

  CodeArea(String example) {
    this.example = example;
    setFont(Look.code());
    setLineWrap(true);
    setWrapStyleWord(true);
    setTabSize(2);
    setBorder(new LineNumbers());
    Widgets.onEdit(this, this::repaint); // Swing would repaint the text without its margin.
    Widgets.passTab(this);
    pause.setRepeats(false);
    getDocument().addUndoableEditListener(event -> extendStep(event.getEdit()));
    for (int key : new int[] {InputEvent.CTRL_DOWN_MASK, InputEvent.META_DOWN_MASK}) {
      int shifted = key | InputEvent.SHIFT_DOWN_MASK;
      Widgets.bind(this, KeyStroke.getKeyStroke(KeyEvent.VK_Z, key), this::undo);
      Widgets.bind(this, KeyStroke.getKeyStroke(KeyEvent.VK_Y, key), this::redo);
      Widgets.bind(this, KeyStroke.getKeyStroke(KeyEvent.VK_Z, shifted), this::redo);
    }
    // The selection is the blank that a list will fill, so it must show while the list has focus.
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            getCaret().setSelectionVisible(true);
          }
        });
  }

  /** Shows stored text, before which there is nothing to undo. */
  void load(String text) {
    setText(text);
    setCaretPosition(text.length());
    endStep();
    history.discardAllEdits();
  }

  /** Replaces the whole text, as one step. */
  void replaceAll(String text) {
    endStep();
    setText(text);
    endStep();
  }

  /** Inserts a snippet in place of the selection or around it, as one step. */
  void insert(Snippet snippet) {
    Snippet filled = snippet.around(Objects.requireNonNullElse(getSelectedText(), ""));
    int blank = getSelectionStart() + filled.before().length();
    endStep();
    replaceSelection(filled.text());
    endStep();
    select(blank, blank + filled.blank().length());
    requestFocusInWindow();
  }

  private void extendStep(UndoableEdit edit) {
    if (step == null) {
      step = new CompoundEdit();
    }
    step.addEdit(edit);
    pause.restart();
  }

  private void endStep() {
    pause.stop();
    if (step != null) {
      step.end();
      history.addEdit(step);
      step = null;
    }
  }

  void undo() {
    endStep();
    if (history.canUndo()) {
      history.undo();
    }
  }

  void redo() {
    endStep();
    if (history.canRedo()) {
      history.redo();
    }
  }

  /** Underlines the places of these findings, and no others. */
  void underline(List<Finding> findings) {
    underlines.forEach(getHighlighter()::removeHighlight);
    underlines.clear();
    for (Finding finding : findings) {
      finding.span().ifPresent(span -> underline(span, Look.of(finding.level())));
    }
    repaint();
  }

  private void underline(Span span, Color color) {
    // A fault between characters, or at the end, is shown under the last character before it.
    String before = getText().substring(0, span.offset()).stripTrailing();
    int start = span.in(getText()).isBlank() ? Math.max(0, before.length() - 1) : span.offset();
    int end = start == span.offset() ? Math.max(span.end(), start + 1) : start + 1;
    try {
      underlines.add(getHighlighter().addHighlight(start, end, new Squiggle(color)));
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(span + " lies outside the text", e);
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (getDocument().getLength() == 0) {
      FontMetrics metrics = getFontMetrics(getFont());
      graphics.setColor(Color.GRAY);
      int baseline = getInsets().top + metrics.getAscent();
      BasicGraphicsUtils.drawString(
          this, (Graphics2D) graphics, example, getInsets().left + 2f, baseline);
    }
  }

  /** A wavy line, painted piece by piece where the text wraps. */
  private static final class Squiggle extends DefaultHighlighter.DefaultHighlightPainter {
    private static final Color CLEAR = new Color(0, 0, 0, 0);

    private final Color color;

    Squiggle(Color color) {
      super(CLEAR);
      this.color = color;
    }

    @Override
    public @Nullable Shape paintLayer(
        Graphics g, int from, int to, Shape bounds, JTextComponent text, View view) {
      Shape piece = super.paintLayer(g, from, to, bounds, text, view);
      if (piece != null) {
        Rectangle box = piece.getBounds();
        int bottom = box.y + box.height - 1;
        g.setColor(color);
        for (int x = box.x; x + 2 <= box.x + box.width; x += 2) {
          int fall = (x - box.x) % 4;
          g.drawLine(x, bottom - 2 + fall, x + 2, bottom - fall);
        }
      }
      return piece;
    }
  }
}
