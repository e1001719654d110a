package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.TypeUsage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How a part is tied to the rest, by Robert Martin's package metrics.
 *
 * @param incoming types outside it that use it
 * @param outgoing types outside it that it uses
 */
public record CouplingMetrics(int incoming, int outgoing) {
  /** For each part that is tied to another. */
  public static SortedMap<String, CouplingMetrics> by(
      CodebaseIndex atlas, Function<CodeType, String> part) {
    Map<String, Set<String>> users = new HashMap<>();
    Map<String, Set<String>> used = new HashMap<>();
    for (TypeUsage use : atlas.uses()) {
      String from = part.apply(use.from());
      String to = part.apply(use.to());
      if (!from.equals(to)) {
        users.computeIfAbsent(to, key -> new HashSet<>()).add(use.from().id());
        used.computeIfAbsent(from, key -> new HashSet<>()).add(use.to().id());
      }
    }
    SortedMap<String, CouplingMetrics> all = new TreeMap<>();
    Stream.concat(users.keySet().stream(), used.keySet().stream())
        .forEach(
            name ->
                all.put(
                    name,
                    new CouplingMetrics(
                        users.getOrDefault(name, Set.of()).size(),
                        used.getOrDefault(name, Set.of()).size())));
    return all;
  }

  /** From 0, for what is only depended on, to 1, for what only depends. */
  public double instability() {
    return (double) outgoing / (incoming + outgoing);
  }
}
