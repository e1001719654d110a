package dev.code2diagram.internal.clusterer.naming;

import dev.code2diagram.internal.clusterer.candidates.InitialClusters;
import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names a cluster of types after its package or module. If that name is too vague, it uses the
 * cluster's sub-packages, its parent or its types instead.
 */
final class ClusterNamer {

  /** A sub-package must hold this fraction of a cluster to appear in the cluster's name. */
  private static final double MIN_SHARE_OF_CHILD = 0.1;

  /** The sub-packages that name a cluster must together hold this fraction of it. */
  private static final double MIN_SHARE_OF_NAMING_CHILDREN = 0.4;

  /** The files that name a folder must together hold this fraction of it. */
  private static final double MIN_SHARE_OF_NAMING_FILES = 0.3;

  /**
   * A core module is named after its two largest packages only if they hold this fraction of it.
   */
  private static final double MIN_SHARE_OF_TWO_CORE_PACKAGES = 0.75;

  /** A word must occur in the names of this many types to name their cluster. */
  private static final int MIN_TYPES_WITH_WORD = 3;

  /** In a large cluster, the naming word must occur in at least one of this many types. */
  private static final double TYPES_PER_USE_OF_WORD = 3;

  /**
   * A package name is specific to a cluster while the whole tree has fewer than this many times the
   * cluster's types under that name.
   */
  private static final double MAX_SPREAD_OF_NAME = 1.5;

  private static final int MAX_WORDS = 3;

  private static final int MAX_PAIR_LENGTH = 34;

  private final CapitalisationRestorer capitalisation;
  private final String project;
  private final TypeGraph graph;

  ClusterNamer(CapitalisationRestorer capitalisation, String project, TypeGraph graph) {
    this.capitalisation = capitalisation;
    this.project = project;
    this.graph = graph;
  }

  String name(TypeCluster cluster) {
    if (cluster.nodes().get(0).isFileBased() && cluster.word().matches("cmd|bin")) {
      return "Command Line";
    } else if (cluster.nodes().get(0).isFileBased() && cluster.word().matches("helpers?")) {
      return "Helpers";
    }
    Optional<String> files =
        CommonWords.FILLERS.containsAll(cluster.words()) ? fromFiles(cluster) : Optional.empty();
    if (files.isPresent()) {
      return files.get();
    }
    List<String> words =
        cluster.words().stream().filter(word -> !CommonWords.VAGUE.contains(word)).toList();
    List<String> withoutFillers =
        words.stream().filter(word -> !CommonWords.FILLERS.contains(word)).toList();
    if (cluster.kind() == TypeCluster.Kind.WORD
        && !words.isEmpty()
        && !CommonWords.LAYERS.contains(cluster.word())
        && cluster.nodes().stream()
                .filter(node -> node.name().toLowerCase(Locale.ROOT).endsWith(cluster.word()))
                .count()
            >= MIN_TYPES_WITH_WORD) {
      // A cluster of TypeSpec, FieldSpec and MethodSpec is named "Specs".
      return English.plural(capitalisation.of(cluster.word()));
    }
    if (!words.isEmpty()) {
      return (withoutFillers.isEmpty() ? words : withoutFillers)
          .stream()
              .limit(MAX_WORDS)
              .map(capitalisation::of)
              .collect(Collectors.joining(" "))
              .replaceAll(" (?=\\d)", "");
    }
    if (cluster.path().isEmpty()) {
      if (cluster.isLauncher()) {
        return "Startup";
      }
      return cluster.nodes().get(0).isFileBased() ? coreOfTheProject(cluster) : "Core API";
    }
    if (cluster.word().equals("core")
        && cluster.path().size() <= cluster.nodes().get(0).treePath().moduleWords()
        && cluster.children().stream().limit(2).mapToDouble(TypeCluster::weight).sum()
            < MIN_SHARE_OF_TWO_CORE_PACKAGES * cluster.weight()) {
      // No two packages represent such a core module, and its authors call it by the project's
      // name.
      return coreOfTheProject(cluster);
    }
    // One large package does not represent a whole core, so "Core" stays in the name.
    boolean isCore = cluster.word().equals("core") && cluster.children().size() > 1;
    return fromChildren(cluster)
        .map(name -> isCore && !name.contains("&") ? pair("Core", name) : name)
        .or(() -> cluster.path().contains("core") ? Optional.of("Core") : Optional.empty())
        .or(() -> fromParent(cluster))
        .orElseGet(() -> fromTypes(cluster));
  }

  /**
   * Returns the name of a cluster of files, prefixed with its folder if the file name also occurs
   * elsewhere. Every folder may have a {@code models.go}, for example.
   */
  String inItsFolder(TypeCluster file) {
    String folder =
        file.parent().isEmpty()
            ? ""
            : capitalisation.of(file.parent().get(file.parent().size() - 1));
    String own = name(file);
    boolean isCommon =
        graph.nodes.stream()
            .anyMatch(
                node ->
                    !file.nodes().contains(node)
                        && InitialClusters.firstWordOfFile(node).equals(file.word()));
    return isCommon && !own.contains(folder) ? folder + " " + own : own;
  }

  /**
   * Names a folder at the top of an application after its two largest files, if they make up enough
   * of it.
   */
  private Optional<String> fromFiles(TypeCluster cluster) {
    boolean isFolder =
        cluster.kind() == TypeCluster.Kind.PACKAGE
            && cluster.nodes().get(0).isFileBased()
            && !cluster.isLauncher();
    List<TypeCluster> all = isFolder ? InitialClusters.byFile(cluster) : List.of();
    List<TypeCluster> files =
        all.stream()
            .filter(file -> isInformativeFileName(file.word()))
            .sorted(TypeCluster.LARGEST_FIRST)
            .limit(2)
            .toList();
    return files.stream().mapToDouble(TypeCluster::weight).sum()
            >= MIN_SHARE_OF_NAMING_FILES * cluster.weight()
        ? files.stream().map(this::name).reduce(ClusterNamer::pair)
        : Optional.empty();
  }

  private boolean isInformativeFileName(String word) {
    return !CommonWords.VAGUE.contains(word)
        && !word.matches("types|enums")
        && !Words.lowerCase(project).contains(word);
  }

  /** Returns "First & Second", or only the first name if the pair would be long or repetitive. */
  static String pair(String first, String second) {
    return first.contains("&")
            || second.contains("&")
            || first.contains(second)
            || second.contains(first)
            || first.length() + second.length() > MAX_PAIR_LENGTH
        ? first
        : first + " & " + second;
  }

  private String coreOfTheProject(TypeCluster cluster) {
    return Stream.of(cluster.nodes().get(0).type().module(), project)
        .map(Words::lowerCase)
        .map(
            name ->
                name.stream()
                    .filter(word -> !word.matches("core|src|modules?|apache|java|\\d+"))
                    .toList())
        .filter(name -> !name.isEmpty() && name.size() <= 2)
        .map(
            name ->
                name.stream().map(capitalisation::of).collect(Collectors.joining(" ")) + " Core")
        .findFirst()
        .orElse("Core");
  }

  private Optional<String> fromChildren(TypeCluster cluster) {
    if (cluster.kind() != TypeCluster.Kind.SUBTREE) {
      return Optional.empty();
    }
    List<TypeCluster> children =
        cluster.children().stream()
            .filter(child -> child.kind() == TypeCluster.Kind.SUBTREE)
            .toList();
    if (children.size() == 1
        && children.get(0).weight() >= TypeGraph.MAX_DOMAIN_SHARE * cluster.weight()) {
      return Optional.of(name(children.get(0)));
    }
    List<TypeCluster> top =
        children.stream()
            .filter(
                child ->
                    !CommonWords.VAGUE.contains(child.word())
                        && hasUniqueName(child)
                        && child.weight() >= MIN_SHARE_OF_CHILD * cluster.weight())
            .limit(2)
            .toList();
    return top.stream().mapToDouble(TypeCluster::weight).sum()
            >= MIN_SHARE_OF_NAMING_CHILDREN * cluster.weight()
        ? top.stream().map(this::name).reduce(ClusterNamer::pair)
        : Optional.empty();
  }

  /**
   * Qualifies a vague name with its parent's, so that {@code factory.support} becomes "Factory
   * Support".
   */
  private Optional<String> fromParent(TypeCluster cluster) {
    String parent = cluster.path().size() < 2 ? "" : cluster.path().get(cluster.path().size() - 2);
    return parent.isEmpty() || CommonWords.VAGUE.contains(parent)
        ? Optional.empty()
        : Optional.of(
            (capitalisation.of(parent) + " " + capitalisation.of(cluster.word())).strip());
  }

  /**
   * Names a cluster after a word that many of its types share and few others do, or else after its
   * largest type.
   */
  private String fromTypes(TypeCluster cluster) {
    Map<String, Long> own = wordCounts(cluster.nodes());
    Map<String, Long> all = wordCounts(graph.nodes);
    double minTypes = Math.max(MIN_TYPES_WITH_WORD, cluster.nodes().size() / TYPES_PER_USE_OF_WORD);
    return own.entrySet().stream()
        .filter(
            word ->
                word.getValue() >= minTypes
                    && 2 * word.getValue() > all.getOrDefault(word.getKey(), 0L))
        .max(Map.Entry.comparingByValue())
        .map(word -> capitalisation.of(word.getKey()))
        .orElseGet(() -> fromLargestType(cluster));
  }

  private String fromLargestType(TypeCluster cluster) {
    for (TypeNode node : bySize(cluster.nodes())) {
      String name =
          Words.lowerCase(node.name()).stream()
              .filter(word -> !CommonWords.VAGUE.contains(word))
              .limit(MAX_WORDS)
              .map(capitalisation::of)
              .collect(Collectors.joining(" "));
      if (!name.isEmpty()) {
        return name;
      }
    }
    return "Core";
  }

  private static Map<String, Long> wordCounts(List<TypeNode> nodes) {
    return nodes.stream()
        .flatMap(node -> Words.lowerCase(node.name()).stream().distinct())
        .filter(word -> word.length() > 1 && !CommonWords.VAGUE.contains(word))
        .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
  }

  static List<TypeNode> bySize(List<TypeNode> nodes) {
    return nodes.stream()
        .sorted(Comparator.comparingInt(node -> node.type().line() - node.type().endLine()))
        .toList();
  }

  /**
   * Returns whether the cluster's name is rare elsewhere in the tree. A package name that other
   * layers repeat describes a subject, and not this cluster.
   */
  private boolean hasUniqueName(TypeCluster cluster) {
    return graph.nodes.stream()
            .filter(node -> node.treePath().steps().contains(cluster.word()))
            .count()
        < MAX_SPREAD_OF_NAME * cluster.nodes().size();
  }
}
