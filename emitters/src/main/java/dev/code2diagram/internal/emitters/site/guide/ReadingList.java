package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodeSize;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.MemberUsage;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses about ten files for a newcomer to read first: the application's start, the path of the
 * main flow, and then the core of each domain.
 */
public final class ReadingList {
  private static final int LENGTH = 10;

  private static final int MOST_FILES_OF_THE_FLOW = 3;
  private static final Pattern LAUNCHER_NAME =
      Pattern.compile(
          ".*Application|App|Main|Launcher|(.*/)?(main|__main__|app|server|index)\\.\\w+");

  /** A domain with at least this share of the code is guaranteed a place on the list. */
  private static final double NOTABLE_SHARE = 0.08;

  /**
   * An entry of the reading list: a file, represented by its type.
   *
   * @param reason the file's part at run time, with code between backticks; may be empty
   */
  public record Entry(CodeType type, String reason) {}

  private final CodebaseIndex index;
  private final TypeDescriptions descriptions;

  private final Map<Domain, List<CodeType>> candidates = new HashMap<>();
  private final Map<String, Entry> byFile = new LinkedHashMap<>();

  private ReadingList(OnboardingGuide guide) {
    this.index = guide.index;
    this.descriptions = guide.descriptions;
  }

  public static List<Entry> of(OnboardingGuide guide) {
    CodebaseIndex index = guide.index;
    List<Flow> flows =
        guide.mainFlows.stream().filter(flow -> !Deprecation.of(index, flow.entry())).toList();
    var list = new ReadingList(guide);
    // A flow that a user or client starts is preferred, since a listener's flow begins in the
    // middle of the work, and a main method mostly wires things up.
    Optional<Flow> followed =
        flows.stream()
            .filter(flow -> index.domainOfId(flow.entry()).isPresent())
            .min(
                Comparator.comparing((Flow flow) -> !flow.caller().matches("Client|Caller|User"))
                    .thenComparing(flow -> Ids.memberName(flow.entry()).equals("main")));
    list.launcher(followed);
    followed.ifPresent(list::follow);
    long all = CodeSize.count(index.types());
    int firstEntries = list.byFile.size();
    List<Domain> domains = index.codebase().domains();
    domains.stream()
        .filter(
            domain ->
                list.listed(domain) == 0
                    && CodeSize.count(index.typesOf(domain)) >= NOTABLE_SHARE * all)
        .forEach(list::next);
    // The remaining places go to the most important types, with a penalty for domains that already
    // have many.
    for (int place = list.byFile.size(); place < LENGTH; place++) {
      domains.stream()
          .max(
              Comparator.comparingDouble(
                  domain ->
                      list.unlisted(domain).map(guide.descriptions::worth).orElse(0.0)
                          / Math.sqrt(1.0 + list.listed(domain))))
          .ifPresent(list::next);
    }
    return Stream.concat(
            list.byFile.values().stream().limit(firstEntries),
            list.byFile.values().stream()
                .skip(firstEntries)
                .sorted(
                    Comparator.comparingInt(
                        entry -> domains.indexOf(index.domainOf(entry.type())))))
        .toList();
  }

  /**
   * Adds the type that starts the application. Among several services it prefers the one with the
   * main flow. A stray main method in a library does not count.
   */
  private void launcher(Optional<Flow> mainFlow) {
    String module =
        mainFlow.stream()
            .flatMap(flow -> index.topLevelOf(Ids.owner(flow.entry())).stream())
            .map(CodeType::module)
            .findFirst()
            .orElse("");
    List<CodeType> launchers =
        index.types().stream()
            .filter(type -> type.stereotype().equals(Stereotype.APPLICATION))
            .filter(ReadingList::looksLikeLauncher)
            .toList();
    launchers.stream()
        .max(
            Comparator.comparing((CodeType type) -> type.module().equals(module))
                .thenComparingDouble(index::rank))
        .ifPresent(
            type ->
                add(
                    type,
                    launchers.size() == 1
                        ? "Starts the application."
                        : "Starts one of the repository's programs."));
  }

  private static boolean looksLikeLauncher(CodeType type) {
    return LAUNCHER_NAME.matcher(type.name()).matches()
        || type.annotations().stream().anyMatch(name -> name.endsWith("Application"));
  }

  private void follow(Flow flow) {
    int end = byFile.size() + MOST_FILES_OF_THE_FLOW;
    index
        .topLevelOf(Ids.owner(flow.entry()))
        .ifPresent(
            type ->
                add(
                    type,
                    "One of the main flows starts here: "
                        + FlowTitle.of(index, flow).trigger()
                        + "."));
    List<Flow.Step> steps =
        SequenceView.draw(index, flow).steps().stream()
            .map(SequenceView.DrawnStep::step)
            .filter(step -> step.kind() != Flow.Kind.THROW)
            .filter(step -> !Ids.owner(step.from()).equals(Ids.owner(step.to())))
            .filter(
                step ->
                    index.member(step.to()).filter(MemberUsage::isQuery).isEmpty()
                        || step.kind() == Flow.Kind.STORE)
            .toList();
    // Only one type is taken for each call depth, so that the list goes down through the layers.
    Set<Integer> depths = new HashSet<>();
    Comparator<Flow.Step> weightiestOfEachDepth =
        Comparator.comparingInt(Flow.Step::depth)
            .thenComparingDouble(
                step -> -index.topLevelOf(Ids.owner(step.to())).map(index::rank).orElse(0.0));
    for (Flow.Step step : steps.stream().sorted(weightiestOfEachDepth).toList()) {
      Optional<CodeType> type =
          index
              .topLevelOf(Ids.owner(step.to()))
              .filter(found -> found.domain() != null && !byFile.containsKey(found.file()));
      boolean leadsOn =
          step.kind() != Flow.Kind.CALL
              || steps.stream()
                  .anyMatch(next -> Ids.owner(next.from()).equals(Ids.owner(step.to())));
      if (byFile.size() < end && type.isPresent() && leadsOn && depths.add(step.depth())) {
        add(
            type.get(),
            step.kind() == Flow.Kind.STORE && !step.detail().isEmpty()
                ? "Where that flow reaches the stored " + step.detail() + "."
                : "In that flow, "
                    + Ids.simpleOwner(step.from())
                    + " calls its `"
                    + Ids.memberName(step.to())
                    + "`.");
      }
    }
  }

  private long listed(Domain domain) {
    return byFile.values().stream()
        .filter(entry -> domain.id().equals(entry.type().domain()))
        .count();
  }

  private Optional<CodeType> unlisted(Domain domain) {
    return candidates.computeIfAbsent(domain, this::worthReading).stream()
        .filter(type -> !byFile.containsKey(type.file()) && !hasNamesake(type))
        .findFirst();
  }

  /** Of a class that exists once for each database or platform, one version is enough to read. */
  private boolean hasNamesake(CodeType type) {
    return !type.name().contains(".")
        && byFile.values().stream().anyMatch(entry -> entry.type().name().equals(type.name()));
  }

  private List<CodeType> worthReading(Domain domain) {
    return descriptions.keyTypes(domain).stream()
        .filter(type -> !type.generated() && !Deprecation.of(type))
        .filter(type -> type.kind() != TypeKind.FILE || (isExplained(type) && !isUtility(type)))
        .sorted(Comparator.comparing(type -> !isExplained(type)))
        .toList();
  }

  private static boolean isUtility(CodeType type) {
    return type.isSupportingFile() || type.file().matches("(.*/)?(utils?|helpers)/.*");
  }

  private boolean isExplained(CodeType type) {
    return !descriptions.quote(type).text().isEmpty() || !descriptions.behaviour(type).isEmpty();
  }

  private void next(Domain domain) {
    unlisted(domain).ifPresent(type -> add(type, descriptions.behaviour(type)));
  }

  private void add(CodeType type, String reason) {
    byFile.putIfAbsent(type.file(), new Entry(type, reason));
  }
}
