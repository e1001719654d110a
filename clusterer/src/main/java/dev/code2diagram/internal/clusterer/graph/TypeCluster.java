package dev.code2diagram.internal.clusterer.graph;

import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A set of types that stay together during merging, such as a subtree of packages or the types
 * whose names share a word.
 *
 * @param path the steps from the root of the tree to the cluster. For types that share a word, that
 *     word is the last step.
 * @param reason why the cluster joined its domain candidate, or empty if the candidate started with
 *     it
 */
public record TypeCluster(Kind kind, List<String> path, List<TypeNode> nodes, String reason) {
  public TypeCluster(Kind kind, List<String> path, List<TypeNode> nodes) {
    this(kind, path, nodes, "");
  }

  /**
   * Orders clusters from largest to smallest. Ties are broken by path, so the order never depends
   * on the order of the input.
   */
  public static final Comparator<TypeCluster> LARGEST_FIRST =
      Comparator.comparingDouble(TypeCluster::weight)
          .reversed()
          .thenComparing(cluster -> String.join(".", cluster.path))
          .thenComparing(TypeCluster::kind);

  private static final int MAX_TYPES_OF_LAUNCHER = 8;
  private static final int MAX_TYPES_OF_SUPPORTING_SERVICE = 3;

  public enum Kind {
    /** A module, a package or a family of modules, with everything below it. */
    SUBTREE,
    /** The types directly in a package, without its sub-packages. */
    PACKAGE,
    /** A file, or the files of one folder whose names begin with the same word. */
    FILE,
    /** Types whose names share a word, or that are in the same layer. */
    WORD,
    /**
     * Types from several layers that are about one subject and include a controller or another
     * entry point.
     */
    FEATURE,
    /** Types about one subject that are not a feature themselves, but serve one. */
    DETAIL
  }

  public double weight() {
    return TypeNode.weight(nodes);
  }

  public String word() {
    return path.isEmpty() ? "" : path.get(path.size() - 1);
  }

  /**
   * Returns whether the cluster is a package that does little more than start or configure an
   * application.
   */
  public boolean isLauncher() {
    return kind == Kind.PACKAGE
        && nodes.size() <= MAX_TYPES_OF_LAUNCHER
        && (nodes.stream()
                .allMatch(node -> node.type().stereotype().equals(Stereotype.CONFIGURATION))
            || (path.isEmpty()
                && nodes.stream()
                    .anyMatch(node -> node.type().stereotype().equals(Stereotype.APPLICATION))));
  }

  public boolean isAddOn() {
    return nodes.get(0).treePath().isAddOn();
  }

  /**
   * Returns whether the cluster is a module that only starts a server from a library, such as a
   * service registry or a gateway.
   */
  public boolean isSupportingService() {
    return kind == Kind.SUBTREE
        && !path.isEmpty()
        && path.size() <= nodes.get(0).treePath().moduleWords()
        && nodes.size() <= MAX_TYPES_OF_SUPPORTING_SERVICE
        && nodes.stream().anyMatch(node -> node.type().stereotype().equals(Stereotype.APPLICATION));
  }

  public TypeCluster withReason(String why) {
    return new TypeCluster(kind, path, nodes, why);
  }

  /**
   * Returns the words of the cluster's name: the last step of its path, and any further words that
   * all its modules or files share.
   */
  public List<String> words() {
    if (kind == Kind.FILE) {
      List<String> shared =
          Words.sharedPrefix(
              nodes.stream()
                  .map(node -> Words.lowerCase(node.type().file().replaceAll(".*/|\\..*", "")))
                  .toList(),
              1);
      return shared.size() > 1 ? shared : List.of(word());
    }
    if (kind == Kind.SUBTREE
        && path.size() < nodes.get(0).treePath().moduleWords()
        && !path.isEmpty()) {
      List<String> shared =
          Words.sharedPrefix(
              nodes.stream()
                  .map(node -> node.treePath().steps().subList(0, node.treePath().moduleWords()))
                  .toList(),
              1);
      if (shared.size() > path.size()) {
        return shared.subList(path.size() - 1, shared.size());
      }
    }
    return word().isEmpty() ? List.of() : List.of(word());
  }

  /**
   * Returns the last word of the cluster's name, such as "server" for config-server. The result is
   * empty if the name has only one word, or ends in a filler such as "module".
   */
  public String suffix() {
    List<String> words = words();
    return words.size() < 2 || CommonWords.FILLERS.contains(words.get(words.size() - 1))
        ? ""
        : words.get(words.size() - 1);
  }

  public List<String> parent() {
    return kind == Kind.PACKAGE || path.isEmpty() ? path : path.subList(0, path.size() - 1);
  }

  /** Returns the clusters one level further down the tree, largest first. */
  public List<TypeCluster> children() {
    Map<String, List<TypeNode>> byStep = new TreeMap<>();
    for (TypeNode node : nodes) {
      List<String> steps = node.treePath().steps();
      byStep
          .computeIfAbsent(
              steps.size() > path.size() ? steps.get(path.size()) : "", step -> new ArrayList<>())
          .add(node);
    }
    return byStep.entrySet().stream()
        .map(
            entry ->
                entry.getKey().isEmpty()
                    ? new TypeCluster(Kind.PACKAGE, path, entry.getValue())
                    : child(Kind.SUBTREE, entry.getKey(), entry.getValue()))
        .sorted(LARGEST_FIRST)
        .toList();
  }

  public TypeCluster child(Kind childKind, String word, List<TypeNode> childItems) {
    return new TypeCluster(
        childKind, Stream.concat(path.stream(), Stream.of(word)).toList(), childItems);
  }
}
