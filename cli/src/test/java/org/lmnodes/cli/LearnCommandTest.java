package org.lmnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;

class LearnCommandTest {
  /** Least squares gives a = 0.5 and b = 1.4. */
  private static final String LINE = "x,y\n1,2\n2,3\n3,5\n4,6\n";

  private static final String MODEL = "--model=y ~ a + b*x";

  @TempDir Path folder;
  private Path data;
  private Path out;

  @BeforeEach
  void writeData() throws IOException {
    data = Files.writeString(folder.resolve("data.csv"), LINE);
    out = folder.resolve("results/line");
  }

  private Lm fit(Object... more) {
    Stream<Object> usual = Stream.of("fit", data, MODEL, "--start=a,b", "--out", out);
    return Lm.run(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private double[] estimates() throws IOException {
    return Lm.numbers(Lm.column(out.resolve("parameters.csv"), "Estimate"));
  }

  @Test
  void aFitPrintsASummaryAndWritesItsTables() throws IOException {
    Lm run = fit().succeeds();
    assertThat(run.out()).contains("Estimate", "0.500000", "1.40000", "converged");
    assertThat(run.err()).isEmpty();
    assertThat(estimates()).containsExactly(new double[] {0.5, 1.4}, within(1e-12));
    assertThat(out.toFile().list())
        .containsOnly("parameters.csv", "covariance.csv", "diagnostics.csv", "model.jsonl");
  }

  @Test
  void anObjectiveNeedsNoDataAndItsFileMayHaveAnyEncoding() throws IOException {
    Path model = folder.resolve("model.lm");
    Files.writeString(model, "# β\r\nminimize (β − 3)^2\r\n", StandardCharsets.UTF_16);
    Lm.run("maximize", "--model-file", model, "--start", "β=0", "--out", out).succeeds();
    assertThat(estimates()).containsExactly(new double[] {3}, within(1e-9));
  }

  @Test
  void aFitThatFailsStillWritesItsTables() throws IOException {
    Lm run = Lm.run("fit", data, "--model=y ~ a*b*x", "--start=a=1,b=1", "--out", out);
    assertThat(run.exit()).isEqualTo(Exit.NOT_CONVERGED);
    assertThat(Lm.column(out.resolve("diagnostics.csv"), "Status")).containsOnly("not identified");
  }

  @Test
  void repeatedListsAddUp() throws IOException {
    fit("--derive", "c=2*a", "--derive", "d=2*b", "--fix", "a=1", "--fix", "b=2").succeeds();
    assertThat(estimates()).containsExactly(1, 2, 2, 4);
  }

  @Test
  void groupLabelsStayAsWrittenAndSurviveBeingFedBack() throws IOException {
    List<String> labels = List.of("007", "7", "=1+1", "12345678901234567890");
    StringBuilder csv = new StringBuilder("g,x,y\n");
    labels.forEach(label -> LINE.lines().skip(1).forEach(r -> csv.append(label + "," + r + "\n")));
    Files.writeString(data, csv);
    fit("--group=g").succeeds();
    Path parameters = out.resolve("parameters.csv");
    Lm.run("fit", data, MODEL, "--group=g", "--parameters", parameters, "--fix=a,b", "--out", out)
        .succeeds();
    assertThat(Lm.column(out.resolve("diagnostics.csv"), "g"))
        .containsExactly("007", "7", "'=1+1", "12345678901234567890");
    assertThat(estimates()[5]).isCloseTo(1.4, within(1e-12));
  }

  @Test
  void aParameterFileIsReadAsPeopleWriteIt() throws IOException {
    String table = "parameter;start;fixed\nb;1,5;yes\nmean;0\n";
    Path file = Files.writeString(folder.resolve("starts.csv"), table);
    Lm.run("fit", data, "--model=y ~ mean + b*x", "--parameters", file, "--out", out).succeeds();
    assertThat(estimates()).containsExactly(new double[] {1.5, 0.25}, within(1e-12));
  }

  @Test
  void theModelDecidesAColumnsType() throws IOException {
    Files.writeString(data, "x,y\n1,2\n1,3\nA,5\n2,6\n");
    Lm.run("fit", data, "--model=y ~ a + b*(x == \"A\")", "--start=a,b").succeeds();
    Files.writeString(data, "x,y\n1 mg,2 s\n2 mg,3 s\n3,5\n");
    fit().isRefused("line 2, column 'x'", "'1 mg' is not a number");
  }

  @Test
  void theSummaryOfManyGroupsIsShortAndNamesFailuresFarDown() throws IOException {
    StringBuilder csv = new StringBuilder("g,x,y\n");
    for (int group = 0; group < 300; group++) {
      for (String row : LINE.lines().skip(1).limit(group < 250 ? 4 : 1).toList()) {
        csv.append("well").append(group).append(',').append(row).append('\n');
      }
    }
    Files.writeString(data, csv);
    String summary = fit("--group=g").out();
    assertThat(summary.lines()).hasSizeLessThan(60);
    assertThat(summary).contains("250 converged", "50 too few rows", "well250");
  }

  @Test
  void aLaterRunRemovesStaleTablesButNoFileOfTheUsers() throws IOException {
    fit("--iterations").succeeds();
    assertThat(out.resolve("iterations.csv")).exists();
    Files.writeString(out.resolve("subjects.csv"), "id,age\n1,40\n");
    fit().succeeds();
    assertThat(out.resolve("iterations.csv")).doesNotExist();
    assertThat(out.resolve("subjects.csv")).exists();
  }

  @Test
  void aRunThatEndsInAnErrorChangesNoFile() throws IOException {
    Path withGap = Files.writeString(folder.resolve("gap.csv"), LINE + "5,\n");
    Object[] failing = {"fit", withGap, MODEL, "--start=a,b", "--missing=fail", "--out", out};
    Lm.run(failing).isRefused("line 6");
    assertThat(folder.resolve("results")).doesNotExist();
    fit().succeeds();
    Lm.run(failing).isRefused("line 6");
    assertThat(out.toFile().list()).hasSize(4);
    assertThat(estimates()).hasSize(2);
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Files.createDirectories(out);
    Path starts = Files.writeString(out.resolve("parameters.csv"), "Parameter,Start\na,1\n");
    fit("--parameters", starts).isRefused("would destroy an input");
    assertThat(starts).hasContent("Parameter,Start\na,1\n");
  }

  @Test
  void thePlotShowsEveryGroupOrTheChosenOne() throws IOException {
    Files.writeString(data, "g,x,y\nA,1,2\nA,2,3\nA,3,5\nB,1,1\nB,2,3\nB,3,4\n");
    Path all = folder.resolve("all.png");
    Path one = folder.resolve("one.png");
    fit("--group=g", "--plot", all).succeeds();
    fit("--group=g", "--plot", one, "--plot-group=B").succeeds();
    assertThat(ImageIO.read(all.toFile()).getHeight())
        .isGreaterThan(ImageIO.read(one.toFile()).getHeight());
    fit("--group=g", "--plot", one, "--plot-group=C").isRefused("no group 'C'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--wieghts=1|Did you mean --weights?",
        "extra|'extra' is one too many",
        "--seed|--seed",
        "--ci=exact|one of wald, profile, bootstrap",
        "--loss-scale=1|only when loss is",
        "--out=again|--out is given more than once",
        "--model-file=m.lm|either --model or --model-file",
        "--parameters=absent.csv|no such file",
        "--plot=fit.pdf|must end in .png",
        "--plot-group=A|needs --plot",
        "--decimal=x|point or comma",
        "--skip=9-2|--skip",
        "--group=\uFFFD|locale"
      })
  void aFlagThatCannotBeUsedGetsOneMessage(String flag, String message) {
    fit(flag).isRefused(message.strip());
  }

  @ParameterizedTest
  @EnumSource
  void everySwitchArrivesOnOrOffAndLeavesTheDataFileAlone(Learner learner) {
    Settings defaults = learner.defaults();
    Usage usage = new LearnCommand(learner).usage();
    assertThat(defaults.definitions())
        .filteredOn(setting -> setting.type() instanceof ValueType.Flag)
        .isNotEmpty()
        .allSatisfy(
            setting -> {
              String flag = "--" + setting.key();
              Arguments on = usage.parse(List.of(flag, "data.csv"));
              Arguments off = usage.parse(List.of(flag, "off", "data.csv"));
              assertThat(SettingFlags.read(defaults, on).text(setting)).isEqualTo("true");
              assertThat(SettingFlags.read(defaults, off).text(setting)).isEqualTo("false");
              assertThat(usage.parse(List.of("data.csv", flag + "=off"))).isEqualTo(off);
              assertThat(on.positionals()).containsExactly("data.csv");
            });
  }

  @ParameterizedTest
  @EnumSource
  void theHelpHasEverySetting(Learner learner) {
    String help = Lm.run(learner.name().toLowerCase(Locale.ROOT), "--help").succeeds().out();
    assertThat(learner.defaults().definitions())
        .allSatisfy(setting -> assertThat(help).contains("--" + setting.key()));
  }

  @Test
  void everyCommandOfTheRehearsalRunsToItsEnd() throws IOException {
    assertThat(Rehearsal.run(folder)).containsOnly(Exit.SUCCESS);
  }

  @Test
  void numericGroupsWithDecimalCommasComeOutAsInTheCleanFile() throws IOException {
    Files.writeString(data, "pH;x;y\n6,5;1;2\n6,5;2;3,5\n6,5;3;4\n7;1;1\n7;2;2\n7;3;2,5\n");
    fit("--group=pH").succeeds();
    assertThat(Lm.column(out.resolve("diagnostics.csv"), "pH")).containsExactly("6.5", "7");
    Lm predicted = Lm.run("predict", out, data).succeeds();
    assertThat(Lm.column(predicted.out(), "pH")).containsOnly("6.5", "7");
    assertThat(predicted.err()).isEmpty();
  }

  @Test
  void labelsThatDifferOnlyInCaseAreNoted() throws IOException {
    Files.writeString(data, "g,x,y\nwt,1,2\nwt,2,3\nWT,1,1\nWT,2,2\n");
    assertThat(fit("--group=g").succeeds().err()).contains("wt and WT are different labels");
  }

  @Test
  void aFixedValueOutlastsAResultThatIsFedBack() throws IOException {
    fit().succeeds();
    Lm run = fit("--parameters", out.resolve("parameters.csv"), "--fix=a=0").succeeds();
    assertThat(estimates()).containsExactly(new double[] {0, 47 / 30.0}, within(1e-12));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void columnsOfAParameterTableThatMeanNothingAreNoted() throws IOException {
    Path table = Files.writeString(folder.resolve("starts.csv"), "Parameter,Start,Min\na,2,1\n");
    assertThat(fit("--parameters", table).succeeds().err()).contains("not read: Min");
  }

  @Test
  void knownErrorsUnderARobustLossAreSaidToBeOnlyWeights() {
    assertThat(fit("--sigma=0.3", "--loss=huber").succeeds().err())
        .contains("only weight the rows", "loss-scale");
  }
}
