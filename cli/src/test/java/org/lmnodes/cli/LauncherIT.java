package org.lmnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Unix shell script.")
class LauncherIT {
  private static final String MODEL = " --model 'rate ~ Vm*conc/(K+conc)' --start Vm,K";

  private Shell shell;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    shell = Shell.in(folder.resolve("a folder (1)"));
  }

  @Test
  void namesBeyondAsciiSurviveAnAsciiLocale() throws IOException, InterruptedException {
    Shell.Result result =
        shell.run(
            """
            export LC_ALL=C
            sed 's/conc/µM/' examples/kinetics.csv > данные.csv
            ./lm fit данные.csv --model 'rate ~ β × $µM$/(K + $µM$)' --start β,K --out é
            cat é/parameters.csv
            rm -r é данные.csv
            """);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).contains("\nβ  ", "\nβ,");
  }

  @Test
  void pipedDataGiveTheFilesResult() throws IOException, InterruptedException {
    Shell.Result direct = shell.run("./lm fit examples/kinetics.csv" + MODEL);
    assertThat(direct.status()).isZero();
    assertThat(shell.run("cat examples/kinetics.csv | ./lm fit -" + MODEL)).isEqualTo(direct);
  }

  @Test
  void aReaderThatStopsEarlyIsNoError() throws IOException, InterruptedException {
    writeRows(100_000);
    Shell.Result result =
        shell.run(
            "./lm fit examples/kinetics.csv --out m"
                + MODEL
                + "\n./lm predict m big.csv | head -1");
    assertThat(result.out()).endsWith("conc,rate,Prediction (rate)\n");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void aTableTooLargeToFitGetsAMessageAndIsStillPredicted()
      throws IOException, InterruptedException {
    writeRows(2_000_000);
    Shell.Result refused = shell.run("JAVA_OPTS=-Xmx24m ./lm fit big.csv --out m" + MODEL);
    assertThat(refused.status()).isEqualTo(Exit.UNUSABLE_INPUT.code);
    assertThat(refused.err()).contains("memory", "-Xmx").hasLineCount(1);
    Shell.Result streamed =
        shell.run(
            "./lm fit examples/kinetics.csv --out m"
                + MODEL
                + "\nJAVA_OPTS=-Xmx24m ./lm predict m big.csv | wc -l");
    assertThat(streamed.out()).endsWith("2000001\n");
  }

  private void writeRows(int count) throws IOException {
    try (Writer writer = Files.newBufferedWriter(shell.folder().resolve("big.csv"))) {
      writer.write("conc,rate\n");
      for (int row = 0; row < count; row++) {
        writer.write(row % 10 + ",5\n");
      }
    }
  }
}
