package dev.code2diagram.internal.analyzer.project.gradle;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the Gradle builds of a repository and reads each project's scripts. */
public final class GradleReader implements BuildReader {
  private static final Pattern CONVENTION_PLUGIN =
      Pattern.compile(".*/src/main/(?:groovy|kotlin)/(?:.*/)?([^/]+)\\.gradle(?:\\.kts)?");

  @Override
  public String platform() {
    return DeclaredModule.JVM;
  }

  @Override
  public List<DeclaredModule> read(Repository repository) {
    Map<String, GradleBuild> builds = discover(repository);
    if (builds.isEmpty()) {
      return List.of();
    }
    Map<String, String> conventionPlugins = new HashMap<>();
    repository.paths().stream()
        .filter(path -> path.contains(".gradle"))
        .map(CONVENTION_PLUGIN::matcher)
        .filter(Matcher::matches)
        .forEach(match -> conventionPlugins.putIfAbsent(match.group(1), match.group()));
    Set<String> buildLogic = new HashSet<>();
    builds.values().forEach(build -> buildLogic.addAll(build.settings.pluginBuilds));

    List<DeclaredModule> modules = new ArrayList<>();
    builds.forEach(
        (folder, build) -> {
          List<GradleBuild> included = composite(folder, builds);
          build.modules.forEach(
              (project, module) -> {
                new GradleBuildScript(repository, build, project, included, conventionPlugins)
                    .apply();
                module.buildLogic = buildLogic.contains(folder);
                modules.add(module);
              });
        });
    return modules;
  }

  /**
   * Returns the included builds, whose projects replace libraries of the same name in this build.
   */
  private static List<GradleBuild> composite(String folder, Map<String, GradleBuild> builds) {
    return builds.values().stream()
        .filter(
            build ->
                build.settings.root.folder.equals(folder)
                    || build.settings.includedBuilds.contains(folder))
        .flatMap(build -> build.settings.includedBuilds.stream())
        .filter(included -> !included.equals(folder))
        .distinct()
        .flatMap(included -> Stream.ofNullable(builds.get(included)))
        .toList();
  }

  private static Map<String, GradleBuild> discover(Repository repository) {
    Map<String, GradleBuild> builds = new TreeMap<>();
    Set<String> claimed = new HashSet<>();
    for (String script : scripts(repository, "settings")) {
      var build =
          new GradleBuild(
              repository, new GradleSettings(repository, RepoPaths.parent(script), script));
      builds.putIfAbsent(RepoPaths.parent(script), build);
      build.modules.values().forEach(module -> claimed.add(module.folder));
    }
    for (String script :
        Stream.concat(
                scripts(repository, "build").stream(),
                builds.isEmpty() ? Stream.empty() : renamedScripts(repository))
            .toList()) {
      String folder = RepoPaths.parent(script);
      if (claimed.add(folder)) {
        boolean ownBuild =
            RepoPaths.name(folder).equals("buildSrc")
                || builds.values().stream()
                    .anyMatch(
                        build ->
                            build.settings.includedBuilds.contains(folder)
                                || build.settings.pluginBuilds.contains(folder));
        builds.keySet().stream()
            .filter(root -> !ownBuild && RepoPaths.within(root, folder))
            .max(Comparator.comparingInt(String::length))
            .map(builds::get)
            .ifPresentOrElse(
                build -> build.adopt(script),
                () ->
                    builds.put(
                        folder,
                        new GradleBuild(repository, new GradleSettings(repository, folder, null))));
      }
    }
    return builds;
  }

  /**
   * Returns build scripts that are named after their project: each is alone beside a source folder.
   */
  private static Stream<String> renamedScripts(Repository repository) {
    return repository.paths().stream()
        .filter(
            path ->
                (path.endsWith(".gradle") || path.endsWith(".gradle.kts"))
                    && !DeclaredModule.isTestData(path))
        .collect(Collectors.groupingBy(RepoPaths::parent, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .filter(
            folder ->
                folder.getValue().size() == 1
                    && repository.hasFolder(RepoPaths.join(folder.getKey(), "src")))
        .map(folder -> folder.getValue().get(0));
  }

  /** Returns the Groovy and Kotlin scripts with this base name, the outermost first. */
  private static List<String> scripts(Repository repository, String stem) {
    return repository.named(stem + ".gradle", stem + ".gradle.kts").stream()
        .filter(path -> !DeclaredModule.isTestData(path))
        .sorted(Comparator.comparingInt(path -> RepoPaths.segments(path).size()))
        .toList();
  }
}
