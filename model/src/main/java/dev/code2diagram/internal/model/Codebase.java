package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The model of an analyzed repository, which every later stage works from. Its lists are sorted, so
 * that equal input gives byte-identical output.
 *
 * @param domains the domains, largest first; empty until the clusterer has run
 */
public record Codebase(
    String name,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String description,
    Coverage coverage,
    List<BuildModule> modules,
    GroupingOptions grouping,
    List<Domain> domains,
    List<Cycle> cycles,
    List<ReadmeDescription> definitions,
    List<CodePackage> packages,
    List<CodeType> types,
    List<Dependency> dependencies,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FileImports> imports,
    @com.fasterxml.jackson.annotation.JsonUnwrapped Behaviour behaviour,
    List<Diagnostic> diagnostics) {

  public static final Codebase EMPTY =
      new Codebase(
          "project",
          "",
          new Coverage(0, 0, Coverage.Calls.NONE, List.of()),
          List.of(),
          GroupingOptions.AUTO,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Behaviour.NONE,
          List.of());

  public Codebase {
    modules = sorted(modules, Comparator.comparing(BuildModule::id));
    domains = List.copyOf(domains);
    cycles = List.copyOf(cycles);
    definitions = List.copyOf(definitions);
    packages =
        sorted(
            packages, Comparator.comparing(CodePackage::name).thenComparing(CodePackage::module));
    types = sorted(types, Comparator.comparing(CodeType::id));
    dependencies =
        sorted(dependencies, Comparator.comparing(Dependency::from).thenComparing(Dependency::to));
    imports = sorted(imports, Comparator.comparing(FileImports::file));
    diagnostics = diagnostics.stream().distinct().sorted().toList();
  }

  /** Creates a codebase that imports nothing from outside. */
  public Codebase(
      String name,
      String description,
      Coverage coverage,
      List<BuildModule> modules,
      GroupingOptions grouping,
      List<Domain> domains,
      List<Cycle> cycles,
      List<ReadmeDescription> definitions,
      List<CodePackage> packages,
      List<CodeType> types,
      List<Dependency> dependencies,
      Behaviour behaviour,
      List<Diagnostic> diagnostics) {
    this(
        name,
        description,
        coverage,
        modules,
        grouping,
        domains,
        cycles,
        definitions,
        packages,
        types,
        dependencies,
        List.of(),
        behaviour,
        diagnostics);
  }

  /**
   * Returns a copy in which types are assigned to domains. A nested type gets the domain of its
   * top-level type.
   */
  public Codebase withDomains(
      GroupingOptions options, List<Domain> newDomains, Map<String, String> domainByTopLevelType) {
    Map<String, CodeType> topLevel = topLevelTypes();
    List<CodeType> placed =
        types.stream()
            .map(
                type ->
                    type.inDomain(
                        domainByTopLevelType.get(topLevel.getOrDefault(type.id(), type).id())))
            .toList();
    return new Codebase(
        name,
        description,
        coverage,
        modules,
        options,
        newDomains,
        cycles,
        definitions,
        packages,
        placed,
        dependencies,
        imports,
        behaviour,
        diagnostics);
  }

  public Codebase withTypes(List<CodeType> newTypes) {
    return new Codebase(
        name,
        description,
        coverage,
        modules,
        grouping,
        domains,
        cycles,
        definitions,
        packages,
        newTypes,
        dependencies,
        imports,
        behaviour,
        diagnostics);
  }

  public Codebase withCycles(List<Cycle> found) {
    return new Codebase(
        name,
        description,
        coverage,
        modules,
        grouping,
        domains,
        found,
        definitions,
        packages,
        types,
        dependencies,
        imports,
        behaviour,
        diagnostics);
  }

  /**
   * Returns a copy with the name and description from the user's configuration, and with the
   * problems found in that configuration added to the diagnostics.
   */
  public Codebase withConfiguration(
      String newName, String newDescription, List<Diagnostic> problems) {
    return new Codebase(
        newName,
        newDescription,
        coverage,
        modules,
        grouping,
        domains,
        cycles,
        definitions,
        packages,
        types,
        dependencies,
        imports,
        behaviour,
        Stream.concat(diagnostics.stream(), problems.stream()).toList());
  }

  /**
   * Returns a copy with a corrected behaviour, and with these problems added to the diagnostics.
   */
  public Codebase withBehaviour(Behaviour corrected, List<Diagnostic> problems) {
    return new Codebase(
        name,
        description,
        coverage,
        modules,
        grouping,
        domains,
        cycles,
        definitions,
        packages,
        types,
        dependencies,
        imports,
        corrected,
        Stream.concat(diagnostics.stream(), problems.stream()).toList());
  }

  /**
   * Returns one usage for each pair of top-level types where the first depends on the second and
   * both are in a domain.
   */
  public List<TypeUsage> uses() {
    return usesAmong(type -> type.domain() != null);
  }

  /**
   * Returns one usage for each pair of the given top-level types where the first depends on the
   * second.
   */
  public List<TypeUsage> usesAmong(Predicate<CodeType> isWanted) {
    Map<String, CodeType> topLevel = topLevelTypes();
    Map<List<String>, TypeUsage> uses = new LinkedHashMap<>();
    for (Dependency dependency : dependencies) {
      CodeType from = topLevel.get(dependency.from());
      CodeType to = topLevel.get(dependency.to());
      if (from != null
          && to != null
          && isWanted.test(from)
          && isWanted.test(to)
          && !from.id().equals(to.id())) {
        uses.putIfAbsent(List.of(from.id(), to.id()), new TypeUsage(from, to, dependency));
      }
    }
    return List.copyOf(uses.values());
  }

  /** Returns the paths of the source files that were read only in part, or not at all. */
  public Set<String> faultySources() {
    return diagnostics.stream()
        .filter(
            found ->
                found.severity() != Diagnostic.Severity.INFO && Language.isSource(found.file()))
        .map(Diagnostic::file)
        .collect(Collectors.toSet());
  }

  /**
   * Returns a map from each type's id to its enclosing top-level type. A top-level type maps to
   * itself.
   */
  public Map<String, CodeType> topLevelTypes() {
    Map<String, CodeType> byId = new HashMap<>();
    types.forEach(type -> byId.put(type.id(), type));
    Map<String, CodeType> result = new HashMap<>();
    for (CodeType type : types) {
      CodeType top = type;
      while (byId.containsKey(top.outer())) {
        top = byId.get(top.outer());
      }
      result.put(type.id(), top);
    }
    return result;
  }

  private static <T> List<T> sorted(List<T> items, Comparator<T> order) {
    return items.stream().sorted(order).toList();
  }
}
