package org.lmnodes.knime.ui;

import java.util.List;
import java.util.function.Supplier;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.lmnodes.analysis.Picture;
import org.lmnodes.plot.Figure;

/** The view of both learners. */
public final class PictureView<M extends NodeModel> extends NodeView<M> {
  private final Supplier<List<Picture>> pictures;
  private final JLabel image = new JLabel();

  /** Creates the view of a node, which has no pictures unless it is executed. */
  public PictureView(M model, Supplier<List<Picture>> pictures) {
    super(model);
    this.pictures = pictures;
    setComponent(image);
  }

  @Override
  protected void modelChanged() {
    List<Picture> shown = pictures.get();
    image.setIcon(shown.isEmpty() ? null : new ImageIcon(Figure.of(shown.get(0)).png()));
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}
}
