package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Answers "where do I add one?" with examples to copy from. No example is deprecated or generated,
 * and those that changed most recently come first.
 */
public final class AdditionAdvice {
  private static final int MOST_EXAMPLES = 4;
  private static final int FEWEST_SUBTYPES = 3;
  private static final int YEAR_LENGTH = 4;
  private static final double JOB_FACTOR = 0.4;

  /** With fewer routes than this, serving requests is not what a project does. */
  private static final int FEWEST_ENDPOINTS = 3;

  /** A function on more routes than this is rather a filter or a generic handler. */
  private static final int MOST_ROUTES_OF_A_HANDLER = 4;

  private static final Pattern OUTDATED =
      Pattern.compile("(?i)legacy|deprecated|obsolete|compat|(^|/)old/");

  /** Matches routes that are no model for another: catch-alls, fixed files and probes. */
  private static final Pattern UNUSUAL_ROUTE =
      Pattern.compile(
          "^/$|\\*$|\\.\\w{2,4}$|/(health\\w*|_healthz|ready[z]?|live(z|ness)|metrics|swagger[\\w-]*)(/|$)");

  /**
   * One thing to copy from.
   *
   * @param id the type or method
   * @param note what it is an example of, with code between backticks
   * @param declaration where its route or trigger is declared
   */
  public record Example(String id, String note, Evidence declaration) {}

  /** The frameworks that do not find a route by its attribute or decorator alone. */
  private static final Map<String, String> REGISTRATIONS =
      Map.of(
          "Actix Web", "Then register the handler with `.service(…)`, or it is never served.",
          "Rocket", "Then add the handler to a mounted `routes![…]`, or it is never served.",
          "NestJS", "A new controller must also be listed in the `controllers` of a module.");

  private final OnboardingGuide guide;
  private final CodebaseIndex index;

  public AdditionAdvice(OnboardingGuide guide) {
    this.guide = guide;
    this.index = guide.index;
  }

  /** Returns a route of each of a few handler types. Types with many routes are the usual place. */
  public List<Example> endpoints() {
    Set<String> unreadPlaces =
        CoveragePhrases.gaps(guide.codebase, Diagnostic.Subject.ROUTES).stream()
            .map(Diagnostic::place)
            .collect(Collectors.toSet());
    Map<String, Long> routesByHandler =
        guide.codebase.behaviour().endpoints().stream()
            .collect(Collectors.groupingBy(Endpoint::handler, Collectors.counting()));
    Map<String, List<Endpoint>> byType =
        guide.codebase.behaviour().endpoints().stream()
            .filter(
                endpoint ->
                    routesByHandler.getOrDefault(endpoint.handler(), 0L)
                        <= MOST_ROUTES_OF_A_HANDLER)
            .filter(
                endpoint ->
                    isCurrent(endpoint.handler()) && !OUTDATED.matcher(endpoint.path()).find())
            .filter(endpoint -> !unreadPlaces.contains(endpoint.file() + ":" + endpoint.line()))
            .filter(endpoint -> !UNUSUAL_ROUTE.matcher(endpoint.path()).find())
            .collect(
                Collectors.groupingBy(
                    endpoint -> Ids.owner(endpoint.handler()), TreeMap::new, Collectors.toList()));
    if (byType.values().stream().mapToInt(List::size).sum() < FEWEST_ENDPOINTS) {
      return List.of();
    }
    return best(byType.keySet(), type -> byType.getOrDefault(type, List.of()).size())
        .map(
            type ->
                Collections.max(
                    byType.getOrDefault(type, List.of()),
                    Comparator.comparing((Endpoint endpoint) -> endpoint.method().equals("POST"))
                        .thenComparingInt(endpoint -> -endpoint.path().length())))
        .map(
            endpoint ->
                new Example(
                    endpoint.handler(),
                    "`" + endpoint.route() + "`",
                    new Evidence("", endpoint.file(), endpoint.line())))
        .toList();
  }

  /**
   * Returns the classes that are mapped to tables, those with the most relations and users first.
   */
  public List<Example> tables() {
    Map<String, Entity> byType = new TreeMap<>();
    for (Entity entity : guide.codebase.behaviour().entities()) {
      if (entity.type() != null && isCurrent(entity.type())) {
        byType.putIfAbsent(entity.type(), entity);
      }
    }
    return best(byType.keySet(), this::rank)
        .flatMap(
            type ->
                Stream.ofNullable(byType.get(type))
                    .map(
                        entity ->
                            new Example(
                                type, "Mapped to `" + entity.table() + "`", declarationOf(type))))
        .toList();
  }

  /** Returns entry points of these kinds, each from another type. */
  public List<Example> entryPoints(Set<EntryPoint.Kind> kinds) {
    Map<String, EntryPoint> byType = new TreeMap<>();
    guide.codebase.behaviour().entryPoints().stream()
        .filter(entry -> kinds.contains(entry.kind()) && isCurrent(entry.handler()))
        .forEach(entry -> byType.putIfAbsent(Ids.owner(entry.handler()), entry));
    // A listener declares what starts it, while a job is often scheduled elsewhere in the code.
    ToDoubleFunction<String> weight =
        type ->
            rank(type)
                * (Objects.requireNonNull(byType.get(type)).kind() == EntryPoint.Kind.SCHEDULE
                    ? JOB_FACTOR
                    : 1);
    return best(byType.keySet(), weight)
        .flatMap(type -> Stream.ofNullable(byType.get(type)))
        .map(
            entry ->
                new Example(
                    entry.handler(),
                    (kinds.size() > 1 ? English.word(entry.kind()) + " " : "")
                        + (entry.trigger().isEmpty() ? "" : "`" + entry.trigger() + "`"),
                    new Evidence("", entry.file(), entry.line())))
        .toList();
  }

  /** Returns settings that a file defines and that code reads, each with its reader. */
  public List<Example> settings() {
    Map<String, Example> byType = new TreeMap<>();
    for (Setting setting : guide.codebase.behaviour().settings()) {

      setting.readAt().stream()
          .filter(reader -> isCurrent(reader.member()))
          .findFirst()
          .ifPresent(
              reader -> {
                String type = Ids.owner(reader.member());
                setting.definedAt().stream()
                    .filter(
                        place -> !place.file().matches("(?i)(.*/)?(e2e|tests?|examples?|docs?)/.*"))
                    .min(
                        Comparator.comparingInt(
                            place -> place.file().length() - place.file().lastIndexOf('/')))
                    .ifPresent(
                        place ->
                            byType.putIfAbsent(
                                type, new Example(type, "Reads `" + setting.key() + "`", place)));
              });
    }
    return best(byType.keySet(), this::rank)
        .flatMap(type -> Stream.ofNullable(byType.get(type)))
        .toList();
  }

  /**
   * Returns the extension points: types with several subtypes, most of which have their own version
   * of one of its methods.
   */
  public List<Example> extensionPoints() {
    Map<String, List<CodeType>> subtypes = new TreeMap<>();
    for (CodeType type : index.types()) {
      for (String base : isCurrent(type.id()) ? index.supertypes(type.id()) : List.<String>of()) {
        subtypes.computeIfAbsent(base, key -> new ArrayList<>()).add(type);
      }
    }
    return subtypes.entrySet().stream()
        .filter(base -> base.getValue().size() >= FEWEST_SUBTYPES && isCurrent(base.getKey()))
        .sorted(Comparator.comparingInt(base -> -base.getValue().size()))
        .flatMap(
            base ->
                index
                    .declared(base.getKey())
                    .flatMap(type -> extensionPoint(type, base.getValue()))
                    .stream())
        .limit(MOST_EXAMPLES)
        .toList();
  }

  private Optional<Example> extensionPoint(CodeType base, List<CodeType> subtypes) {
    List<String> methods =
        base.members().stream()
            .filter(member -> member.kind() == Member.Kind.METHOD && !Deprecation.of(member))
            .map(Member::name)
            .filter(name -> !name.matches("toString|equals|hashCode|new|name|__\\w+__|constructor"))
            .distinct()
            .filter(
                name ->
                    2 * subtypes.stream().filter(subtype -> declares(subtype, name)).count()
                        > subtypes.size())
            .limit(2)
            .toList();
    List<String> names =
        best(
                subtypes.stream()
                    .filter(
                        subtype ->
                            subtype.kind() != TypeKind.INTERFACE
                                && !subtype.modifiers().contains("abstract"))
                    .filter(subtype -> methods.stream().allMatch(name -> declares(subtype, name)))
                    .map(CodeType::id)
                    .toList(),
                this::rank)
            .flatMap(id -> index.declared(id).stream())
            .map(CodeType::name)
            .filter(name -> !name.equals(base.name()))
            .distinct()
            .limit(2)
            .toList();
    if (methods.isEmpty() || names.size() < 2 || base.name().matches(".*(Exception|Error)")) {
      return Optional.empty();
    }
    String note =
        "See how "
            + English.list(names)
            + " implement "
            + English.list(methods.stream().map(name -> "`" + name + "`").toList());
    return Optional.of(new Example(base.id(), note, declarationOf(base.id())));
  }

  private static boolean declares(CodeType type, String method) {
    return type.members().stream().anyMatch(member -> member.name().equals(method));
  }

  /**
   * Returns the best few types to copy from. Only the year of the last change counts, since a
   * difference of days says nothing of which style is current.
   */
  private Stream<String> best(Collection<String> types, ToDoubleFunction<String> weight) {
    return types.stream()
        .sorted(Comparator.comparing(this::yearOfLastChange).thenComparingDouble(weight).reversed())
        .limit(MOST_EXAMPLES);
  }

  private String yearOfLastChange(String type) {
    GitCheckout.Churn churn =
        guide.onboarding.checkout().history().files().get(declarationOf(type).file());
    return churn == null
        ? ""
        : churn.last().substring(0, Math.min(YEAR_LENGTH, churn.last().length()));
  }

  private double rank(String type) {
    return index.topLevelOf(type).map(index::rank).orElse(0.0);
  }

  private Evidence declarationOf(String type) {
    return index
        .declared(type)
        .map(found -> new Evidence("", found.file(), found.line()))
        .orElse(new Evidence("", "", 0));
  }

  private boolean isCurrent(String id) {
    return index.domainOfId(id).isPresent()
        && !Deprecation.of(index, id)
        && index
            .declared(Ids.owner(id))
            .filter(type -> !type.generated() && !OUTDATED.matcher(type.file()).find())
            .isPresent();
  }

  /** Says how handlers like these are made known to their framework, or returns an empty string. */
  public String registration(List<Example> handlers) {
    List<CodeType> types =
        handlers.stream()
            .filter(handler -> isAttribute(handler.declaration()))
            .flatMap(handler -> index.topLevelOf(Ids.owner(handler.id())).stream())
            .toList();
    return UsedTechnology.usedBy(types).stream()
        .flatMap(framework -> Stream.ofNullable(REGISTRATIONS.get(framework.name())))
        .collect(Collectors.joining(" "));
  }

  /** A route that a call declares is registered by that call, unlike one in an attribute. */
  private boolean isAttribute(Evidence route) {
    return guide
        .onboarding
        .content()
        .document(route.file())
        .orElse("")
        .lines()
        .skip(Math.max(0, route.line() - 1))
        .limit(1)
        .anyMatch(line -> line.matches("\\s*(#\\[|@).*"));
  }
}
