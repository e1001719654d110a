package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictTest {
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
    Path repo = Trees.write(scratch.resolve("repo"), Map.of("src/main/java/A.java", "class A {}"));
    Path out = scratch.resolve("out");
    Run.of(repo, "-o", out, "--strict").succeeded();
    var before = Trees.read(out);
    Trees.write(repo, Map.of(path, text));

    Run strict = Run.of(repo, "-o", out, "--strict", "-q");

    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.err())
        .contains(": " + path)
        .contains("code2diagram: --strict: 1 file could not be read whole (" + path);
    assertThat(Trees.read(out)).isEqualTo(before);
    Run.of(repo, "-o", out).succeeded();
  }

  @Test
  void whatIsLeftOutOnPurposeOrLiesElsewhereIsNoFailure() throws IOException {
    Path repo =
        Trees.write(
            scratch,
            Map.of(
                "pom.xml",
                    "<project><parent><groupId>g</groupId><artifactId>far</artifactId></parent></project>",
                "src/main/java/A.java", "class A {}",
                "src/main/java/B.scala", "class B",
                "src/main/java/old/C.java", "broken",
                "src/test/java/ATest.java", "broken"));

    Run.of("analyze", repo, "--strict", "--exclude", "old/").succeeded();
  }
}
