package org.lmnodes.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartitionTest {
  @Test
  void partsFollowFirstAppearanceAndAMissingLabelIsAPart() {
    Labels plate = Labels.of(Arrays.asList("b", "a", null, "b", "a", null, "b"));
    Labels dose = Column.ofNumbers("dose", 1, 1, 1, 2, 1, 1, 1).labels();
    Partition parts = Partition.of(Rows.range(0, 7), List.of(plate, dose));
    assertThat(parts.count()).isEqualTo(4);
    assertThat(parts.rows(0).toArray()).containsExactly(0, 6);
    assertThat(parts.rows(1).toArray()).containsExactly(1, 4);
    assertThat(parts.rows(2).toArray()).containsExactly(2, 5);
    assertThat(parts.rows(3).toArray()).containsExactly(3);
  }

  @Test
  void sortedRowsStayRanges() {
    Partition parts = Partition.of(Rows.range(0, 3), List.of(Labels.of(List.of("a", "a", "b"))));
    assertThat(parts.rows(1).isRange()).isTrue();
    assertThat(parts.rows(1).gather(new double[] {5, 6, 7})).containsExactly(7);
  }

  @Test
  void bothZerosAreOneLabel() {
    assertThat(Column.ofNumbers("x", 0.0, 1, -0.0, 0.5).labels().levels())
        .containsExactly("0", "1", "0.5");
  }
}
