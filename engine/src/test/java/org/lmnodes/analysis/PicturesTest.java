package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.noisy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

class PicturesTest {
  private static List<Picture> pictures(Table data, String model, String start, String... options) {
    List<Picture> pictures = new ArrayList<>();
    ResultSink sink =
        new ResultSink() {
          @Override
          public boolean wants(Output output) {
            return output == Output.PICTURES;
          }

          @Override
          public void rows(Output table, Table batch) {
            throw new AssertionError(table + " was not asked for");
          }

          @Override
          public void picture(Picture picture) {
            pictures.add(picture);
          }
        };
    Analyses.of(Learner.FIT, data, model, start, options).run(data, null, Workers.SERIAL, sink);
    return pictures;
  }

  private static Table line(int rows) {
    return Table.of(
        column("x", rows, i -> i % 10),
        column("z", rows, i -> i % 3),
        noisy("y", rows, i -> 2 * (i % 10), 0.1, 1));
  }

  @Test
  void manyRowsAreThinnedWithoutLosingAnyOfARepeatingDesign() {
    Picture picture = pictures(line(50_000), "y ~ b*x", "b").get(0);
    assertThat(picture.points().total()).isEqualTo(50_000);
    assertThat(picture.points().x())
        .hasSize(Painter.MAX_POINTS)
        .contains(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    int last = picture.curve().x().length - 1;
    assertThat(picture.curve().y()[last])
        .isCloseTo(18, within(0.01))
        .isStrictlyBetween(picture.curve().lower()[last], picture.curve().upper()[last]);
  }

  @Test
  void severalPredictorsArePlottedAgainstTheFitUnlessOnlyOneVaries() {
    assertThat(pictures(line(60), "y ~ b*x + c*z", "b,c").get(0).axes().againstFitted()).isTrue();
    Picture grouped = pictures(line(60), "y ~ b*x + z", "b", "group", "z").get(2);
    assertThat(grouped.axes()).isEqualTo(new Picture.Axes("x", "y", false, false));
    assertThat(grouped.group()).isEqualTo("z = 2");
    assertThat(grouped.curve().y()[0]).isEqualTo(2);
  }

  @Test
  void dosesGetALogAxis() {
    Table data =
        Table.of(column("d", 9, i -> i), noisy("y", 9, i -> i * i / (9.0 + i * i), 0.01, 1));
    assertThat(pictures(data, "y ~ logistic4(d)", "").get(0).axes().logX()).isTrue();
  }

  @Test
  void picturesComeBackFromTheirFileAndDamageIsNoticed() throws IOException {
    List<Picture> pictures = pictures(line(60), "y ~ b*x^k", "b,k=2", "group", "z");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PictureFile.write(pictures, out);
    assertThat(PictureFile.read(new ByteArrayInputStream(out.toByteArray())))
        .usingRecursiveComparison()
        .isEqualTo(pictures);
    assertThatThrownBy(
            () -> PictureFile.read(new ByteArrayInputStream(out.toByteArray(), 0, out.size() - 1)))
        .isInstanceOf(IOException.class);
  }

  @Test
  void aPreviewKeepsTheGivenStartsAndFindsTheRest() {
    Table data = line(30);
    Analysis analysis = Analyses.of(Learner.FIT, data, "y ~ a + b*x", "a,b=1");
    Preview start = analysis.preview(data, null, 0, false, Workers.SERIAL);
    assertThat(start.values().get("b")).isEqualTo(1);
    assertThat(start.values().get("a")).isCloseTo(4.5, within(0.1));
    assertThat(start.picture().curve().lower()[0]).isNaN();
    assertThat(analysis.preview(data, null, 0, true, Workers.SERIAL).values().get("b"))
        .isCloseTo(2, within(0.05));
  }
}
