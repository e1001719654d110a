package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.support.English;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two lists, split by a key into what only the older has, what only the newer has, and what both
 * have.
 */
record ListDifference<T>(List<T> gone, List<T> fresh, List<Map.Entry<T, T>> both) {
  static <T> ListDifference<T> of(
      Collection<T> before, Collection<T> after, Function<T, Object> key) {
    Map<Object, Deque<T>> waiting = new LinkedHashMap<>();
    before.forEach(
        old -> waiting.computeIfAbsent(key.apply(old), absent -> new ArrayDeque<>()).add(old));
    List<T> fresh = new ArrayList<>();
    List<Map.Entry<T, T>> both = new ArrayList<>();
    for (T now : after) {
      Deque<T> alike = waiting.get(key.apply(now));
      if (alike == null || alike.isEmpty()) {
        fresh.add(now);
      } else {
        both.add(Map.entry(alike.remove(), now));
      }
    }
    return new ListDifference<>(
        waiting.values().stream().flatMap(Collection::stream).toList(), fresh, both);
  }

  /** Such as "gains a and b; loses c"; empty when the lists hold the same. */
  static String gainsAndLosses(
      Collection<String> before, Collection<String> after, String gains, String loses) {
    ListDifference<String> sides = of(before, after, name -> name);
    return Stream.of(Map.entry(gains, sides.fresh), Map.entry(loses, sides.gone))
        .filter(side -> !side.getValue().isEmpty())
        .map(side -> side.getKey() + " " + English.list(side.getValue(), 6))
        .collect(Collectors.joining("; "));
  }

  /** Pairs what is left by a second key. */
  ListDifference<T> thenBy(Function<T, Object> key) {
    ListDifference<T> rest = of(gone, fresh, key);
    return new ListDifference<>(
        rest.gone, rest.fresh, Stream.concat(both.stream(), rest.both.stream()).toList());
  }

  /** Pairs what is left where two are alike. */
  ListDifference<T> thenWhere(BiPredicate<T, T> alike) {
    var rest =
        new ListDifference<T>(new ArrayList<>(gone), new ArrayList<>(), new ArrayList<>(both));
    for (T now : fresh) {
      rest.gone.stream()
          .filter(old -> alike.test(old, now))
          .findFirst()
          .ifPresentOrElse(
              old -> {
                rest.gone.remove(old);
                rest.both.add(Map.entry(old, now));
              },
              () -> rest.fresh.add(now));
    }
    return rest;
  }

  void forBoth(BiConsumer<T, T> action) {
    both.forEach(pair -> action.accept(pair.getKey(), pair.getValue()));
  }
}
