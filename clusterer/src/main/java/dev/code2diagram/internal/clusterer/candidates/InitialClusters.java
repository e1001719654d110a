package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Cuts the tree of modules and packages into the clusters that merging starts from. It begins with
 * the top-level subtrees, and splits further only while a cluster is too large or there are too
 * few.
 */
public final class InitialClusters {
  private static final int MIN_TYPES_TO_SPLIT = 6;

  private static final double MAX_SHARE_OF_PACKAGE_FAMILY = 0.4;

  private static final double MAX_WEIGHT_OF_ONE_SUBJECT = 15;

  private InitialClusters() {}

  public static List<TypeCluster> of(TypeGraph graph, GroupBy groupBy) {
    List<TypeCluster> clusters =
        new ArrayList<>(
            new TypeCluster(TypeCluster.Kind.SUBTREE, List.of(), graph.nodes).children());
    Set<TypeCluster> unsplittable = new HashSet<>();
    while (true) {
      clusters.sort(TypeCluster.LARGEST_FIRST);
      boolean tooFew = !graph.isSmall() && possibleDomains(clusters, graph) < graph.minDomains;
      Optional<TypeCluster> next =
          clusters.stream()
              .filter(
                  cluster ->
                      !unsplittable.contains(cluster)
                          && cluster.nodes().size() >= MIN_TYPES_TO_SPLIT)
              .filter(
                  cluster ->
                      (tooFew && !isOneSubject(cluster, graph))
                          || cluster.weight() > maxShare(cluster) * graph.totalWeight)
              .min(Comparator.comparing(cluster -> isSplitLast(cluster, graph)));
      if (next.isEmpty()) {
        return clusters;
      }
      List<TypeCluster> parts = split(next.get(), graph, groupBy);
      if (parts.isEmpty()) {
        unsplittable.add(next.get());
      } else {
        clusters.remove(next.get());
        clusters.addAll(parts);
      }
    }
  }

  /**
   * Returns how many domains these clusters could give. All add-ons count as one, and so do all
   * utilities.
   */
  static long possibleDomains(List<TypeCluster> clusters, TypeGraph graph) {
    return clusters.stream()
        .filter(cluster -> !graph.isTiny(cluster.weight()) && !cluster.isLauncher())
        .map(InitialClusters::domainKey)
        .distinct()
        .count();
  }

  private static String domainKey(TypeCluster cluster) {
    if (cluster.isAddOn() && cluster.path().size() == 1) {
      return "add-ons";
    }
    return CommonWords.UTILITIES.contains(cluster.word())
        ? "utilities"
        : cluster.kind() + " " + cluster.path();
  }

  /**
   * Returns whether the cluster is an add-on of acceptable size, which is split only if nothing
   * else can be.
   */
  private static boolean isSplitLast(TypeCluster cluster, TypeGraph graph) {
    return cluster.isAddOn() && cluster.weight() <= TypeGraph.MAX_DOMAIN_SHARE * graph.totalWeight;
  }

  /**
   * Returns whether the cluster is a small folder of files about one subject, such as {@code
   * users}. Such a folder is not split just to reach a number of domains.
   */
  private static boolean isOneSubject(TypeCluster cluster, TypeGraph graph) {
    return cluster.nodes().get(0).isFileBased()
        && !cluster.path().isEmpty()
        && cluster.weight() < Math.min(graph.totalWeight / 2, MAX_WEIGHT_OF_ONE_SUBJECT);
  }

  /**
   * Returns the fraction of the code above which a cluster is split. The limit is lower for a group
   * of crates or npm packages, whose names share a prefix for the registry's sake and not because
   * they belong together.
   */
  private static double maxShare(TypeCluster cluster) {
    return cluster.nodes().get(0).isFileBased()
            && cluster.nodes().stream().map(node -> node.type().module()).distinct().count() > 1
        ? MAX_SHARE_OF_PACKAGE_FAMILY
        : TypeGraph.MAX_DOMAIN_SHARE;
  }

  /** Returns the parts of the cluster, or an empty list if it cannot be split. */
  private static List<TypeCluster> split(TypeCluster cluster, TypeGraph graph, GroupBy groupBy) {
    if (groupBy == GroupBy.MODULE
        && cluster.nodes().stream().map(node -> node.type().module()).distinct().count() == 1) {
      return List.of();
    }
    if (cluster.kind() == TypeCluster.Kind.SUBTREE) {
      return cluster.children();
    }
    if (cluster.kind() != TypeCluster.Kind.PACKAGE || graph.isSmall()) {
      return List.of();
    }
    return cluster.nodes().stream().allMatch(TypeNode::isFileBased)
        ? byFile(cluster)
        : FlatPackageSplitter.split(cluster, graph);
  }

  /**
   * Splits a folder's types by the first word of their file names. Returns an empty list if that
   * gives only one part, since a file is never split.
   */
  public static List<TypeCluster> byFile(TypeCluster folder) {
    Map<String, List<TypeNode>> files =
        folder.nodes().stream()
            .collect(
                Collectors.groupingBy(
                    InitialClusters::firstWordOfFile, TreeMap::new, Collectors.toList()));
    return files.size() < 2
        ? List.of()
        : files.entrySet().stream()
            .map(file -> folder.child(TypeCluster.Kind.FILE, file.getKey(), file.getValue()))
            .toList();
  }

  public static String firstWordOfFile(TypeNode node) {
    return Words.lowerCase(node.type().file().replaceFirst(".*/", "")).stream()
        .findFirst()
        .filter(word -> !CommonWords.INDEX_FILES.contains(word))
        .orElse("main");
  }
}
