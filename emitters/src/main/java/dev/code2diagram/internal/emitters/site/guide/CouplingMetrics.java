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
 * Robert Martin's coupling metrics for one package or domain.
 *
 * @param incoming the number of outside types that use it (afferent coupling)
 * @param outgoing the number of outside types that it uses (efferent coupling)
 */
public record CouplingMetrics(int incoming, int outgoing) {
  /**
   * Groups the types by {@code part}, and returns the metrics of each group that uses another or is
   * used by one.
   */
  public static SortedMap<String, CouplingMetrics> by(
      CodebaseIndex index, Function<CodeType, String> part) {
    Map<String, Set<String>> users = new HashMap<>();
    Map<String, Set<String>> used = new HashMap<>();
    for (TypeUsage use : index.uses()) {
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

  /**
   * Returns the instability, from 0 for code that is only used to 1 for code that only uses other
   * code.
   */
  public double instability() {
    return (double) outgoing / (incoming + outgoing);
  }
}
