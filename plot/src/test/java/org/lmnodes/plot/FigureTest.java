package org.lmnodes.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.analysis.Picture;
import org.lmnodes.solver.Status;

class FigureTest {
  private static final Picture GOOD = Pictures.doses("A", Status.CONVERGED, 1, 1);
  private static final Picture FAILED = Pictures.doses("B", Status.NOT_IDENTIFIED, 1, 1);

  @Test
  void theFileIsAPngOfTwiceTheSize() throws IOException {
    Figure figure = Figure.of(GOOD);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));
    assertThat(image.getWidth()).isEqualTo(2 * figure.size().width);
    assertThat(pixels(image, Style.FIT)).isGreaterThan(1000);
  }

  @Test
  void onlyAFailedFitIsMarked() {
    assertThat(pixels(draw(Figure.of(GOOD)), Style.FAILED)).isZero();
    assertThat(pixels(draw(Figure.of(FAILED)), Style.FAILED)).isPositive();
    assertThat(pixels(draw(Figure.of(FAILED)), Style.FIT)).isZero();
  }

  @Test
  void aCurveAtTheStartValuesIsNeverMarked() {
    assertThat(pixels(draw(Figure.preview(FAILED, false)), Style.FAILED)).isZero();
    assertThat(pixels(draw(Figure.preview(FAILED, true)), Style.FAILED)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-9, 1e12, 1e300})
  void theCurveShowsInAnyUnits(double unit) {
    Picture picture = Pictures.doses("", Status.CONVERGED, unit, unit);
    assertThat(pixels(draw(Figure.preview(picture, true)), Style.FIT)).isGreaterThan(50);
  }

  @Test
  void valuesWithoutAPlaceAreLeftOutAndTheRestIsDrawn() {
    double[] x = {1, 2, 3, 4, 5, 6};
    double[] y = {1, 2, Double.NaN, Double.POSITIVE_INFINITY, -Double.MAX_VALUE, Double.MAX_VALUE};
    assertThat(pixels(draw(Figure.of(Pictures.of(x, y, false))), Style.FIT)).isPositive();
    assertThat(pixels(draw(Figure.of(Pictures.of(x, y, true))), Style.FIT)).isPositive();
  }

  @Test
  void aPictureWithNothingInItSaysSo() {
    BufferedImage image = draw(Figure.of(Pictures.of(new double[0], new double[0], false)));
    assertThat(pixels(image, Color.WHITE)).isLessThan((long) image.getWidth() * image.getHeight());
  }

  @Test
  void aLongLabelStaysInsideItsTile() {
    Picture picture = Pictures.doses("<html>" + "W".repeat(10_000), Status.CONVERGED, 1, 1);
    BufferedImage image = draw(Figure.preview(picture, true));
    BufferedImage edge = image.getSubimage(image.getWidth() - 5, 0, 5, 25);
    assertThat(pixels(edge, Color.WHITE)).isEqualTo(5 * 25);
  }

  @Test
  void groupsAreLaidOutAsAPlateAndCutAtTheLimit() {
    Dimension tile = Figure.preview(GOOD, true).size();
    assertThat(Figure.overview(Collections.nCopies(96, GOOD), 96).size())
        .isEqualTo(new Dimension(12 * tile.width, 8 * tile.height));
    Dimension cut = Figure.overview(Collections.nCopies(5000, GOOD), 5000).size();
    assertThat(cut.width).isEqualTo(24 * tile.width);
    assertThat(cut.height).isBetween(16 * tile.height + 1, 17 * tile.height - 1);
  }

  private static BufferedImage draw(Figure figure) {
    Dimension size = figure.size();
    BufferedImage image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    figure.draw(g, size.width, size.height);
    g.dispose();
    return image;
  }

  private static long pixels(BufferedImage image, Color color) {
    int width = image.getWidth();
    int[] all = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return Arrays.stream(all).filter(rgb -> rgb == color.getRGB()).count();
  }
}
