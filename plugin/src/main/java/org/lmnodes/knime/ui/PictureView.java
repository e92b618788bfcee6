package org.lmnodes.knime.ui;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.lmnodes.analysis.Picture;
import org.lmnodes.knime.ui.state.Gallery;

/** The view of both learners. */
public final class PictureView<M extends NodeModel> extends NodeView<M> {
  private final Supplier<List<Picture>> pictures;
  private final IntSupplier fits;
  private final GalleryPane pane = new GalleryPane();

  /**
   * Creates the view of a node, which has no pictures unless it is executed.
   *
   * @param fits how many fits the node has made, with or without a picture
   */
  public PictureView(M model, Supplier<List<Picture>> pictures, IntSupplier fits) {
    super(model);
    this.pictures = pictures;
    this.fits = fits;
    setComponent(pane);
  }

  @Override
  protected void modelChanged() {
    pane.show(new Gallery(pictures.get(), fits.getAsInt()));
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}
}
