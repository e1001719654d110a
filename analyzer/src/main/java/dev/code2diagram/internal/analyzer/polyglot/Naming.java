package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.project.ProjectName;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What to call the repository and its projects. */
final class Naming {
  /** Names that only say which part of something this is. */
  private static final Pattern ROLE =
      Pattern.compile(
          "server|client|app|api|web|source|src|root|main|core|backend|frontend|monorepo|workspace|project");

  private Naming() {}

  /** The project at the top, unless Java or Kotlin give the repository its name. */
  static Optional<Project> root(List<Project> projects, Codebase jvm) {
    return projects.stream()
        .filter(
            project -> jvm.types().isEmpty() && project.folder.isEmpty() && !project.name.isEmpty())
        .findFirst();
  }

  /**
   * The root's name if it says something, else the README's or the remote's, else the largest's.
   */
  static String repository(List<Source> sources, List<Project> projects, Codebase jvm) {
    Optional<Project> largest =
        projects.stream()
            .filter(project -> project.role == SourceRole.PRODUCTION)
            .max(
                Comparator.comparingLong(
                    project ->
                        sources.stream().filter(source -> source.project.equals(project)).count()));
    return root(projects, jvm)
        .flatMap(Naming::telling)
        .or(
            () ->
                jvm.types().isEmpty() && ROLE.matcher(jvm.name()).matches()
                    ? largest.flatMap(Naming::telling)
                    : Optional.empty())
        .or(
            () ->
                root(projects, jvm)
                    .filter(root -> jvm.name().equals(ProjectName.UNKNOWN))
                    .map(root -> last(root.name))
                    .filter(name -> !name.isEmpty()))
        .orElse(jvm.name());
  }

  /**
   * Gives each project its id. One in the folder of a Maven or Gradle module without code is that
   * module, since such a module is there to run npm or the like.
   *
   * @return the JVM's modules that remain
   */
  static List<BuildModule> identify(List<Project> projects, Codebase jvm, String repository) {
    Set<String> withCode = jvm.types().stream().map(CodeType::module).collect(Collectors.toSet());
    List<BuildModule> modules = new ArrayList<>(jvm.modules());
    modules.removeIf(module -> withCode.isEmpty() && module.buildFile().isEmpty());
    for (Project project : projects) {
      modules.stream()
          .filter(module -> module.path().equals(project.folder) && !withCode.contains(module.id()))
          .filter(
              module ->
                  modules.stream()
                      .noneMatch(inner -> inner.path().startsWith(project.folder + "/")))
          .findFirst()
          .ifPresent(
              wrapper -> {
                project.id = wrapper.id();
                modules.remove(wrapper);
              });
    }
    Set<String> taken = new HashSet<>();
    modules.forEach(module -> taken.add(module.id()));
    projects.forEach(project -> taken.add(project.id));
    // A name goes to the project with the best claim: one that declares it, and then the outermost.
    for (Project project :
        projects.stream()
            .sorted(
                Comparator.comparing((Project one) -> one.name.isEmpty())
                    .thenComparing(one -> RepoPaths.segments(one.folder).size()))
            .toList()) {
      if (project.id.isEmpty()) {
        String wanted = wanted(project, repository);
        boolean sharesTheRoot = project.folder.isEmpty() && !withCode.isEmpty();
        if (project.language == Language.SCRIPT && sharesTheRoot) {
          wanted = "frontend";
        } else if (taken.contains(wanted)
            && !project.folder.isEmpty()
            && !taken.contains(RepoPaths.name(project.folder))) {
          wanted = RepoPaths.name(project.folder);
        } else if (taken.contains(wanted)) {
          wanted +=
              project.language == Language.SCRIPT ? "-js" : "-" + English.word(project.language);
        }
        project.id = Words.unique(wanted, taken);
      }
    }
    return modules;
  }

  private static String wanted(Project project, String repository) {
    String own = last(project.name);
    if (!own.isEmpty()) {
      return own;
    }
    return project.folder.isEmpty()
        ? Words.slug(repository).replaceFirst("^$", ProjectName.UNKNOWN)
        : RepoPaths.name(project.folder);
  }

  /** The scope or the owner speaks for {@code @shop/server}. */
  private static Optional<String> telling(Project project) {
    String own = last(project.name).replaceFirst("-(monorepo|workspace|root)$", "");
    String owner =
        last(project.name.replaceFirst("/v\\d+$", "").replaceFirst("/?[^/]*$", ""))
            .replace("@", "");
    return Stream.of(own, owner)
        .filter(name -> !name.isEmpty() && !ROLE.matcher(name).matches())
        .findFirst();
  }

  /** Without a scope, a host or a major version; empty for what no registry would take. */
  private static String last(String name) {
    return name.replaceFirst("/v\\d+$", "")
        .replaceFirst(".*/", "")
        .replaceFirst("\\.(app|io|com|dev)$", "")
        .replaceFirst("(?s).*[\\s\\p{Cc}].*", "");
  }
}
