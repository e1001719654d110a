package dev.code2diagram.internal.analyzer.onboarding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.RepositoryContent.Token;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Excerpts of the languages other than Java. In the cases, ⏎ stands for a line break. */
class SourceHighlighterTest {
  private static final ModelStrings MODEL =
      new ModelStrings(
          new Behaviour(
              List.of(),
              List.of(
                  new Endpoint(
                      "GET", "/apps/{appId:.+}/reset-password", "A#a()", "", "", "A.java", 1),
                  new Endpoint("GET", "/admin/ping2/{code}", "A#b()", "", "", "A.java", 2)),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¶',
      textBlock =
          """
          a.py § connect('root', 'hunter')
          a.py § key = rb'hunter'
          a.py § url = f"redis://{user}:hunter@db"
          a.py § query = '''⏎hunter⏎'''
          a.py § x = 1  # connect('root', 'hunter')
          a.py § def f():⏎    ""\"The password is hunter2.""\"⏎    pass
          a.py § password = "hunter two"
          a.py § face = "é😀中"; key = "hunter"
          a.py § key = "hunter
          a.go § package a⏎var key = `first⏎hunter`
          a.go § package a⏎var r, key = '"', "hunter"
          a.go § package a⏎// key := "hunter"
          a.rs § fn f<'a>(x: &'a str) { connect("hunter") }
          a.rs § const KEY: &str = r#"a"hunter"#;
          a.rs § fn f() { call!(b"hunter"); }
          a.rs § /* a /* b */ connect("hunter") */ fn f() {}
          a.ts § const key = `a${b(`hunter`)}`;
          a.ts § const quote = /['"]/, key = 'hunter';
          a.ts § const check = /^hunter$/i;
          a.ts § // const options = { key: 'hunter' };
          a.tsx § const a = <p title="hunter">Don't {b("hunter")}</p>;
          a.jsx § const a = <code>hunter</code>;
          a.vue § <p key="hunter"/>⏎<script>⏎const key = 'hunter'⏎</script>
          """)
  void stringsAndCommentsAreMaskedInEveryLanguage(String path, String written) {
    String source = written.replace('⏎', '\n');

    assertThat(shown(path, source)).doesNotContain("hunter").contains("…");
    assertThat(SourceHighlighter.lines(path, source, MODEL)).hasSize(source.split("\n", -1).length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¶',
      textBlock =
          """
          A.java § @PostMapping("/apps/{appId:.+}/reset-password") void reset() {}
          A.java § @GetMapping("ping2") void ping() {}
          a.py § path("ping2/<uuid:code>", views.ping)  # It's the hot path, 中文 too.
          a.ts § router.get('/ping2/:code', ping);
          a.py § router.register(r"ping2", views.Ping)
          a.py § check(token, methods=['POST', 'PUT'])
          a.py § raise Stop(f"No such owner: {name}", form["email"])
          a.rs § fn first<'a>(all: &'a [char]) -> bool { all[0] == 'x' }
          """)
  void harmlessStringsAndThoseThatTheModelShowsAreKept(String path, String source) {
    assertThat(shown(path, source)).isEqualTo(source);
  }

  @Test
  void aPasswordIsMaskedEvenIfARouteHasTheSameWord() {
    assertThat(shown("a.py", "password = 'admin'")).isEqualTo("password = '…'");
    assertThat(shown("a.py", "login('root', 'admin')")).doesNotContain("admin");
  }

  @Test
  void rustsRawStringsBytesAndLifetimesHideNoSecret() {
    String code =
        "fn f<'a>(x: &'a str) { g('\"', r#\"hun\"ter2\"#, br\"hunter3\\\", b\"hunter4\"); /* a /* b */ c */ h(\"hunter5\") }";

    assertThat(shown("a.rs", code))
        .doesNotContain("hun", "ter")
        .contains("fn f<'a>(x: &'a str) { g('\"', r#\"…\"#,", "c */ h(\"…\") }");
  }

  @Test
  void keywordsAreThoseOfTheFilesLanguage() {
    assertThat(SourceHighlighter.lines("a.py", "def new(): return final", MODEL).get(0))
        .filteredOn(token -> token.kind() == Token.Kind.KEYWORD)
        .extracting(Token::text)
        .containsExactly("def", "return");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.py", "a.go", "a.rs", "a.tsx"})
  void anyTextKeepsItsLineNumbers(String path) {
    var random = new Random(5);
    List<String> parts =
        List.of(
            "\"", "'''", "'", "`", "\\", "/*", "//", "#", "\n", "\r\n", " ", "a", "😀", "(", "{");
    for (int round = 0; round < 150; round++) {
      String source =
          random.ints(15, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
      assertThat(SourceHighlighter.lines(path, source, MODEL))
          .as(source)
          .hasSize(source.split("\n", -1).length);
    }
  }

  private static String shown(String path, String source) {
    return SourceHighlighter.lines(path, source, MODEL).stream()
        .map(line -> line.stream().map(Token::text).collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }
}
