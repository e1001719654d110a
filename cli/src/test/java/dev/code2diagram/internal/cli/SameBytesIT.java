package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The output is byte-identical whatever the path, file order, locale, time zone, core count, cache
 * state or Java release.
 */
class SameBytesIT {
  private static final Path LAUNCHER = Fixtures.PROJECT_ROOT.resolve("code2diagram");

  /** A source file that uses JDK methods which differ between Java 17 and Java 25. */
  private static final String MODERN =
      """
      package modern;
      public class Modern {
        void run(java.util.List<Modern> all, java.util.concurrent.ExecutorService pool, Thread thread) {
          all.reversed().getFirst().done();
          all.stream().gather(null).toList();
          java.util.SequencedCollection<Modern> ordered = all;
          ordered.getLast().done();
          pool.close();
          thread.suspend();
          IO.println(Math.clamp(1L, 2, 3));
        }
        void done() {}
      }
      """;

  @TempDir static Path scratch;
  private static Map<String, String> expected;

  @BeforeAll
  static void runPlainly() throws Exception {
    Path link = Files.createSymbolicLink(scratch.resolve("link"), LAUNCHER);
    Commands.runProcess(
            scratch, Map.of("TZ", "UTC"), link, repository("first", false), "--no-cache")
        .succeeded();
    Files.delete(link);
    expected = FileTrees.read(scratch.resolve("code2diagram-out"));
    assertThat(expected.get("model.json")).contains("\"to\":\"modern.Modern#done()\",\"line\":4");
  }

  @Test
  void pathFileOrderLocaleTimeZoneCoreCountAndCacheChangeNoByte() throws Exception {
    Path second = repository("the sécond one", true);
    for (int cores : new int[] {5, 1}) {
      Map<String, String> elsewhere =
          Map.of(
              "LC_ALL",
              "C",
              "TZ",
              cores == 1 ? "Pacific/Kiritimati" : "America/St_Johns",
              "XDG_CACHE_HOME",
              scratch.resolve("cache").toString(),
              "JAVA_OPTS",
              "-Duser.language=tr -Duser.country=TR -XX:ActiveProcessorCount=" + cores);
      Commands.runProcess(second, elsewhere, LAUNCHER, ".", "-o", "../öut" + cores).succeeded();

      assertThat(FileTrees.read(scratch.resolve("öut" + cores))).isEqualTo(expected);
      assertThat(scratch.resolve("cache/code2diagram").toFile().list())
          .as("a pack of facts, one of layouts, and the report of each run")
          .hasSize(cores == 5 ? 3 : 4);
    }
  }

  @Test
  void anotherJavaReleaseWritesTheSameBytes() throws Exception {
    Optional<Path> other = otherJava();
    assumeTrue(other.isPresent(), "No other Java is installed beside this one");

    Commands.runProcess(
            scratch,
            Map.of(),
            other.get(),
            "-jar",
            Fixtures.PROJECT_ROOT.resolve("cli/target/code2diagram.jar"),
            scratch.resolve("first"),
            "-o",
            "other")
        .succeeded();

    assertThat(FileTrees.read(scratch.resolve("other"))).isEqualTo(expected);
  }

  private static Path repository(String name, boolean backwards) throws IOException {
    var files = new TreeMap<>(FileTrees.read(Fixtures.BOOKSHOP));
    FileTrees.read(Fixtures.DEPOT).forEach((path, text) -> files.put("depot/" + path, text));
    files.put("src/modern/Modern.java", MODERN);
    return FileTrees.awkward(
        FileTrees.write(scratch.resolve(name), backwards ? files.descendingMap() : files));
  }

  private static Optional<Path> otherJava() throws IOException {
    for (File home : Path.of(System.getProperty("java.home")).getParent().toFile().listFiles()) {
      Path release = home.toPath().resolve("release");
      String wanted = Runtime.version().feature() == 17 ? "25" : "17";
      if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"" + wanted)) {
        return Optional.of(home.toPath().resolve("bin/java"));
      }
    }
    return Optional.empty();
  }
}
