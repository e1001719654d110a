package dev.code2diagram.internal.analyzer.languages.rust;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the body of a real test module is removed, whatever its strings and comments hold. */
class InlineTestsTest {
  private static final String HEAD = "#[cfg(test)]\nmod tests {";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fn a() { }",
        "\"}\\\"}\"",
        "r#\"\"}\"#",
        "br\"\\\"",
        "'}' '\\'' '\"' '😀'",
        "fn a<'x>(b: &'x u8) {}",
        "// }",
        "/* /* } */ } */"
      })
  void theBodyGoesAndTheLinesAfterItStay(String body) {
    assertThat(InlineTests.removeFrom(HEAD + "\n" + body + "\n}\nfn after() {}"))
        .isEqualTo(HEAD + "\n\n}\nfn after() {}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const A: &str = r#\"\n%s fn a() {} }\"#;",
        "/* %s fn a() {} } */",
        "%s fn never_closed() {"
      })
  void aModuleInAStringOrWithoutAnEndIsLeftAlone(String form) {
    assertThat(InlineTests.removeFrom(form.formatted(HEAD))).isEqualTo(form.formatted(HEAD));
  }
}
