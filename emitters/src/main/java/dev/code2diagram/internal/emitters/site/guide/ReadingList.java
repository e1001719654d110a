package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodeSize;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The ten or so files to read first: the start, the way of the main flow, then the heart of each
 * domain.
 */
public final class ReadingList {
  private static final int LENGTH = 10;
  private static final int OF_THE_FLOW = 3;

  /** A domain with a smaller share of the types is not sure of a place. */
  private static final double NOTABLE = 0.08;

  /** A file, by its type, and why it is on the list. */
  public record Stop(CodeType type, String reason) {}

  private final CodebaseIndex atlas;
  private final Map<String, Stop> byFile = new LinkedHashMap<>();

  private ReadingList(CodebaseIndex atlas) {
    this.atlas = atlas;
  }

  /** The flows are the main ones, the best first. */
  public static List<Stop> of(CodebaseIndex atlas, List<Flow> flows) {
    var list = new ReadingList(atlas);
    list.launcher(flows);
    // A listener's flow starts in the middle of the story.
    flows.stream()
        .filter(flow -> atlas.domainOfId(flow.entry()).isPresent())
        .min(Comparator.comparing(flow -> !flow.caller().matches("Client|Caller|User")))
        .ifPresent(list::follow);
    long all = CodeSize.count(atlas.types());
    int told = list.byFile.size();
    List<Domain> domains = atlas.codebase().domains();
    domains.stream()
        .filter(
            domain ->
                list.listed(domain) == 0 && CodeSize.count(atlas.typesOf(domain)) >= NOTABLE * all)
        .forEach(list::next);
    // The places that are left go to the most important types, and less readily to a domain that
    // has many.
    for (int place = list.byFile.size(); place < LENGTH; place++) {
      domains.stream()
          .max(
              Comparator.comparingDouble(
                  domain ->
                      list.unlisted(domain).map(atlas::rank).orElse(0.0)
                          / Math.sqrt(1.0 + list.listed(domain))))
          .ifPresent(list::next);
    }
    return Stream.concat(
            list.byFile.values().stream().limit(told),
            list.byFile.values().stream()
                .skip(told)
                .sorted(
                    Comparator.comparingInt(stop -> domains.indexOf(atlas.domainOf(stop.type())))))
        .toList();
  }

  /**
   * Of several services, the one that has the main flow. A library's stray main methods are none.
   */
  private void launcher(List<Flow> flows) {
    String module =
        flows.stream()
            .limit(1)
            .flatMap(flow -> atlas.topLevelOf(Ids.owner(flow.entry())).stream())
            .map(CodeType::module)
            .findFirst()
            .orElse("");
    List<CodeType> launchers =
        atlas.types().stream()
            .filter(type -> type.stereotype().equals(Stereotype.APPLICATION))
            .filter(
                type ->
                    type.name()
                            .matches(
                                ".*Application|App|Main|Launcher|(.*/)?(main|__main__|app|server|index)\\.\\w+")
                        || type.annotations().stream()
                            .anyMatch(name -> name.endsWith("Application")))
            .toList();
    launchers.stream()
        .max(
            Comparator.comparing((CodeType type) -> type.module().equals(module))
                .thenComparingDouble(atlas::rank))
        .ifPresent(
            type ->
                add(
                    type,
                    launchers.size() == 1
                        ? "Starts the application."
                        : "Starts one of the "
                            + launchers.size()
                            + " applications in the repository."));
  }

  private void follow(Flow flow) {
    int end = byFile.size() + OF_THE_FLOW;
    atlas
        .topLevelOf(Ids.owner(flow.entry()))
        .ifPresent(
            type -> {
              long endpoints = atlas.endpoints(List.of(type));
              add(
                  type,
                  endpoints == 0
                      ? "A way in: " + flow.title() + " starts one of the main flows."
                      : "One of the main flows starts here, with "
                          + flow.title()
                          + "."
                          + (endpoints > 1
                              ? " It serves " + English.count(endpoints, "endpoint") + " in all."
                              : ""));
            });
    List<Flow.Step> steps =
        SequenceView.draw(atlas, flow).steps().stream()
            .map(SequenceView.DrawnStep::step)
            .filter(step -> step.kind() != Flow.Kind.THROW)
            .toList();
    // One type for each depth, so that the list goes down through the layers rather than along one.
    Set<Integer> depths = new HashSet<>();
    Comparator<Flow.Step> weightiestOfEachDepth =
        Comparator.comparingInt(Flow.Step::depth)
            .thenComparingDouble(
                step -> -atlas.topLevelOf(Ids.owner(step.to())).map(atlas::rank).orElse(0.0));
    for (Flow.Step step : steps.stream().sorted(weightiestOfEachDepth).toList()) {
      Optional<CodeType> type =
          atlas
              .topLevelOf(Ids.owner(step.to()))
              .filter(found -> found.domain() != null && !byFile.containsKey(found.file()));
      boolean leadsOn =
          step.kind() != Flow.Kind.CALL
              || steps.stream()
                  .anyMatch(next -> Ids.owner(next.from()).equals(Ids.owner(step.to())));
      if (byFile.size() < end && type.isPresent() && leadsOn && depths.add(step.depth())) {
        add(
            type.get(),
            step.kind() == Flow.Kind.STORE
                ? "Where that flow reaches "
                    + (step.detail().isEmpty() ? "the store" : "the stored " + step.detail())
                    + "."
                : "Next in that flow: "
                    + Ids.simpleOwner(step.from())
                    + " calls its "
                    + Ids.memberName(step.to())
                    + "().");
      }
    }
  }

  private long listed(Domain domain) {
    return byFile.values().stream()
        .filter(stop -> domain.id().equals(stop.type().domain()))
        .count();
  }

  private Optional<CodeType> unlisted(Domain domain) {
    return atlas.typesOf(domain).stream()
        .filter(type -> !byFile.containsKey(type.file()))
        .findFirst();
  }

  private void next(Domain domain) {
    List<CodeType> types = atlas.typesOf(domain);
    unlisted(domain)
        .ifPresent(
            type ->
                add(
                    type,
                    (type.equals(types.get(0))
                            ? "The centre of "
                            : type.kind() == TypeKind.FILE ? "A key file of " : "A key type of ")
                        + domain.name()
                        + facts(type)
                        + "."));
  }

  private String facts(CodeType type) {
    String facts = FactPhrases.facts(atlas, type);
    return facts.isEmpty() ? "" : ": it " + facts;
  }

  private void add(CodeType type, String reason) {
    byFile.putIfAbsent(type.file(), new Stop(type, reason));
  }
}
