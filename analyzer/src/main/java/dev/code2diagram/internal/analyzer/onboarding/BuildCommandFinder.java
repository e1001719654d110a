package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.BuildCommand;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the commands that build, test and run a repository, as far as its build files show them.
 */
final class BuildCommandFinder {
  private static final int MOST_BUILDS = 3;
  private static final int MOST_RUNS = 12;

  /**
   * A Maven or Gradle plugin that can start a module, with the text that shows it in a build file.
   *
   * @param needsMain whether only a module with an application class can use it
   */
  private record Runner(boolean isMaven, String sign, String goal, boolean needsMain) {}

  private static final List<Runner> RUNNERS =
      List.of(
          new Runner(true, "spring-boot-maven-plugin", "spring-boot:run", true),
          new Runner(true, "quarkus-maven-plugin", "quarkus:dev", false),
          new Runner(true, "micronaut-maven-plugin", "mn:run", true),
          new Runner(true, "javafx-maven-plugin", "javafx:run", true),
          new Runner(true, "liberty-maven-plugin", "liberty:dev", false),
          new Runner(
              true, "(?s)<packaging>war<.*\\bjetty(?:-ee\\d+)?-maven-plugin", "jetty:run", false),
          new Runner(
              true, "(?s)<packaging>war<.*\\bcargo-maven\\d-plugin", "package cargo:run", false),
          new Runner(
              false,
              "(?:id|plugin:)\\W{1,3}org\\.springframework\\.boot['\"]|plugins\\.spring\\.?boot",
              "bootRun",
              true),
          new Runner(false, "(?:id|plugin:)\\W{1,3}io\\.quarkus['\"]", "quarkusDev", false),
          new Runner(
              false,
              "(?m)(?:id|plugin:)\\W{1,3}(?:io\\.micronaut\\.)?application['\"]|^\\s*application\\s*$",
              "run",
              true));

  private static final List<String> JAVA_VERSIONS =
      List.of(
          "(?:<(?:java\\.version|maven\\.compiler\\.(?:release|source)|release)>\\s*|JavaLanguageVersion\\.of\\(|sourceCompatibility\\W{1,5}(?:JavaVersion\\.VERSION_)?)(?:1[._])?(\\d{1,2})\\b",
          "<requireJavaVersion>[^/]{0,400}?<version>\\[?(?:1\\.)?(\\d{1,2})\\b");

  private final Repository repository;
  private final Codebase codebase;
  private final Map<String, List<BuildModule>> modulesByBuild;
  private final Map<String, BuildFileText> texts = new HashMap<>();

  BuildCommandFinder(Repository repository, Codebase codebase) {
    this.repository = repository;
    this.codebase = codebase;
    modulesByBuild =
        codebase.modules().stream()
            .filter(BuildCommandFinder::isOfTheJvm)
            .collect(Collectors.groupingBy(module -> rootOf(module.buildFile())));
  }

  List<BuildCommand> all() {
    List<BuildCommand> commands = new ArrayList<>();
    List<String> builds = builds();
    for (String file : builds) {
      if (file.endsWith("build.xml")) {
        ant(file, commands);
        continue;
      }
      boolean isMaven = file.endsWith(".xml");
      boolean isAlone = modulesOf(file).count() <= 1;
      String what = RepoPaths.parent(file).isEmpty() ? "" : " in " + RepoPaths.parent(file);
      commands.add(
          new BuildCommand(
              BuildCommand.Kind.BUILD,
              tool(file)
                  + (isMaven
                      ? isAlone ? " package -DskipTests" : " install -DskipTests"
                      : " assemble"),
              (isAlone ? "Compiles and packages" : "Builds all modules") + what,
              file,
              1));
      boolean hasIntegrationTests = isMaven && text(file).find("maven-failsafe-plugin").isPresent();
      commands.add(
          new BuildCommand(
              BuildCommand.Kind.TEST,
              tool(file) + (hasIntegrationTests ? " verify" : " test") + optionsToRunTests(file),
              (hasIntegrationTests ? "Runs the unit and integration tests" : "Runs the tests")
                  + what,
              file,
              1));
    }
    commands.addAll(PackageManagerCommands.of(repository, codebase));
    compose().ifPresent(commands::add);
    builds.stream()
        .flatMap(
            file ->
                modulesOf(file)
                    .sorted(Comparator.comparingInt(BuildCommandFinder::startOrder))
                    .flatMap(module -> run(file, module).stream()))
        .limit(MOST_RUNS)
        .forEach(commands::add);
    commands.sort(Comparator.comparing(BuildCommand::kind));
    return commands;
  }

  /** Returns the highest Java version that a root build file asks for, or an empty string. */
  String javaVersion() {
    return builds().stream()
        .map(file -> file.replace("settings.gradle", "build.gradle"))
        .flatMap(
            file -> JAVA_VERSIONS.stream().flatMap(pattern -> text(file).find(pattern).stream()))
        .map(Evidence::member)
        .max(Comparator.comparingInt(Integer::parseInt))
        .orElse("");
  }

  /** Returns the root file of each Maven, Gradle or Ant build that has production code. */
  private List<String> builds() {
    List<String> builds =
        codebase.modules().stream()
            .filter(module -> module.role() == SourceRole.PRODUCTION && isOfTheJvm(module))
            .map(module -> rootOf(module.buildFile()))
            .distinct()
            .sorted(Comparator.comparingLong(file -> -modulesOf(file).count()))
            .limit(MOST_BUILDS)
            .toList();
    return builds.isEmpty() && repository.hasFile("build.xml") ? List.of("build.xml") : builds;
  }

  private static boolean isOfTheJvm(BuildModule module) {
    return !module.buildFile().isEmpty() && !PackageManagerCommands.isManifest(module.buildFile());
  }

  /** Returns the options that switch the tests on, for a build that skips them by default. */
  private String optionsToRunTests(String file) {
    return text(file).find("(?s)<properties>(.*?)</properties>").stream()
        .flatMap(
            properties ->
                Stream.of("skipTests", "maven.test.skip")
                    .filter(name -> properties.member().contains("<" + name + ">true<")))
        .map(name -> " -D" + name + "=false")
        .collect(Collectors.joining());
  }

  private String rootOf(String buildFile) {
    List<String> names =
        buildFile.endsWith(".xml")
            ? List.of("pom.xml")
            : List.of("settings.gradle", "settings.gradle.kts");
    List<String> folders = RepoPaths.segments(RepoPaths.parent(buildFile));
    return IntStream.rangeClosed(0, folders.size())
        .mapToObj(depth -> String.join("/", folders.subList(0, depth)))
        .flatMap(folder -> names.stream().map(name -> RepoPaths.join(folder, name)))
        .filter(repository::hasFile)
        .findFirst()
        .orElse(buildFile);
  }

  private Stream<BuildModule> modulesOf(String build) {
    return modulesByBuild.getOrDefault(build, List.of()).stream();
  }

  /** Orders modules for starting: the configuration server, then the registry, then the rest. */
  private static int startOrder(BuildModule module) {
    String libraries =
        module.libraries().stream().map(library -> library.name()).collect(Collectors.joining(" "));
    return libraries.contains("config-server") ? 0 : libraries.contains("eureka-server") ? 1 : 2;
  }

  private Optional<BuildCommand> run(String build, BuildModule module) {
    if (module.role() != SourceRole.PRODUCTION || module.sourceRoots().isEmpty()) {
      return Optional.empty();
    }
    Optional<CodeType> main =
        codebase.types().stream()
            .filter(
                type ->
                    type.module().equals(module.id())
                        && type.role() == SourceRole.PRODUCTION
                        && type.stereotype().equals(Stereotype.APPLICATION))
            .findFirst();
    boolean isMaven = build.endsWith(".xml");
    String path = RepoPaths.below(RepoPaths.parent(build), RepoPaths.parent(module.buildFile()));
    for (Runner runner : RUNNERS) {
      Optional<Evidence> sign =
          runner.isMaven() != isMaven || (runner.needsMain() && main.isEmpty())
              ? Optional.empty()
              : text(module.buildFile())
                  .find(runner.sign())
                  .or(
                      () ->
                          isMaven && runner.needsMain()
                              ? text(build).find(runner.sign())
                              : Optional.empty());
      if (sign.isPresent()) {
        String goal =
            path.isEmpty()
                ? runner.goal()
                : isMaven
                    ? "-pl " + quoted(path) + " " + runner.goal()
                    : "-p " + quoted(path) + " " + runner.goal();
        return Optional.of(
            new BuildCommand(
                BuildCommand.Kind.RUN,
                tool(build) + " " + goal,
                "Starts " + main.map(CodeType::name).orElse(module.id()),
                sign.get().file(),
                sign.get().line()));
      }
    }
    return Optional.empty();
  }

  private void ant(String file, List<BuildCommand> commands) {
    text(file)
        .find("<project\\b[^>]*\\bdefault=\"([\\w.-]+)\"")
        .ifPresent(
            target ->
                commands.add(
                    new BuildCommand(
                        BuildCommand.Kind.BUILD,
                        "ant",
                        "Runs the default target, " + target.member(),
                        file,
                        target.line())));
    for (BuildCommand.Kind kind : List.of(BuildCommand.Kind.TEST, BuildCommand.Kind.RUN)) {
      text(file)
          .find("<target\\s+name=\"(" + English.word(kind) + "s?)\"")
          .ifPresent(
              target ->
                  commands.add(
                      new BuildCommand(
                          kind,
                          "ant " + target.member(),
                          "Runs the target of that name",
                          file,
                          target.line())));
    }
  }

  private Optional<BuildCommand> compose() {
    return Stream.of("compose.yaml", "compose.yml", "docker-compose.yaml", "docker-compose.yml")
        .filter(repository::hasFile)
        .findFirst()
        .map(
            file ->
                new BuildCommand(
                    BuildCommand.Kind.RUN,
                    "docker compose up",
                    text(file).find("(?m)^\\s+build:").isPresent()
                        ? "Builds and starts the containers"
                        : "Starts containers from the images that the file names",
                    file,
                    1));
  }

  /** Returns the command that starts the build tool, through its wrapper script if there is one. */
  private String tool(String build) {
    String folder = RepoPaths.parent(build);
    String name = build.endsWith(".xml") ? "mvn" : "gradle";
    return (folder.isEmpty() ? "" : "cd " + quoted(folder) + " && ")
        + (repository.hasFile(RepoPaths.join(folder, name + "w")) ? "./" + name + "w" : name);
  }

  /** Quotes a path where needed, since people paste these commands into a shell. */
  static String quoted(String path) {
    return path.matches("\\w[\\w./-]*") ? path : "'./" + path.replace("'", "'\\''") + "'";
  }

  private BuildFileText text(String file) {
    return texts.computeIfAbsent(file, key -> BuildFileText.of(repository, file));
  }
}
