package dev.code2diagram.internal.analyzer.project.gradle;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the dependencies, source folders and encoding of one module from the Gradle build scripts
 * that configure it.
 */
final class GradleBuildScript {
  private static final Set<String> IRRELEVANT =
      Set.of(
          "buildscript",
          "repositories",
          "publishing",
          "dependencyManagement",
          "shadowJar",
          "testing");

  private final GradleBuild build;
  private final GradleProject project;
  private final DeclaredModule module;
  private final Repository repository;
  private final GradleScriptInterpreter interpreter;
  private final Map<String, String> conventionPlugins;
  private final GradleDependencyBlock dependencies;
  private boolean isAndroid;

  /**
   * Prepares to read the scripts for one project.
   *
   * @param conventionPlugins the script files of the repository's own plugins, by plugin id
   */
  GradleBuildScript(
      Repository repository,
      GradleBuild build,
      GradleProject project,
      List<GradleBuild> included,
      Map<String, String> conventionPlugins) {
    this.repository = repository;
    this.build = build;
    this.project = project;
    this.module = Objects.requireNonNull(build.modules.get(project));
    this.conventionPlugins = conventionPlugins;
    this.interpreter = new GradleScriptInterpreter(repository, project.folder);
    this.dependencies = new GradleDependencyBlock(build, included, project, module, interpreter);
  }

  /**
   * Reads the build scripts from the root project's down to the module's own, since any of them may
   * configure the module.
   */
  void apply() {
    Deque<GradleProject> lineage = new ArrayDeque<>();
    for (GradleProject ancestor = project; ancestor != null; ancestor = ancestor.parent) {
      lineage.push(ancestor);
    }
    GradleVariables variables = build.settings.variables.copy();
    variables.set("projectDir", "/" + project.folder);
    variables.set("layout.projectDirectory", "/" + project.folder);
    variables.set("project.name", project.name);
    variables.set("rootProject.name", build.settings.root.name);
    for (GradleProject owner : lineage) {
      DeclaredModule declared = build.modules.get(owner);
      if (declared != null && !declared.buildFile.isEmpty()) {
        new GradleScriptInterpreter(repository, owner.folder)
            .walkFile(declared.buildFile, variables, visitor(owner, owner == project));
      }
    }
  }

  /**
   * Returns a visitor for the statements in the script of {@code owner}.
   *
   * @param concerned whether the statements apply to this module
   */
  private GradleScriptInterpreter.Visitor visitor(GradleProject owner, boolean concerned) {
    return (statement, variables) -> {
      Optional<Boolean> target =
          statement.block().isEmpty() ? Optional.empty() : targetsThis(statement, owner, variables);
      target.ifPresent(
          applies -> interpreter.walk(statement.block(), variables, visitor(owner, applies)));
      return target.isPresent()
          || statement.has("JvmTestSuite")
          || IRRELEVANT.contains(statement.head())
          || (concerned && configure(statement, variables));
    };
  }

  /**
   * Returns whether a block that selects projects, such as {@code subprojects}, selects this one.
   * Returns empty for any other statement.
   */
  private Optional<Boolean> targetsThis(
      GradleStatement statement, GradleProject owner, GradleVariables variables) {
    if (statement.tokens().size() == 1
        && (statement.hasAt(0, "allprojects") || statement.hasAt(0, "subprojects"))) {
      return Optional.of(statement.hasAt(0, "allprojects") || owner != project);
    }
    if (statement.hasAt(0, "project", "(")) {
      return Optional.of(
          variables
              .evaluateOne(statement.arguments(0))
              .flatMap(build::byPath)
              .filter(module::equals)
              .isPresent());
    }
    if (statement.hasAt(0, "configure", "(")) {
      String picked = GradleVariables.text(statement.arguments(0));
      if (picked.equals("allprojects") || picked.equals("subprojects")) {
        return Optional.of(picked.equals("allprojects") || owner != project);
      }
      Optional<List<String>> listed = variables.evaluateAll(statement.arguments(0));
      if (listed.isEmpty() && declaresModuleEdges(statement)) {
        interpreter.warn(
            statement,
            "which projects get these dependencies takes running Gradle to know; they are left out");
      }
      return Optional.of(
          listed.orElse(List.of()).stream()
              .anyMatch(path -> build.byPath(path).filter(module::equals).isPresent()));
    }
    return statement.hasAt(0, "if")
            && owner != project
            && statement.block().stream().anyMatch(GradleBuildScript::declaresModuleEdges)
            && (statement.has("name") || statement.has("path"))
        ? Optional.of(leaveOut(statement))
        : Optional.empty();
  }

  private boolean leaveOut(GradleStatement condition) {
    interpreter.warn(
        condition,
        "which projects get these dependencies takes running Gradle to know; they are left out");
    return false;
  }

  /** Kotlin Multiplatform declares dependencies inside source sets such as {@code commonMain}. */
  private void readTargetDependencies(
      GradleStatement statement, boolean isInMain, GradleVariables variables) {
    boolean isMain =
        isInMain || statement.tokens().stream().anyMatch(token -> token.text().matches("\\w+Main"));
    if (statement.tokens().stream().anyMatch(token -> token.text().matches("\\w+Test"))) {
      return;
    }
    if (isMain && statement.has("dependencies")) {
      interpreter.walk(statement.block(), variables, dependencies);
    } else {
      statement.block().forEach(inner -> readTargetDependencies(inner, isMain, variables));
    }
  }

  private static boolean declaresModuleEdges(GradleStatement statement) {
    return statement.indexOf("project", "(") > 0
        || statement.indexOf("projects", ".") > 0
        || statement.block().stream().anyMatch(GradleBuildScript::declaresModuleEdges);
  }

  private boolean configure(GradleStatement statement, GradleVariables variables) {
    if (statement.hasAt(0, "dependencies") || statement.hasAt(0, "project", ".", "dependencies")) {
      boolean dotted = statement.hasAt(0, "dependencies", ".") && statement.tokens().size() > 2;
      interpreter.walk(
          dotted
              ? List.of(new GradleStatement(statement.file(), statement.from(2), List.of()))
              : statement.block(),
          variables,
          dependencies);
      return true;
    }
    if (statement.head().equals("configurations")) {
      dependencies.extend(statement, "");
      return true;
    }
    if (statement.has("sourceSets") && !statement.has("=", "sourceSets")) {
      dependencies.mayHaveFlavours = isAndroid;
      sourceSets(statement, "", variables);
      readTargetDependencies(statement, false, variables);
      return true;
    }
    FrameworkPlugins.in(statement, variables, build.catalogs).ifPresent(module.platforms::add);
    isAndroid |= statement.head().equals("android");
    dependencies.mayHaveFlavours |= isAndroid;
    if (statement.hasAt(0, "id") || statement.hasAt(0, "apply") || statement.tokens().size() == 1) {
      statement.tokens().stream()
          .map(token -> conventionPlugins.get(token.text()))
          .filter(Objects::nonNull)
          .filter(
              script -> !statement.has("apply", "false") && !statement.has("apply", "(", "false"))
          .forEach(script -> interpreter.walkFile(script, variables, visitor(project, true)));
    } else if (statement.has("encoding", "=") && !statement.has("javadoc")) {
      variables
          .evaluateOne(statement.from(statement.indexOf("encoding", "=") + 2))
          .ifPresent(name -> module.declareEncoding(name, repository.diagnostics()));
    } else if (statement.hasAt(0, "description") && statement.file().equals(module.buildFile)) {
      variables
          .evaluateOne(statement.from(1))
          .ifPresent(text -> module.description = text.strip().replaceAll("\\s+", " "));
    }
    // A task, or a class of tasks, has a description and an encoding of its own, and only compile
    // tasks matter.
    boolean isTask =
        statement.head().equals("task")
            || statement.hasAt(0, "class")
            || statement.hasAt(1, "class")
            || statement.block().stream().anyMatch(GradleBuildScript::configuresATask)
            || statement.head().equals("tasks")
            || statement.head().equals("javadoc")
            || statement.has("by", "tasks")
            || statement.has("=", "tasks");
    return (isTask && !statement.has("JavaCompile") && !statement.has("compileJava"))
        || statement.hasAt(0, "gradlePlugin");
  }

  /**
   * Reads source folders from a {@code sourceSets} statement. {@code outer} holds all words of the
   * enclosing blocks, so that the nested and the dotted form are read alike.
   */
  private void sourceSets(GradleStatement statement, String outer, GradleVariables variables) {
    int setter =
        Stream.of("srcDir", "srcDirs", "setSrcDirs").mapToInt(statement::indexOf).max().orElse(-1);
    List<GradleToken> before =
        setter < 0 ? statement.tokens() : statement.tokens().subList(0, setter);
    String context =
        outer
            + before.stream().map(token -> " " + token.text() + " ").collect(Collectors.joining());
    statement.block().forEach(inner -> sourceSets(inner, context, variables));
    boolean main = context.contains(" main ");
    if (setter >= 0
        && context.contains(" java ")
        && (main || context.toLowerCase(Locale.ROOT).contains("test"))) {
      variables
          .evaluateAll(statement.arguments(setter))
          .orElse(List.of())
          .forEach(
              path ->
                  RepoPaths.resolve(project.folder, path)
                      .ifPresent((main ? module.mainRoots : module.testRoots)::add));
    }
  }

  /**
   * A block may name a task without saying so. A task's group is a word, where a project's has
   * dots.
   */
  private static boolean configuresATask(GradleStatement inner) {
    return inner.head().matches("dependsOn|doFirst|doLast|finalizedBy")
        || (inner.head().equals("group")
            && inner
                .tokens()
                .get(inner.tokens().size() - 1)
                .text()
                .matches("\\p{Lu}[\\w ]*|verification|build|documentation|reporting"));
  }
}
