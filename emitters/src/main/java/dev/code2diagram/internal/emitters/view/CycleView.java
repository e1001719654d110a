package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the diagram of a dependency cycle. It shows the cheapest cuts (dependencies whose removal
 * breaks the cycle), each with the shortest loop that it closes.
 */
public final class CycleView {
  private static final int MOST_PACKAGE_CYCLES = 4;
  private static final int MOST_BOXES = 9;
  private static final int MOST_CUTS = 5;
  private static final int MOST_CUTS_TRIED = 100;

  /** The title names the package prefix that at least this share of the members have. */
  private static final double TITLE_PREFIX_SHARE = 0.8;

  private static final double ARROWS_PER_BOX = 1.5;

  private final CodebaseIndex index;
  private final Cycle cycle;
  private final Map<String, List<CodeType>> typesByMember;

  /** The number of dependencies from each member of the cycle to each other, without the cuts. */
  private final Map<String, Map<String, Integer>> remainingDependencies = new HashMap<>();

  private CycleView(CodebaseIndex index, Cycle cycle) {
    this.index = index;
    this.cycle = cycle;
    Function<CodeType, String> memberOf =
        type ->
            cycle.level() == Cycle.Level.DOMAIN ? index.domainOf(type).id() : type.packageName();
    Set<String> members = Set.copyOf(cycle.members());
    typesByMember =
        index.codebase().domains().stream()
            .flatMap(domain -> index.typesOf(domain).stream())
            .filter(type -> members.contains(memberOf.apply(type)))
            .collect(Collectors.groupingBy(memberOf));
    for (TypeUsage use : index.uses()) {
      String from = memberOf.apply(use.from());
      String to = memberOf.apply(use.to());
      if (members.contains(from) && members.contains(to) && !from.equals(to)) {
        remainingDependencies
            .computeIfAbsent(from, key -> new TreeMap<>())
            .merge(to, 1, Integer::sum);
      }
    }
    cycle.cuts().forEach(cut -> dependenciesOf(cut.from()).remove(cut.to()));
  }

  /**
   * Returns the cycles that get a diagram, keyed by the diagram's name. Only the largest cycles of
   * packages get one.
   */
  public static Map<String, Cycle> drawn(Codebase codebase) {
    Map<String, Cycle> drawn = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (Cycle.Level level : Cycle.Level.values()) {
      codebase.cycles().stream()
          .filter(cycle -> cycle.level() == level)
          .limit(MOST_PACKAGE_CYCLES)
          .forEach(
              cycle ->
                  drawn.put(
                      Words.unique(OutputPaths.CYCLES + "-" + English.word(level) + "s", names),
                      cycle));
    }
    return drawn;
  }

  static List<Diagram> of(CodebaseIndex index) {
    return drawn(index.codebase()).entrySet().stream()
        .map(cycle -> new CycleView(index, cycle.getValue()).draw(cycle.getKey()))
        .toList();
  }

  /** Returns a short description of a cut, such as "Parser → Element +2". */
  public static String brief(Cycle.Cut cut) {
    Dependency first = cut.examples().get(0);
    return Ids.simpleOwner(first.from())
        + " → "
        + Ids.simpleOwner(first.to())
        + (cut.count() > 1 ? " +" + (cut.count() - 1) : "");
  }

  /**
   * Draws as many cuts as fit. The cuts that are lightest compared with the dependencies in the
   * opposite direction come first, since they are the most likely to be mistakes.
   */
  private Diagram draw(String name) {
    Set<String> members = new LinkedHashSet<>();
    Set<Arrow> arrows = new LinkedHashSet<>();
    List<Cycle.Cut> shown = new ArrayList<>();
    int heaviest =
        remainingDependencies.values().stream()
            .flatMap(targets -> targets.values().stream())
            .max(Integer::compare)
            .orElse(1);
    for (Cycle.Cut cut :
        cycle.cuts().stream()
            .sorted(
                Comparator.comparingDouble(
                    cut ->
                        cut.count() / (1.0 + dependenciesOf(cut.to()).getOrDefault(cut.from(), 0))))
            .limit(MOST_CUTS_TRIED)
            .toList()) {
      List<String> path = shortestPath(cut.to(), cut.from());
      // A path with too many boxes is drawn as a single arrow.
      List<String> stops = path.size() > MOST_BOXES ? List.of(cut.to(), cut.from()) : path;
      Set<Arrow> loop = new LinkedHashSet<>();
      for (int at = 1; at < stops.size(); at++) {
        int count = dependenciesOf(stops.get(at - 1)).getOrDefault(stops.get(at), 0);
        loop.add(
            new Arrow(
                stops.get(at - 1),
                stops.get(at),
                Arrow.Kind.DEPENDS,
                count == 0 ? "through " + (path.size() - 2) + " more" : English.number(count),
                EdgeReduction.strength(count, heaviest)));
      }
      loop.add(
          new Arrow(cut.from(), cut.to(), Arrow.Kind.AGAINST_FLOW, English.number(cut.count()), 0));
      long boxes = Stream.concat(members.stream(), stops.stream()).distinct().count();
      boolean isConnected = members.isEmpty() || !Collections.disjoint(members, stops);
      if (isConnected
          && shown.size() < MOST_CUTS
          && boxes <= MOST_BOXES
          && Stream.concat(arrows.stream(), loop.stream()).distinct().count()
              <= Math.ceil(ARROWS_PER_BOX * boxes)) {
        members.addAll(stops);
        arrows.addAll(loop);
        shown.add(cut);
      }
    }
    String noun = English.word(cycle.level());
    List<String> root = Words.sharedPrefix(members.stream().map(Words::segments).toList(), 1);
    List<Arrow> all = List.copyOf(arrows);
    String title = "A cycle of " + English.count(cycle.members().size(), noun);
    if (cycle.level() == Cycle.Level.PACKAGE && !root.isEmpty()) {
      List<List<String>> packages = cycle.members().stream().map(Words::segments).toList();
      title += " in " + String.join(".", Words.sharedPrefix(packages, TITLE_PREFIX_SHARE));
    }
    return new Diagram(
        name,
        Diagram.Kind.GRAPH,
        title,
        "Removing " + English.count(cycle.cost(), "dependency") + " between types would break it",
        FactPhrases.caption(
            FactPhrases.shown(shown.size(), cycle.cuts().size(), "cut"),
            FactPhrases.shown(members.size(), cycle.members().size(), noun)),
        members.stream().<DiagramNode>map(member -> box(member, root, shown)).toList(),
        all,
        Legend.of(
            all,
            index,
            members.stream()
                .filter(member -> cycle.level() == Cycle.Level.PACKAGE)
                .map(this::domainOf)));
  }

  private Box box(String member, List<String> root, List<Cycle.Cut> cuts) {
    Domain domain = domainOf(member);

    boolean isDomain = cycle.level() == Cycle.Level.DOMAIN;
    String title = title(member, root);
    CodeType first = typesByMember.getOrDefault(member, List.of()).get(0);
    List<List<Box.Row>> rows =
        cuts.stream()
            .filter(cut -> cut.from().equals(member))
            .map(
                cut ->
                    List.of(
                        new Box.Row("", "needs " + title(cut.to(), root) + " for", null, ""),
                        new Box.Row("", brief(cut), null, "")))
            .toList();
    return new Box(
        member,
        rows.isEmpty() ? Box.Style.TINTED : Box.Style.CLASS,
        title,
        "",
        "",
        rows,
        domain.accent(),
        isDomain ? OutputPaths.page(domain) : index.typePages().linkToPackage(first.packageName()),
        false);
  }

  private Domain domainOf(String member) {
    return index.mainDomain(typesByMember.getOrDefault(member, List.of())).orElseThrow();
  }

  /**
   * Returns the shortest path between two members by breadth-first search, preferring heavier
   * dependencies.
   */
  private List<String> shortestPath(String from, String to) {
    Map<String, String> cameFrom = new HashMap<>(Map.of(from, from));
    Deque<String> pending = new ArrayDeque<>(List.of(from));
    while (!cameFrom.containsKey(to)) {
      String next = pending.remove();
      dependenciesOf(next).entrySet().stream()
          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
          .map(Map.Entry::getKey)
          .filter(target -> cameFrom.putIfAbsent(target, next) == null)
          .forEach(pending::add);
    }
    List<String> path = new ArrayList<>(List.of(to));
    while (!path.get(0).equals(from)) {
      path.add(0, Objects.requireNonNull(cameFrom.get(path.get(0))));
    }
    return path;
  }

  private Map<String, Integer> dependenciesOf(String member) {
    return remainingDependencies.getOrDefault(member, new TreeMap<>());
  }

  private String title(String member, List<String> root) {
    List<String> rest = Words.withoutPrefix(root, Words.segments(member));
    return cycle.level() == Cycle.Level.DOMAIN || rest.isEmpty()
        ? FactPhrases.cycleMemberName(index.codebase(), cycle, member)
        : String.join(".", rest);
  }
}
