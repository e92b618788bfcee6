package org.lmnodes.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lmnodes.analysis.Picture;

/** Pictures laid out for a view, a preview or a file. A figure is immutable and needs no screen. */
public final class Figure {
  /** The most groups in an {@link #overview}, which are the wells of a large plate. */
  public static final int MOST_GROUPS = 384;

  private static final int MOST_WHOLE_GROUPS = 4;
  private static final Dimension WHOLE = new Dimension(900, 520);
  private static final Dimension ROW = new Dimension(1000, 290);
  private static final Dimension SMALL = new Dimension(290, 220);
  private static final int FOOTER_HEIGHT = 22;

  /** Files have two pixels for each of the screen's, until that makes more than this many. */
  private static final long MOST_PIXELS = 24_000_000;

  private final List<Tile> tiles;
  private final int columns;
  private final Dimension tileSize;
  private final String footer;

  private Figure(
      List<Picture> pictures, Tile.Kind kind, int columns, Dimension size, String footer) {
    this.tiles = pictures.stream().map(picture -> new Tile(picture, kind)).toList();
    this.columns = columns;
    this.tileSize = size;
    this.footer = footer;
  }

  /** One fit with its band, residuals and trace, for a view that shows the message itself. */
  public static Figure of(Picture picture) {
    return new Figure(List.of(picture), Tile.Kind.VIEW, 1, WHOLE, "");
  }

  /**
   * The curve over the data and no more, for a dialog.
   *
   * @param fitted false if the curve is at the start values, so that the status means nothing
   */
  public static Figure preview(Picture picture, boolean fitted) {
    return new Figure(List.of(picture), fitted ? Tile.Kind.FIT : Tile.Kind.START, 1, SMALL, "");
  }

  /**
   * All groups in one figure: a few with residuals and traces, more as a grid of their fits.
   *
   * @param first the pictures of the first groups, of which {@link #MOST_GROUPS} suffice
   * @param groups how many groups there are in all
   */
  public static Figure overview(List<Picture> first, int groups) {
    List<Picture> shown = first.subList(0, Math.min(first.size(), MOST_GROUPS));
    int count = shown.size();
    String footer = count == 0 ? "There is no fit to show." : "";
    if (count < groups) {
      footer = String.format(Locale.ROOT, "The first %,d of %,d groups.", count, groups);
    }
    if (count <= MOST_WHOLE_GROUPS) {
      return new Figure(shown, Tile.Kind.WHOLE, 1, count > 1 ? ROW : WHOLE, footer);
    }
    // Three columns to two rows lays 96 and 384 groups out as their plates are.
    int rows = (int) Math.round(Math.sqrt(count / 1.5));
    return new Figure(shown, Tile.Kind.FIT, (count + rows - 1) / rows, SMALL, footer);
  }

  private int rows() {
    return Math.max(1, (tiles.size() + columns - 1) / columns);
  }

  private int footerHeight() {
    return footer.isEmpty() ? 0 : FOOTER_HEIGHT;
  }

  /** The size at which it looks best, in the screen's pixels. */
  public Dimension size() {
    return new Dimension(columns * tileSize.width, rows() * tileSize.height + footerHeight());
  }

  /** Paints the figure, with its white ground, over a rectangle at the origin. */
  public void draw(Graphics2D graphics, int width, int height) {
    Graphics2D g = (Graphics2D) graphics.create();
    try {
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      g.setPaint(Color.WHITE);
      g.fillRect(0, 0, width, height);
      double across = (double) width / columns;
      double down = (double) (height - footerHeight()) / rows();
      for (int i = 0; i < tiles.size(); i++) {
        int row = i / columns;
        tiles
            .get(i)
            .draw(g, new Rectangle2D.Double(i % columns * across, row * down, across, down));
      }
      g.setFont(Style.LABEL);
      g.setPaint(Style.MUTED);
      g.drawString(footer, 10, height - 8);
    } finally {
      g.dispose();
    }
  }

  /** The figure at its own {@link #size()}, as the content of a PNG file. */
  public byte[] png() {
    Dimension size = size();
    int scale = 4L * size.width * size.height <= MOST_PIXELS ? 2 : 1;
    BufferedImage image =
        new BufferedImage(scale * size.width, scale * size.height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    try {
      g.scale(scale, scale);
      draw(g, size.width, size.height);
    } finally {
      g.dispose();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
