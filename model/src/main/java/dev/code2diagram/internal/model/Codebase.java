package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Everything known about a repository. Its lists are sorted, so equal input gives equal bytes.
 *
 * @param domains largest first; empty until the clusterer has run
 */
public record Codebase(
    String name,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String description,
    Coverage coverage,
    List<BuildModule> modules,
    List<Domain> domains,
    List<CodePackage> packages,
    List<CodeType> types,
    List<Dependency> dependencies,
    @com.fasterxml.jackson.annotation.JsonUnwrapped Behaviour behaviour,
    List<Diagnostic> diagnostics) {

  public Codebase {
    modules = sorted(modules, Comparator.comparing(BuildModule::id));
    domains = List.copyOf(domains);
    packages =
        sorted(
            packages, Comparator.comparing(CodePackage::name).thenComparing(CodePackage::module));
    types = sorted(types, Comparator.comparing(CodeType::id));
    dependencies =
        sorted(dependencies, Comparator.comparing(Dependency::from).thenComparing(Dependency::to));
    diagnostics = diagnostics.stream().distinct().sorted().toList();
  }

  /** This codebase with its domains. A nested type goes where its top-level type goes. */
  public Codebase withDomains(List<Domain> newDomains, Map<String, String> domainByTopLevelType) {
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
        newDomains,
        packages,
        placed,
        dependencies,
        behaviour,
        diagnostics);
  }

  /** Such as "demo (example) and it (test)": the modules that have code but are in no domain. */
  public String modulesLeftOut() {
    Set<String> placed =
        types.stream()
            .filter(type -> type.domain() != null)
            .map(CodeType::module)
            .collect(Collectors.toSet());
    return Prose.list(
        modules.stream()
            .filter(
                module ->
                    module.role() != Role.PRODUCTION
                        && !module.sourceRoots().isEmpty()
                        && !placed.contains(module.id()))
            .map(module -> module.id() + " (" + Prose.word(module.role()) + ")")
            .toList(),
        4);
  }

  /** For each type id, the top-level type that holds it, which may be the type itself. */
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
