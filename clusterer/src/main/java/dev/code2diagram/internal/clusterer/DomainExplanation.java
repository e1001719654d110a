package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Says what a domain is made of and why, from the fresh grouping and where its units ended up. */
final class DomainExplanation {
  private static final int MOST_PARTS = 30;

  private final List<DomainCandidate> fresh;
  private final DomainAssignment placement;

  /** For each fresh group, the domain that has most of it. */
  private final List<String> heirs = new ArrayList<>();

  DomainExplanation(List<DomainCandidate> fresh, DomainAssignment placement) {
    this.fresh = fresh;
    this.placement = placement;
    for (DomainCandidate group : fresh) {
      Map<String, Long> shares =
          group.items().stream()
              .collect(
                  Collectors.groupingBy(placement::domainOf, TreeMap::new, Collectors.counting()));
      heirs.add(Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
  }

  /** The share of the items that no pin holds and that a fresh grouping would put elsewhere. */
  double drift() {
    Set<String> inherited = new HashSet<>();
    long moved = 0;
    long all = 0;
    for (int at = 0; at < fresh.size(); at++) {
      // Of two groups that are one domain today, the smaller would have to leave.
      String heir = inherited.add(heirs.get(at)) ? heirs.get(at) : "";
      List<TypeNode> items = fresh.get(at).items();
      moved +=
          items.stream()
              .filter(item -> !isPinned(item) && !placement.domainOf(item).equals(heir))
              .count();
      all += items.size();
    }
    return (double) moved / all;
  }

  /** The units, as far as the domain has them, each with its reason. */
  DomainCandidate group(String domain) {
    List<TypeCluster> units = new ArrayList<>();
    for (int at = 0; at < fresh.size(); at++) {
      boolean isHeir = heirs.indexOf(domain) == at;
      for (TypeCluster unit : fresh.get(at).units()) {
        unit.items().stream()
            .filter(item -> placement.domainOf(item).equals(domain))
            .collect(
                Collectors.groupingBy(
                    item ->
                        isPinned(item)
                            ? "Pinned in the configuration"
                            : isHeir
                                ? reason(unit)
                                : "Kept here by an earlier result or by the pins around it; a fresh grouping would move it",
                    TreeMap::new,
                    Collectors.toList()))
            .forEach(
                (reason, items) ->
                    units.add(
                        new TypeCluster(
                            items.size() * 2 > unit.items().size()
                                ? unit.kind()
                                : TypeCluster.Kind.DETAIL,
                            items.size() * 2 > unit.items().size() ? unit.path() : List.of(),
                            items,
                            reason)));
      }
    }
    return new DomainCandidate(units);
  }

  static List<Domain.Part> parts(DomainCandidate group, Map<String, Long> typesByModule) {
    List<TypeCluster> units =
        group.units().stream()
            .sorted(Comparator.comparingInt(unit -> -unit.items().size()))
            .toList();
    List<Domain.Part> parts = new ArrayList<>();
    units.stream()
        .limit(MOST_PARTS)
        .forEach(
            unit ->
                parts.add(
                    new Domain.Part(
                        label(unit, typesByModule), unit.items().size(), unit.reason())));
    if (units.size() > MOST_PARTS) {
      parts.add(
          new Domain.Part(
              English.count((long) units.size() - MOST_PARTS, "smaller part"),
              units.stream().skip(MOST_PARTS).mapToInt(unit -> unit.items().size()).sum(),
              "For reasons like those above"));
    }
    return parts;
  }

  private boolean isPinned(TypeNode item) {
    return placement.selection.pinned[item.index()] != null;
  }

  private static String reason(TypeCluster unit) {
    if (!unit.reason().isEmpty()) {
      return unit.reason();
    }
    return switch (unit.kind()) {
      case FEATURE, DETAIL -> "One subject, across the layers of the application";
      case WORD -> "They share a word or a layer, or are tied to those that do";
      case SUBTREE, PACKAGE, FILE ->
          "The authors keep it together, and it is large enough to begin a domain";
    };
  }

  private static String label(TypeCluster unit, Map<String, Long> typesByModule) {
    List<CodeType> types = unit.items().stream().map(TypeNode::type).toList();
    if (unit.kind() == TypeCluster.Kind.FILE) {
      return English.list(
          types.stream().map(type -> type.file().replaceFirst(".*/", "")).distinct().toList(), 3);
    }
    if (unit.kind() != TypeCluster.Kind.SUBTREE && unit.kind() != TypeCluster.Kind.PACKAGE) {
      return English.list(
          types.stream()
              .map(CodeType::name)
              .sorted(Comparator.comparingInt(String::length))
              .toList(),
          3);
    }
    List<String> modules = types.stream().map(CodeType::module).distinct().sorted().toList();
    if (typesByModule.size() > 1
        && modules.stream().mapToLong(module -> typesByModule.getOrDefault(module, 0L)).sum()
            == types.size()) {
      return (modules.size() == 1 ? "Module " : "Modules ") + English.list(modules, 3);
    }
    List<String> shared =
        Words.sharedPrefix(
            types.stream().map(type -> Words.segments(type.packageName())).toList(), 1);
    boolean isAllOneModule =
        Collections.max(typesByModule.values())
            >= 0.98 * typesByModule.values().stream().mapToLong(Long::longValue).sum();
    String where =
        isAllOneModule
            ? ""
            : " in "
                + (modules.size() == 1 ? modules.get(0) : English.count(modules.size(), "module"));
    boolean hasOneRoot =
        unit.path().isEmpty() || modules.size() == 1 || shared.contains(unit.word());
    return (!hasOneRoot
            ? "The " + unit.word() + " packages"
            : shared.isEmpty() ? "The top-level packages" : "Package " + String.join(".", shared))
        + where;
  }
}
