package dev.code2diagram.internal.analyzer.onboarding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.analyzer.project.manifests.Manifests;
import dev.code2diagram.internal.model.BuildCommand;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the commands that build, test and run a project with npm, Python's tools, Go or Cargo. */
final class PackageManagerCommands {
  private static final Set<String> MANIFESTS =
      Set.of(
          "package.json", "pyproject.toml", "setup.py", "requirements.txt", "go.mod", "Cargo.toml");
  private static final int MOST_BUILDS = 4;
  private static final int MOST_RUNS = 3;

  /** Matches the programs that help to develop a project, and are not the project itself. */
  private static final Pattern TOOLING =
      Pattern.compile(
          "(^|/)(helpers|tools|scripts|hack|internal|xtask|codegen|fuzz)/|(^|/)build\\.\\w+$");

  private static final Pattern FOR_ONE_PLATFORM =
      Pattern.compile(".*_(windows|linux|darwin|\\w+bsd|android|js|wasm|amd64|arm64)\\.go");

  private final Repository repository;
  private final Codebase codebase;
  private final List<BuildCommand> commands = new ArrayList<>();

  /**
   * The Go files with a main function that share their folder with another. Such a folder does not
   * compile as a package, so each file is run alone, and a command for all packages fails.
   */
  private final Set<String> looseGoPrograms;

  private PackageManagerCommands(Repository repository, Codebase codebase) {
    this.repository = repository;
    this.codebase = codebase;
    this.looseGoPrograms = findLooseGoPrograms();
  }

  static List<BuildCommand> of(Repository repository, Codebase codebase) {
    var found = new PackageManagerCommands(repository, codebase);
    for (String manifest : found.manifests().limit(MOST_BUILDS).toList()) {
      switch (RepoPaths.name(manifest)) {
        case "package.json" -> found.npm(manifest);
        case "go.mod" -> found.compiled(manifest, "go", " ./...");
        case "Cargo.toml" ->
            found.compiled(
                manifest,
                "cargo",
                found.text(manifest).find("(?m)^\\[workspace]").isPresent() ? " --workspace" : "");
        default -> found.python(manifest);
      }
    }
    return found.commands;
  }

  /** Tells whether a build file belongs to one of the tools that this class knows. */
  static boolean isManifest(String buildFile) {
    return MANIFESTS.contains(RepoPaths.name(buildFile));
  }

  /**
   * Returns the manifests of the production modules, or of the workspaces around them. Those of
   * tooling count only if there are no others.
   */
  private Stream<String> manifests() {
    List<String> all =
        codebase.modules().stream()
            .filter(
                module -> module.role() == SourceRole.PRODUCTION && isManifest(module.buildFile()))
            .map(module -> workspaceOf(module.buildFile()))
            .distinct()
            .toList();
    boolean isAllTooling = all.stream().allMatch(TOOLING.asPredicate());
    return all.stream().filter(manifest -> isAllTooling || !TOOLING.matcher(manifest).find());
  }

  private String workspaceOf(String manifest) {
    List<String> folders = RepoPaths.segments(RepoPaths.parent(manifest));
    return IntStream.range(0, folders.size())
        .mapToObj(
            depth ->
                RepoPaths.join(
                    String.join("/", folders.subList(0, depth)), RepoPaths.name(manifest)))
        .filter(repository::hasFile)
        .filter(
            outer ->
                text(outer).find("\"workspaces\"|(?m)^\\[workspace]").isPresent()
                    || (outer.endsWith(".json") && isBeside(outer, "pnpm-workspace.yaml")))
        .findFirst()
        .orElse(manifest);
  }

  private void npm(String manifest) {
    String tool =
        isBeside(manifest, "pnpm-lock.yaml")
            ? "pnpm"
            : isBeside(manifest, "yarn.lock")
                ? "yarn"
                : isBeside(manifest, "bun.lock") || isBeside(manifest, "bun.lockb") ? "bun" : "npm";
    add(BuildCommand.Kind.BUILD, tool + " install", "Installs the packages", manifest, 1);
    JsonNode scripts = Manifests.parse(repository, manifest).path("scripts");
    script(manifest, scripts, tool, BuildCommand.Kind.BUILD, "build");
    script(manifest, scripts, tool, BuildCommand.Kind.TEST, "test");
    script(manifest, scripts, tool, BuildCommand.Kind.RUN, "dev", "start:dev", "start", "serve");
  }

  /** Adds a command for the first of these scripts that the manifest defines. */
  private void script(
      String manifest, JsonNode scripts, String tool, BuildCommand.Kind kind, String... names) {

    Stream.of(names)
        .filter(
            name -> scripts.has(name) && !scripts.path(name).asText().contains("no test specified"))
        .findFirst()
        .ifPresent(
            name ->
                add(
                    kind,
                    tool + " run " + name,
                    describeScript(scripts.path(name).asText()),
                    manifest,
                    text(manifest).find("\"" + name + "\"\\s*:").map(Evidence::line).orElse(1)));
  }

  /** Quotes a script, unless it is long or may hold a secret. */
  private static String describeScript(String script) {
    return script.matches("[\\w ./:&*@-]{1,80}")
            && !SecretRedactor.mentionsSecret(script)
            && SecretRedactor.redact(script).equals(script)
        ? "Runs “" + script + "”"
        : "Runs the script of that name";
  }

  private void python(String manifest) {
    String tool =
        isBeside(manifest, "poetry.lock")
            ? "poetry"
            : isBeside(manifest, "uv.lock") || repository.hasFile("uv.lock") ? "uv" : "";
    String install =
        switch (tool) {
          case "poetry" -> "poetry install";
          case "uv" -> "uv sync";
          default ->
              manifest.endsWith(".txt") ? "pip install -r requirements.txt" : "pip install -e .";
        };
    add(BuildCommand.Kind.BUILD, install, "Installs the packages", manifest, 1);
    text(manifest)
        .find("\\bpytest\\b")
        .ifPresent(
            sign ->
                add(
                    BuildCommand.Kind.TEST,
                    tool.isEmpty() ? "pytest" : tool + " run pytest",
                    "Runs the tests",
                    manifest,
                    sign.line()));
    pythonServer(manifest, tool.isEmpty() ? "" : tool + " run ");
  }

  /** Adds the development server of Django or Flask, if it can find the application unaided. */
  private void pythonServer(String manifest, String prefix) {
    boolean flaskFindsIt =
        Stream.of("app.py", "wsgi.py", "app/__init__.py")
            .filter(name -> isBeside(manifest, name))
            .map(name -> text(RepoPaths.join(RepoPaths.parent(manifest), name)))
            .anyMatch(
                code ->
                    code.find("(?m)^(?:app(?:lication)? *=|def (?:create|make)_app\\()")
                        .isPresent());
    String folder = RepoPaths.parent(manifest);
    repository.named("manage.py").stream()
        .filter(file -> RepoPaths.within(folder, file))
        .map(file -> RepoPaths.below(folder, file))
        .filter(file -> file.matches("((?!test|example|demo|sample)\\w[\\w-]*/)?manage\\.py"))
        .min(Comparator.comparingInt(String::length))
        .ifPresent(
            script -> {
              migration(manifest, "Django", prefix + "python " + script + " migrate");
              server(manifest, "Django", prefix + "python " + script + " runserver");
            });
    if (flaskFindsIt) {
      if (isBeside(manifest, "migrations/env.py")) {
        migration(manifest, "Flask[-_]Migrate", prefix + "flask db upgrade");
      }
      server(manifest, "Flask", prefix + "flask run");
    }
  }

  private void server(String manifest, String framework, String command) {
    addIfRequired(
        manifest,
        framework,
        BuildCommand.Kind.RUN,
        command,
        "Starts " + framework + "'s development server");
  }

  private void migration(String manifest, String library, String command) {
    addIfRequired(
        manifest, library, BuildCommand.Kind.BUILD, command, "Creates or updates the tables");
  }

  private void addIfRequired(
      String manifest, String library, BuildCommand.Kind kind, String command, String about) {
    text(manifest)
        .find("(?im)(?:^|[\"'])" + library + "(?![\\w-])")
        .ifPresent(sign -> add(kind, command, about, manifest, sign.line()));
  }

  private void compiled(String manifest, String tool, String all) {
    String folder = RepoPaths.parent(manifest);
    if (!tool.equals("go")
        || looseGoPrograms.stream().noneMatch(file -> isOfGoModule(folder, file))) {
      add(BuildCommand.Kind.BUILD, tool + " build" + all, "Compiles the code", manifest, 1);
      add(BuildCommand.Kind.TEST, tool + " test" + all, "Runs the tests", manifest, 1);
    }
    Set<String> seen = new HashSet<>();
    codebase.behaviour().entryPoints().stream()
        .filter(
            main -> main.kind() == EntryPoint.Kind.MAIN && RepoPaths.within(folder, main.file()))
        .filter(main -> !TOOLING.matcher(RepoPaths.below(folder, main.file())).find())
        .sorted(Comparator.comparing(main -> !isMainProgram(RepoPaths.below(folder, main.file()))))
        // A Go file with this constraint is no part of its package, or is for a browser, so "go
        // run" fails.
        .filter(
            main ->
                text(main.file())
                    .find("(?m)^// ?(?:go:build|\\+build) (?:ignore|tools|(?:js|wasm)\\b(?! \\|))")
                    .isEmpty())
        .flatMap(
            main ->
                run(manifest, main)
                    .map(
                        command ->
                            command(
                                BuildCommand.Kind.RUN,
                                command,
                                "Starts " + RepoPaths.below(folder, main.file()),
                                manifest,
                                main.file(),
                                main.line()))
                    .stream())
        .filter(command -> seen.add(command.command()))
        .limit(MOST_RUNS)
        .forEach(commands::add);
  }

  /** The program at the top of a build, or named after the project, comes before its side tools. */
  private boolean isMainProgram(String file) {
    String folder = RepoPaths.parent(file);
    return folder.matches("|src")
        || Words.key(RepoPaths.name(folder)).equals(Words.key(codebase.name()));
  }

  private Set<String> findLooseGoPrograms() {
    return codebase.behaviour().entryPoints().stream()
        .filter(main -> main.kind() == EntryPoint.Kind.MAIN)
        .map(EntryPoint::file)
        .filter(file -> file.endsWith(".go") && !FOR_ONE_PLATFORM.matcher(file).matches())
        .filter(file -> text(file).find("(?m)^// ?(?:go:build|\\+build) ").isEmpty())
        .collect(Collectors.groupingBy(RepoPaths::parent, Collectors.toSet()))
        .values()
        .stream()
        .filter(files -> files.size() > 1)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  /** Tells whether the nearest go.mod above a file is the one in this folder. */
  private boolean isOfGoModule(String folder, String file) {
    String above = RepoPaths.parent(file);
    while (!above.isEmpty() && !repository.hasFile(RepoPaths.join(above, "go.mod"))) {
      above = RepoPaths.parent(above);
    }
    return above.equals(folder);
  }

  private Optional<String> run(String manifest, EntryPoint main) {
    String inside = RepoPaths.below(RepoPaths.parent(manifest), main.file());
    if (manifest.endsWith("go.mod") && looseGoPrograms.contains(main.file())) {
      return Optional.of("go run " + BuildCommandFinder.quoted(inside));
    } else if (manifest.endsWith("go.mod")) {
      return Optional.of(
              "go run "
                  + BuildCommandFinder.quoted(RepoPaths.parent(inside))
                      .replaceFirst("^(?=\\w)", "./")
                      .replace("'./'", "."))
          .filter(command -> inside.endsWith(".go"));
    }
    String crate = inside.replaceFirst("src/main\\.rs$", "Cargo.toml");
    return Optional.of(
            crate.equals("Cargo.toml")
                ? "cargo run"
                : "cargo run --manifest-path " + BuildCommandFinder.quoted(crate))
        .filter(command -> !crate.equals(inside));
  }

  private void add(
      BuildCommand.Kind kind, String command, String about, String manifest, int line) {
    commands.add(command(kind, command, about, manifest, manifest, line));
  }

  private static BuildCommand command(
      BuildCommand.Kind kind,
      String command,
      String about,
      String manifest,
      String file,
      int line) {
    String folder = RepoPaths.parent(manifest);
    return folder.isEmpty()
        ? new BuildCommand(kind, command, about, file, line)
        : new BuildCommand(
            kind,
            "cd " + BuildCommandFinder.quoted(folder) + " && " + command,
            about + " in " + folder,
            file,
            line);
  }

  private boolean isBeside(String manifest, String name) {
    return repository.hasFile(RepoPaths.join(RepoPaths.parent(manifest), name));
  }

  private BuildFileText text(String file) {
    return new BuildFileText(file, repository.text(file, null).orElse(""));
  }
}
