package org.lmnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@code sh} block of the manual that calls {@code ./lm}. The blocks of one page share a
 * folder and run in order. A {@code text} block that follows at once is what the example prints.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The examples are written for a Unix shell.")
class ManualIT {
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "^ *```sh\n(.*?)^ *```\n(?:\n```text\n(.*?)^```\n)?", Pattern.DOTALL | Pattern.MULTILINE);

  @TestFactory
  List<DynamicTest> everyExampleRunsAsShown(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String name = Shell.ROOT.relativize(page).toString();
      String text = Files.readString(page).replace("\r\n", "\n");
      Shell shell = Shell.in(scratch.resolve(name));
      for (MatchResult example : EXAMPLE.matcher(text).results().toList()) {
        if (example.group(1).contains("./lm ")) {
          String place = name + ":" + (text.substring(0, example.start()).lines().count() + 1);
          tests.add(dynamicTest(place, () -> check(place, example, shell)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      Stream<Path> manual = docs.filter(page -> page.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), manual).toList();
    }
  }

  private static void check(String place, MatchResult example, Shell shell)
      throws IOException, InterruptedException {
    Shell.Result result = shell.run(example.group(1));
    assertThat(result.status()).as("%s%n%s%s", place, result.out(), result.err()).isZero();
    if (example.group(2) != null) {
      String printed = squeeze(result.out() + result.err());
      assertThat(example.group(2).lines().flatMap(line -> Stream.of(line.split("\\.\\.\\."))))
          .allSatisfy(shown -> assertThat(printed).as(place).contains(squeeze(shown)));
    }
  }

  private static String squeeze(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
