package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the launcher script and the packaged jar as a user does. */
class LauncherIT {

  private static final Path LAUNCHER = Fixtures.PROJECT_ROOT.resolve("code2diagram");

  private static final Path JAR = Fixtures.PROJECT_ROOT.resolve("cli/target/code2diagram.jar");

  /** This script stands in for Maven, and only copies the real jar. */
  static final String FAKE_MAVEN =
      "#!/bin/sh\nmkdir -p cli/target && cp '" + JAR + "' cli/target/\n";

  @TempDir Path scratch;

  @Test
  void theJarReadsNonAsciiFileNamesInACLocale() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    CommandResult run =
        Commands.runProcess(
            FileTrees.awkward(scratch), Map.of("LC_ALL", "C"), java, "-jar", JAR, "analyze", ".");
    assertThat(run.succeeded().out()).contains("\"file\":\"src/订单/订单.java\"");
  }

  @Test
  void itBuildsOnFirstUseAndAfterAChangeAndNotOtherwise() throws Exception {
    writeCheckout();

    assertThat(launch().succeeded().err()).contains("Building");
    assertThat(launch().succeeded().err()).isEmpty();
    Files.delete(scratch.resolve("cli/src/main/A.java"));
    assertThat(launch().succeeded().err()).contains("Building");
  }

  @Test
  void itBuildsWhereLinksCannotBeMadeAndTakesOverTheLockOfADeadRun() throws Exception {
    writeCheckout();
    FileTrees.write(scratch, Map.of("bin/ln", "#!/bin/sh\nexit 1\n", ".build.lock", "2000000000"));
    assertThat(scratch.resolve("bin/ln").toFile().setExecutable(true)).isTrue();

    assertThat(launch().succeeded().err()).contains("Building");
    assertThat(scratch.resolve(".build.lock")).doesNotExist();
  }

  @Test
  void aLockThatCannotBeTakenIsAnError() throws Exception {
    writeCheckout();
    Files.createDirectory(scratch.resolve(".build.lock"));

    CommandResult run = launch();
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("cannot take the lock");
  }

  @Test
  void noInstalledJavaWarnsOfNativeAccess() throws Exception {
    try (var jar = new JarFile(JAR.toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Enable-Native-Access"))
          .isEqualTo("ALL-UNNAMED");
    }
    for (Path java : javasThatRunTheJar()) {
      CommandResult run =
          Commands.runProcess(
              scratch,
              Map.of(),
              java,
              "-jar",
              JAR,
              Fixtures.PARCELS,
              "-q",
              "--no-cache",
              "-o",
              "out");
      assertThat(run.succeeded().err()).as("%s", java).doesNotContain("WARNING");
    }
  }

  /** Returns the programs of those installations beside this Java that are new enough. */
  private Set<Path> javasThatRunTheJar() throws Exception {
    Set<Path> found = new TreeSet<>();
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path java : homes.map(home -> home.resolve("bin/java")).toList()) {
        if (Files.isExecutable(java)
            && Commands.runProcess(scratch, Map.of(), java, "-jar", JAR, "--version").status()
                == 0) {
          found.add(java.toRealPath());
        }
      }
    }
    return found;
  }

  private void writeCheckout() throws Exception {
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
            FAKE_MAVEN));
    assertThat(scratch.resolve("bin/mvn").toFile().setExecutable(true)).isTrue();
  }

  private CommandResult launch() throws Exception {
    return Commands.runProcess(
        scratch,
        Map.of("PATH", scratch.resolve("bin") + ":" + System.getenv("PATH")),
        "bash",
        "code2diagram",
        "--version");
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
