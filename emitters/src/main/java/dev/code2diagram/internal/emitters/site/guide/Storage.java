package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/**
 * Answers "where is it stored?" with the stores, the central tables and the code that writes files.
 */
public final class Storage {
  private static final int LONGEST_SHORT_WORD = 3;
  private static final Pattern CREATES =
      Pattern.compile("(?i)(create|new|add|insert|register|sign_?up|post$).*");

  private static final Set<String> DELETING_WORDS =
      CommonWords.words("delete remove purge destroy clean cleanup clear unregister unsubscribe");
  private static final Pattern LOCATION =
      Pattern.compile(
          "(?i)(.*[._-])?(data(base|source)?|db|sqlite|storage|uploads?|media)[._-]?(path|dir(ectory)?|folder|file|root|location|url|uri|dsn)|([a-z]+_)?database");

  private final OnboardingGuide guide;
  private final Map<String, Set<Flow>> writersByTable = new HashMap<>();
  private final Set<String> calledByMainFlows = new HashSet<>();

  public Storage(OnboardingGuide guide) {
    this.guide = guide;
    for (Flow flow : guide.flows) {
      flow.steps().stream()
          .filter(CallEffects::writes)
          .forEach(
              step ->
                  writersByTable
                      .computeIfAbsent(
                          EffectPhrases.detailOf(guide.index, step), table -> new LinkedHashSet<>())
                      .add(flow));
    }
    for (Flow flow : guide.mainFlows) {
      calledByMainFlows.add(flow.entry());
      flow.steps().forEach(step -> calledByMainFlows.add(step.to()));
    }
  }

  /** Returns the databases, caches and file stores that the code or its configuration names. */
  public List<OutsideSystem> stores() {
    return guide.codebase.behaviour().systems().stream()
        .filter(
            system ->
                system.kind() == OutsideSystem.Kind.DATABASE
                    || system.kind() == OutsideSystem.Kind.CACHE)
        .sorted(Comparator.comparing(OutsideSystem::kind))
        .toList();
  }

  /** Returns the tables: first those of the core concepts, then those that most flows write. */
  public List<Entity> tables() {
    List<String> concepts =
        guide.glossary.essentials().stream()
            .map(term -> CommonWords.singularKey(term.name()))
            .toList();
    ToIntFunction<Entity> place =
        table -> {
          int at = concepts.indexOf(CommonWords.singularKey(nameOf(table)));
          return at < 0 ? concepts.size() : at;
        };
    Set<String> seen = new HashSet<>();
    return guide.codebase.behaviour().entities().stream()
        .sorted(
            Comparator.comparingInt(place)
                .thenComparingInt(
                    table -> -writersByTable.getOrDefault(table.table(), Set.of()).size()))
        .filter(table -> seen.add(table.table()))
        .toList();
  }

  /**
   * Returns the flows that write a table and are named for it, first those that create something.
   * Other flows mostly write it in passing, and those that read or delete show no more.
   */
  public List<Flow> writersOf(Entity table) {
    List<String> words = Words.lowerCase(nameOf(table));
    String subject = words.isEmpty() ? "" : CommonWords.singularKey(words.get(words.size() - 1));
    return writersByTable.getOrDefault(table.table(), Set.of()).stream()
        .filter(flow -> !Deprecation.of(guide.index, flow.entry()) && !deletes(flow.entry()))
        .filter(flow -> !flow.title().matches("(GET|DELETE) /.*"))
        .filter(flow -> isNamedFor(flow, subject))
        .sorted(
            Comparator.comparing((Flow flow) -> !creates(flow.entry()))
                .thenComparing(flow -> !guide.mainFlows.contains(flow))
                .thenComparingInt(flow -> flow.title().length()))
        .toList();
  }

  /**
   * Returns the places that write files, first those that the main flows reach. Beside tables only
   * those count, since the others are mostly logs and temporary files.
   */
  public List<Evidence> fileWrites() {
    boolean hasTables = !guide.codebase.behaviour().entities().isEmpty();
    return guide.onboarding.fileWrites().stream()
        .filter(place -> !hasTables || calledByMainFlows.contains(place.member()))
        .sorted(
            Comparator.comparing((Evidence place) -> !calledByMainFlows.contains(place.member()))
                .thenComparingDouble(
                    place ->
                        -guide
                            .index
                            .topLevelOf(Ids.owner(place.member()))
                            .map(guide.index::rank)
                            .orElse(0.0)))
        .toList();
  }

  /** Returns the settings whose keys say that they hold the place of a database or of files. */
  public List<Setting> locations() {
    return guide.codebase.behaviour().settings().stream()
        .filter(
            setting -> LOCATION.matcher(setting.key()).matches() && !guide.isDeprecated(setting))
        .sorted(Comparator.comparing(setting -> guide.descriptionOf(setting).isEmpty()))
        .toList();
  }

  /** A short subject such as "log" must be a whole word of the flow's name. */
  private static boolean isNamedFor(Flow flow, String subject) {
    String name = Ids.shortName(flow.entry());
    return subject.length() > LONGEST_SHORT_WORD
        ? Words.key(name).contains(subject)
        : Words.lowerCase(name.replace('.', '_')).stream()
            .map(CommonWords::singularKey)
            .anyMatch(subject::equals);
  }

  static boolean deletes(String method) {
    return Words.lowerCase(Ids.memberName(method)).stream().anyMatch(DELETING_WORDS::contains);
  }

  static boolean creates(String method) {
    return CREATES.matcher(Ids.memberName(method)).matches();
  }

  private static String nameOf(Entity table) {
    return table.type() == null
        ? table.table()
        : Ids.simpleOwner(table.type()).replaceFirst("(?<=.)Entity$", "");
  }
}
