package org.lmnodes.formula.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      textBlock =
          """
          a + b*c is a + (b*c)
          a - b - c is (a - b) - c
          a/b*c is (a/b)*c
          -x^2 is -(x^2)
          a^b^c is a^(b^c)
          a**b is a^b
          2^-x*3 is (2^(-x))*3
          a*-b + c is (a*(-b)) + c
          !a == b && c is (!(a == b)) && c
          a || b && c is a || (b && c)
          a + 1 < b*2 is (a + 1) < (b*2)
          a & b | c is (a && b) || c
          """)
  void operatorsBindAsInR(String text, String bracketed) {
    assertThat(shape(text)).isEqualTo(shape(bracketed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      textBlock =
          """
          a − b×x² is a - b*x^2
          −x² is -(x^2)
          1.5·10¹² ÷ k is 1.5*10^12/k
          2e−3 is 0.002
          a\u00a0+\u202fb\u200b is a + b
          µ + b₁ + 𝑥 is μ + b1 + x
          x ≤ 1 ∧ g ≠ “F” is x <= 1 && g != "F"
          √x*2 is sqrt(x)*2
          （a＋１） is a + 1
          `dose (mg)` is $dose (mg)$
          """)
  void pastedTypographyMeansItsPlainSpelling(String pasted, String plain) {
    assertThat(shape(pasted)).isEqualTo(shape(plain));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      textBlock =
          """
          y ~ a +                 | 1 | 8  | 0 | the end of the text
          m = 1⏎y ~ a*(x + 1⏎k = 2 | 2 | 7  | 1 | never closed
          y ~ a*x)                | 1 | 8  | 1 | no '(' to close
          y ~ 2x                  | 1 | 6  | 1 | To multiply
          y ~ 0,5*x               | 1 | 6  | 1 | decimal point
          y ~ a*$dose             | 1 | 7  | 5 | no closing $
          y ~ a % 2               | 1 | 7  | 1 | U+0025
          y ~ if(0 < x < 1, a, b) | 1 | 14 | 1 | chained
          a*x + b                 | 1 | 1  | 7 | needs '~' or '='
          y ~ 1e999               | 1 | 5  | 5 | too large
          random u                | 1 | 9  | 0 | 'by'
          random u by a, b        | 1 | 14 | 1 | one subject column
          classes 0               | 1 | 9  | 1 | number of classes
          y ~ b[x]                | 1 | 7  | 1 | 'class'
          f(x, x) = x             | 1 | 6  | 1 | twice
          once m = 2              | 1 | 1  | 4 | 'once'
          """)
  void errorsNameTheCauseAndThePlace(String text, int line, int column, int length, String cause) {
    FormulaException error =
        catchThrowableOfType(
            FormulaException.class, () -> Parser.statements(text.replace("⏎", "\r\n")));
    assertThat(error.problem()).contains(cause);
    assertThat(List.of(error.span().line(), error.span().column(), error.span().length()))
        .containsExactly(line, column, length);
    assertThat(error).hasMessageContaining("line " + line + ", column " + column);
  }

  @Test
  void anUnfinishedExpressionContinuesOnTheNextLine() {
    assertThat(Parser.statements("y ~ a + # first\n\n f(b\n, c\n)\n - d; k = 1")).hasSize(2);
    assertThat(Parser.statements("t ~ exponential(r)\n  right_censored(c)")).hasSize(1);
    assertThat(Parser.statements("m = a\n-y ~ m")).hasSize(2);
  }

  @Test
  void keywordsAreNotReserved() {
    assertThat(Parser.statements("random ~ once*by; classes = 2"))
        .hasExactlyElementsOfTypes(Statement.Relation.class, Statement.Definition.class);
  }

  @Test
  void anyColumnNameCanBeWritten() {
    for (String name : List.of("dose (mg)", "a$b\\", "m²", "“x”", "two\nlines", "", "#1")) {
      assertThat(((Node.Column) Parser.expression(Spelling.column(name))).name()).isEqualTo(name);
    }
    assertThat(Spelling.column("Sepal.Length")).isEqualTo("Sepal.Length");
  }

  @Test
  void textPastTheLimitsIsRefused() {
    for (String opening : List.of("(", "-", "!", "exp(", "2^", "√")) {
      assertThatThrownBy(() -> Parser.expression(opening.repeat(20_000) + "1"))
          .hasMessageContaining("levels of nesting");
    }
    assertThatThrownBy(() -> Parser.expression("1+".repeat(60_000) + "1"))
        .hasMessageContaining("100,000 characters");
    assertThat(Parser.expression("1+".repeat(40_000) + "1").children()).hasSize(40_001);
  }

  private static String shape(String text) {
    return shape(Parser.expression(text));
  }

  /** The tree without its positions, fully bracketed. */
  private static String shape(Node node) {
    if (node instanceof Node.Chain chain) {
      String shape = shape(chain.first());
      for (Node.Link link : chain.links()) {
        shape = "(" + shape + " " + link.operator() + " " + shape(link.operand()) + ")";
      }
      return shape;
    }
    String head = node.toString().replaceAll("(operand|arguments)=.*|span=[^]]*", "");
    return node.children().stream()
        .map(ParserTest::shape)
        .collect(Collectors.joining(",", head + "(", ")"));
  }
}
