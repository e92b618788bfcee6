package org.lmnodes.knime.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.analysis.Picture;
import org.lmnodes.solver.Status;

class GalleryTest {
  private static final List<Picture> PICTURES =
      List.of(
          picture("well = A1", Status.CONVERGED),
          picture("well = A2", Status.DIVERGED),
          picture("well = B1", Status.CONVERGED_AT_BOUND),
          picture("well = B2", Status.TOO_FEW_ROWS));

  private static Picture picture(String group, Status status) {
    return new Picture(
        group,
        status,
        "",
        new Picture.Axes("x", "y", false, false),
        Picture.Points.NONE,
        Picture.Curve.NONE,
        new Picture.Trace("RSS", new double[0], new double[0]));
  }

  @ParameterizedTest
  @CsvSource({"' b1', false, B1", "'', true, A2 B2", "= a, true, A2", "few, false, B2"})
  void groupsAreFoundByNameByStatusAndByFailure(String search, boolean failed, String wells) {
    assertThat(new Gallery(PICTURES, 4).find(search, failed))
        .map(picture -> picture.group().replace("well = ", ""))
        .containsExactly(wells.split(" ", -1));
  }

  @Test
  void theSummarySaysWhenNotEveryGroupHasAPicture() {
    assertThat(new Gallery(PICTURES, 4).summary())
        .isEqualTo("4 groups, of which 2 did not converge.");
    assertThat(new Gallery(PICTURES, 5000).summary()).startsWith("4 of the 5,000 groups");
  }
}
