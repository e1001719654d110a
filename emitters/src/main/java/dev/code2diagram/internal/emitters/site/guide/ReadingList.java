package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodeSize;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses about ten files for a newcomer to read first: the application's start, the path of the
 * main flow, and then the core of each domain.
 */
public final class ReadingList {
  private static final int LENGTH = 10;

  private static final int MOST_FILES_OF_THE_FLOW = 3;

  /**
   * The handlers of one application look alike, as do its entities, so a few are enough to read.
   */
  private static final int MOST_OF_A_KIND = 3;

  private static final int FEWEST_CALLERS = 2;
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
  private final CodeNames names;
  private final CodeDuties duties;
  private final List<CodeType> concepts;

  private final Map<Domain, List<CodeType>> candidates = new HashMap<>();
  private final Map<String, Entry> byFile = new LinkedHashMap<>();

  private ReadingList(OnboardingGuide guide) {
    this.index = guide.index;
    this.descriptions = guide.descriptions;
    this.names = guide.names;
    this.duties = guide.duties;
    this.concepts =
        guide.glossary.essentials().stream().flatMap(term -> term.types().stream()).toList();
  }

  public static List<Entry> of(OnboardingGuide guide) {
    CodebaseIndex index = guide.index;
    List<Flow> flows =
        guide.mainFlows.stream().filter(flow -> !Deprecation.of(index, flow.entry())).toList();
    var list = new ReadingList(guide);
    Optional<Flow> followed = list.flowToFollow(flows);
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
   * Prefers a flow that a user or client starts, since a listener's flow begins in the middle of
   * the work, and a main method mostly wires things up. Of that kind, one that writes shows most.
   */
  private Optional<Flow> flowToFollow(List<Flow> flows) {
    List<Flow> ranked =
        flows.stream()
            .filter(flow -> index.domainOfId(flow.entry()).isPresent())
            .sorted(
                Comparator.comparing((Flow flow) -> !flow.caller().matches("Client|Caller|User"))
                    .thenComparing(flow -> Ids.memberName(flow.entry()).equals("main")))
            .toList();
    return ranked.stream()
        .filter(flow -> flow.caller().equals(ranked.get(0).caller()))
        .min(
            Comparator.comparing((Flow flow) -> Ids.memberName(flow.entry()).equals("main"))
                .thenComparing(flow -> flow.steps().stream().noneMatch(CallEffects::writes)));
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
    FlowTitle title = FlowTitle.of(index, flow);
    String name =
        title.words().equals(title.trigger())
            ? "One of the main flows"
            : "The flow “" + title.words() + "”";
    index
        .topLevelOf(Ids.owner(flow.entry()))
        .ifPresent(
            type ->
                byFile.merge(
                    type.file(),
                    new Entry(type, name + " starts here: " + title.trigger() + "."),
                    (launcher, entry) ->
                        new Entry(launcher.type(), launcher.reason() + " " + entry.reason())));
    List<Flow.Step> way = wayToMainEffect(flow);
    for (Flow.Step step : way) {
      boolean isLast = step.equals(way.get(way.size() - 1));
      Optional<CodeType> type =
          index.topLevelOf(Ids.owner(step.to())).filter(found -> found.domain() != null);
      if (byFile.size() < end && type.isPresent()) {
        add(
            type.get(),
            isLast && step.kind() == Flow.Kind.STORE && !step.detail().isEmpty()
                ? "Where that flow reaches the stored " + step.detail() + "."
                : "In that flow, `"
                    + names.of(step.from())
                    + "` calls its `"
                    + Ids.memberName(step.to())
                    + "`.");
      }
    }
  }

  /**
   * Returns the calls that lead from a flow's entry to its most important effect, or to its most
   * important type if it has no effect. Of several tables, the one that the flow is named for
   * counts most.
   */
  private List<Flow.Step> wayToMainEffect(Flow flow) {
    List<Flow.Step> steps =
        flow.steps().stream().filter(step -> step.kind() != Flow.Kind.THROW).toList();
    String subject = Words.key(Ids.shortName(flow.entry()) + flow.title());
    Comparator<Flow.Step> mainFirst =
        Comparator.comparing(
                (Flow.Step step) -> CallEffects.kindOf(step).orElse(CallEffects.Kind.THROW))
            .thenComparing(
                step ->
                    step.detail().isEmpty()
                        || !subject.contains(CommonWords.singularKey(step.detail())))
            .thenComparingInt(step -> step.kind() == Flow.Kind.CALL ? 0 : step.depth())
            .thenComparingDouble(
                step -> -index.topLevelOf(Ids.owner(step.to())).map(index::rank).orElse(0.0));
    Deque<Flow.Step> way = new ArrayDeque<>();
    for (int at = steps.stream().min(mainFirst).map(steps::indexOf).orElse(-1); at >= 0; at--) {
      if (way.isEmpty() || steps.get(at).depth() < way.getFirst().depth()) {
        way.addFirst(steps.get(at));
      }
    }
    return List.copyOf(way);
  }

  private long listed(Domain domain) {
    return byFile.values().stream()
        .filter(entry -> domain.id().equals(entry.type().domain()))
        .count();
  }

  private Optional<CodeType> unlisted(Domain domain) {
    return candidates.computeIfAbsent(domain, this::worthReading).stream()
        .filter(type -> !byFile.containsKey(type.file()) && !hasNamesake(type))
        .filter(
            type ->
                hasRoomFor(type, duties::servesRequests) && hasRoomFor(type, duties::definesTable))
        .findFirst();
  }

  private boolean hasRoomFor(CodeType type, Predicate<CodeType> kind) {
    return !kind.test(type)
        || byFile.values().stream().map(Entry::type).filter(kind).count() < MOST_OF_A_KIND;
  }

  /** Of a class that exists once for each database or platform, one version is enough to read. */
  private boolean hasNamesake(CodeType type) {
    return !type.name().contains(".")
        && byFile.values().stream().anyMatch(entry -> entry.type().name().equals(type.name()));
  }

  private List<CodeType> worthReading(Domain domain) {
    return descriptions.keyTypes(domain).stream()
        .filter(type -> !type.generated() && !Deprecation.of(type))
        .filter(type -> descriptions.isExplained(type) || !reasonFor(type).isEmpty())
        .filter(type -> !descriptions.isOneOfMany(type))
        .filter(type -> type.kind() != TypeKind.FILE || !isUtility(type))
        .toList();
  }

  private static boolean isUtility(CodeType type) {
    return type.isSupportingFile() || type.file().matches("(.*/)?(utils?|helpers)/.*");
  }

  /** Returns why a type is worth reading, beside what its authors say of it. It may be empty. */
  private String reasonFor(CodeType type) {
    if (descriptions.isExplained(type)) {
      return (descriptions.behaviour(type) + " " + creatorOf(type)).strip();
    }
    if (concepts.contains(type)) {
      return descriptions.data(type);
    }
    return isUtility(type) ? "" : descriptions.callers(type, FEWEST_CALLERS);
  }

  /** Returns a sentence on the code that writes the table of a type, or an empty string. */
  private String creatorOf(CodeType type) {
    return index.codebase().behaviour().entities().stream()
        .filter(table -> type.id().equals(table.type()))
        .flatMap(table -> duties.writersOf(table).stream())
        .findFirst()
        .map(writer -> "`" + names.of(writer) + "` writes its rows.")
        .orElse("");
  }

  private void next(Domain domain) {
    unlisted(domain).ifPresent(type -> add(type, reasonFor(type)));
  }

  private void add(CodeType type, String reason) {
    byFile.putIfAbsent(type.file(), new Entry(type, reason));
  }
}
