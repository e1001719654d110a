package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.Change.Verb;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the dependencies between domains that changed between two versions of a codebase, by
 * comparing the type-to-type dependencies behind them.
 */
final class DependencyChanges {
  private static final int MAX_EXAMPLES = 5;

  private DependencyChanges() {}

  static List<Change> of(Codebase before, Codebase after, TypeRenameMatcher types) {
    Set<String> known =
        Stream.of(types.removed, types.added, types.pairs.keySet(), types.pairs.values())
            .flatMap(Collection::stream)
            .map(CodeType::id)
            .collect(Collectors.toSet());
    Map<List<String>, List<TypeUsage>> old = usesByDomainPair(before, known);
    Map<List<String>, List<TypeUsage>> now = usesByDomainPair(after, known);
    List<Change> changes = new ArrayList<>();
    for (List<String> domainPair :
        Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct().toList()) {
      List<TypeUsage> oldUses = old.getOrDefault(domainPair, List.of());
      List<TypeUsage> newUses = now.getOrDefault(domainPair, List.of());
      Function<TypeUsage, List<String>> renamed =
          use -> List.of(types.newId(use.from().id()), types.newId(use.to().id()));
      Function<TypeUsage, List<String>> pair = use -> List.of(use.from().id(), use.to().id());
      List<TypeUsage> came =
          without(newUses, pair, oldUses.stream().map(renamed).collect(Collectors.toSet()));
      List<TypeUsage> went =
          without(oldUses, renamed, newUses.stream().map(pair).collect(Collectors.toSet()));
      if (!came.isEmpty() || !went.isEmpty()) {
        Codebase named = newUses.isEmpty() ? before : after;
        changes.add(
            new Change(
                Kind.DEPENDENCY,
                verb(oldUses, newUses),
                CodebaseComparison.domainName(named, domainPair.get(0))
                    + " → "
                    + CodebaseComparison.domainName(named, domainPair.get(1)),
                oldUses.isEmpty() || newUses.isEmpty()
                    ? English.count((long) came.size() + went.size(), "use")
                    : detail(came.size(), went.size(), newUses.size()),
                domainPair.get(0),
                domainPair.get(1),
                came.size(),
                went.size(),
                Stream.concat(places(came, false), places(went, true)).toList()));
      }
    }
    return changes;
  }

  private static Verb verb(List<TypeUsage> oldUses, List<TypeUsage> newUses) {
    if (oldUses.isEmpty()) {
      return Verb.ADDED;
    }
    return newUses.isEmpty() ? Verb.REMOVED : Verb.CHANGED;
  }

  private static Map<List<String>, List<TypeUsage>> usesByDomainPair(
      Codebase codebase, Set<String> known) {
    return codebase.uses().stream()
        .filter(
            use ->
                !Objects.equals(use.from().domain(), use.to().domain())
                    && known.contains(use.from().id())
                    && known.contains(use.to().id()))
        .collect(
            Collectors.groupingBy(
                use ->
                    List.of(String.valueOf(use.from().domain()), String.valueOf(use.to().domain())),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static List<TypeUsage> without(
      List<TypeUsage> uses, Function<TypeUsage, List<String>> key, Set<List<String>> others) {
    return uses.stream().filter(use -> !others.contains(key.apply(use))).toList();
  }

  private static String detail(int came, int went, int all) {
    return (came == 0 ? "" : English.count(came, "new use") + ", ")
        + (went == 0
            ? ""
            : (came == 0 ? English.count(went, "use") : English.number(went)) + " gone, ")
        + English.number(all)
        + " in all";
  }

  private static Stream<Change.Place> places(List<TypeUsage> uses, boolean removed) {
    return uses.stream().limit(MAX_EXAMPLES).map(use -> Change.Place.of(use, removed));
  }
}
