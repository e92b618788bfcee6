package org.lmnodes.knime.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"Row10", "Row010", "Row110", "Row0", "Row", "10", "0", "Col10", "µ 10"})
  void aRowIsNamedByItsIdAmongRowsWithDefaultOnes(String id) {
    RowNames names = new RowNames(12);
    for (int row = 0; row < 12; row++) {
      names.set(row, row == 10 ? id : "Row" + row);
    }
    assertThat(names.apply(0)).isEqualTo("row 'Row0'");
    assertThat(names.apply(10)).isEqualTo("row '" + id + "'");
    assertThat(names.apply(11)).isEqualTo("row 'Row11'");
  }
}
