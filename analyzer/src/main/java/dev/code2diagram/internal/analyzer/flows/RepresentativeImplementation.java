package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks the implementation that a flow goes on through when the code leaves several open. */
final class RepresentativeImplementation {
  private static final Pattern DEFAULT_NAME = Pattern.compile("[dD]efault\\p{Lu}");
  private static final Pattern STAND_IN =
      Pattern.compile(
          "(?i).*(no_?op|null|empty|dummy|fake|mock|stub|disabled|unsupported|unimplemented|memory).*");

  /**
   * Matches the name of a back end that needs no account anywhere, and so is what a newcomer runs
   * first.
   */
  private static final Pattern LOCAL_NAME = Pattern.compile("Local|Disk|File[sS]ystem");

  private static final int REACH_DEPTH = 2;

  private RepresentativeImplementation() {}

  /**
   * Returns the one that applies when nothing is configured, if its annotation or its name says so.
   */
  static Optional<BoundMethod> defaultAmong(Map<BoundMethod, BoundType> all) {
    List<BoundMethod> defaults =
        all.entrySet().stream()
            .filter(entry -> isDefault(entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    return defaults.size() == 1 ? Optional.of(defaults.get(0)) : Optional.empty();
  }

  /**
   * Returns the one that does most itself. Stand-ins and those that only pass the call on come
   * last. If one uses a relational database, those for other databases and caches come after it,
   * since they are usually the optional ones.
   */
  static Optional<BoundMethod> among(
      Map<BoundMethod, BoundType> all, BoundMethod declared, BoundMethod caller, Program program) {
    Map<BoundType, Set<String>> stores = new HashMap<>();
    all.values().forEach(type -> stores.put(type, storesOf(type, program)));
    boolean hasRelational =
        stores.values().stream().anyMatch(own -> own.contains(Technologies.SQL));
    Predicate<Set<String>> isUsual =
        own -> !hasRelational || own.isEmpty() || own.contains(Technologies.SQL);
    return all.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(caller))
        .max(
            Comparator.comparing(
                    (Map.Entry<BoundMethod, BoundType> entry) ->
                        !STAND_IN.matcher(entry.getValue().model().name()).matches()
                            && !entry.getValue().has("Deprecated"))
                .thenComparing(
                    entry ->
                        entry.getKey().invocations().stream()
                            .noneMatch(call -> call.target().equals(declared.id())))
                .thenComparing(
                    entry -> isUsual.test(stores.getOrDefault(entry.getValue(), Set.of())))
                .thenComparing(
                    entry -> LOCAL_NAME.matcher(entry.getValue().model().name()).lookingAt())
                .thenComparingLong(entry -> reach(entry.getKey(), REACH_DEPTH, program)))
        .map(Map.Entry::getKey);
  }

  private static boolean isDefault(BoundType type) {
    return type.has("ConditionalOnMissingBean", "DefaultBean")
        || type.annotations().stream()
            .anyMatch(annotation -> annotation.first("matchIfMissing").equals("true"))
        || DEFAULT_NAME.matcher(type.model().name()).lookingAt();
  }

  /** Counts the calls in a method and in the methods that it calls. */
  private static long reach(BoundMethod method, int depth, Program program) {
    long calls = 0;
    for (BodyStep.Invoke call : method.invocations()) {
      calls +=
          1
              + (depth <= 1
                  ? 0
                  : program
                      .method(call.target())
                      .map(called -> reach(called, depth - 1, program))
                      .orElse(0L));
    }
    return calls;
  }

  /** Returns the ids of the databases and caches whose clients a type's file imports. */
  private static Set<String> storesOf(BoundType type, Program program) {
    return program.libraryImportsOf(type.model().file()).stream()
        .flatMap(found -> Technologies.ofClient(found.name()).stream())
        .filter(product -> product.kind().matches("database|cache"))
        .map(Technology.Product::id)
        .collect(Collectors.toSet());
  }
}
