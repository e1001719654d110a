package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which top-level type of the older code became which of the newer. */
final class TypeRenameMatcher {
  /**
   * So much of their members two types of different names must share to be one that was renamed.
   */
  private static final double ALIKE = 0.75;

  private static final int FEWEST_MEMBERS = 3;

  /** Beyond so many pairs, a rename is reported as one type gone and one new. */
  private static final long MOST_PAIRS = 1_000_000;

  final IdentityHashMap<CodeType, CodeType> pairs = new IdentityHashMap<>();
  final List<CodeType> gone;
  final List<CodeType> fresh;
  private final Map<String, String> newIds = new HashMap<>();
  private final IdentityHashMap<CodeType, Set<String>> shapes = new IdentityHashMap<>();

  TypeRenameMatcher(List<CodeType> before, List<CodeType> after) {
    gone = new ArrayList<>(before);
    fresh = new ArrayList<>(after);
    // An id gains its module when another module declares the same name.
    pairBy(type -> List.of(type.packageName(), type.name(), type.module()), 0);
    pairBy(type -> List.of(type.packageName(), type.name()), 0);
    pairBy(type -> List.of(type.name()), 0.25);
    if ((long) gone.size() * fresh.size() <= MOST_PAIRS) {
      pairBy(type -> List.of(English.word(type.kind())), ALIKE);
    }
  }

  /** What an older type, top-level or not, is called now. */
  String newId(String id) {
    return newIds.getOrDefault(id, id);
  }

  /** For each package that is no more, the one that took most of its types. */
  Map<String, String> renamedPackages() {
    Set<String> present =
        Stream.concat(pairs.values().stream(), fresh.stream())
            .map(CodeType::packageName)
            .collect(Collectors.toSet());
    Map<String, Map<String, Integer>> moves = new HashMap<>();
    pairs.forEach(
        (old, now) ->
            moves
                .computeIfAbsent(old.packageName(), key -> new TreeMap<>())
                .merge(now.packageName(), 1, Integer::sum));
    return moves.entrySet().stream()
        .filter(move -> !present.contains(move.getKey()))
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                move ->
                    Collections.max(move.getValue().entrySet(), Map.Entry.comparingByValue())
                        .getKey()));
  }

  private void pairBy(Function<CodeType, List<String>> key, double least) {
    record Candidate(CodeType before, CodeType after, double likeness) {}
    Map<List<String>, List<CodeType>> byKey = fresh.stream().collect(Collectors.groupingBy(key));
    Set<String> taken = new HashSet<>();
    gone.stream()
        .flatMap(
            before ->
                byKey.getOrDefault(key.apply(before), List.of()).stream()
                    .map(
                        after ->
                            new Candidate(before, after, least == 0 ? 1 : likeness(before, after))))
        .filter(candidate -> candidate.likeness() >= least)
        .sorted(Comparator.comparingDouble(candidate -> -candidate.likeness()))
        .forEachOrdered(
            candidate -> {
              if (!pairs.containsKey(candidate.before()) && taken.add(candidate.after().id())) {
                pairs.put(candidate.before(), candidate.after());
                newIds.put(candidate.before().id(), candidate.after().id());
              }
            });
    gone.removeIf(pairs::containsKey);
    fresh.removeIf(type -> taken.contains(type.id()));
  }

  /** Jaccard's index of the members. Few members say little, so then the name decides. */
  private double likeness(CodeType before, CodeType after) {
    Set<String> one = shape(before);
    Set<String> other = shape(after);
    if (Math.max(one.size(), other.size()) < FEWEST_MEMBERS) {
      return before.name().equals(after.name()) ? 0.5 : 0;
    }
    long shared = one.stream().filter(other::contains).count();
    return (double) shared / (one.size() + other.size() - shared);
  }

  private Set<String> shape(CodeType type) {
    return shapes.computeIfAbsent(
        type,
        key ->
            type.members().stream()
                // What a supertype dictates is the same in types that have nothing else in common.
                .filter(
                    member ->
                        member.kind() != Member.Kind.CONSTRUCTOR
                            && !member.annotations().contains("java.lang.Override"))
                .map(member -> member.name() + "/" + member.parameters().size())
                .collect(Collectors.toSet()));
  }
}
