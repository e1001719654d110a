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
 * The result of matching an older and a newer list by a key.
 *
 * @param removed the elements that only the older list has
 * @param added the elements that only the newer list has
 * @param both the matched pairs, each with the older element first
 */
record ListDifference<T>(List<T> removed, List<T> added, List<Map.Entry<T, T>> both) {
  private static final int MAX_NAMES = 6;

  static <T> ListDifference<T> of(
      Collection<T> before, Collection<T> after, Function<T, Object> key) {
    Map<Object, Deque<T>> unmatched = new LinkedHashMap<>();
    before.forEach(
        old -> unmatched.computeIfAbsent(key.apply(old), absent -> new ArrayDeque<>()).add(old));
    List<T> added = new ArrayList<>();
    List<Map.Entry<T, T>> both = new ArrayList<>();
    for (T now : after) {
      Deque<T> alike = unmatched.get(key.apply(now));
      if (alike == null || alike.isEmpty()) {
        added.add(now);
      } else {
        both.add(Map.entry(alike.remove(), now));
      }
    }
    return new ListDifference<>(
        unmatched.values().stream().flatMap(Collection::stream).toList(), added, both);
  }

  /**
   * Returns a phrase such as "gains a and b; loses c", or an empty string if both lists have the
   * same elements.
   */
  static String gainsAndLosses(
      Collection<String> before, Collection<String> after, String gains, String loses) {
    ListDifference<String> difference = of(before, after, name -> name);
    return Stream.of(Map.entry(gains, difference.added), Map.entry(loses, difference.removed))
        .filter(side -> !side.getValue().isEmpty())
        .map(side -> side.getKey() + " " + English.list(side.getValue(), MAX_NAMES))
        .collect(Collectors.joining("; "));
  }

  /** Returns a difference in which the unmatched elements are also matched by another key. */
  ListDifference<T> thenBy(Function<T, Object> key) {
    ListDifference<T> rest = of(removed, added, key);
    return new ListDifference<>(
        rest.removed, rest.added, Stream.concat(both.stream(), rest.both.stream()).toList());
  }

  /**
   * Returns a difference in which the unmatched elements are also matched where the predicate
   * holds.
   */
  ListDifference<T> thenWhere(BiPredicate<T, T> alike) {
    var rest =
        new ListDifference<T>(new ArrayList<>(removed), new ArrayList<>(), new ArrayList<>(both));
    for (T now : added) {
      rest.removed.stream()
          .filter(old -> alike.test(old, now))
          .findFirst()
          .ifPresentOrElse(
              old -> {
                rest.removed.remove(old);
                rest.both.add(Map.entry(old, now));
              },
              () -> rest.added.add(now));
    }
    return rest;
  }

  void forBoth(BiConsumer<T, T> action) {
    both.forEach(pair -> action.accept(pair.getKey(), pair.getValue()));
  }
}
