package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Regroups the clusters by feature when the packages are only technical layers, or by layer when
 * the user asks for that.
 */
public final class LayerRegrouper {

  /** The fraction that counts as "most" of the code or of the class names. */
  private static final double MAJORITY = 0.6;

  private static final int MIN_FEATURES = 3;

  private LayerRegrouper() {}

  public static List<TypeCluster> regroup(
      List<TypeCluster> clusters, TypeGraph graph, GroupBy groupBy) {
    return switch (groupBy) {
      case MODULE -> clusters;
      case LAYER -> byLayer(clusters);
      case FEATURE, AUTO -> byFeature(clusters, graph, groupBy == GroupBy.FEATURE);
    };
  }

  private static List<TypeCluster> byLayer(List<TypeCluster> clusters) {
    List<TypeCluster> result = new ArrayList<>();
    Map<String, List<TypeNode>> layers = new TreeMap<>();
    for (TypeCluster cluster : clusters) {
      Map<String, List<TypeNode>> own =
          cluster.nodes().stream().collect(Collectors.groupingBy(LayerRegrouper::layerOf));
      own.forEach(
          (layer, nodes) -> {
            if (layer.isEmpty()) {
              result.add(new TypeCluster(cluster.kind(), cluster.path(), nodes));
            } else {
              layers.computeIfAbsent(layer, key -> new ArrayList<>()).addAll(nodes);
            }
          });
    }
    layers.forEach(
        (layer, nodes) ->
            result.add(new TypeCluster(TypeCluster.Kind.WORD, List.of(layer), nodes)));
    return result;
  }

  /**
   * Returns the layer of a type, or an empty string if it has none. It tries the type's package,
   * then its stereotype and the last word of its name, then its module.
   */
  private static String layerOf(TypeNode node) {
    List<String> steps = node.treePath().steps();
    int moduleWords = node.treePath().moduleWords();
    Stream<String> lastWords =
        Stream.of(node.type().stereotype().label(), node.name())
            .flatMap(text -> Words.lowerCase(text).stream().reduce((a, b) -> b).stream());
    return Stream.of(
            steps.subList(moduleWords, steps.size()).stream(),
            lastWords,
            steps.subList(0, moduleWords).stream())
        .flatMap(Function.identity())
        .filter(CommonWords.LAYERS::contains)
        .map(CommonWords::singular)
        .findFirst()
        .orElse("");
  }

  private static List<TypeCluster> byFeature(
      List<TypeCluster> clusters, TypeGraph graph, boolean forced) {
    Map<Boolean, List<TypeCluster>> isLayer =
        clusters.stream()
            .collect(
                Collectors.partitioningBy(
                    cluster -> cluster.path().stream().anyMatch(CommonWords.LAYERS::contains)));
    List<TypeCluster> layers = isLayer.getOrDefault(true, List.of());
    List<TypeNode> nodes = layers.stream().flatMap(cluster -> cluster.nodes().stream()).toList();
    Map<String, List<TypeNode>> byStem = byStem(nodes);
    List<TypeCluster> features = new ArrayList<>();
    double spanning = 0;
    for (var stem : byStem.entrySet()) {
      boolean spans = stem.getValue().stream().map(LayerRegrouper::layerOf).distinct().count() > 1;
      boolean isFeature =
          spans
              && stem.getValue().stream()
                  .map(LayerRegrouper::layerOf)
                  .anyMatch(CommonWords.ENTRY_LAYERS::contains);
      features.add(
          new TypeCluster(
              isFeature ? TypeCluster.Kind.FEATURE : TypeCluster.Kind.DETAIL,
              List.of(stem.getKey()),
              stem.getValue()));
      spanning += spans ? TypeNode.weight(stem.getValue()) : 0;
    }
    boolean layered =
        TypeNode.weight(nodes) >= MAJORITY * graph.totalWeight
            && !graph.hasSeparateModules
            && spanning >= MAJORITY * TypeNode.weight(nodes)
            && features.stream()
                    .filter(cluster -> cluster.kind() == TypeCluster.Kind.FEATURE)
                    .count()
                >= MIN_FEATURES
            && features.stream()
                .allMatch(
                    cluster -> cluster.weight() <= TypeGraph.MAX_DOMAIN_SHARE * graph.totalWeight);
    return forced || layered
        ? Stream.concat(features.stream(), isLayer.getOrDefault(false, List.of()).stream()).toList()
        : clusters;
  }

  private static Map<String, List<TypeNode>> byStem(List<TypeNode> nodes) {
    // A word that begins most names, as in SysUser and SysRole, is a naming convention and not a
    // subject.
    List<String> prefix =
        Words.sharedPrefix(
            nodes.stream().map(node -> Words.lowerCase(node.name())).toList(), MAJORITY);
    return nodes.stream()
        .collect(
            Collectors.groupingBy(node -> stem(node, prefix), TreeMap::new, Collectors.toList()));
  }

  private static String stem(TypeNode node, List<String> prefix) {
    List<String> words = Words.withoutPrefix(prefix, Words.lowerCase(node.name()));
    return CommonWords.singular(
        words.stream()
            .filter(word -> !CommonWords.QUALIFIERS.contains(word))
            .findFirst()
            .orElse(String.join("", words)));
  }
}
