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

/** Dependencies from one domain to another, by the pairs of types that came and went. */
final class DependencyChanges {
  private static final int EXAMPLES = 5;

  private DependencyChanges() {}

  static List<Change> of(Codebase before, Codebase after, TypeRenameMatcher types) {
    Set<String> known =
        Stream.of(types.gone, types.fresh, types.pairs.keySet(), types.pairs.values())
            .flatMap(Collection::stream)
            .map(CodeType::id)
            .collect(Collectors.toSet());
    Map<List<String>, List<TypeUsage>> old = crossing(before, known);
    Map<List<String>, List<TypeUsage>> now = crossing(after, known);
    List<Change> changes = new ArrayList<>();
    for (List<String> ends :
        Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct().toList()) {
      List<TypeUsage> was = old.getOrDefault(ends, List.of());
      List<TypeUsage> is = now.getOrDefault(ends, List.of());
      Function<TypeUsage, List<String>> renamed =
          use -> List.of(types.newId(use.from().id()), types.newId(use.to().id()));
      Function<TypeUsage, List<String>> pair = use -> List.of(use.from().id(), use.to().id());
      List<TypeUsage> came =
          without(is, pair, was.stream().map(renamed).collect(Collectors.toSet()));
      List<TypeUsage> went =
          without(was, renamed, is.stream().map(pair).collect(Collectors.toSet()));
      if (!came.isEmpty() || !went.isEmpty()) {
        Codebase named = is.isEmpty() ? before : after;
        changes.add(
            new Change(
                Kind.DEPENDENCY,
                was.isEmpty() ? Verb.ADDED : is.isEmpty() ? Verb.REMOVED : Verb.CHANGED,
                CodebaseComparison.domainName(named, ends.get(0))
                    + " → "
                    + CodebaseComparison.domainName(named, ends.get(1)),
                was.isEmpty() || is.isEmpty()
                    ? English.count((long) came.size() + went.size(), "use")
                    : detail(came.size(), went.size(), is.size()),
                ends.get(0),
                ends.get(1),
                came.size(),
                went.size(),
                Stream.concat(places(came, false), places(went, true)).toList()));
      }
    }
    return changes;
  }

  private static Map<List<String>, List<TypeUsage>> crossing(Codebase codebase, Set<String> known) {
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

  private static Stream<Change.Place> places(List<TypeUsage> uses, boolean gone) {
    return uses.stream()
        .limit(EXAMPLES)
        .map(
            use ->
                new Change.Place(
                    use.from().name() + " → " + use.to().name(),
                    use.evidence().file(),
                    use.evidence().line(),
                    gone));
  }
}
