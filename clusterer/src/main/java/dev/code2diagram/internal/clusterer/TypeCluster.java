package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Items that stay together: a subtree, or the types that share a word.
 *
 * @param path the steps of the tree down to it, or its word below its parent's steps
 * @param reason why it joined its group; empty for the unit that a group began with
 */
record TypeCluster(Kind kind, List<String> path, List<TypeNode> items, String reason) {
  TypeCluster(Kind kind, List<String> path, List<TypeNode> items) {
    this(kind, path, items, "");
  }

  /** Largest first; ties go by address, so that the order never depends on the input's. */
  static final Comparator<TypeCluster> ORDER =
      Comparator.comparingDouble(TypeCluster::weight)
          .reversed()
          .thenComparing(unit -> String.join(".", unit.path))
          .thenComparing(TypeCluster::kind);

  private static final int LARGEST_LAUNCHER = 8;
  private static final int LARGEST_SUPPORTING = 3;

  enum Kind {
    /** A module, package or family with everything below it. */
    SUBTREE,
    /** The types directly in a package whose sub-packages are other units. */
    PACKAGE,
    /** A file, or the files of one folder whose names begin alike. */
    FILE,
    /** Types with a word in common, or of one layer. */
    WORD,
    /** Types of several layers about one subject, with a controller or the like. */
    FEATURE,
    /** Types about one subject that only serve some feature. */
    DETAIL
  }

  double weight() {
    return TypeNode.weight(items);
  }

  String word() {
    return path.isEmpty() ? "" : path.get(path.size() - 1);
  }

  /** A package that does little more than start an application or wire it together. */
  boolean isLauncher() {
    return kind == Kind.PACKAGE
        && items.size() <= LARGEST_LAUNCHER
        && (items.stream()
                .allMatch(item -> item.type().stereotype().equals(Stereotype.CONFIGURATION))
            || (path.isEmpty()
                && items.stream()
                    .anyMatch(item -> item.type().stereotype().equals(Stereotype.APPLICATION))));
  }

  boolean isSatellite() {
    return items.get(0).address().isSatellite();
  }

  /**
   * A module that only starts a server that a library provides, as a registry or a gateway does.
   */
  boolean isSupportingService() {
    return kind == Kind.SUBTREE
        && !path.isEmpty()
        && path.size() <= items.get(0).address().moduleWords()
        && items.size() <= LARGEST_SUPPORTING
        && items.stream().anyMatch(item -> item.type().stereotype().equals(Stereotype.APPLICATION));
  }

  TypeCluster because(String why) {
    return new TypeCluster(kind, path, items, why);
  }

  /** Its own step, with the rest of the name that all its modules or files share. */
  List<String> words() {
    if (kind == Kind.FILE) {
      List<String> shared =
          Words.sharedPrefix(
              items.stream()
                  .map(item -> Words.lowerCase(item.type().file().replaceAll(".*/|\\..*", "")))
                  .toList(),
              1);
      return shared.size() > 1 ? shared : List.of(word());
    }
    if (kind == Kind.SUBTREE
        && path.size() < items.get(0).address().moduleWords()
        && !path.isEmpty()) {
      List<String> shared =
          Words.sharedPrefix(
              items.stream()
                  .map(item -> item.address().steps().subList(0, item.address().moduleWords()))
                  .toList(),
              1);
      if (shared.size() > path.size()) {
        return shared.subList(path.size() - 1, shared.size());
      }
    }
    return word().isEmpty() ? List.of() : List.of(word());
  }

  /**
   * The "server" of config-server; empty for a name of one word, and for a word that says nothing.
   */
  String suffix() {
    List<String> words = words();
    return words.size() < 2 || CommonWords.FILLERS.contains(words.get(words.size() - 1))
        ? ""
        : words.get(words.size() - 1);
  }

  List<String> parent() {
    return kind == Kind.PACKAGE || path.isEmpty() ? path : path.subList(0, path.size() - 1);
  }

  /** The units one step down, largest first. */
  List<TypeCluster> children() {
    Map<String, List<TypeNode>> byStep = new TreeMap<>();
    for (TypeNode item : items) {
      List<String> steps = item.address().steps();
      byStep
          .computeIfAbsent(
              steps.size() > path.size() ? steps.get(path.size()) : "", step -> new ArrayList<>())
          .add(item);
    }
    return byStep.entrySet().stream()
        .map(
            entry ->
                entry.getKey().isEmpty()
                    ? new TypeCluster(Kind.PACKAGE, path, entry.getValue())
                    : child(Kind.SUBTREE, entry.getKey(), entry.getValue()))
        .sorted(ORDER)
        .toList();
  }

  TypeCluster child(Kind childKind, String word, List<TypeNode> childItems) {
    return new TypeCluster(
        childKind, Stream.concat(path.stream(), Stream.of(word)).toList(), childItems);
  }
}
