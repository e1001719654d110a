package dev.code2diagram.internal.checks;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a small codebase for a test, without parsing any source. */
final class SampleCodebase {
  private final Map<String, CodeType> types = new TreeMap<>();
  private final Map<String, String> domainNames = new TreeMap<>();
  private final List<Dependency> dependencies = new ArrayList<>();
  private final List<BuildModule> modules = new ArrayList<>();
  private final List<Endpoint> endpoints = new ArrayList<>();
  private final List<Entity> tables = new ArrayList<>();
  private final List<Cycle> cycles = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** Adds a class with these methods. The first part of its name is its module and its domain. */
  SampleCodebase type(String id, String... methods) {
    return typeInDomain(id.substring(0, id.indexOf('.')), id, methods);
  }

  SampleCodebase typeInDomain(String domain, String id, String... methods) {
    int dot = id.lastIndexOf('.');
    List<Member> members = Stream.of(methods).map(name -> method(id, name)).toList();
    domainNames.putIfAbsent(domain, English.capitalized(domain));
    types.put(
        id,
        new CodeType(
            id,
            id.substring(dot + 1),
            id.substring(0, id.indexOf('.')),
            id.substring(0, dot),
            TypeKind.CLASS,
            fileOf(id),
            1,
            9,
            domain,
            "",
            SourceRole.PRODUCTION,
            false,
            Stereotype.NONE,
            "",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            members));
    return this;
  }

  /** Adds dependencies written like {@code "a.A > b.B"}, and any of their types that is missing. */
  SampleCodebase uses(String... pairs) {
    for (String pair : pairs) {
      String[] ends = pair.split(" > ", -1);
      Stream.of(ends).filter(id -> !types.containsKey(id)).forEach(this::type);
      int line = dependencies.size() + 1;
      dependencies.add(
          new Dependency(ends[0], ends[1], List.of(Dependency.Kind.FIELD), fileOf(ends[0]), line));
    }
    return this;
  }

  SampleCodebase domainName(String id, String name) {
    domainNames.put(id, name);
    return this;
  }

  SampleCodebase module(String id, String path, List<String> dependsOn, Library... libraries) {
    modules.add(
        new BuildModule(
            id,
            path,
            path + "/pom.xml",
            "",
            "",
            SourceRole.PRODUCTION,
            List.of(),
            dependsOn,
            List.of(libraries)));
    return this;
  }

  /** Adds a GET endpoint, whose handler is written like {@code web.Orders#all}. */
  SampleCodebase endpoint(String path, String handler) {
    endpoints.add(new Endpoint("GET", path, handler + "()", "", "", "Web.java", 1));
    return this;
  }

  SampleCodebase table(String name, String... columns) {
    List<Entity.Column> all =
        Stream.of(columns).map(column -> new Entity.Column(column, "int", false, false)).toList();
    tables.add(new Entity(name, null, all, List.of(), List.of(), "schema.sql", 1));
    return this;
  }

  SampleCodebase packageCycle(String... packages) {
    cycles.add(new Cycle(Cycle.Level.PACKAGE, List.of(packages), List.of()));
    return this;
  }

  /** Records that the file of this type could not be parsed. */
  SampleCodebase unreadable(String typeId) {
    diagnostics.add(Diagnostic.error(fileOf(typeId), 1, "not Java"));
    return this;
  }

  Codebase build() {
    List<Domain> domains =
        domainNames.entrySet().stream()
            .map(
                domain ->
                    new Domain(
                        domain.getKey(), domain.getValue(), DomainColour.BLUE, "", List.of()))
            .toList();
    var behaviour =
        new Behaviour(
            List.of(), endpoints, List.of(), List.of(), tables, List.of(), List.of(), List.of(),
            List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    return new Codebase(
        "sample",
        "",
        Codebase.EMPTY.coverage(),
        modules,
        GroupingOptions.AUTO,
        domains,
        cycles,
        List.of(),
        List.of(),
        List.copyOf(types.values()),
        dependencies,
        behaviour,
        diagnostics);
  }

  /** Returns distinct random dependencies between three types in each of five packages. */
  static List<String> randomUses(Random random) {
    List<String> all = new ArrayList<>();
    for (int from = 0; from < 15; from++) {
      for (int to = 0; to < 15; to++) {
        if (from != to) {
          all.add(numberedType(from) + " > " + numberedType(to));
        }
      }
    }
    Collections.shuffle(all, random);
    return List.copyOf(all.subList(0, random.nextInt(25)));
  }

  /** Returns a codebase with all fifteen types of {@link #randomUses}, and these dependencies. */
  static Codebase withUses(List<String> uses) {
    var sample = new SampleCodebase();
    IntStream.range(0, 15).forEach(number -> sample.type(numberedType(number)));
    return sample.uses(uses.toArray(String[]::new)).build();
  }

  private static String numberedType(int number) {
    return "p" + number / 3 + ".T" + number;
  }

  private static Member method(String owner, String name) {
    return new Member(
        owner + "#" + name + "()",
        Member.Kind.METHOD,
        name,
        "",
        2,
        "void",
        List.of(),
        List.of(),
        List.of(),
        "",
        List.of());
  }

  private static String fileOf(String typeId) {
    return typeId.replace('.', '/') + ".java";
  }
}
