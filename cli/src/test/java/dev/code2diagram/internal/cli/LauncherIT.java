package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the packaged jar, as a user runs them. */
class LauncherIT {

  private static final Path LAUNCHER = Run.HOME.resolve("code2diagram");

  @TempDir Path scratch;

  @Test
  void theJarReadsNonAsciiFileNamesInACLocale() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Run run =
        Run.process(
            Trees.awkward(scratch),
            Map.of("LC_ALL", "C"),
            java,
            "-jar",
            Run.HOME.resolve("cli/target/code2diagram.jar"),
            "analyze",
            ".");
    assertThat(run.succeeded().out()).contains("\"file\":\"src/订单/订单.java\"");
  }

  @Test
  void itBuildsOnFirstUseAndAfterAChangeAndNotOtherwise() throws Exception {
    // In place of Maven, a script that copies the real jar.
    String maven =
        "#!/bin/sh\nmkdir -p cli/target && cp '"
            + Run.HOME.resolve("cli/target/code2diagram.jar")
            + "' cli/target/\n";
    Trees.write(
        scratch,
        Map.of(
            "code2diagram",
            Files.readString(LAUNCHER),
            "pom.xml",
            "",
            "cli/pom.xml",
            "",
            "cli/src/main/A.java",
            "",
            "bin/mvn",
            maven));
    assertThat(scratch.resolve("bin/mvn").toFile().setExecutable(true)).isTrue();
    Callable<String> launch =
        () ->
            Run.process(
                    scratch,
                    Map.of("PATH", scratch.resolve("bin") + ":" + System.getenv("PATH")),
                    "bash",
                    "code2diagram",
                    "--version")
                .succeeded()
                .err();

    assertThat(launch.call()).contains("Building");
    assertThat(launch.call()).isEmpty();
    Files.delete(scratch.resolve("cli/src/main/A.java"));
    assertThat(launch.call()).contains("Building");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_OPTS=-Xmx512m\n-Dx=y",
        "_JAVA_OPTIONS=-Xmx512m",
        "_JAVA_OPTIONS=-XX:+UseSerialGC",
        "JDK_JAVA_OPTIONS=@options",
        "JAVA_OPTS=-Xmx2g"
      })
  void itsFlagsGiveWayToTheUsers(String setting) throws Exception {
    Files.writeString(scratch.resolve("options"), "-XX:+UseG1GC -Xmx200m");

    assertThat(
            Run.process(scratch, Map.of(), "env", setting, LAUNCHER, "--version").succeeded().out())
        .startsWith("code2diagram ");
  }

  @Test
  void javaAloneLoadsNothingOfTreeSitter() throws Exception {
    Run run =
        Run.process(
            Run.BOOKSHOP,
            Map.of("JAVA_OPTS", "-verbose:class"),
            LAUNCHER,
            "analyze",
            ".",
            "--no-cache",
            "-o",
            scratch.resolve("model.json"));
    assertThat(run.succeeded().out())
        .contains("com.github.javaparser")
        .doesNotContain("org.treesitter");
  }

  @Test
  void whereTheNativesCannotLoadItSaysSoAndReadsTheJava() throws Exception {
    Run run =
        Run.process(
            Run.PARCELS,
            Map.of("JAVA_OPTS", "-Dos.arch=sparc"),
            LAUNCHER,
            "analyze",
            ".",
            "--no-cache");
    assertThat(run.succeeded().err())
        .contains("is not read: the native code of its parser cannot be loaded here")
        .doesNotContain("\tat ");
    assertThat(run.out())
        .contains(
            "parcels.tracking.Weights",
            "Kotlin, whose parser could not be loaded",
            "Rust, whose parser could not be loaded");
  }
}
