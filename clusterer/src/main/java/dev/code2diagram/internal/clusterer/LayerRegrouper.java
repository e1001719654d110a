package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Regroups units by feature when they are only layers, or by layer when the user asks. */
final class LayerRegrouper {
  private static final double MOST = 0.6;
  private static final int FEWEST_FEATURES = 3;

  private LayerRegrouper() {}

  static List<TypeCluster> regroup(List<TypeCluster> units, TypeGraph graph, GroupBy groupBy) {
    return switch (groupBy) {
      case MODULE -> units;
      case LAYER -> byLayer(units);
      case FEATURE, AUTO -> byFeature(units, graph, groupBy == GroupBy.FEATURE);
    };
  }

  private static List<TypeCluster> byLayer(List<TypeCluster> units) {
    List<TypeCluster> result = new ArrayList<>();
    Map<String, List<TypeNode>> layers = new TreeMap<>();
    for (TypeCluster unit : units) {
      Map<String, List<TypeNode>> own =
          unit.items().stream().collect(Collectors.groupingBy(LayerRegrouper::layerOf));
      own.forEach(
          (layer, items) -> {
            if (layer.isEmpty()) {
              result.add(new TypeCluster(unit.kind(), unit.path(), items));
            } else {
              layers.computeIfAbsent(layer, key -> new ArrayList<>()).addAll(items);
            }
          });
    }
    layers.forEach(
        (layer, items) ->
            result.add(new TypeCluster(TypeCluster.Kind.WORD, List.of(layer), items)));
    return result;
  }

  /**
   * By its package, else its annotations or the end of its name, else its module; empty for none.
   */
  private static String layerOf(TypeNode item) {
    List<String> steps = item.address().steps();
    int moduleWords = item.address().moduleWords();
    Stream<String> lastWords =
        Stream.of(item.type().stereotype().label(), item.name())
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
      List<TypeCluster> units, TypeGraph graph, boolean forced) {
    Map<Boolean, List<TypeCluster>> isLayer =
        units.stream()
            .collect(
                Collectors.partitioningBy(
                    unit -> unit.path().stream().anyMatch(CommonWords.LAYERS::contains)));
    List<TypeCluster> layers = isLayer.getOrDefault(true, List.of());
    List<TypeNode> items = layers.stream().flatMap(unit -> unit.items().stream()).toList();
    Map<String, List<TypeNode>> byStem = byStem(items);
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
        TypeNode.weight(items) >= MOST * graph.total
            && !graph.isOfSeparateModules
            && spanning >= MOST * TypeNode.weight(items)
            && features.stream().filter(unit -> unit.kind() == TypeCluster.Kind.FEATURE).count()
                >= FEWEST_FEATURES
            && features.stream()
                .allMatch(unit -> unit.weight() <= TypeGraph.LARGEST_SHARE * graph.total);
    return forced || layered
        ? Stream.concat(features.stream(), isLayer.getOrDefault(false, List.of()).stream()).toList()
        : units;
  }

  private static Map<String, List<TypeNode>> byStem(List<TypeNode> items) {
    // A word that opens most names, as in SysUser and SysRole, is a house prefix.
    List<String> prefix =
        Words.sharedPrefix(items.stream().map(item -> Words.lowerCase(item.name())).toList(), MOST);
    return items.stream()
        .collect(
            Collectors.groupingBy(item -> stem(item, prefix), TreeMap::new, Collectors.toList()));
  }

  private static String stem(TypeNode item, List<String> prefix) {
    List<String> words = Words.after(prefix, Words.lowerCase(item.name()));
    return CommonWords.singular(
        words.stream()
            .filter(word -> !CommonWords.QUALIFIERS.contains(word))
            .findFirst()
            .orElse(String.join("", words)));
  }
}
