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

/** Runs the launcher script and the packaged jar as a user does. */
class LauncherIT {

  private static final Path LAUNCHER = Fixtures.PROJECT_ROOT.resolve("code2diagram");

  @TempDir Path scratch;

  @Test
  void theJarReadsNonAsciiFileNamesInACLocale() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    CommandResult run =
        Commands.runProcess(
            FileTrees.awkward(scratch),
            Map.of("LC_ALL", "C"),
            java,
            "-jar",
            Fixtures.PROJECT_ROOT.resolve("cli/target/code2diagram.jar"),
            "analyze",
            ".");
    assertThat(run.succeeded().out()).contains("\"file\":\"src/订单/订单.java\"");
  }

  @Test
  void itBuildsOnFirstUseAndAfterAChangeAndNotOtherwise() throws Exception {
    // This script stands in for Maven, and only copies the real jar.
    String maven =
        "#!/bin/sh\nmkdir -p cli/target && cp '"
            + Fixtures.PROJECT_ROOT.resolve("cli/target/code2diagram.jar")
            + "' cli/target/\n";
    FileTrees.write(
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
            Commands.runProcess(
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
  void theUsersJvmOptionsOverrideTheLaunchers(String setting) throws Exception {
    Files.writeString(scratch.resolve("options"), "-XX:+UseG1GC -Xmx200m");

    assertThat(
            Commands.runProcess(scratch, Map.of(), "env", setting, LAUNCHER, "--version")
                .succeeded()
                .out())
        .startsWith("code2diagram ");
  }

  @Test
  void javaAloneLoadsNothingOfTreeSitter() throws Exception {
    CommandResult run =
        Commands.runProcess(
            Fixtures.BOOKSHOP,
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
  void withoutNativeParsersItWarnsAndStillReadsJava() throws Exception {
    CommandResult run =
        Commands.runProcess(
            Fixtures.PARCELS,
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
