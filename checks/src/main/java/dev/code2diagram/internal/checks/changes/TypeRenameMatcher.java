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

/**
 * Matches the top-level types of an older version of the code with those of a newer one, so that
 * moves and renames are recognised.
 */
final class TypeRenameMatcher {
  /**
   * Two types with different names count as a rename if they share at least this fraction of their
   * members.
   */
  private static final double MIN_SIMILARITY_OF_RENAME = 0.75;

  /**
   * Two types with the same name in different packages count as a move if they share at least this
   * fraction of their members.
   */
  private static final double MIN_SIMILARITY_OF_MOVE = 0.25;

  /** The similarity given to two types with the same name and too few members to compare. */
  private static final double SIMILARITY_OF_SAME_NAME = 0.5;

  private static final int MIN_MEMBERS_TO_COMPARE = 3;

  /**
   * With more candidate pairs than this, renames are not searched for, and each is reported as a
   * removal and an addition.
   */
  private static final long MAX_PAIRS = 1_000_000;

  final IdentityHashMap<CodeType, CodeType> pairs = new IdentityHashMap<>();
  final List<CodeType> removed;
  final List<CodeType> added;
  private final Map<String, String> newIds = new HashMap<>();
  private final IdentityHashMap<CodeType, Set<String>> signaturesByType = new IdentityHashMap<>();

  TypeRenameMatcher(List<CodeType> before, List<CodeType> after) {
    removed = new ArrayList<>(before);
    added = new ArrayList<>(after);
    // Types are not matched by id, because an id changes when another module declares the same
    // name.
    pairBy(type -> List.of(type.packageName(), type.name(), type.module()), 0);
    pairBy(type -> List.of(type.packageName(), type.name()), 0);
    pairBy(type -> List.of(type.name()), MIN_SIMILARITY_OF_MOVE);
    if ((long) removed.size() * added.size() <= MAX_PAIRS) {
      pairBy(type -> List.of(English.word(type.kind())), MIN_SIMILARITY_OF_RENAME);
    }
  }

  /** Returns the id that a type of the older version has in the newer one. */
  String newId(String id) {
    return newIds.getOrDefault(id, id);
  }

  /**
   * Returns, for each package that no longer exists, the package that received most of its types.
   */
  Map<String, String> renamedPackages() {
    Set<String> present =
        Stream.concat(pairs.values().stream(), added.stream())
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

  private void pairBy(Function<CodeType, List<String>> key, double minSimilarity) {
    record Candidate(CodeType before, CodeType after, double similarity) {}
    Map<List<String>, List<CodeType>> byKey = added.stream().collect(Collectors.groupingBy(key));
    List<Candidate> candidates = new ArrayList<>();
    for (CodeType before : removed) {
      for (CodeType after : byKey.getOrDefault(key.apply(before), List.of())) {
        double similarity = minSimilarity == 0 ? 1 : similarity(before, after);
        if (similarity >= minSimilarity) {
          candidates.add(new Candidate(before, after, similarity));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.similarity()));
    Set<String> taken = new HashSet<>();
    for (Candidate candidate : candidates) {
      if (!pairs.containsKey(candidate.before()) && taken.add(candidate.after().id())) {
        pairs.put(candidate.before(), candidate.after());
        newIds.put(candidate.before().id(), candidate.after().id());
      }
    }
    removed.removeIf(pairs::containsKey);
    added.removeIf(type -> taken.contains(type.id()));
  }

  /**
   * Returns the Jaccard similarity of two types' members. For types with very few members, it
   * compares the names instead.
   */
  private double similarity(CodeType before, CodeType after) {
    Set<String> one = signatures(before);
    Set<String> other = signatures(after);
    if (Math.max(one.size(), other.size()) < MIN_MEMBERS_TO_COMPARE) {
      return before.name().equals(after.name()) ? SIMILARITY_OF_SAME_NAME : 0;
    }
    long shared = one.stream().filter(other::contains).count();
    return (double) shared / (one.size() + other.size() - shared);
  }

  private Set<String> signatures(CodeType type) {
    return signaturesByType.computeIfAbsent(type, TypeRenameMatcher::readSignatures);
  }

  private static Set<String> readSignatures(CodeType type) {
    return type.members().stream()
        .filter(member -> member.kind() != Member.Kind.CONSTRUCTOR)
        // Overriding methods are left out, since unrelated types with one supertype share them.
        .filter(member -> !member.annotations().contains("java.lang.Override"))
        .map(member -> member.name() + "/" + member.parameters().size())
        .collect(Collectors.toSet());
  }
}
