package org.lmnodes.formula.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.lmnodes.formula.syntax.Limit;

class CatalogTest {
  private static String page(String name) throws IOException {
    return Files.readString(Path.of("..", "docs", name));
  }

  @Test
  void noTwoBuiltInsShareAName() {
    assertThat(Catalog.names(Catalog.Kind.values())).doesNotHaveDuplicates();
  }

  @Test
  void theManualHasEveryBuiltInAsItIsDefined() throws IOException {
    String language = page("model-language.md");
    String curves = page("curves.md");
    for (Catalog.Entry entry : Catalog.entries()) {
      switch (entry.kind()) {
        case CURVE ->
            assertThat(curves).contains(entry.signature() + "` | `" + entry.formula() + "`");
        case FUNCTION -> assertThat(language).contains("`" + entry.signature().name() + "`");
        default -> assertThat(language).contains("`" + entry.signature() + "`");
      }
    }
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    for (Limit limit : Limit.values()) {
      assertThat(page("model-language.md"))
          .contains(String.format(Locale.ROOT, "| %,d |", limit.maximum()));
    }
  }
}
