package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Definition;
import dev.code2diagram.internal.model.Languages;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names groups in their authors' own words. */
final class Names {
  private static final double SECOND_SHARE = 0.2;
  private static final double TELLING_SHARE = 0.4;
  private static final double TELLING_FILES = 0.3;
  private static final int LONGEST_PAIR = 34;

  private final Spelling spelling;
  private final String project;
  private final Graph graph;

  Names(Codebase codebase, Graph graph) {
    this.spelling =
        new Spelling(
            Stream.of(
                    // The name of a file is no more spelled out than that of its folder.
                    codebase.types().stream()
                        .filter(
                            type ->
                                type.kind() != TypeKind.FILE || !Languages.isByFile(type.file()))
                        .map(CodeType::name),
                    codebase.modules().stream()
                        .map(BuildModule::title)
                        .filter(title -> title.contains(" ")),
                    codebase.definitions().stream()
                        .map(Definition::term)
                        .filter(term -> term.contains(" ")))
                .flatMap(Function.identity())
                .toList(),
            codebase.name());
    this.project = codebase.name();
    this.graph = graph;
  }

  /** Distinct names, in the order of the groups. */
  List<String> of(List<Group> groups) {
    if (groups.size() == 1
        && (groups.get(0).lead().path().isEmpty() || groups.get(0).units().size() > 2)) {
      return List.of(Prose.capitalized(project));
    }
    boolean hasOneFrontEnd =
        groups.stream().filter(group -> group.kind() == Group.Kind.FRONT_END).count() == 1;
    List<String> plain =
        groups.stream()
            .map(
                group ->
                    hasOneFrontEnd && group.kind() == Group.Kind.FRONT_END
                        ? "Front End"
                        : name(group))
            .toList();
    List<String> names = new ArrayList<>();
    for (int at = 0; at < groups.size(); at++) {
      Unit lead = groups.get(at).lead();
      String name = plain.get(at);
      if (Collections.frequency(plain, name) > 1 && lead.path().size() > 1) {
        name = spelling.of(lead.path().get(lead.path().size() - 2)) + " " + name;
      }
      for (Iterator<Item> items = bySize(lead.items()).iterator(); names.contains(name); ) {
        name =
            plain.get(at)
                + " ("
                + (items.hasNext() ? items.next().type().name() : lead.items().get(0).type().id())
                + ")";
      }
      names.add(name);
    }
    return names;
  }

  private String name(Group group) {
    List<Unit> telling =
        group.units().stream()
            .filter(
                unit ->
                    (!unit.isLauncher() || unit.equals(group.lead()))
                        && (unit.path().isEmpty() || !Vocabulary.VAGUE.containsAll(unit.words())))
            .toList();
    if (group.foundation()) {
      return telling.contains(group.lead())
              && group.lead().weight() >= Graph.LARGEST_SHARE * group.weight()
          ? name(group.lead())
          : "Foundation";
    }
    Optional<String> family = sharedLastWord(group);
    if (family.isPresent()) {
      return Prose.plural(spelling.of(family.get()));
    }
    if (group.units().size() > 2 && group.units().stream().allMatch(Unit::isSupportingService)) {
      return "Supporting Services";
    }
    if (group.lead().weight() < SECOND_SHARE * group.weight()
        && telling.stream().anyMatch(unit -> unit.path().isEmpty())) {
      // No two of the many packages around the root would do the others justice.
      return "Core Framework";
    }
    // A real word of the authors' beats one mined for a somewhat larger vague unit.
    Unit lead =
        !telling.isEmpty() && telling.get(0).weight() >= 0.75 * group.lead().weight()
            ? telling.get(0)
            : group.lead();
    String first = lead.kind() == Unit.Kind.FILE ? inItsFolder(lead) : name(lead);
    return telling.stream()
        .filter(
            unit ->
                !unit.equals(lead)
                    && !(unit.isSatellite() && unit.path().size() == 1)
                    && unit.weight()
                        >= Math.min(SECOND_SHARE * group.weight(), 0.75 * lead.weight())
                    && (unit.kind() != Unit.Kind.DETAIL || lead.kind() == Unit.Kind.DETAIL))
        .findFirst()
        .map(second -> pair(first, name(second)))
        .orElse(first);
  }

  /** Every folder may have its {@code models.go}. */
  private String inItsFolder(Unit file) {
    String folder =
        file.parent().isEmpty() ? "" : spelling.of(file.parent().get(file.parent().size() - 1));
    String own = name(file);
    boolean isCommon =
        graph.items.stream()
            .anyMatch(
                item ->
                    !file.items().contains(item)
                        && Units.firstWordOfFile(item).equals(file.word()));
    return isCommon && !own.contains(folder) ? folder + " " + own : own;
  }

  /** A few files at the top of an application, of which two stand out. */
  private Optional<String> fromFiles(Unit unit) {
    List<Unit> files =
        unit.kind() == Unit.Kind.PACKAGE && unit.items().get(0).isOfAFile() && !unit.isLauncher()
            ? Units.byFile(unit).stream()
                .filter(
                    file ->
                        !Vocabulary.VAGUE.contains(file.word())
                            && !file.word().equals("types")
                            && !Words.lowerCase(project).contains(file.word()))
                .sorted(Unit.ORDER)
                .limit(2)
                .toList()
            : List.of();
    return files.stream().mapToDouble(Unit::weight).sum() >= TELLING_FILES * unit.weight()
        ? files.stream().map(this::name).reduce(Names::pair)
        : Optional.empty();
  }

  private static String pair(String first, String second) {
    return first.contains("&")
            || second.contains("&")
            || first.contains(second)
            || second.contains(first)
            || first.length() + second.length() > LONGEST_PAIR
        ? first
        : first + " & " + second;
  }

  /** The "server" of config-server, admin-server and discovery-server. */
  private static Optional<String> sharedLastWord(Group group) {
    Set<String> suffixes = group.units().stream().map(Unit::suffix).collect(Collectors.toSet());
    return group.units().size() > 2 && suffixes.size() == 1
        ? suffixes.stream()
            .filter(word -> word.matches("\\p{L}+") && !Vocabulary.VAGUE.contains(word))
            .findFirst()
        : Optional.empty();
  }

  private String name(Unit unit) {
    if (unit.items().get(0).isOfAFile() && unit.word().matches("cmd|bin")) {
      return "Command Line";
    }
    Optional<String> files =
        Vocabulary.FILLERS.containsAll(unit.words()) ? fromFiles(unit) : Optional.empty();
    if (files.isPresent()) {
      return files.get();
    }
    List<String> words =
        unit.words().stream().filter(word -> !Vocabulary.VAGUE.contains(word)).toList();
    List<String> meant = words.stream().filter(word -> !Vocabulary.FILLERS.contains(word)).toList();
    if (unit.kind() == Unit.Kind.WORD
        && !words.isEmpty()
        && !Vocabulary.LAYERS.contains(unit.word())
        && unit.items().stream()
                .filter(item -> item.name().toLowerCase(Locale.ROOT).endsWith(unit.word()))
                .count()
            > 2) {
      // TypeSpec, FieldSpec and MethodSpec are the Specs.
      return Prose.plural(spelling.of(unit.word()));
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
        && unit.children().stream().limit(2).mapToDouble(Unit::weight).sum()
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

  private String coreOfTheProject(Unit unit) {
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

  private Optional<String> fromChildren(Unit unit) {
    if (unit.kind() != Unit.Kind.SUBTREE) {
      return Optional.empty();
    }
    List<Unit> children =
        unit.children().stream().filter(child -> child.kind() == Unit.Kind.SUBTREE).toList();
    if (children.size() == 1 && children.get(0).weight() >= Graph.LARGEST_SHARE * unit.weight()) {
      return Optional.of(name(children.get(0)));
    }
    List<Unit> top =
        children.stream()
            .filter(
                child ->
                    !Vocabulary.VAGUE.contains(child.word())
                        && isItsAlone(child)
                        && child.weight() >= SECOND_SHARE / 2 * unit.weight())
            .limit(2)
            .toList();
    return top.stream().mapToDouble(Unit::weight).sum() >= TELLING_SHARE * unit.weight()
        ? top.stream().map(this::name).reduce(Names::pair)
        : Optional.empty();
  }

  /** {@code factory.support} is Factory Support. */
  private Optional<String> fromParent(Unit unit) {
    String parent = unit.path().size() < 2 ? "" : unit.path().get(unit.path().size() - 2);
    return parent.isEmpty() || Vocabulary.VAGUE.contains(parent)
        ? Optional.empty()
        : Optional.of((spelling.of(parent) + " " + spelling.of(unit.word())).strip());
  }

  /** The word that many of its types share and few others do; failing that, its largest type. */
  private String fromTypes(Unit unit) {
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
                                .filter(word -> !Vocabulary.VAGUE.contains(word))
                                .limit(3)
                                .map(spelling::of)
                                .collect(Collectors.joining(" ")))
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse("Core"));
  }

  private static Map<String, Long> wordCounts(List<Item> items) {
    return items.stream()
        .flatMap(item -> Words.lowerCase(item.name()).stream().distinct())
        .filter(word -> word.length() > 1 && !Vocabulary.VAGUE.contains(word))
        .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
  }

  private static List<Item> bySize(List<Item> items) {
    return items.stream()
        .sorted(Comparator.comparingInt(item -> item.type().line() - item.type().endLine()))
        .toList();
  }

  /** A package that other layers have too would name the subject, not this part. */
  private boolean isItsAlone(Unit unit) {
    return graph.items.stream().filter(item -> item.address().steps().contains(unit.word())).count()
        < 1.5 * unit.items().size();
  }
}
