package dev.code2diagram.internal.analyzer.languages.java.parse;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParserConfiguration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** A shortened source is the same program to JavaParser. */
class CompactSourceTest {
  private static final List<String> TOKENS =
      List.of(
          "class",
          "A",
          "{",
          "int",
          "n",
          "=",
          "1",
          "-",
          "-",
          "2",
          "/",
          "3",
          ";",
          "String",
          "s",
          "=",
          "\" // a  /* b \"",
          "+",
          "'\"'",
          "+",
          "\"\"\"\n   two  ( blanks ) \\\"\"\" \n  \"\"\"",
          ";",
          "void",
          "f",
          "(",
          "int",
          "[",
          "]",
          "a",
          ")",
          "{",
          "return",
          ";",
          "}",
          "}");

  @Provide
  Arbitrary<List<String>> gaps() {
    return Arbitraries.of(
            " ",
            " \t ",
            "\n    ",
            " /**/ ",
            " /* a\n \"b */",
            " // it's\n",
            " /** Doc.\n * @see A\n */ ",
            " /// doc\n")
        .list()
        .ofSize(TOKENS.size());
  }

  @Property(seed = "20261225", tries = 200)
  void everyTokenStaysOnItsLine(@ForAll("gaps") List<String> gaps) {
    var source = new StringBuilder();
    for (int at = 0; at < TOKENS.size(); at++) {
      source.append(TOKENS.get(at)).append(gaps.get(at));
    }

    assertThat(tokensOf(CompactSource.of(source.toString())))
        .hasSize(TOKENS.size())
        .isEqualTo(tokensOf(source.toString()));
  }

  @Test
  void aDocCommentKeepsItsDescriptionAndAnOpenCommentStaysAnError() {
    assertThat(
            CompactSource.of("  /** Adds.\n   * @param a one\n   */\n  int add( int a ) ; // why"))
        .isEqualTo("/** Adds. \n\n*/\nint add(int a);");
    assertThat(CompactSource.of("class A {} /* open")).endsWith("/* open");
  }

  private static List<String> tokensOf(String source) {
    var parser =
        new JavaParser(
            new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17));
    List<String> tokens = new ArrayList<>();
    for (JavaToken token :
        parser.parse(source).getResult().orElseThrow().getTokenRange().orElseThrow()) {
      if (!token.getCategory().isWhitespaceOrComment()) {
        tokens.add(token.getRange().orElseThrow().begin.line + " " + token.getText());
      }
    }
    return tokens;
  }
}
