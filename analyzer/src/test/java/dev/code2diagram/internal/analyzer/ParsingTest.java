package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java of every version is parsed, and a syntax error loses as little as possible. */
class ParsingTest {
  @TempDir Path root;
  Repo repo;

  @BeforeEach
  void createRepo() {
    repo = new Repo(root).type("a.Used", "public class Used { public static int n; }");
  }

  @Test
  void anEnumInsideAMethodIsRead() {
    Repo.Result result =
        repo.type("a.Mode", "class Mode {}")
            .type(
                "a.User",
                """
        class User {
          /** A member. */ public enum Member { ONE { int f() { return 1; } } }
          void run() {
            enum Mode { ON, OFF; Used used; }
            Mode mode = Mode.ON; // enum Fake {
          }
        }""")
            .analyze();
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.dependencies()).containsExactly("a.User > a.Used");
    assertThat(result.type("a.User.Member"))
        .extracting(CodeType::kind, CodeType::line, CodeType::summary, CodeType::modifiers)
        .containsExactly(TypeKind.ENUM, 2, "A member.", List.of("public"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class User { void f(java.util.Vector v) { java.util.Enumeration enum = v.elements(); int _ = Used.n; } }",
        "class User { int record, var, sealed, permits, module, when; int f() { return record + Used.n; } }",
        "class User { int f(int i) { return switch (i) { case 1 -> 2; default -> { yield Used.n; } }; } }",
        "class User { String s = \"\"\"\n  \\\"\"\" Mode\n  \"\"\" + Used.n; }",
        "record User(int i) { User { i = Used.n; } }",
        "class User { int f(Object o) { record P(Object a, int b) {} return switch (o) { case P(Used u, _) when u != null -> 1; case null, default -> 0; }; } }",
        "class User { User(int i) { int j = Used.n; this(); } User() {} }",
        "import module java.base; class User { List<Used> all; }",
        "class User { void f() { interface Local { Used get(); } } }",
      })
  void everyVersionFromOnePointFourToTwentyFiveIsRead(String source) {
    Repo.Result result = repo.type("a.User", source).analyze();
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.dependencies()).containsExactly("a.User > a.Used");
  }

  @Test
  void aCompactSourceFileIsAClassNamedAfterIt() {
    Repo.Result result =
        repo.file("src/main/java/Hello.java", "import a.Used;\nvoid main() { IO.println(Used.n); }")
            .analyze();
    assertThat(result.dependencies()).containsExactly("Hello > a.Used");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void broken( { int i; }",
        "void f() { int i = ; }",
        "int int int;",
        "String s = \"unclosed;",
        "# not Java",
        "void f(Object o) { if (o instanceof int i) {} }",
        "Runnable r = (a.b) -> {};",
        "void f() { if (x { g(); } }",
        "<<<<<<< HEAD\nint ours;\n=======\nint theirs; {\n>>>>>>> branch"
      })
  void aSyntaxErrorCostsOnlyItsOwnPlace(String broken) {
    Repo.Result result =
        repo.type("a.User", "class User {\nint before;\n" + broken + "\nUsed after;\n}").analyze();
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .startsWith("warning src/main/java/a/User.java:3 ");
    assertThat(result.dependencies()).containsExactly("a.User > a.Used");
    assertThat(result.type("a.User").members())
        .extracting(Member::name)
        .contains("before", "after");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stray words\npublic class User",
        "public class User extends",
        "@ class User implements ,"
      })
  void anErrorInTheHeaderKeepsTheBody(String header) {
    Repo.Result result = repo.type("a.User", header + " { Used used; }").analyze();
    assertThat(result.dependencies()).containsExactly("a.User > a.Used");
    assertThat(result.diagnostics()).isNotEmpty();
  }

  @Test
  void aMissingBraceIsFoundByTheIndentation() {
    Repo.Result result =
        repo.type("a.User", "\nclass User {\n  void m() {\n    if (true) {\n  }\n  Used used;\n}")
            .analyze();
    assertThat(result.type("a.User").members())
        .extracting(Member::name)
        .containsExactly("m", "used");
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .contains("User.java:4", "never closed");
  }

  @Test
  void aTruncatedFileKeepsWhatItHas() {
    Repo.Result result =
        repo.type("a.User", "class User {\nUsed used;\nvoid f() { if (true) { g(1,").analyze();
    assertThat(result.dependencies()).containsExactly("a.User > a.Used");
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .contains("User.java:3", "ends in the middle");
  }

  @Test
  void aTemplateOrABinaryNamedJavaIsReportedAndSkipped() {
    Repo.Result result =
        repo.file("src/main/java/a/Template.java", "package ${package};\npublic class ${name} {\n}")
            .file("src/main/java/a/Blob.java", new byte[] {1, 2, 0, 0, 0, 3, 4})
            .analyze();
    assertThat(result.types()).containsExactly("a.Used");
    assertThat(result.diagnostics())
        .hasSize(2)
        .allMatch(line -> line.startsWith("error "))
        .anyMatch(line -> line.contains("Template.java:1 "));
    assertThat(result.skipped()).containsExactly("2 files: could not be read");
  }

  @Test
  void longConcatenationsAndElseIfChainsDoNotOverflowTheStack() {
    Repo.Result result =
        repo.type("a.Sum", "class Sum { String s = Used.n" + " + \"x\"".repeat(20_000) + "; }")
            .type(
                "a.Chain",
                "class Chain { void f(int i) { "
                    + "if (i == 1) {} else ".repeat(5_000)
                    + "{ i = Used.n; } } }")
            .type(
                "a.Calls",
                "class Calls { Object o = new StringBuilder(Used.n)"
                    + ".append(1)".repeat(5_000)
                    + "; }")
            .analyze();
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.dependencies()).hasSize(3);
  }

  @Property(tries = 150, seed = "20261220")
  void damageToOneFileNeverCostsAnother(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var text =
        new StringBuilder(
            Files.readString(
                Repo.fixture("bookshop")
                    .resolve("orders/src/main/java/example/bookshop/orders/Order.java")));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(12),
          List.of("", "{", "}", "(", "\"", "/*", "#", "enum E {", "\\u").get(random.nextInt(9)));
    }
    Repo.Result result =
        new Repo(Path.of("target/damaged"))
            .type("a.A", "class A { B b; }")
            .type("a.B", "class B {}")
            .file("src/main/java/Order.java", text.toString())
            .analyze();
    assertThat(result.dependencies()).contains("a.A > a.B");
    assertThat(result.diagnostics()).noneMatch(line -> line.contains("fault of code2diagram"));
  }
}
