package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.ReadmeDescription;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a codebase for tests from the names of its modules, packages and classes. */
final class CodebaseBuilder {
  private final Map<String, CodeType> types = new LinkedHashMap<>();
  private final List<ReadmeDescription> definitions = new ArrayList<>();
  private final List<Dependency> dependencies = new ArrayList<>();

  /** Adds classes, given as space-separated names, to one package of one module. */
  CodebaseBuilder types(String module, String packageName, String names) {
    return types(module, packageName, names, SourceRole.PRODUCTION, "");
  }

  CodebaseBuilder types(
      String module, String packageName, String names, SourceRole role, String stereotype) {
    for (String name : names.split(" ", -1)) {
      types.put(
          name,
          new CodeType(
              packageName + "." + name,
              name,
              module,
              packageName,
              TypeKind.CLASS,
              name + ".java",
              1,
              20,
              null,
              "",
              role,
              false,
              new Stereotype(stereotype),
              "",
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of()));
    }
    return this;
  }

  /** Adds classes named {@code Stem0}, {@code Stem1} and so on. */
  CodebaseBuilder many(String module, String packageName, String stem, int count) {
    return types(
        module,
        packageName,
        IntStream.range(0, count).mapToObj(at -> stem + at).collect(Collectors.joining(" ")));
  }

  CodebaseBuilder uses(String users, String used) {
    for (String from : users.split(" ", -1)) {
      for (String to : used.split(" ", -1)) {
        dependencies.add(
            new Dependency(
                types.get(from).id(),
                types.get(to).id(),
                List.of(Dependency.Kind.USES),
                from + ".java",
                1));
      }
    }
    return this;
  }

  CodebaseBuilder without(Predicate<String> name) {
    var smaller = new CodebaseBuilder();
    types.forEach(
        (key, type) -> {
          if (!name.test(key)) {
            smaller.types.put(key, type);
          }
        });
    smaller.dependencies.addAll(dependencies);
    return smaller;
  }

  CodebaseBuilder defines(String term, String text) {
    definitions.add(new ReadmeDescription(term, text, "README.md", 1));
    return this;
  }

  Codebase cluster(GroupBy groupBy) {
    return cluster(ClusteringOptions.of(new GroupingOptions(groupBy, 0))).codebase();
  }

  Clusterer.Result cluster(ClusteringOptions options) {
    List<BuildModule> modules =
        types.values().stream()
            .map(CodeType::module)
            .distinct()
            .map(
                id ->
                    new BuildModule(
                        id,
                        id,
                        "",
                        "",
                        "The " + id + " module",
                        SourceRole.PRODUCTION,
                        List.of(),
                        List.of(),
                        List.of()))
            .toList();
    return Clusterer.cluster(
        new Codebase(
            "acme",
            "",
            new Coverage(0, 0, Coverage.Calls.NONE, List.of()),
            modules,
            GroupingOptions.AUTO,
            List.of(),
            List.of(),
            definitions,
            List.of(),
            List.copyOf(types.values()),
            dependencies,
            Behaviour.NONE,
            List.of()),
        options);
  }

  /** Returns the simple names of each domain's types, by the domain's name. */
  static Map<String, List<String>> members(Codebase codebase) {
    return codebase.domains().stream()
        .collect(
            Collectors.toMap(
                Domain::name,
                domain ->
                    codebase.types().stream()
                        .filter(type -> domain.id().equals(type.domain()))
                        .map(CodeType::name)
                        .toList()));
  }

  Map<String, List<String>> domains(GroupBy groupBy) {
    return members(cluster(groupBy));
  }

  Map<String, List<String>> domains() {
    return domains(GroupBy.AUTO);
  }

  /**
   * Returns a builder with at least 30 types in a few modules and nested packages, and random
   * dependencies.
   */
  static CodebaseBuilder random(Random random) {
    return random(
        random,
        30,
        List.of("order", "util", "core", "web", "service", "mail", "io", "contrib", "größe"));
  }

  static CodebaseBuilder random(Random random, int leastTypes, List<String> words) {
    Supplier<String> word = () -> words.get(random.nextInt(words.size()));
    var builder = new CodebaseBuilder();
    int modules = 1 + random.nextInt(6);
    List<String> names =
        IntStream.range(0, leastTypes + random.nextInt(120 - leastTypes))
            .mapToObj(at -> English.capitalized(word.get()) + "T" + at)
            .toList();
    names.forEach(
        name ->
            builder.types(
                words.get(random.nextInt(modules)),
                "x"
                    + Stream.generate(word)
                        .limit(random.nextInt(3))
                        .map(step -> "." + step)
                        .collect(Collectors.joining()),
                name));
    names.forEach(name -> builder.uses(name, names.get(random.nextInt(names.size()))));
    return builder;
  }
}
