package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are interrupted, short of memory, or denied a file. */
class MishapsIT {
  private static final Path LAUNCHER = Run.HOME.resolve("code2diagram");
  private static final String INTERRUPTED =
      "code2diagram: interrupted; nothing is left half written";

  @TempDir Path scratch;
  private Path repo;
  private Path out;
  private Map<String, String> earlier;

  @BeforeEach
  void runOnceThenChangeTheCode() throws IOException {
    repo = Trees.write(scratch.resolve("repo"), Trees.read(Run.THROTTLE));
    out = scratch.resolve("out");
    Run.of(repo, "-o", out).succeeded();
    earlier = Trees.read(out);
    Trees.replace(repo, "Limiter", "Gate");
  }

  @Test
  void anInterruptionWhileReadingLeavesTheEarlierOutput() throws Exception {
    Process process =
        new ProcessBuilder(LAUNCHER.toString(), repo.toString(), "-o", out.toString()).start();
    try (var err = process.errorReader(UTF_8)) {
      assertThat(err.readLine()).startsWith("Reading sources");
      process.toHandle().destroy();

      assertThat(err.lines().toList())
          .endsWith(INTERRUPTED)
          .noneMatch(line -> line.contains("Exception"));
    }
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(Trees.read(out)).isEqualTo(earlier);
  }

  @Test
  void anInterruptionWhileWritingLetsTheWritingFinish() throws Exception {
    Path whole = Trees.write(scratch.resolve("whole"), earlier);
    Run.of(repo, "-o", whole).succeeded();
    Process process =
        new ProcessBuilder(LAUNCHER.toString(), repo.toString(), "-o", out.toString(), "-q")
            .start();
    while (process.isAlive()
        && Stream.of(out.toFile().list()).noneMatch(name -> name.contains("-tmp"))) {
      Thread.sleep(1);
    }
    process.destroy();
    process.waitFor();

    assertThat(Trees.read(out)).isEqualTo(Trees.read(whole));
  }

  @Test
  void tooLittleHeapIsOneLine() throws Exception {
    Files.writeString(
        repo.resolve("core/src/main/java/Big.java"),
        "class Big { int[] a = {" + "1,".repeat(500_000) + "}; }");

    Run run = Run.process(scratch, Map.of("JAVA_OPTS", "-Xmx32m"), LAUNCHER, repo, "-o", out, "-q");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .startsWith("code2diagram: out of memory")
        .contains("-Xmx")
        .hasLineCount(1);
    assertThat(Trees.read(out)).isEqualTo(earlier);
  }

  @Test
  void anUnwritableFolderIsOneLineAndAnUnreadableFileIsNamed() throws Exception {
    Path hidden =
        Files.writeString(repo.resolve("core/src/main/java/Hidden.java"), "class Hidden {}");
    assertThat(hidden.toFile().setReadable(false, false)).isTrue();
    assertThat(out.resolve("diagrams").toFile().setWritable(false, false)).isTrue();
    // Root may do anything, unless it gives that up.
    List<Object> limited =
        Files.isReadable(hidden)
            ? List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search")
            : List.of("env");

    Run run =
        Run.process(
            scratch,
            Map.of(),
            Stream.concat(limited.stream(), Stream.of(LAUNCHER, repo, "-o", out, "-q")).toArray());

    assumeTrue(!run.err().startsWith("setpriv"), run.err());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines())
        .satisfiesExactly(
            file ->
                assertThat(file)
                    .isEqualTo(
                        "error: core/src/main/java/Hidden.java: not read: permission denied"),
            folder ->
                assertThat(folder)
                    .startsWith("code2diagram: cannot write to " + out)
                    .contains("diagrams is read-only"));
    assertThat(Trees.read(out)).isEqualTo(earlier);
  }
}
