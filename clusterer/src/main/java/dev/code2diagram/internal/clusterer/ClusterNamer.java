package dev.code2diagram.internal.clusterer;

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

/** Names a unit by its own word, and where that says nothing by what is in or around it. */
final class ClusterNamer {
  private static final double SMALLEST_CHILD = 0.1;
  private static final double TELLING_SHARE = 0.4;
  private static final double TELLING_FILES = 0.3;
  private static final int LONGEST_PAIR = 34;

  private final CapitalisationRestorer spelling;
  private final String project;
  private final TypeGraph graph;

  ClusterNamer(CapitalisationRestorer spelling, String project, TypeGraph graph) {
    this.spelling = spelling;
    this.project = project;
    this.graph = graph;
  }

  String name(TypeCluster unit) {
    if (unit.items().get(0).isOfAFile() && unit.word().matches("cmd|bin")) {
      return "Command Line";
    } else if (unit.items().get(0).isOfAFile() && unit.word().matches("helpers?")) {
      return "Helpers";
    }
    Optional<String> files =
        CommonWords.FILLERS.containsAll(unit.words()) ? fromFiles(unit) : Optional.empty();
    if (files.isPresent()) {
      return files.get();
    }
    List<String> words =
        unit.words().stream().filter(word -> !CommonWords.VAGUE.contains(word)).toList();
    List<String> meant =
        words.stream().filter(word -> !CommonWords.FILLERS.contains(word)).toList();
    if (unit.kind() == TypeCluster.Kind.WORD
        && !words.isEmpty()
        && !CommonWords.LAYERS.contains(unit.word())
        && unit.items().stream()
                .filter(item -> item.name().toLowerCase(Locale.ROOT).endsWith(unit.word()))
                .count()
            > 2) {
      // TypeSpec, FieldSpec and MethodSpec are the Specs.
      return English.plural(spelling.of(unit.word()));
    }
    if (!words.isEmpty()) {
      return (meant.isEmpty() ? words : meant)
          .stream()
              .limit(3)
              .map(spelling::of)
              .collect(Collectors.joining(" "))
              .replaceAll(" (?=\\d)", "");
    }
    if (unit.path().isEmpty()) {
      return unit.isLauncher()
          ? "Startup"
          : unit.items().get(0).isOfAFile() ? coreOfTheProject(unit) : "Core API";
    }
    if (unit.word().equals("core")
        && unit.path().size() <= unit.items().get(0).address().moduleWords()
        && unit.children().stream().limit(2).mapToDouble(TypeCluster::weight).sum()
            < 0.75 * unit.weight()) {
      // No two packages stand for such a module, and its authors call it by the project's name.
      return coreOfTheProject(unit);
    }
    // One large package of a core is not the whole of it.
    boolean isCore = unit.word().equals("core") && unit.children().size() > 1;
    return fromChildren(unit)
        .map(name -> isCore && !name.contains("&") ? pair("Core", name) : name)
        .or(() -> unit.path().contains("core") ? Optional.of("Core") : Optional.empty())
        .or(() -> fromParent(unit))
        .orElseGet(() -> fromTypes(unit));
  }

  /** Every folder may have its {@code models.go}. */
  String inItsFolder(TypeCluster file) {
    String folder =
        file.parent().isEmpty() ? "" : spelling.of(file.parent().get(file.parent().size() - 1));
    String own = name(file);
    boolean isCommon =
        graph.items.stream()
            .anyMatch(
                item ->
                    !file.items().contains(item)
                        && InitialClusters.firstWordOfFile(item).equals(file.word()));
    return isCommon && !own.contains(folder) ? folder + " " + own : own;
  }

  /** A few files at the top of an application, of which two stand out. */
  private Optional<String> fromFiles(TypeCluster unit) {
    List<TypeCluster> files =
        unit.kind() == TypeCluster.Kind.PACKAGE
                && unit.items().get(0).isOfAFile()
                && !unit.isLauncher()
            ? InitialClusters.byFile(unit).stream()
                .filter(
                    file ->
                        !CommonWords.VAGUE.contains(file.word())
                            && !file.word().matches("types|enums")
                            && !Words.lowerCase(project).contains(file.word()))
                .sorted(TypeCluster.ORDER)
                .limit(2)
                .toList()
            : List.of();
    return files.stream().mapToDouble(TypeCluster::weight).sum() >= TELLING_FILES * unit.weight()
        ? files.stream().map(this::name).reduce(ClusterNamer::pair)
        : Optional.empty();
  }

  static String pair(String first, String second) {
    return first.contains("&")
            || second.contains("&")
            || first.contains(second)
            || second.contains(first)
            || first.length() + second.length() > LONGEST_PAIR
        ? first
        : first + " & " + second;
  }

  private String coreOfTheProject(TypeCluster unit) {
    return Stream.of(unit.items().get(0).type().module(), project)
        .map(Words::lowerCase)
        .map(
            name ->
                name.stream()
                    .filter(word -> !word.matches("core|src|modules?|apache|java|\\d+"))
                    .toList())
        .filter(name -> !name.isEmpty() && name.size() <= 2)
        .map(name -> name.stream().map(spelling::of).collect(Collectors.joining(" ")) + " Core")
        .findFirst()
        .orElse("Core");
  }

  private Optional<String> fromChildren(TypeCluster unit) {
    if (unit.kind() != TypeCluster.Kind.SUBTREE) {
      return Optional.empty();
    }
    List<TypeCluster> children =
        unit.children().stream().filter(child -> child.kind() == TypeCluster.Kind.SUBTREE).toList();
    if (children.size() == 1
        && children.get(0).weight() >= TypeGraph.LARGEST_SHARE * unit.weight()) {
      return Optional.of(name(children.get(0)));
    }
    List<TypeCluster> top =
        children.stream()
            .filter(
                child ->
                    !CommonWords.VAGUE.contains(child.word())
                        && isItsAlone(child)
                        && child.weight() >= SMALLEST_CHILD * unit.weight())
            .limit(2)
            .toList();
    return top.stream().mapToDouble(TypeCluster::weight).sum() >= TELLING_SHARE * unit.weight()
        ? top.stream().map(this::name).reduce(ClusterNamer::pair)
        : Optional.empty();
  }

  /** {@code factory.support} is Factory Support. */
  private Optional<String> fromParent(TypeCluster unit) {
    String parent = unit.path().size() < 2 ? "" : unit.path().get(unit.path().size() - 2);
    return parent.isEmpty() || CommonWords.VAGUE.contains(parent)
        ? Optional.empty()
        : Optional.of((spelling.of(parent) + " " + spelling.of(unit.word())).strip());
  }

  /** The word that many of its types share and few others do; failing that, its largest type. */
  private String fromTypes(TypeCluster unit) {
    Map<String, Long> own = wordCounts(unit.items());
    Map<String, Long> all = wordCounts(graph.items);
    return own.entrySet().stream()
        .filter(
            word ->
                word.getValue() >= Math.max(3, unit.items().size() / 3.0)
                    && 2 * word.getValue() > all.getOrDefault(word.getKey(), 0L))
        .max(Map.Entry.comparingByValue())
        .map(word -> spelling.of(word.getKey()))
        .orElseGet(
            () ->
                bySize(unit.items()).stream()
                    .map(
                        item ->
                            Words.lowerCase(item.name()).stream()
                                .filter(word -> !CommonWords.VAGUE.contains(word))
                                .limit(3)
                                .map(spelling::of)
                                .collect(Collectors.joining(" ")))
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse("Core"));
  }

  private static Map<String, Long> wordCounts(List<TypeNode> items) {
    return items.stream()
        .flatMap(item -> Words.lowerCase(item.name()).stream().distinct())
        .filter(word -> word.length() > 1 && !CommonWords.VAGUE.contains(word))
        .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
  }

  static List<TypeNode> bySize(List<TypeNode> items) {
    return items.stream()
        .sorted(Comparator.comparingInt(item -> item.type().line() - item.type().endLine()))
        .toList();
  }

  /** A package that other layers have too would name the subject, not this part. */
  private boolean isItsAlone(TypeCluster unit) {
    return graph.items.stream().filter(item -> item.address().steps().contains(unit.word())).count()
        < 1.5 * unit.items().size();
  }
}
