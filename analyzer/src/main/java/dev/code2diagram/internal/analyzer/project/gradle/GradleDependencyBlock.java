package dev.code2diagram.internal.analyzer.project.gradle;

import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.model.Library;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the statements of a Gradle {@code dependencies} block into a module. */
final class GradleDependencyBlock implements GradleScriptInterpreter.Visitor {
  /** Matches the configurations of the main source set. All others are for tests or tools. */
  private static final Pattern PRODUCTION =
      Pattern.compile(
          "(main|debug|release|optional|shaded|shadow)?(api|implementation|compile|compileOnly|compileOnlyApi|runtime|runtimeOnly|provided|providedCompile|providedRuntime)|optional|shadow|shaded",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern OF_A_TARGET =
      Pattern.compile("\\w+Main(Api|Implementation|CompileOnly|RuntimeOnly)");
  private static final Pattern OF_A_FLAVOUR =
      Pattern.compile(
          "(?i)(?!.*(test|bench|jmh|fuzz|sample|example))\\w+(api|implementation|compileOnly|runtimeOnly)");

  private final GradleBuild build;
  private final List<GradleBuild> includedBuilds;
  private final GradleProject project;
  private final DeclaredModule module;
  private final GradleScriptInterpreter interpreter;

  /**
   * Whether a prefix before "Implementation" may name one of Android's product flavours, which a
   * plugin often declares. In a script that declares source sets, it names one of those.
   */
  boolean mayHaveFlavours = true;

  private final Set<String> customProduction = new HashSet<>();

  GradleDependencyBlock(
      GradleBuild build,
      List<GradleBuild> includedBuilds,
      GradleProject project,
      DeclaredModule module,
      GradleScriptInterpreter interpreter) {
    this.build = build;
    this.includedBuilds = includedBuilds;
    this.project = project;
    this.module = module;
    this.interpreter = interpreter;
  }

  @Override
  public boolean visit(GradleStatement statement, GradleVariables variables) {
    List<List<GradleToken>> arguments =
        GradleScriptInterpreter.splitAtCommas(statement.arguments(0));
    String configuration = statement.head();
    if (configuration.equals("add") && !arguments.isEmpty()) {
      configuration = variables.evaluateOne(arguments.remove(0)).orElse("");
    }
    boolean production =
        PRODUCTION.matcher(configuration).matches()
            || customProduction.contains(configuration)
            || OF_A_TARGET.matcher(configuration).matches()
            || (mayHaveFlavours && OF_A_FLAVOUR.matcher(configuration).matches());
    if (!production && !configuration.toLowerCase(Locale.ROOT).contains("test")) {
      return configuration.equals("constraints") || configuration.equals("components");
    }
    int platform = Math.max(statement.indexOf("platform"), statement.indexOf("enforcedPlatform"));
    if (platform >= 0) {
      if (production && !statement.arguments(platform).isEmpty()) {
        coordinates(statement.arguments(platform), variables)
            .forEach(named -> libraryOf(named).ifPresent(module.platforms::add));
      }
      return true;
    }
    Optional<String> named = namedCoordinates(arguments, variables);
    if (named.isPresent()) {
      addCoordinates(named.get(), production);
    } else {
      arguments.stream()
          .flatMap(GradleDependencyBlock::elements)
          .forEach(
              argument ->
                  add(
                      new GradleStatement(statement.file(), argument, List.of()),
                      variables,
                      production));
    }
    return true;
  }

  /**
   * Records the custom configurations that a production configuration extends, which then count as
   * production too.
   *
   * @param outer the configuration whose block encloses the statement, or an empty string
   */
  void extend(GradleStatement statement, String outer) {
    int at = statement.indexOf("extendsFrom");
    String extending =
        statement.tokens().stream()
            .limit(at < 0 ? Integer.MAX_VALUE : at)
            .map(GradleToken::text)
            .filter(name -> PRODUCTION.matcher(name).matches())
            .findFirst()
            .orElse(outer);
    if (at >= 0 && !extending.isEmpty()) {
      statement.arguments(at).stream()
          .filter(token -> token.kind() != GradleToken.Kind.SYMBOL)
          .forEach(token -> customProduction.add(token.text()));
    }
    statement.block().forEach(inner -> extend(inner, extending));
  }

  private static Stream<List<GradleToken>> elements(List<GradleToken> argument) {
    return argument.size() > 2 && argument.get(0).is("[")
        ? GradleScriptInterpreter.splitAtCommas(argument.subList(1, argument.size() - 1)).stream()
        : Stream.of(argument);
  }

  private void add(GradleStatement notation, GradleVariables variables, boolean production) {
    List<GradleToken> tokens = notation.tokens();
    int call = Math.max(notation.indexOf("project", "("), notation.indexOf("findProject", "("));
    int accessor = notation.indexOf("projects", ".");
    if (call >= 0) {
      List<GradleToken> path =
          GradleScriptInterpreter.splitAtCommas(notation.arguments(call)).stream()
              .findFirst()
              .orElse(List.of());
      List<GradleToken> value =
          notation.has("mapOf")
              ? path.stream().dropWhile(token -> !token.is("to")).skip(1).limit(1).toList()
              : path.size() > 2 && path.get(0).is("path") ? path.subList(2, path.size()) : path;
      addModule(variables.evaluateOne(value).flatMap(this::byPath), notation, production);
    } else if (accessor >= 0) {
      String name =
          GradleVariables.text(
              tokens.subList(accessor, GradleVariables.endOfName(tokens, accessor)));
      addModule(build.byAccessor(name.substring(name.indexOf('.') + 1)), notation, production);
    } else if (notation.hasAt(0, "rootProject") && tokens.size() == 1) {
      addModule(build.byPath(":"), notation, production);
    } else if (!notation.has("files") && !notation.has("fileTree")) {
      for (String value : coordinates(tokens, variables)) {
        if (value.startsWith(GradleVariables.PROJECT)) {
          addModule(
              byPath(value.substring(GradleVariables.PROJECT.length())), notation, production);
        } else {
          addCoordinates(value, production);
        }
      }
    }
  }

  private Optional<DeclaredModule> byPath(String path) {
    return build.byPath(path.startsWith(":") ? path : project.path() + ":" + path);
  }

  private List<String> coordinates(List<GradleToken> tokens, GradleVariables variables) {
    if (tokens.get(0).kind() == GradleToken.Kind.STRING) {
      return List.of(variables.interpolate(tokens.get(0).text()));
    }
    if (tokens.size() > 2 && tokens.get(0).is("kotlin") && tokens.get(1).is("(")) {
      return List.of("org.jetbrains.kotlin:kotlin-" + tokens.get(2).text());
    }
    List<String> fromCatalog =
        build.catalogs.coordinates(
            GradleVariables.text(tokens.subList(0, GradleVariables.endOfName(tokens, 0))));
    return fromCatalog.isEmpty() ? variables.evaluateAll(tokens).orElse(List.of()) : fromCatalog;
  }

  /**
   * Returns the coordinates of a dependency written as {@code group: 'g', name: 'n', version: 'v'}.
   */
  private static Optional<String> namedCoordinates(
      List<List<GradleToken>> arguments, GradleVariables variables) {
    Map<String, String> named = new HashMap<>();
    for (List<GradleToken> argument : arguments) {
      if (argument.size() > 2 && (argument.get(1).is(":") || argument.get(1).is("="))) {
        named.put(
            argument.get(0).text(),
            variables.evaluateOne(argument.subList(2, argument.size())).orElse(""));
      }
    }
    return named.containsKey("group") && named.containsKey("name")
        ? Optional.of(
            named.get("group") + ":" + named.get("name") + ":" + named.getOrDefault("version", ""))
        : Optional.empty();
  }

  private void addModule(
      Optional<DeclaredModule> target, GradleStatement notation, boolean production) {
    if (target.isPresent()) {
      (production ? module.dependsOn : module.testsDependOn).add(target.get().folder);
    } else if (production) {
      interpreter.warn(notation, "cannot tell which project this dependency names; it is left out");
    }
  }

  private void addCoordinates(String coordinates, boolean production) {
    Library library = libraryOf(coordinates).orElse(null);
    if (library == null) {
      return;
    }
    // A composite build substitutes an included project for its published artifact.
    String artifact = library.name().substring(library.name().indexOf(':') + 1);
    Optional<DeclaredModule> substitute =
        includedBuilds.stream().flatMap(included -> included.byName(artifact).stream()).findFirst();
    if (substitute.isPresent()) {
      (production ? module.dependsOn : module.testsDependOn).add(substitute.get().folder);
    } else if (production) {
      module.libraries.add(library);
    }
  }

  private static Optional<Library> libraryOf(String coordinates) {
    String[] parts = coordinates.split(":", -1);
    if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
      return Optional.empty();
    }
    String version = parts.length > 2 && !parts[2].contains("$") ? parts[2] : "";
    return Optional.of(new Library(parts[0] + ":" + parts[1], version));
  }
}
