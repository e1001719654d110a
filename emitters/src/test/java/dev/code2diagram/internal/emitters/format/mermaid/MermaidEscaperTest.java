package dev.code2diagram.internal.emitters.format.mermaid;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary names stay readable, and whatever Mermaid would act on is escaped. */
class MermaidEscaperTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      QUOTED | database.model, order_line (v2) |
      QUOTED | GET /orders/{id}: a -> b & c |
      QUOTED | Cart#add |
      MEMBER | int[] |
      SEQUENCE | __init__(a, "b") |
      QUOTED | <img src="x"> | #lt;img src=#quot;x#quot;>
      QUOTED | %%{init} $$ #1; | #37;#37;{init} #36;#36; #35;1;
      QUOTED | 1. _a_ http://b | 1#46; #95;a#95; http#58;//b
      QUOTED | direction LR | direction#32;LR
      QUOTED | style:<a | style#58;#lt;a
      ENTITY_NAME | 5% | 5#37;
      AFTER_COLON | a: b; c | a#58; b#59; c
      MEMBER | f(){}$ | f#40;#41;#123;#125;#36;
      SEQUENCE | a#b; c | a#35;b#59; c
      """)
  void escapesOnlyWhatItMust(MermaidEscaper place, String text, @Nullable String escaped) {
    assertThat(place.line(text)).isEqualTo(escaped == null ? text : escaped);
  }

  @Test
  void aLabelWithTagsIsWrappedOnlyIfItHasEscapesToProtect() {
    assertThat(MermaidEscaper.withTags("a<br>b")).isEqualTo("a<br>b");
    assertThat(MermaidEscaper.withTags("a<br>#36;#36;"))
        .isEqualTo("<div>a<br>#36;<b></b>#36;</div>");
  }
}
