package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OutsideSystem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * A codebase indexed for drawing: the top-level types of the domains, and the uses between them.
 */
public final class Atlas {
  private final Codebase codebase;
  private final Map<String, Domain> domains = new HashMap<>();
  private final Map<String, CodeType> types = new HashMap<>();
  private final Map<String, List<CodeType>> typesByDomain;
  private final Map<String, CodeType> topLevel;
  private final List<Use> uses;
  private final Map<String, Optional<Domain>> domainByModule = new HashMap<>();
  private final Ranking ranking;
  private final Map<String, List<String>> supertypes;
  private final Map<Domain, List<Part>> parts = new HashMap<>();
  private final Map<List<Domain>, List<Use>> usesByDomains;

  /** One top-level type's use of another, with the first dependency that shows it. */
  public record Use(CodeType from, CodeType to, Dependency evidence) {}

  public Atlas(Codebase codebase) {
    this.codebase = codebase;
    codebase.domains().forEach(domain -> domains.put(domain.id(), domain));
    List<CodeType> placed =
        codebase.types().stream().filter(type -> type.topLevel() && type.domain() != null).toList();
    placed.forEach(type -> types.put(type.id(), type));
    topLevel = codebase.topLevelTypes();
    uses = uses(codebase, topLevel);
    ranking = new Ranking(uses);
    supertypes =
        codebase.dependencies().stream()
            .filter(
                dependency ->
                    dependency.kinds().contains(Dependency.Kind.EXTENDS)
                        || dependency.kinds().contains(Dependency.Kind.IMPLEMENTS))
            .collect(
                Collectors.groupingBy(
                    Dependency::from, Collectors.mapping(Dependency::to, Collectors.toList())));
    typesByDomain =
        placed.stream()
            .sorted(ranking.order())
            .collect(Collectors.groupingBy(type -> domainOf(type).id()));
    usesByDomains =
        uses.stream()
            .collect(
                Collectors.groupingBy(use -> List.of(domainOf(use.from()), domainOf(use.to()))));
  }

  public Codebase codebase() {
    return codebase;
  }

  /** The domain of a type that this atlas gave out. */
  public Domain domainOf(CodeType type) {
    return Objects.requireNonNull(domains.get(type.domain()));
  }

  /** What a newcomer should meet first comes first. */
  public List<CodeType> typesOf(Domain domain) {
    return typesByDomain.getOrDefault(domain.id(), List.of());
  }

  /** A domain's modules, packages or types, whichever tell most; the most important first. */
  public List<Part> partsOf(Domain domain) {
    return parts.computeIfAbsent(
        domain, key -> Parts.of(typesOf(domain), ModuleNames.of(codebase)));
  }

  public List<Use> uses(Domain from, Domain to) {
    return usesByDomains.getOrDefault(List.of(from, to), List.of());
  }

  /** The types that these uses reach most often. */
  public static List<CodeType> mostUsed(List<Use> uses, int most) {
    return uses.stream()
        .collect(Collectors.groupingBy(use -> use.to().id(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(same -> -same.size()))
        .limit(most)
        .map(same -> same.get(0).to())
        .toList();
  }

  /** The domain of any type or member, by its id. */
  public Optional<Domain> domainOfId(String id) {
    return topLevelOf(Ids.owner(id)).map(CodeType::domain).map(domains::get);
  }

  /** The domain that has most of a module's types. */
  Optional<Domain> domainOfModule(String module) {
    return domainByModule.computeIfAbsent(
        module,
        key -> {
          ToIntFunction<Domain> share =
              domain ->
                  (int)
                      typesOf(domain).stream().filter(type -> type.module().equals(module)).count();
          return codebase.domains().stream()
              .max(Comparator.comparingInt(share))
              .filter(domain -> share.applyAsInt(domain) > 0);
        });
  }

  Optional<CodeType> topLevelOf(String typeId) {
    return Optional.ofNullable(topLevel.get(typeId));
  }

  Optional<OutsideSystem> system(String id) {
    return codebase.behaviour().systems().stream()
        .filter(system -> system.id().equals(id))
        .findFirst();
  }

  List<Use> uses() {
    return uses;
  }

  Optional<CodeType> type(String id) {
    return Optional.ofNullable(types.get(id));
  }

  List<String> supertypes(String id) {
    return supertypes.getOrDefault(id, List.of());
  }

  int users(CodeType type) {
    return ranking.fanIn(type);
  }

  double rank(CodeType type) {
    return ranking.of(type);
  }

  private static List<Use> uses(Codebase codebase, Map<String, CodeType> topLevel) {
    Map<List<String>, Use> uses = new LinkedHashMap<>();
    for (Dependency dependency : codebase.dependencies()) {
      CodeType from = topLevel.get(dependency.from());
      CodeType to = topLevel.get(dependency.to());
      if (from != null
          && to != null
          && from.domain() != null
          && to.domain() != null
          && !from.id().equals(to.id())) {
        uses.putIfAbsent(List.of(from.id(), to.id()), new Use(from, to, dependency));
      }
    }
    return List.copyOf(uses.values());
  }
}
