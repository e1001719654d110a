package dev.code2diagram.internal.clusterer.naming;

import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.clusterer.parts.Part;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ReadmeDescription;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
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

/**
 * Finds a description for a domain in what the repository's authors wrote: a README, a build file
 * or a package's documentation.
 */
public final class AuthoredDescriptions {

  /** A module or package must hold this fraction of a domain for its description to apply. */
  private static final double DOMINANT_SHARE = 0.7;

  private static final double ROOT_PACKAGE_SHARE = 0.95;
  private static final int MIN_INFORMATIVE_WORDS = 2;
  private static final int MAX_LENGTH = 240;
  private static final int SHORTEST_ABBREVIATION = 6;
  private static final Set<String> STOP_WORDS =
      Set.of(
          "the a an of for and this is module modules project projects parent pom package classes service apache spring boot demo microservice components contains containing base supporting core code application main handles"
              .split(" ", -1));

  private static final Pattern NOT_A_DESCRIPTION =
      Pattern.compile(
          "(?i)^\\d|^this \\w+ (is \\w+ed|has) |^(warning|todo|note|we|you|please|see|install|set ?up|run|use|add)\\b|\\bdo not\\b|\\bdeprecated\\b|\\bexists\\b|://|\\$\\{");
  private static final Pattern LEAD_IN =
      Pattern.compile(
          "(?i)^(this (maven |gradle )?(package|module|project|crate|service)|package \\w+) (is (?=an? |the )|(?=\\w{3,}s ))|^the (\\S+ ){1,5}?(?=(provides|manages|allows|implements|contains|handles) )");

  private final Codebase codebase;
  private final Map<String, Long> moduleCountByDescription;

  public AuthoredDescriptions(Codebase codebase) {
    this.codebase = codebase;
    this.moduleCountByDescription =
        codebase.modules().stream()
            .collect(Collectors.groupingBy(BuildModule::description, Collectors.counting()));
  }

  /**
   * Returns the authors' description of the part that makes up most of a domain, if they wrote one.
   */
  public Optional<String> of(DomainCandidate candidate) {
    Part lead = candidate.lead();
    boolean isAuthors =
        lead.isOfModules() || lead.kind == Part.Kind.PACKAGE || lead.kind == Part.Kind.LOOSE_TYPES;
    if (lead.share < DOMINANT_SHARE * candidate.share() || !isAuthors) {
      return Optional.empty();
    }
    List<BuildModule> modules = modules(lead);
    Set<String> keys = new HashSet<>(List.of(String.join("", lead.words)));
    Set<String> known = new HashSet<>(Words.lowerCase(codebase.name()));
    known.addAll(lead.words);
    for (BuildModule module : modules) {
      keys.addAll(
          List.of(Words.key(module.id()), Words.key(module.path().replaceFirst(".*/", ""))));
      known.addAll(Words.lowerCase(module.id()));
    }
    return Stream.of(
            codebase.definitions().stream()
                .filter(definition -> keys.contains(Words.key(definition.term())))
                .map(ReadmeDescription::text),
            // A description that several modules share was copied, and describes none of them.
            modules.stream()
                .map(BuildModule::description)
                .filter(text -> moduleCountByDescription.getOrDefault(text, 0L) == 1),
            packageSummaries(lead, modules))
        .flatMap(Function.identity())
        .map(English::firstSentence)
        .filter(
            text ->
                text.length() <= MAX_LENGTH
                    && text.matches("(?s).*[ \\p{IsHan}].*")
                    && saysMoreThan(known, text)
                    && !NOT_A_DESCRIPTION.matcher(text).find())
        .findFirst()
        .map(text -> LEAD_IN.matcher(text).replaceFirst(""))
        .map(English::sentence);
  }

  /**
   * Returns the modules whose descriptions may apply to a part: the one that holds most of it, the
   * one whose folder contains all of it, and the base module of its family.
   */
  private List<BuildModule> modules(Part part) {
    if (!part.isOfModules()) {
      return List.of();
    }
    Map<String, Long> typeCounts =
        part.nodes.stream()
            .collect(Collectors.groupingBy(node -> node.type().module(), Collectors.counting()));
    List<List<String>> paths =
        codebase.modules().stream()
            .filter(module -> typeCounts.containsKey(module.id()))
            .map(module -> List.of(module.path().split("/", -1)))
            .toList();
    String folder = String.join("/", Words.sharedPrefix(paths, 1));
    Pattern baseOfFamily =
        Pattern.compile(".*" + Pattern.quote(part.lastWord()) + "(api|base|core|backend|server)?");
    List<BuildModule> found = new ArrayList<>();
    for (BuildModule module : codebase.modules()) {
      boolean isDominant =
          typeCounts.getOrDefault(module.id(), 0L) >= DOMINANT_SHARE * part.nodes.size();
      boolean isBase =
          typeCounts.containsKey(module.id())
              && baseOfFamily.matcher(Words.key(module.id())).matches();
      if (!module.path().equals(".") && (module.path().equals(folder) || isDominant || isBase)) {
        found.add(module);
      }
    }
    return found;
  }

  /**
   * Returns the summaries of the part's root package and of the root package of each given module.
   */
  private Stream<String> packageSummaries(Part part, List<BuildModule> modules) {
    List<String> own = rootPackage(part.nodes.stream());
    Set<String> ownModules = part.modules();
    Set<String> roots = new HashSet<>();
    if (part.kind == Part.Kind.LOOSE_TYPES
        || own.stream().anyMatch(part.lastWord()::equalsIgnoreCase)) {
      roots.add(String.join(".", own));
    }
    for (BuildModule module : modules) {
      Stream<TypeNode> inModule =
          part.nodes.stream().filter(node -> node.type().module().equals(module.id()));
      roots.add(String.join(".", rootPackage(inModule)));
    }
    return codebase.packages().stream()
        .filter(found -> roots.contains(found.name()) && ownModules.contains(found.module()))
        .map(CodePackage::summary);
  }

  private static List<String> rootPackage(Stream<TypeNode> nodes) {
    return Words.sharedPrefix(
        nodes.map(node -> Words.segments(node.type().packageName())).toList(), ROOT_PACKAGE_SHARE);
  }

  /**
   * Returns whether the text has words beyond the known names. "The rpc module of dubbo project"
   * does not, so it is useless as a description.
   */
  private static boolean saysMoreThan(Set<String> known, String text) {
    return text.matches(".*\\p{IsHan}{4}.*")
        || Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> word.length() > 1 && !STOP_WORDS.contains(word))
                .filter(word -> !repeatsAName(word, known))
                .count()
            >= MIN_INFORMATIVE_WORDS;
  }

  private static boolean repeatsAName(String word, Set<String> names) {
    return names.stream()
        .anyMatch(
            name ->
                name.contains(word)
                    || (name.length() >= SHORTEST_ABBREVIATION && word.startsWith(name))
                    || name.equals(CommonWords.singular(word)));
  }
}
