package dev.code2diagram.internal.analyzer.project.maven;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.ModelBase;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * A Maven POM merged with what it inherits from its parents. Maven's own model builder is not used
 * because it fails when a parent is not on disk, which is the usual case. All profiles count, since
 * someone may build with any of them.
 */
final class EffectivePom {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^${}]+)}");
  private static final int MAX_ROUNDS = 10;
  private static final int MAX_VALUE_LENGTH = 10_000;

  final String path;
  private final Model own;
  private final List<Model> lineage;
  private final Map<String, String> properties = new HashMap<>();

  /**
   * Merges a POM with its ancestors.
   *
   * @param lineage the POM itself, followed by its parents from nearest to farthest
   * @param commandLine the properties that Maven is started with, which win over those of the POMs
   */
  EffectivePom(String path, List<Model> lineage, Map<String, String> commandLine) {
    this.path = path;
    this.own = lineage.get(0);
    this.lineage = lineage;
    defineBuiltIns();
    commandLine.forEach(this::define);
    lineage.forEach(
        model ->
            Stream.concat(
                    model.getProfiles().stream().filter(EffectivePom::isDefault), Stream.of(model))
                .forEach(this::defineAll));
    sections().forEach(this::defineAll);
  }

  /**
   * A Maven dependency after inheritance, dependency management and property interpolation are
   * applied.
   */
  record ResolvedDependency(String group, String artifact, String version, boolean testOnly) {}

  static @Nullable String groupOf(Model model) {
    return model.getGroupId() == null && model.getParent() != null
        ? model.getParent().getGroupId()
        : model.getGroupId();
  }

  static boolean mayBeSameGroup(@Nullable String a, @Nullable String b) {
    return a == null
        || b == null
        || a.isEmpty()
        || b.isEmpty()
        || a.equals(b)
        || a.contains("${")
        || b.contains("${");
  }

  String folder() {
    return RepoPaths.parent(path);
  }

  String group() {
    return expand(groupOf(own));
  }

  String artifact() {
    return expand(own.getArtifactId());
  }

  String title() {
    return expandOrEmpty(own.getName());
  }

  String description() {
    return expandOrEmpty(own.getDescription()).replaceAll("(?U)\\s+", " ");
  }

  List<String> modules() {
    return sectionsOf(own)
        .flatMap(section -> section.getModules().stream())
        .map(this::expand)
        .distinct()
        .toList();
  }

  /** Returns the dependencies, given a way to find the repository's own POMs by their artifact. */
  List<ResolvedDependency> dependencies(Function<String, List<EffectivePom>> byArtifact) {
    Map<String, Dependency> managed = managed(byArtifact, new HashSet<>());
    Map<String, ResolvedDependency> uses = new LinkedHashMap<>();
    for (Model model : lineage) {
      // A child overrides its parent. Among the profiles of one POM, a production scope wins over
      // the test scope.
      Map<String, ResolvedDependency> declared = new LinkedHashMap<>();
      sectionsOf(model)
          .flatMap(section -> section.getDependencies().stream())
          .forEach(
              entry ->
                  declared.merge(
                      key(entry),
                      use(entry, managed.getOrDefault(key(entry), entry)),
                      (a, b) -> a.testOnly() ? b : a));
      declared.forEach(uses::putIfAbsent);
    }
    return List.copyOf(uses.values());
  }

  /** Returns the parent and the bills of materials that this POM itself names. */
  List<ResolvedDependency> platforms() {
    Stream<ResolvedDependency> parent =
        Stream.ofNullable(own.getParent())
            .filter(named -> lineage.size() == 1)
            .map(
                named ->
                    new ResolvedDependency(
                        expand(named.getGroupId()),
                        expand(named.getArtifactId()),
                        expandOrEmpty(named.getVersion()),
                        false));
    Stream<ResolvedDependency> imported =
        sectionsOf(own)
            .flatMap(section -> Stream.ofNullable(section.getDependencyManagement()))
            .flatMap(management -> management.getDependencies().stream())
            .filter(entry -> "import".equals(entry.getScope()))
            .map(entry -> use(entry, entry));
    return Stream.concat(parent, imported).toList();
  }

  List<String> mainRoots() {
    return roots(Build::getSourceDirectory, "src/main/java", "add-source");
  }

  List<String> testRoots() {
    return roots(Build::getTestSourceDirectory, "src/test/java", "add-test-source");
  }

  /** Returns the names that the build passes to a program while it generates or compiles code. */
  List<String> programsOfTheBuild() {
    List<String> names = new ArrayList<>();
    for (Plugin plugin : plugins("exec-maven-plugin").toList()) {
      plugin.getExecutions().stream()
          .filter(
              execution ->
                  String.valueOf(execution.getPhase())
                      .matches("(generate|process)-(sources|resources|classes)|compile"))
          .flatMap(execution -> Stream.of(execution.getConfiguration(), plugin.getConfiguration()))
          .flatMap(
              settings ->
                  Stream.concat(
                      children(settings, "mainClass"),
                      children(settings, "arguments")
                          .flatMap(list -> Stream.of(list.getChildren()))))
          .forEach(value -> names.add(expandOrEmpty(value.getValue())));
    }
    return names;
  }

  private Stream<Dependency> management() {
    return sections()
        .map(ModelBase::getDependencyManagement)
        .filter(Objects::nonNull)
        .flatMap(management -> management.getDependencies().stream());
  }

  Optional<String> encoding() {
    Stream<String> configured =
        plugins("maven-compiler-plugin")
            .flatMap(plugin -> children(plugin.getConfiguration(), "encoding"))
            .map(Xpp3Dom::getValue);
    return Stream.concat(configured, Stream.of("${encoding}", "${project.build.sourceEncoding}"))
        .map(this::expandOrEmpty)
        .filter(name -> !name.isEmpty())
        .findFirst();
  }

  private ResolvedDependency use(Dependency entry, Dependency managed) {
    String scope = expand(entry.getScope() != null ? entry.getScope() : managed.getScope());
    String version =
        expandOrEmpty(entry.getVersion() != null ? entry.getVersion() : managed.getVersion());
    return new ResolvedDependency(
        expand(entry.getGroupId()),
        expand(entry.getArtifactId()),
        version,
        scope.startsWith("test"));
  }

  private String key(Dependency entry) {
    return expand(entry.getGroupId())
        + ":"
        + expand(entry.getArtifactId())
        + ":"
        + entry.getType()
        + ":"
        + expand(entry.getClassifier());
  }

  private List<String> roots(
      Function<Build, @Nullable String> setting, String standard, String goal) {
    String declared =
        lineage.stream()
            .map(Model::getBuild)
            .filter(Objects::nonNull)
            .map(setting)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(standard);
    Stream<String> added =
        plugins("build-helper-maven-plugin")
            .flatMap(plugin -> plugin.getExecutions().stream())
            .filter(execution -> execution.getGoals().contains(goal))
            .flatMap(execution -> children(execution.getConfiguration(), "sources"))
            .flatMap(sources -> Stream.of(sources.getChildren()))
            .map(Xpp3Dom::getValue);
    return Stream.concat(Stream.of(declared), added)
        .map(this::expandOrEmpty)
        .filter(root -> !root.isEmpty())
        .flatMap(root -> RepoPaths.resolve(folder(), root).stream())
        .toList();
  }

  private Stream<Plugin> plugins(String artifact) {
    return sections()
        .map(
            section ->
                section instanceof Profile profile
                    ? profile.getBuild()
                    : ((Model) section).getBuild())
        .filter(Objects::nonNull)
        .flatMap(build -> Stream.of(build, build.getPluginManagement()))
        .filter(Objects::nonNull)
        .flatMap(container -> container.getPlugins().stream())
        .filter(plugin -> artifact.equals(plugin.getArtifactId()));
  }

  private static Stream<Xpp3Dom> children(@Nullable Object configuration, String name) {
    return configuration instanceof Xpp3Dom dom ? Stream.of(dom.getChildren(name)) : Stream.empty();
  }

  private Stream<ModelBase> sections() {
    return lineage.stream().flatMap(EffectivePom::sectionsOf);
  }

  private static Stream<ModelBase> sectionsOf(Model model) {
    return Stream.concat(Stream.of(model), model.getProfiles().stream());
  }

  private static boolean isDefault(Profile profile) {
    return profile.getActivation() != null && profile.getActivation().isActiveByDefault();
  }

  private void defineBuiltIns() {
    var parent = own.getParent();
    for (String prefix : List.of("project.", "pom.", "")) {
      define(prefix + "groupId", groupOf(own));
      define(prefix + "artifactId", own.getArtifactId());
      define(prefix + "basedir", "/" + folder());
      if (!prefix.isEmpty()) {
        define(prefix + "name", own.getName());
        define(
            prefix + "version",
            own.getVersion() == null && parent != null ? parent.getVersion() : own.getVersion());
      }
      if (parent != null) {
        define(prefix + "parent.groupId", parent.getGroupId());
        define(prefix + "parent.artifactId", parent.getArtifactId());
        define(prefix + "parent.version", parent.getVersion());
      }
    }
    define("maven.multiModuleProjectDirectory", "/");
  }

  private void defineAll(ModelBase section) {
    section.getProperties().forEach((name, value) -> define(name.toString(), value.toString()));
  }

  private void define(String name, @Nullable String value) {
    if (value != null) {
      properties.putIfAbsent(name, value);
    }
  }

  /**
   * Returns the value with its properties expanded, or an empty string if one of them is not
   * defined in the repository.
   */
  private String expandOrEmpty(@Nullable String written) {
    String value = expand(written);
    return value.contains("${") ? "" : value;
  }

  private String expand(@Nullable String written) {
    String value = written == null ? "" : written;
    for (int round = 0;
        round < MAX_ROUNDS && value.contains("${") && value.length() < MAX_VALUE_LENGTH;
        round++) {
      value =
          PLACEHOLDER
              .matcher(value)
              .replaceAll(
                  match ->
                      Matcher.quoteReplacement(
                          properties.getOrDefault(match.group(1), match.group())));
    }
    return value.strip();
  }

  /** A POM's own entries win over those that it imports from a bill of materials. */
  private Map<String, Dependency> managed(
      Function<String, List<EffectivePom>> byArtifact, Set<String> seen) {
    Map<String, Dependency> managed = new HashMap<>();
    if (seen.add(path)) {
      for (Dependency entry : management().toList()) {
        Dependency expanded = entry.clone();
        expanded.setVersion(expand(entry.getVersion()));
        managed.putIfAbsent(key(entry), expanded);
      }
      management()
          .filter(entry -> "import".equals(entry.getScope()))
          .flatMap(
              entry ->
                  byArtifact.apply(expand(entry.getArtifactId())).stream()
                      .filter(bom -> mayBeSameGroup(bom.group(), expand(entry.getGroupId()))))
          .forEach(bom -> bom.managed(byArtifact, seen).forEach(managed::putIfAbsent));
    }
    return managed;
  }
}
