package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With {@code --strict}, a run fails when a file cannot be read completely. */
class StrictOptionTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "src/main/java/Lost.java | not Java at all",
        "src/main/java/Part.java | class Part { int = ; int kept; }",
        "more/pom.xml | <project>",
        "more/build.gradle | /* never closed",
        "schema.sql | create table a (",
        "docs/guide.md | a\0\0\0\0\0b",
        "src/main/resources/application.yml | a: [",
        "src/main/webapp/WEB-INF/web.xml | <web-app>"
      })
  void aFileThatIsNotReadWholeFailsTheRunAndTheEarlierOutputStays(String path, String text)
      throws IOException {
    Path repo =
        FileTrees.write(scratch.resolve("repo"), Map.of("src/main/java/A.java", "class A {}"));
    Path out = scratch.resolve("out");
    Commands.run(repo, "-o", out, "--strict").succeeded();
    var before = FileTrees.read(out);
    FileTrees.write(repo, Map.of(path, text));

    CommandResult strict = Commands.run(repo, "-o", out, "--strict", "-q");

    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.err())
        .contains(": " + path)
        .contains("code2diagram: --strict: 1 file could not be read whole (" + path);
    assertThat(FileTrees.read(out)).isEqualTo(before);
    Commands.run(repo, "-o", out).succeeded();
  }

  @Test
  void whatIsLeftOutOnPurposeOrLiesElsewhereIsNoFailure() throws IOException {
    Path repo =
        FileTrees.write(
            scratch,
            Map.of(
                "pom.xml",
                    "<project><parent><groupId>g</groupId><artifactId>far</artifactId></parent></project>",
                "src/main/java/A.java", "class A {}",
                "src/main/java/B.scala", "class B",
                "src/main/java/old/C.java", "broken",
                "src/test/java/ATest.java", "broken"));

    Commands.run("analyze", repo, "--strict", "--exclude", "old/").succeeded();
  }
}
