package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the diagram of the production modules of the build and their dependencies. When there are
 * many modules, related ones (a family) share a box.
 */
final class ModulesView {
  private static final int MOST_BOXES = 18;
  private static final int FEWEST_FAMILIES = 9;

  private final CodebaseIndex index;
  private final UnaryOperator<String> shortName;
  private final Map<String, List<CodeType>> typesByModule;

  private ModulesView(CodebaseIndex index) {
    this.index = index;
    this.shortName = index::moduleName;
    this.typesByModule =
        index.codebase().domains().stream()
            .flatMap(domain -> index.typesOf(domain).stream())
            .collect(Collectors.groupingBy(CodeType::module));
  }

  static Optional<Diagram> of(CodebaseIndex index) {
    var view = new ModulesView(index);
    List<BuildModule> all = index.codebase().modules();
    Set<String> needed =
        all.stream()
            .filter(module -> view.typesByModule.containsKey(module.id()))
            .flatMap(module -> module.dependsOn().stream())
            .collect(Collectors.toSet());
    List<BuildModule> modules =
        all.stream()
            .filter(
                module ->
                    view.typesByModule.containsKey(module.id())
                        || (needed.contains(module.id()) && all.size() <= MOST_BOXES))
            .toList();
    return modules.size() < 2 ? Optional.empty() : Optional.of(view.draw(modules));
  }

  private Diagram draw(List<BuildModule> modules) {
    Map<String, List<BuildModule>> families = families(modules);
    boolean byFamily = modules.size() > 2 * MOST_BOXES && families.size() >= FEWEST_FAMILIES;
    Map<String, List<BuildModule>> all =
        byFamily
            ? families
            : titled(
                ModuleFamilies.fold(
                    modules, MOST_BOXES, this::family, module -> types(List.of(module)).size()));
    List<String> shown =
        all.keySet().stream()
            .sorted(
                Comparator.comparingInt(title -> -types(all.getOrDefault(title, List.of())).size()))
            .limit(MOST_BOXES)
            .toList();
    Map<String, String> boxByModule = new HashMap<>();
    shown.forEach(
        title ->
            all.getOrDefault(title, List.of())
                .forEach(module -> boxByModule.put(module.id(), title)));
    EdgeReduction reduced =
        EdgeReduction.of(dependencies(shown, modules, boxByModule, byFamily), byFamily);
    // Families may form a cycle although their modules do not, so such a cycle is not drawn.
    List<Arrow> arrows =
        reduced.arrows().stream()
            .filter(arrow -> !byFamily || arrow.kind() == Arrow.Kind.DEPENDS)
            .map(
                arrow ->
                    new Arrow(arrow.from(), arrow.to(), arrow.kind(), "", arrow.strength() / 2))
            .toList();

    List<DiagramNode> nodes = new ArrayList<>();
    shown.forEach(
        title -> nodes.add(reduced.asBandIfNeeded(box(title, all.getOrDefault(title, List.of())))));
    List<String> rest =
        modules.stream()
            .map(BuildModule::id)
            .filter(id -> !boxByModule.containsKey(id))
            .map(shortName)
            .toList();
    if (!rest.isEmpty()) {
      nodes.add(
          Box.of(
                  "more:",
                  Box.Style.FOLDED,
                  "+" + English.count(rest.size(), "more module"),
                  "",
                  null,
                  "index.html#modules")
              .withDetail(English.list(rest, 2)));
    }
    List<Diagram.LegendEntry> legend =
        Legend.of(
            arrows,
            index,
            shown.stream()
                .flatMap(
                    title -> index.mainDomain(types(all.getOrDefault(title, List.of()))).stream()));
    int others = index.codebase().modules().size() - modules.size();
    String caption =
        FactPhrases.caption(
            reduced.all() == 0
                ? "No module depends on another"
                : FactPhrases.shown(
                    reduced.shown() - reduced.arrows().size() + arrows.size(),
                    reduced.all(),
                    "dependency"),
            others == 0
                ? ""
                : English.count(others, "module") + " without production code left out");
    return new Diagram(
        OutputPaths.MODULES,
        Diagram.Kind.GRAPH,
        "Modules of " + index.codebase().name(),
        (byFamily ? "What each family of modules is mainly built on" : "What each is built on")
            + ", in the colour of its main domain",
        caption,
        nodes,
        arrows,
        legend);
  }

  private DependencyMatrix dependencies(
      List<String> boxes,
      List<BuildModule> modules,
      Map<String, String> boxByModule,
      boolean weighted) {
    Set<List<String>> edges = new HashSet<>();
    BiConsumer<String, String> add =
        (from, to) ->
            edges.add(
                List.of(boxByModule.getOrDefault(from, ""), boxByModule.getOrDefault(to, "")));
    modules.forEach(module -> module.dependsOn().forEach(other -> add.accept(module.id(), other)));
    // A module without a build file declares no dependencies, so they are taken from its code.
    Set<String> undeclared =
        modules.stream()
            .filter(module -> module.buildFile().isEmpty())
            .map(BuildModule::id)
            .collect(Collectors.toSet());
    index.uses().stream()
        .filter(use -> undeclared.contains(use.from().module()))
        .forEach(use -> add.accept(use.from().module(), use.to().module()));
    var matrix = new DependencyMatrix(boxes);
    edges.forEach(edge -> matrix.add(edge.get(0), edge.get(1), 1));
    if (weighted) {
      index.uses().stream()
          .map(
              use ->
                  List.of(
                      boxByModule.getOrDefault(use.from().module(), ""),
                      boxByModule.getOrDefault(use.to().module(), "")))
          .filter(edges::contains)
          .forEach(edge -> matrix.add(edge.get(0), edge.get(1), 1));
    }
    return matrix;
  }

  /**
   * Groups the modules by family, keyed by the title of the family's box. Each family lists its
   * largest module first.
   */
  private Map<String, List<BuildModule>> families(List<BuildModule> modules) {
    Map<String, List<BuildModule>> titled = new TreeMap<>();
    modules.stream()
        .sorted(Comparator.comparingInt(module -> -types(List.of(module)).size()))
        .collect(
            Collectors.groupingBy(
                module -> shortName.apply(family(module).replace("/", "")),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (family, members) ->
                titled.merge(
                    members.size() > 1 ? family + "-*" : shortName.apply(members.get(0).id()),
                    members,
                    (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
    return titled;
  }

  /** Keys each box of merged modules by its title, which is taken from its largest module. */
  private Map<String, List<BuildModule>> titled(List<List<BuildModule>> boxes) {
    Map<String, Long> namesakes =
        boxes.stream()
            .collect(
                Collectors.groupingBy(
                    box -> shortName.apply(box.get(0).id()), Collectors.counting()));
    Map<String, List<BuildModule>> titled = new TreeMap<>();
    for (List<BuildModule> box : boxes) {
      String id = box.get(0).id();
      titled.put(
          (namesakes.getOrDefault(shortName.apply(id), 0L) > 1 ? id : shortName.apply(id))
              + (box.size() > 1 ? " +" + (box.size() - 1) : ""),
          box);
    }
    return titled;
  }

  /**
   * Returns a module's family: the top folder that sets it apart from other modules, or else the
   * first word of its name.
   */
  private String family(BuildModule module) {
    String folder = module.path().replaceFirst("/?[^/]*$", "").replaceFirst("/.*", "");
    boolean isFamily =
        !folder.isEmpty()
            && !index.codebase().modules().stream()
                .allMatch(
                    other ->
                        other.path().startsWith(folder) || !typesByModule.containsKey(other.id()));
    return isFamily
        ? folder + "/"
        : shortName.apply(module.id()).replaceFirst("(?<=.)[-_.\\d].*", "");
  }

  private Box box(String title, List<BuildModule> members) {
    List<CodeType> types = types(members);
    if (types.isEmpty()) {
      return Box.of(title, Box.Style.TINTED, title, "no code that is read", null, "");
    }
    Domain domain = index.mainDomain(types).orElseThrow();
    String size =
        CodeSize.of(types)
            + (members.size() > 1 ? " in " + English.count(members.size(), "module") : "");
    String names =
        members.stream()
            .skip(title.endsWith("-*") ? 0 : 1)
            .map(module -> shortName.apply(module.id()))
            .collect(Collectors.joining(", ", title.endsWith("-*") ? "" : "with ", ""));
    return Box.of(title, Box.Style.TINTED, title, size, domain.accent(), OutputPaths.page(domain))
        .withDetail(members.size() > 1 ? names : "");
  }

  private List<CodeType> types(List<BuildModule> members) {
    return members.stream()
        .flatMap(module -> typesByModule.getOrDefault(module.id(), List.of()).stream())
        .toList();
  }
}
