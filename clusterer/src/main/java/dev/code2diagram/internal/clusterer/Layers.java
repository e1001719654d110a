package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Regroups units by feature when they are only layers, or by layer when the user asks. */
final class Layers {
  private static final double MOST = 0.6;
  private static final int FEWEST_FEATURES = 3;

  private Layers() {}

  static List<Unit> regroup(List<Unit> units, Graph graph, GroupBy groupBy) {
    return switch (groupBy) {
      case MODULE -> units;
      case LAYER -> byLayer(units);
      case FEATURE, AUTO -> byFeature(units, graph, groupBy == GroupBy.FEATURE);
    };
  }

  private static List<Unit> byLayer(List<Unit> units) {
    List<Unit> result = new ArrayList<>();
    Map<String, List<Item>> layers = new TreeMap<>();
    for (Unit unit : units) {
      Map<String, List<Item>> own =
          unit.items().stream().collect(Collectors.groupingBy(Layers::layerOf));
      own.forEach(
          (layer, items) -> {
            if (layer.isEmpty()) {
              result.add(new Unit(unit.kind(), unit.path(), items));
            } else {
              layers.computeIfAbsent(layer, key -> new ArrayList<>()).addAll(items);
            }
          });
    }
    layers.forEach((layer, items) -> result.add(new Unit(Unit.Kind.WORD, List.of(layer), items)));
    return result;
  }

  /**
   * By its package, else its annotations or the end of its name, else its module; empty for none.
   */
  private static String layerOf(Item item) {
    List<String> steps = item.address().steps();
    int moduleWords = item.address().moduleWords();
    Stream<String> lastWords =
        Stream.of(item.type().stereotype(), item.name())
            .flatMap(text -> Words.lowerCase(text).stream().reduce((a, b) -> b).stream());
    return Stream.of(
            steps.subList(moduleWords, steps.size()).stream(),
            lastWords,
            steps.subList(0, moduleWords).stream())
        .flatMap(Function.identity())
        .filter(Vocabulary.LAYERS::contains)
        .map(Vocabulary::singular)
        .findFirst()
        .orElse("");
  }

  private static List<Unit> byFeature(List<Unit> units, Graph graph, boolean forced) {
    Map<Boolean, List<Unit>> isLayer =
        units.stream()
            .collect(
                Collectors.partitioningBy(
                    unit -> unit.path().stream().anyMatch(Vocabulary.LAYERS::contains)));
    List<Unit> layers = isLayer.getOrDefault(true, List.of());
    List<Item> items = layers.stream().flatMap(unit -> unit.items().stream()).toList();
    Map<String, List<Item>> byStem = byStem(items);
    List<Unit> features = new ArrayList<>();
    double spanning = 0;
    for (var stem : byStem.entrySet()) {
      boolean spans = stem.getValue().stream().map(Layers::layerOf).distinct().count() > 1;
      boolean isFeature =
          spans
              && stem.getValue().stream()
                  .map(Layers::layerOf)
                  .anyMatch(Vocabulary.ENTRY_LAYERS::contains);
      features.add(
          new Unit(
              isFeature ? Unit.Kind.FEATURE : Unit.Kind.DETAIL,
              List.of(stem.getKey()),
              stem.getValue()));
      spanning += spans ? Item.weight(stem.getValue()) : 0;
    }
    boolean layered =
        Item.weight(items) >= MOST * graph.total
            && !graph.isOfSeparateModules
            && spanning >= MOST * Item.weight(items)
            && features.stream().filter(unit -> unit.kind() == Unit.Kind.FEATURE).count()
                >= FEWEST_FEATURES
            && features.stream()
                .allMatch(unit -> unit.weight() <= Graph.LARGEST_SHARE * graph.total);
    return forced || layered
        ? Stream.concat(features.stream(), isLayer.getOrDefault(false, List.of()).stream()).toList()
        : units;
  }

  private static Map<String, List<Item>> byStem(List<Item> items) {
    // A word that opens most names, as in SysUser and SysRole, is a house prefix.
    List<String> prefix =
        Words.sharedPrefix(items.stream().map(item -> Words.lowerCase(item.name())).toList(), MOST);
    return items.stream()
        .collect(
            Collectors.groupingBy(item -> stem(item, prefix), TreeMap::new, Collectors.toList()));
  }

  private static String stem(Item item, List<String> prefix) {
    List<String> words = Words.after(prefix, Words.lowerCase(item.name()));
    return Vocabulary.singular(
        words.stream()
            .filter(word -> !Vocabulary.QUALIFIERS.contains(word))
            .findFirst()
            .orElse(String.join("", words)));
  }
}
