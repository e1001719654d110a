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

/**
 * What a real process leaves behind when it is interrupted, runs out of memory or is denied a file.
 */
class ProcessFailuresIT {
  private static final Path LAUNCHER = Fixtures.PROJECT_ROOT.resolve("code2diagram");
  private static final String INTERRUPTED =
      "code2diagram: interrupted; nothing is left half written";

  @TempDir Path scratch;
  private Path repo;
  private Path out;
  private Map<String, String> earlier;

  @BeforeEach
  void runOnceThenChangeTheCode() throws IOException {
    repo = FileTrees.write(scratch.resolve("repo"), FileTrees.read(Fixtures.THROTTLE));
    out = scratch.resolve("out");
    Commands.run(repo, "-o", out).succeeded();
    earlier = FileTrees.read(out);
    FileTrees.replace(repo, "Limiter", "Gate");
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
    assertThat(FileTrees.read(out)).isEqualTo(earlier);
  }

  @Test
  void anInterruptionWhileWritingLetsTheWritingFinish() throws Exception {
    Path whole = FileTrees.write(scratch.resolve("whole"), earlier);
    Commands.run(repo, "-o", whole).succeeded();
    Process process =
        new ProcessBuilder(LAUNCHER.toString(), repo.toString(), "-o", out.toString(), "-q")
            .start();
    while (process.isAlive()
        && Stream.of(out.toFile().list()).noneMatch(name -> name.contains("-tmp"))) {
      Thread.sleep(1);
    }
    process.destroy();
    process.waitFor();

    assertThat(FileTrees.read(out)).isEqualTo(FileTrees.read(whole));
  }

  @Test
  void tooLittleHeapIsOneLine() throws Exception {
    Files.writeString(
        repo.resolve("core/src/main/java/Big.java"),
        "class Big { int[] a = {" + "1,".repeat(500_000) + "}; }");

    CommandResult run =
        Commands.runProcess(
            scratch, Map.of("JAVA_OPTS", "-Xmx32m"), LAUNCHER, repo, "-o", out, "-q");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .startsWith("code2diagram: out of memory")
        .contains("-Xmx")
        .hasLineCount(1);
    assertThat(FileTrees.read(out)).isEqualTo(earlier);
  }

  @Test
  void anUnwritableFolderIsOneLineAndAnUnreadableFileIsNamed() throws Exception {
    Path hidden =
        Files.writeString(repo.resolve("core/src/main/java/Hidden.java"), "class Hidden {}");
    assertThat(hidden.toFile().setReadable(false, false)).isTrue();
    assertThat(out.resolve("diagrams").toFile().setWritable(false, false)).isTrue();
    // Root ignores file permissions, so as root the test drops the capabilities that allow this.
    List<Object> limited =
        Files.isReadable(hidden)
            ? List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search")
            : List.of("env");

    CommandResult run =
        Commands.runProcess(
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
    assertThat(FileTrees.read(out)).isEqualTo(earlier);
  }
}
