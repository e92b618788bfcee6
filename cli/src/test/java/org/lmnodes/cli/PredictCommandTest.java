package org.lmnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictCommandTest {
  private static final String PREDICTION = "Prediction (y)";

  @TempDir Path folder;
  private Path model;

  /** The slope is 2 in group 007 and 5 in group 7. */
  @BeforeEach
  void fitTwoGroups() throws IOException {
    Path data = file("g,x,y\n007,1,1\n007,1,3\n7,1,4\n7,1,6\n");
    model = folder.resolve("model");
    Lm.run("fit", data, "--model=y ~ b*x", "--start=b", "--group=g", "--out", model).succeeds();
  }

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("rows.csv"), content);
  }

  @Test
  void eachRowGetsItsGroupsPredictionAndKeepsItsCells() throws IOException {
    Lm run = Lm.run("predict", model, file("note;x;g\n=A1;1,5;7\nNA;2;007\n")).succeeds();
    assertThat(run.out())
        .startsWith("note,x,g," + PREDICTION + "\n'=A1,1.5,7,")
        .contains("\nNA,2,007,");
    assertThat(Lm.numbers(Lm.column(run.out(), PREDICTION)))
        .containsExactly(new double[] {7.5, 4}, within(1e-9));
  }

  @Test
  void numbersThatAreOnlyPassedOnKeepTheirValue() throws IOException {
    Lm run = Lm.run("predict", model, file("g;x;mass\n7;1;1.200\n7;2;0,5\n")).succeeds();
    assertThat(Lm.column(run.out(), "mass")).containsExactly("1200", "0.5");
  }

  @Test
  void unknownGroupsInManyBatchesGiveMissingCellsAndOneWarning() throws IOException {
    Lm run = Lm.run("predict", model, file("g,x\n" + "7,1\nnew,1\n".repeat(10_000))).succeeds();
    List<String> predictions = Lm.column(run.out(), PREDICTION);
    assertThat(predictions).hasSize(20_000).filteredOn(String::isEmpty).hasSize(10_000);
    assertThat(run.err()).containsOnlyOnce("Warning");
  }

  @Test
  void residualsAndLimitsComeOnRequest() throws IOException {
    Lm run = Lm.run("predict", "--residuals", model, file("g,x,y\n7,2,13\n"), "--confidence");
    List<String> row = List.of(run.succeeds().out().lines().toList().get(1).split(","));
    // The slope's standard error is 1, with one degree of freedom.
    double margin = 2 * Math.tan(Math.PI * 0.475);
    assertThat(Lm.numbers(row))
        .containsExactly(new double[] {7, 2, 13, 10, 3, 10 - margin, 10 + margin}, within(1e-9));
  }

  @Test
  void aLateErrorLeavesNoFile() throws IOException {
    Path target = folder.resolve("predictions.csv");
    Lm.run("predict", model, file("g,x\n" + "7,1\n".repeat(20_000) + "7,one\n"), "--out", target)
        .isRefused("line 20002");
    assertThat(folder.toFile().list()).containsOnly("rows.csv", "model");
  }

  @Test
  void aFolderWithoutAModelOrWithADamagedOneIsRefused() throws IOException {
    Path rows = file("g,x\n7,1\n");
    Lm.run("predict", folder, rows).isRefused("holds no model.jsonl");
    Files.writeString(model.resolve("model.jsonl"), "{\"form");
    Lm.run("predict", model, rows).isRefused("model.jsonl");
  }

  @Test
  void aNumberThatWasEscapedForSpreadsheetsIsReadBack() throws IOException {
    Lm first = Lm.run("predict", model, file("g,x\n7,\"-1,000.5\"\n")).succeeds();
    assertThat(first.out()).contains("'-1,000.5");
    Lm again = Lm.run("predict", model, file(first.out())).succeeds();
    assertThat(Lm.column(again.out(), PREDICTION + " (#1)"))
        .isEqualTo(Lm.column(first.out(), PREDICTION));
  }
}
