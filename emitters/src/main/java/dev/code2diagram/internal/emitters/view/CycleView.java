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

/** A cycle's cheapest cuts, each with the shortest way round that it closes. */
public final class CycleView {
  private static final int MOST_PACKAGE_CYCLES = 4;
  private static final int MOST_BOXES = 9;
  private static final int MOST_CUTS = 5;
  private static final double ARROWS_PER_BOX = 1.5;

  private final CodebaseIndex atlas;
  private final Cycle cycle;
  private final Map<String, List<CodeType>> typesByMember;

  /** What remains when the cuts are gone. */
  private final Map<String, Map<String, Integer>> needs = new HashMap<>();

  private CycleView(CodebaseIndex atlas, Cycle cycle) {
    this.atlas = atlas;
    this.cycle = cycle;
    Function<CodeType, String> memberOf =
        type ->
            cycle.level() == Cycle.Level.DOMAIN ? atlas.domainOf(type).id() : type.packageName();
    Set<String> members = Set.copyOf(cycle.members());
    typesByMember =
        atlas.codebase().domains().stream()
            .flatMap(domain -> atlas.typesOf(domain).stream())
            .filter(type -> members.contains(memberOf.apply(type)))
            .collect(Collectors.groupingBy(memberOf));
    typesByMember.forEach(
        (member, types) ->
            types.stream()
                .flatMap(type -> atlas.usesBy(type).stream())
                .map(use -> memberOf.apply(use.to()))
                .filter(other -> members.contains(other) && !other.equals(member))
                .forEach(
                    other ->
                        needs
                            .computeIfAbsent(member, key -> new TreeMap<>())
                            .merge(other, 1, Integer::sum)));
    cycle.cuts().forEach(cut -> needsOf(cut.from()).remove(cut.to()));
  }

  /** The name of each cycle's diagram; only the largest cycles of packages have one. */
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

  static List<Diagram> of(CodebaseIndex atlas) {
    return drawn(atlas.codebase()).entrySet().stream()
        .map(cycle -> new CycleView(atlas, cycle.getValue()).draw(cycle.getKey()))
        .toList();
  }

  /** Such as "Parser → Element +2". */
  public static String brief(Cycle.Cut cut) {
    Dependency first = cut.examples().get(0);
    return Ids.simpleOwner(first.from())
        + " → "
        + Ids.simpleOwner(first.to())
        + (cut.count() > 1 ? " +" + (cut.count() - 1) : "");
  }

  /**
   * Those that are lightest against what runs the other way come first: they are most likely slips.
   */
  private Diagram draw(String name) {
    Set<String> members = new LinkedHashSet<>();
    Set<Arrow> arrows = new LinkedHashSet<>();
    List<Cycle.Cut> shown = new ArrayList<>();
    int heaviest =
        needs.values().stream()
            .flatMap(targets -> targets.values().stream())
            .max(Integer::compare)
            .orElse(1);
    for (Cycle.Cut cut :
        cycle.cuts().stream()
            .sorted(
                Comparator.comparingDouble(
                    cut -> cut.count() / (1.0 + needsOf(cut.to()).getOrDefault(cut.from(), 0))))
            .limit(20L * MOST_CUTS)
            .toList()) {
      List<String> way = way(cut.to(), cut.from());
      // The way round of a very long cycle is drawn as one arrow.
      List<String> stops = way.size() > MOST_BOXES ? List.of(cut.to(), cut.from()) : way;
      Set<Arrow> own = new LinkedHashSet<>();
      for (int at = 1; at < stops.size(); at++) {
        int count = needsOf(stops.get(at - 1)).getOrDefault(stops.get(at), 0);
        own.add(
            new Arrow(
                stops.get(at - 1),
                stops.get(at),
                Arrow.Kind.DEPENDS,
                count == 0 ? "through " + (way.size() - 2) + " more" : English.number(count),
                EdgeReduction.strength(count, heaviest)));
      }
      own.add(
          new Arrow(cut.from(), cut.to(), Arrow.Kind.AGAINST_FLOW, English.number(cut.count()), 0));
      long boxes = Stream.concat(members.stream(), stops.stream()).distinct().count();
      boolean hangsOn = members.isEmpty() || !Collections.disjoint(members, stops);
      if (hangsOn
          && shown.size() < MOST_CUTS
          && boxes <= MOST_BOXES
          && Stream.concat(arrows.stream(), own.stream()).distinct().count()
              <= Math.ceil(ARROWS_PER_BOX * boxes)) {
        members.addAll(stops);
        arrows.addAll(own);
        shown.add(cut);
      }
    }
    String noun = English.word(cycle.level());
    List<String> root = Words.sharedPrefix(members.stream().map(Words::segments).toList(), 1);
    List<Arrow> all = List.copyOf(arrows);
    return new Diagram(
        name,
        Diagram.Kind.GRAPH,
        "A cycle of "
            + English.count(cycle.members().size(), noun)
            + (cycle.level() == Cycle.Level.PACKAGE && !root.isEmpty()
                ? " in "
                    + String.join(
                        ".",
                        Words.sharedPrefix(
                            cycle.members().stream().map(Words::segments).toList(), 0.8))
                : ""),
        "Removing " + English.count(cycle.cost(), "dependency") + " between types would break it",
        FactPhrases.caption(
            FactPhrases.shown(shown.size(), cycle.cuts().size(), "cut"),
            FactPhrases.shown(members.size(), cycle.members().size(), noun)),
        members.stream().<DiagramNode>map(member -> box(member, root, shown)).toList(),
        all,
        Legend.of(
            all,
            atlas,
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
        isDomain ? OutputPaths.page(domain) : atlas.catalogue().linkToPackage(first.packageName()),
        false);
  }

  private Domain domainOf(String member) {
    return atlas.mainDomain(typesByMember.getOrDefault(member, List.of())).orElseThrow();
  }

  /** Breadth first, the heavier dependency before the lighter. */
  private List<String> way(String from, String to) {
    Map<String, String> cameFrom = new HashMap<>(Map.of(from, from));
    Deque<String> pending = new ArrayDeque<>(List.of(from));
    while (!cameFrom.containsKey(to)) {
      String next = pending.remove();
      needsOf(next).entrySet().stream()
          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
          .map(Map.Entry::getKey)
          .filter(target -> cameFrom.putIfAbsent(target, next) == null)
          .forEach(pending::add);
    }
    List<String> way = new ArrayList<>(List.of(to));
    while (!way.get(0).equals(from)) {
      way.add(0, Objects.requireNonNull(cameFrom.get(way.get(0))));
    }
    return way;
  }

  private Map<String, Integer> needsOf(String member) {
    return needs.getOrDefault(member, new TreeMap<>());
  }

  private String title(String member, List<String> root) {
    List<String> rest = Words.after(root, Words.segments(member));
    return cycle.level() == Cycle.Level.DOMAIN || rest.isEmpty()
        ? FactPhrases.member(atlas.codebase(), cycle, member)
        : String.join(".", rest);
  }
}
