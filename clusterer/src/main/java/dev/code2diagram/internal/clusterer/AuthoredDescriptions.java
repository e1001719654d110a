package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ReadmeDescription;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the authors themselves wrote about the module or package that makes up most of a group. */
final class AuthoredDescriptions {
  private static final double MOST = 0.75;
  private static final int FEWEST_OWN_WORDS = 2;
  private static final int LONGEST = 240;
  private static final Set<String> EMPTY_WORDS =
      Set.of(
          "the a an of for and this is module modules project projects parent pom package classes service apache spring boot demo microservice components contains containing base supporting core code"
              .split(" ", -1));

  private static final Pattern WARNING =
      Pattern.compile(
          "(?i)^(warning|todo|note)\\b|\\bdo not\\b|\\bdeprecated\\b|\\bexists\\b|://|\\$\\{");
  private static final Pattern LEAD_IN =
      Pattern.compile(
          "(?i)^this (maven |gradle )?(package|module|project) (is (?=an? |the )|(?=\\w{3,}s ))");

  private final Codebase codebase;
  private final Map<String, Long> copies;

  AuthoredDescriptions(Codebase codebase) {
    this.codebase = codebase;
    this.copies =
        codebase.modules().stream()
            .collect(Collectors.groupingBy(BuildModule::description, Collectors.counting()));
  }

  /** Empty when they wrote nothing that holds for the group. */
  Optional<String> of(DomainCandidate group) {
    TypeCluster lead = group.lead();
    if (lead.weight() < MOST * group.weight()
        || (lead.kind() != TypeCluster.Kind.SUBTREE && lead.kind() != TypeCluster.Kind.PACKAGE)) {
      return Optional.empty();
    }
    List<BuildModule> modules = modules(lead);
    Set<String> keys = new HashSet<>(List.of(String.join("", lead.words())));
    modules.forEach(
        module ->
            keys.addAll(
                List.of(Words.key(module.id()), Words.key(module.path().replaceFirst(".*/", "")))));
    Set<String> known = new HashSet<>(Words.lowerCase(codebase.name()));
    lead.path().forEach(known::add);
    modules.forEach(module -> known.addAll(Words.lowerCase(module.id())));
    return Stream.of(
            codebase.definitions().stream()
                .filter(definition -> keys.contains(Words.key(definition.term())))
                .map(ReadmeDescription::text),
            // A description that several modules have was copied, and describes none.
            modules.stream()
                .map(BuildModule::description)
                .filter(text -> copies.getOrDefault(text, 0L) == 1),
            packageSummaries(lead, modules))
        .flatMap(Function.identity())
        .map(English::firstSentence)
        .filter(
            text ->
                text.length() <= LONGEST
                    && saysMoreThan(known, text)
                    && !WARNING.matcher(text).find())
        .findFirst()
        .map(text -> LEAD_IN.matcher(text).replaceFirst(""))
        .map(English::sentence);
  }

  /**
   * The module that is most of the unit, the one whose folder holds all of its modules, or the base
   * of its family.
   */
  private List<BuildModule> modules(TypeCluster unit) {
    if (unit.kind() != TypeCluster.Kind.SUBTREE) {
      return List.of();
    }
    Map<String, Long> shares =
        unit.items().stream()
            .filter(
                item ->
                    unit.path().size() <= item.address().moduleWords()
                        || Words.key(item.type().module()).endsWith(unit.word()))
            .collect(Collectors.groupingBy(item -> item.type().module(), Collectors.counting()));
    List<BuildModule> own =
        codebase.modules().stream().filter(module -> shares.containsKey(module.id())).toList();
    String folder =
        String.join(
            "/",
            Words.sharedPrefix(
                own.stream().map(module -> List.of(module.path().split("/", -1))).toList(), 1));
    return codebase.modules().stream()
        .filter(module -> !module.path().equals("."))
        .filter(
            module ->
                module.path().equals(folder)
                    || shares.getOrDefault(module.id(), 0L)
                        >= (unit.isSatellite() ? 1 : MOST) * unit.items().size()
                    || (shares.containsKey(module.id())
                        && Words.key(module.id())
                            .matches(".*" + Pattern.quote(unit.word()) + "(api|base|core)?")))
        .toList();
  }

  /** Of the package that holds the unit, and of those that hold its modules. */
  private Stream<String> packageSummaries(TypeCluster unit, List<BuildModule> modules) {
    List<String> own = root(unit.items().stream());
    Set<String> roots = new HashSet<>();
    if (unit.kind() == TypeCluster.Kind.PACKAGE
        || own.stream().anyMatch(unit.word()::equalsIgnoreCase)) {
      roots.add(String.join(".", own));
    }
    modules.forEach(
        module ->
            roots.add(
                String.join(
                    ".",
                    root(
                        unit.items().stream()
                            .filter(item -> item.type().module().equals(module.id()))))));
    return codebase.packages().stream()
        .filter(found -> roots.contains(found.name()))
        .map(CodePackage::summary);
  }

  private static List<String> root(Stream<TypeNode> items) {
    return Words.sharedPrefix(
        items.map(item -> Words.segments(item.type().packageName())).toList(), MOST);
  }

  /** "The rpc module of dubbo project" says nothing that the name did not. */
  private static boolean saysMoreThan(Set<String> known, String text) {
    return text.matches(".*\\p{IsHan}{4}.*")
        || Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
                .filter(
                    word ->
                        word.length() > 1
                            && !EMPTY_WORDS.contains(word)
                            && known.stream()
                                .noneMatch(
                                    name ->
                                        name.contains(word)
                                            || name.equals(CommonWords.singular(word))))
                .count()
            >= FEWEST_OWN_WORDS;
  }
}
