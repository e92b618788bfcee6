package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.testing.Analyses.fit;
import static org.lmnodes.testing.Analyses.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lmnodes.InputException;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

class ParameterTableTest {
  private static final double NONE = Double.NaN;
  private static final Table DATA =
      Table.of(
          Column.ofNumbers("g", 1, 1, 1, 2, 2, 2),
          Column.ofNumbers("x", 0, 1, 2, 0, 1, 2),
          Column.ofNumbers("y", 1, 2, 3.3, 2, 5, 8.3));

  private static Results run(Table parameters) {
    return Analyses.of(Learner.FIT, DATA, "y ~ a + b*x", "a,b", "group", "g")
        .run(DATA, parameters, Workers.SERIAL);
  }

  private static double[] estimates(Results results) {
    return results.table(Output.PARAMETERS).column("Estimate").numbers();
  }

  @Test
  void groupColumnsGiveEachGroupItsOwnValues() {
    Results results =
        run(
            Table.of(
                Column.ofText("G", List.of("1.0", "2", "3")),
                Column.ofText("parameter", List.of("a", "b", "b")),
                Column.ofNumbers("Start", 7, NONE, 1),
                Column.ofText("Upper", Arrays.asList(null, "2", "Inf")),
                Column.ofText("Fixed", List.of("TRUE", "", "no"))));
    assertThat(estimates(results)[0]).isEqualTo(7);
    assertThat(estimates(results)[3]).isEqualTo(2);
    assertThat(results.summary().warnings()).singleElement().asString().contains("the data lack 1");
  }

  @Test
  void aTableWithoutGroupColumnsServesAllAndCanShare() {
    Results results =
        run(
            Table.of(
                Column.ofText("Parameter", List.of("b", "typo")),
                Column.ofNumbers("Shared", 1, 0)));
    assertThat(estimates(results)[1])
        .isEqualTo(estimates(results)[3])
        .isCloseTo(2.15, within(1e-10));
    assertThat(results.summary().warnings()).singleElement().asString().contains("typo");
  }

  @Test
  void anOutputTableCanBeFedBackAndDeclaresItsParameters() {
    Table output =
        fit(DATA, "y ~ a*exp(b*x)", "a,b", "group", "g", "derive", "d = 2*b")
            .table(Output.PARAMETERS);
    Analysis analysis =
        Analysis.of(
            Learner.FIT,
            ParameterTable.declare(
                with(Learner.FIT.defaults(), "model", "y ~ a*exp(b*x)", "group", "g"), output),
            DATA.schema());
    Results again = analysis.run(DATA, output, Workers.SERIAL);
    assertThat(again.summary().warnings()).isEmpty();
    assertThat(again.table(Output.ITERATIONS).column("Value").numbers()[1])
        .isEqualTo(output.column("Estimate").numbers()[1]);
  }

  @Test
  void faultsNameTheirRow() {
    Column names = Column.ofText("Parameter", List.of("a", "b"));
    Map.of(
            Table.of(Column.ofNumbers("Start", 1)), "a column named Parameter",
            Table.of(Column.ofText("Parameter", List.of("a", "a"))), "twice, in row 1 and row 2",
            Table.of(names, Column.ofText("Start", List.of("1", "1,5"))), "row 2, column 'Start'",
            Table.of(names, Column.ofNumbers("Lower", 0, 3), Column.ofNumbers("Upper", 1, 2)),
                "'b', in row 2",
            Table.of(names, Column.ofNumbers("Fixed", 0, 1)), "'b' is fixed, but has no value")
        .forEach(
            (table, message) ->
                assertThatThrownBy(() -> run(table))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void aStartInTheTableDoesNotMoveAValueThatTheSettingsFix() {
    Column names = Column.ofText("Parameter", List.of("a", "b"));
    Table starts = Table.of(names, Column.ofNumbers("Estimate", 5, 6));
    Table fixed =
        Table.of(
            names, Column.ofNumbers("Start", 5, 6), Column.ofText("Fixed", List.of("1.0", "NaN")));
    Analysis atValue = Analyses.of(Learner.FIT, DATA, "y ~ a + b*x", "b", "fix", "a=1");
    Analysis atStart = Analyses.of(Learner.FIT, DATA, "y ~ a + b*x", "b", "fix", "a");
    assertThat(atValue.run(DATA, starts, Workers.SERIAL).estimate("a")).isEqualTo(1);
    assertThat(atValue.run(DATA, fixed, Workers.SERIAL).estimate("a")).isEqualTo(5);
    assertThat(atStart.run(DATA, starts, Workers.SERIAL).estimate("a")).isEqualTo(5);
  }

  @Test
  void anOutputTableCanBeFedBackWhateverItsGroupColumnIsCalled() {
    for (String group :
        List.of("Parameter", "parameter", "Estimate", "Kind", "Note", "start", "Lower", "Fixed")) {
      Table data = Table.of(DATA.column("g").named(group), DATA.column("x"), DATA.column("y"));
      Results first = fit(data, "y ~ a + b*x", "a,b", "group", group);
      Results held =
          Analyses.of(Learner.FIT, data, "y ~ a + b*x", "", "group", group, "fix", "a,b")
              .run(data, first.table(Output.PARAMETERS), Workers.SERIAL);
      assertThat(estimates(held)).as(group).isEqualTo(estimates(first));
    }
  }
}
