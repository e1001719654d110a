package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.DomainConcepts;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collects a project's vocabulary in its authors' words: the terms that their documents define, and
 * the doc comments of the types whose names recur in the code. A term that they do not explain is
 * left out, unless it is one of the central types that a newcomer learns first.
 */
public final class Glossary {
  private static final int MOST_TERMS_OF_DOCUMENTS = 120;
  private static final int MOST_TERMS_OF_CODE = 30;

  /** With more types of one name, the comment on one of them does not explain the word. */
  private static final int MOST_NAMESAKES = 2;

  private static final int FEWEST_ESSENTIALS = 4;
  private static final int FEWEST_TERMS_WITH_TYPES = 2;
  private static final int MOST_ESSENTIALS = 8;
  private static final int MOST_CENTRAL_TYPES = 5;

  private static final int MOST_TYPES_OF_A_SMALL_PROGRAM = 3;
  private static final int FEWEST_STORED_ESSENTIALS = 2;

  /** A type is marginal if it has less than this share of the users of the most used concept. */
  private static final double LEAST_SHARE_OF_USERS = 0.2;

  private static final int MOST_WORDS_PER_TERM = 3;
  private static final int FEWEST_USERS_OF_A_TERM = 3;

  /**
   * Matches names that describe a type's technical role and say nothing about the subject matter.
   */
  private static final Pattern TECHNICAL =
      Pattern.compile(
          "(Abstract|Base|Default)\\p{Lu}.*|.*(Impl|Utils?|Helper|Constants|Exception|Error|Controller|Service|Dto|DTO|Mapper|Config|Configuration|Properties|Application|Example|Param|Bean|Assert|Validate|Props|Options|Opts|Builder|Aspect|DB)|.+(Repository|Dao|DAO|Request|Response)");

  /**
   * One entry of the glossary.
   *
   * @param meaning the authors' words, with code between backticks; empty for a central type that
   *     they do not explain
   * @param types the types that have the term as their name, the most important first
   * @param isFromDocument whether the words are from a document, and not from a doc comment
   * @param table the table that the term is taken from, if no type stands for it
   */
  public record Term(
      String name,
      String meaning,
      String file,
      int line,
      List<CodeType> types,
      boolean isFromDocument,
      Optional<Entity> table) {}

  private final List<Term> terms = new ArrayList<>();
  private final List<Term> essentials;
  private final Map<String, Term> byType = new HashMap<>();

  Glossary(
      CodebaseIndex index,
      DomainConcepts concepts,
      DocComments comments,
      OnboardingInfo onboarding) {
    Map<String, Double> weights = new HashMap<>();
    ToDoubleFunction<CodeType> weight =
        type -> weights.computeIfAbsent(type.id(), id -> concepts.weight(type));
    List<CodeType> ranked =
        index.types().stream()
            .filter(
                type ->
                    (type.kind() != TypeKind.FILE || concepts.isStored(type)) && !type.generated())
            .sorted(Comparator.comparingDouble(weight).reversed())
            .toList();
    Map<String, List<CodeType>> byName =
        ranked.stream()
            .collect(Collectors.groupingBy(type -> CommonWords.singularKey(type.name())));
    Set<String> commonNames =
        byName.values().stream()
            .filter(namesakes -> namesakes.size() > MOST_NAMESAKES)
            .flatMap(List::stream)
            .map(CodeType::name)
            .collect(Collectors.toSet());
    Set<String> defined = new HashSet<>();
    for (DocumentQuote quote :
        onboarding.definitions().stream().limit(MOST_TERMS_OF_DOCUMENTS).toList()) {
      List<CodeType> types = byName.getOrDefault(CommonWords.singularKey(quote.topic()), List.of());
      var term =
          new Term(
              English.capitalized(quote.topic()),
              English.sentence(quote.text()),
              quote.file(),
              quote.line(),
              types,
              true,
              Optional.empty());
      terms.add(term);
      defined.add(CommonWords.singularKey(quote.topic()));
      // Of several namesakes, only the stored one is surely what the document means.
      types.stream()
          .filter(type -> types.size() == 1 || type.stereotype().equals(Stereotype.ENTITY))
          .forEach(type -> byType.put(type.id(), term));
    }
    // A term of one word is more basic than one that qualifies it, such as "Legacy username".
    terms.sort(
        Comparator.comparing((Term term) -> term.name().contains(" "))
            .thenComparingDouble(
                term -> term.types().isEmpty() ? 0 : -weight.applyAsDouble(term.types().get(0))));
    termsOfCode(
            index,
            concepts,
            comments,
            ranked.stream().filter(type -> !commonNames.contains(type.name())).toList(),
            weight)
        .filter(term -> defined.add(CommonWords.singularKey(term.name())))
        .limit(MOST_TERMS_OF_CODE)
        .forEach(terms::add);
    List<Term> ofDocuments = terms.stream().filter(Term::isFromDocument).toList();
    boolean documentsSuffice =
        ofDocuments.size() >= FEWEST_ESSENTIALS
            && ofDocuments.stream()
                    .limit(MOST_ESSENTIALS)
                    .filter(term -> !term.types().isEmpty())
                    .count()
                >= FEWEST_TERMS_WITH_TYPES;
    List<Term> central =
        centralTerms(
            index,
            concepts,
            comments,
            ranked,
            new SubjectMatter(index, onboarding.content()),
            documentsSuffice);
    // Beside a full list of central types, a term that names no type is rarely a core concept.
    Stream<Term> quoted =
        ofDocuments.stream()
            .filter(term -> !term.meaning().matches("`?/.*"))
            .filter(term -> central.size() < MOST_CENTRAL_TYPES || !term.types().isEmpty());
    Set<String> listed = new HashSet<>();
    essentials =
        Stream.concat(central.stream(), quoted)
            .filter(term -> listed.add(CommonWords.singularKey(term.name())))
            .limit(MOST_ESSENTIALS)
            .toList();
  }

  /** Returns the terms, the most important first. */
  public List<Term> terms() {
    return List.copyOf(terms);
  }

  /**
   * Returns the terms to learn first. Those of the documents suffice, if a few of them name types.
   * Otherwise the central types come first, even those that nobody explains.
   */
  public List<Term> essentials() {
    return essentials;
  }

  /** Returns what a document says of the concept that a type is named after. */
  public Optional<Term> definitionOf(CodeType type) {
    return Optional.ofNullable(byType.get(type.id()));
  }

  /**
   * Returns the terms of the central types and tables. In an application whose tables mostly have
   * no class, the tables lead, and a type follows only if routes or the README name it. Otherwise
   * they take the places that are left.
   */
  private List<Term> centralTerms(
      CodebaseIndex index,
      DomainConcepts concepts,
      DocComments comments,
      List<CodeType> ranked,
      SubjectMatter subjects,
      boolean documentsSuffice) {
    boolean isApplication = !index.codebase().behaviour().endpoints().isEmpty();
    var tables = new CentralTables(index, subjects);
    if (documentsSuffice && !(isApplication && tables.outrankTypes())) {
      return List.of();
    }
    Function<CodeType, Term> termOfType =
        type -> definitionOf(type).orElseGet(() -> termOf(type, comments, concepts.isStored(type)));
    List<CodeType> central = centralTypes(index, concepts, comments, ranked, subjects);
    if (!isApplication) {
      return central.stream().limit(MOST_CENTRAL_TYPES).map(termOfType).toList();
    }
    List<CodeType> types =
        central.stream()
            .filter(tables.housekeepingTypes().negate())
            .limit(MOST_CENTRAL_TYPES)
            .toList();
    List<CodeType> stored =
        ranked.stream()
            .filter(type -> concepts.isStored(type) && subjects.isOnTheServer(type))
            .toList();
    Stream<Term> ofTables =
        tables.withoutClass().stream()
            .map(table -> typeOfRows(table, stored).map(termOfType).orElseGet(() -> termOf(table)));
    Predicate<CodeType> isSubject =
        type ->
            concepts.isStored(type) || subjects.isServed(type) || subjects.isInModelFolder(type);

    Stream<Term> all;
    if (tables.outrankTypes()) {
      all =
          Stream.concat(
              ofTables,
              types.stream()
                  .filter(type -> subjects.isOnTheServer(type) && !subjects.isEquipment(type))
                  .filter(
                      type ->
                          subjects.isInReadme(type)
                              || (subjects.isServed(type) && !concepts.hasTableOfItsName(type)))
                  .map(termOfType));
    } else if (types.stream().noneMatch(isSubject)) {
      all = Stream.concat(ofTables, types.stream().map(termOfType));
    } else {
      boolean needsTables = types.stream().filter(concepts::isStored).count() < FEWEST_ESSENTIALS;
      all = Stream.concat(types.stream().map(termOfType), needsTables ? ofTables : Stream.empty());
    }
    Set<String> names = new HashSet<>();
    return all.filter(term -> names.add(CommonWords.singularKey(term.name())))
        .limit(MOST_CENTRAL_TYPES)
        .toList();
  }

  /** Returns the type that is named after a table, unless it holds only a small part of a row. */
  private static Optional<CodeType> typeOfRows(Entity table, List<CodeType> stored) {
    String name = CommonWords.singularKey(table.table());
    return stored.stream()
        .filter(type -> CommonWords.singularKey(type.name()).equals(name))
        .filter(type -> 2 * type.members().size() > table.columns().size())
        .findFirst();
  }

  private static Term termOf(Entity table) {
    List<String> words =
        new ArrayList<>(
            Words.lowerCase(table.table().replaceFirst("(?i)^(t|tb|tbl)_(?=\\p{L})", "")));
    words.add(CommonWords.singular(words.remove(words.size() - 1)));
    String name = words.stream().map(English::capitalized).collect(Collectors.joining(" "));
    return new Term(name, "", table.file(), table.line(), List.of(), false, Optional.of(table));
  }

  private static Stream<Term> termsOfCode(
      CodebaseIndex index,
      DomainConcepts concepts,
      DocComments comments,
      List<CodeType> ranked,
      ToDoubleFunction<CodeType> weight) {
    Map<List<String>, Long> namesByPhrase =
        ranked.stream()
            .flatMap(type -> phrases(Words.of(type.name())).stream())
            .collect(Collectors.groupingBy(phrase -> phrase, Collectors.counting()));
    Map<String, Long> recurrencesByName = new HashMap<>();
    ToLongFunction<CodeType> recurrences =
        type ->
            recurrencesByName.computeIfAbsent(
                type.name(), name -> namesByPhrase.getOrDefault(Words.of(name), 0L));
    return ranked.stream()
        .filter(
            type ->
                type.stereotype().equals(Stereotype.ENTITY)
                    || recurrences.applyAsLong(type) > 1
                    || (recurrences.applyAsLong(type) == 1
                        && index.users(type) >= FEWEST_USERS_OF_A_TERM))
        .filter(type -> !TECHNICAL.matcher(type.name()).matches() && !Deprecation.of(type))
        .filter(type -> !type.name().matches("[_\\p{Ll}].*"))
        .filter(type -> !DomainConcepts.isPlumbing(type))
        .filter(type -> !type.members().isEmpty() || type.kind() != TypeKind.INTERFACE)
        .filter(type -> !comments.of(type).isEmpty())
        .sorted(
            Comparator.comparingDouble(
                type ->
                    -weight.applyAsDouble(type)
                        * StrictMath.log(2.0 + recurrences.applyAsLong(type))
                        / Math.sqrt(Math.max(1, Words.of(type.name()).size()))))
        .map(type -> termOf(type, comments, concepts.isStored(type)));
  }

  private static Term termOf(CodeType type, DocComments comments, boolean isStored) {
    return new Term(
        English.capitalized(
            inWords(
                isStored
                    ? type.name().replaceFirst("(?<=.)(Entity|\\.\\w+)$", "")
                    : SubjectMatter.withoutSuffix(type.name()))),
        comments.of(type),
        type.file(),
        type.line(),
        List.of(type),
        false,
        Optional.empty());
  }

  /**
   * Returns the concepts that most code uses. If some of them are stored or served, the others are
   * left out.
   */
  private static List<CodeType> centralTypes(
      CodebaseIndex index,
      DomainConcepts concepts,
      DocComments comments,
      List<CodeType> ranked,
      SubjectMatter subjects) {
    var data = new DataPhrases(index, concepts);
    List<CodeType> candidates =
        ranked.stream()
            .filter(type -> !Deprecation.of(type) && !type.name().matches("[_\\p{Ll}].*"))
            .filter(
                type ->
                    concepts.isStored(type)
                        || ((index.users(type) >= FEWEST_USERS_OF_A_TERM
                                || subjects.isServed(type)
                                || subjects.isInModelFolder(type))
                            && !TECHNICAL.matcher(type.name()).matches()
                            && !subjects.isEquipment(type)
                            && !DomainConcepts.isPlumbing(type)
                            && !subjects.writes(type)
                            && (data.holdsData(type) || !comments.of(type).isEmpty())))
            .toList();
    // In a small program, the concepts may have few users and, in Go, need not be exported.
    List<CodeType> inReadme =
        ranked.stream()
            .filter(subjects::isInReadme)
            .filter(
                type ->
                    type.kind() == TypeKind.INTERFACE
                        || data.holdsData(type)
                        || !comments.of(type).isEmpty())
            .filter(type -> !TECHNICAL.matcher(English.capitalized(type.name())).matches())
            .toList();
    if (candidates.size() < FEWEST_STORED_ESSENTIALS && !inReadme.isEmpty()) {
      return Stream.concat(inReadme.stream(), candidates.stream().filter(concepts::isStored))
          .distinct()
          .toList();
    } else if (candidates.isEmpty()) {
      // In a small program, no type has many users.
      return ranked.stream()
          .filter(
              type -> index.users(type) > 0 && !Deprecation.of(type) && !type.summary().isEmpty())
          .filter(type -> concepts.holdsData(type) || type.kind() == TypeKind.ENUM)
          .filter(
              type ->
                  !TECHNICAL.matcher(type.name()).matches()
                      && !DomainConcepts.isPlumbing(type)
                      && !subjects.isEquipment(type))
          .limit(MOST_TYPES_OF_A_SMALL_PROGRAM)
          .toList();
    }
    int most = candidates.stream().mapToInt(index::users).max().orElse(0);
    List<CodeType> stored =
        mostUsed(index, candidates.stream().filter(concepts::isStored).toList());
    boolean isAboutStoredData =
        stored.size() >= FEWEST_STORED_ESSENTIALS
            && index.users(stored.get(0)) >= LEAST_SHARE_OF_USERS * most;
    if (isAboutStoredData) {
      return Stream.concat(
              stored.stream(),
              candidates.stream()
                  .filter(
                      type ->
                          subjects.isServed(type) && !stored.contains(type) && data.holdsData(type))
                  .sorted(Comparator.comparing(type -> !concepts.hasTableOfItsName(type))))
          .toList();
    }
    List<CodeType> ofSubject =
        candidates.stream()
            .filter(type -> index.users(type) > 0)
            .filter(
                type ->
                    concepts.isStored(type)
                        || subjects.isServed(type)
                        || subjects.isInModelFolder(type)
                        || (data.holdsData(type) && subjects.reachesStore(type)))
            .sorted(Comparator.comparingInt(type -> -index.users(type)))
            .toList();
    Set<String> names = new HashSet<>();
    return (ofSubject.size() >= FEWEST_STORED_ESSENTIALS ? ofSubject : mostUsed(index, candidates))
        .stream()
            .sorted(
                Comparator.comparing(type -> !concepts.isStored(type) && !subjects.isServed(type)))
            .filter(type -> names.add(type.name()))
            .toList();
  }

  /** Sorts types by the number of their users, and leaves out the marginal ones. */
  private static List<CodeType> mostUsed(CodebaseIndex index, List<CodeType> types) {
    int most = types.stream().mapToInt(index::users).max().orElse(0);
    return types.stream()
        .filter(type -> index.users(type) >= LEAST_SHARE_OF_USERS * most)
        .sorted(Comparator.comparingInt(type -> -index.users(type)))
        .toList();
  }

  /** Splits a name into words, unless that would tear an abbreviation such as "IDs" apart. */
  private static String inWords(String name) {
    List<String> words = Words.of(name);
    return words.stream().anyMatch(word -> word.length() == 1) ? name : String.join(" ", words);
  }

  private static Set<List<String>> phrases(List<String> words) {
    Set<List<String>> phrases = new HashSet<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS_PER_TERM); to++) {
        phrases.add(words.subList(from, to));
      }
    }
    return phrases;
  }
}
