package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.TypeImportance;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.model.Vocabulary;
import dev.code2diagram.internal.model.Wiring;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds what a domain does or offers, in words that tell it from other domains. A type's topic is
 * the first telling name among its module, its packages, its file and the words of its own name.
 */
final class DomainTopics {
  private static final int MOST_WORDS = 3;

  /** A file whose name has no telling word is a card only for want of a better one. */
  private static final double BARE_FILE_FACTOR = 0.01;

  /** A type gives its name to its file's card if it has this fraction of the file's rank. */
  private static final double LEAST_RANK_OF_A_SPEAKER = 0.7;

  /** Beyond the first two, a topic needs this fraction of the second one's weight. */
  private static final double LEAST_WEIGHT = 0.2;

  private static final int LONGEST_ABBREVIATION = 3;
  private static final int FEWEST_LINES_OF_A_BUSY_FILE = 80;
  private static final Set<String> NAMELESS_FILES =
      CommonWords.words("index mod init lib main app");
  private static final Pattern NO_TOPIC =
      Pattern.compile("[_a-z].*|.*(Exception|ExceptionHandler|Error|Constants|Properties)");

  /** A module or package with more of a domain than this is the domain, and no topic of it. */
  private static final double LARGEST_SHARE = 0.7;

  /** Types that merely begin with the same word are a topic only if there are this many. */
  private static final int FEWEST_WITH_A_SUBJECT = 3;

  private static final Set<String> SIDES =
      CommonWords.words(
          "backend frontend boot starter autoconfigure annotation view views url urls form forms component components hook hooks page pages index mod init py ts tsx js jsx go rs gen generated management test tests context contexts di mapping in out deprecated cjs esm windows unix linux macos darwin openbsd dummy");

  /** These are layers of a feature, but in a domain without routes they are what it offers. */
  private static final Set<String> PLACES_OF_SHARED_CODE =
      CommonWords.words("config configuration model models auth");

  private final CodebaseIndex index;
  private final Vocabulary vocabulary;
  private final Set<String> wiring;
  private final Set<String> tables = new HashSet<>();
  private final Set<String> plurals = new HashSet<>();

  /** The words that end a type's name or occur in a route, and so are the names of things. */
  private final Set<String> nouns = new HashSet<>();

  private final Map<String, String> folders = new HashMap<>();

  /**
   * Something that a domain is about.
   *
   * @param types its types, the most important first
   * @param isOneType whether the title is the name of the first type
   * @param isModule whether it consists of whole modules
   */
  record Topic(String title, List<CodeType> types, boolean isOneType, boolean isModule) {
    Topic(String title, List<CodeType> types, boolean isOneType) {
      this(title, types, isOneType, false);
    }
  }

  DomainTopics(CodebaseIndex index) {
    this.index = index;
    this.wiring = Wiring.of(index.codebase());
    this.vocabulary = new Vocabulary(index.codebase());
    index
        .codebase()
        .behaviour()
        .endpoints()
        .forEach(endpoint -> plurals.addAll(Words.lowerCase(endpoint.path())));
    index
        .codebase()
        .behaviour()
        .entities()
        .forEach(entity -> tables.add(CommonWords.singularKey(entity.table())));
    plurals.forEach(word -> nouns.add(CommonWords.singular(word)));
    for (CodeType type : index.types()) {
      List<String> words =
          type.kind() == TypeKind.FILE
              ? List.of()
              : CommonWords.subjectOf(Words.lowerCase(type.name()));
      words.stream().skip(Math.max(0, words.size() - 1)).forEach(nouns::add);
    }
    for (BuildModule module : index.codebase().modules()) {
      folders.put(module.id(), module.path().equals(".") ? "" : module.path());
    }
  }

  /** Returns the topics of some of a domain's types. Both lists have the most important first. */
  List<Topic> of(Domain domain, List<CodeType> all) {
    List<CodeType> written =
        all.stream()
            .filter(
                type ->
                    !type.generated()
                        && !wiring.contains(type.id())
                        && (type.kind() == TypeKind.FILE
                            || !NO_TOPIC.matcher(type.name()).matches()))
            .toList();
    List<CodeType> types = written.isEmpty() ? all : written;
    Set<String> known = new HashSet<>();
    // A project may be named after its main subject, which then is a topic.
    Stream.of(
            domain.name(),
            tables.contains(CommonWords.singularKey(index.codebase().name()))
                ? ""
                : index.codebase().name())
        .flatMap(name -> Stream.concat(Words.lowerCase(name).stream(), Stream.of(Words.key(name))))
        .forEach(word -> known.add(CommonWords.singular(word)));
    Map<List<String>, Integer> counts = new HashMap<>();
    Map<List<String>, List<List<String>>> placesByPackage = new HashMap<>();
    Function<CodeType, List<List<String>>> places =
        type ->
            placesByPackage.computeIfAbsent(
                List.of(type.module(), type.packageName()),
                key -> places(type, known, index.endpoints(types) == 0));
    types.forEach(
        type -> places.apply(type).forEach(words -> counts.merge(words, 1, Integer::sum)));
    Map<List<String>, List<CodeType>> byPlace = new LinkedHashMap<>();
    Map<String, List<CodeType>> bySubject = new LinkedHashMap<>();
    for (CodeType type : types) {
      Optional<List<String>> place =
          places.apply(type).stream()
              .filter(words -> counts.getOrDefault(words, 0) <= LARGEST_SHARE * types.size())
              .findFirst();
      if (place.isPresent()) {
        byPlace.computeIfAbsent(place.get(), key -> new ArrayList<>()).add(type);
      } else {
        bySubject
            .computeIfAbsent(
                subject(type, known).stream().findFirst().orElse(type.id()),
                key -> new ArrayList<>())
            .add(type);
      }
    }
    List<Topic> topics = new ArrayList<>();
    Map<String, Long> typesByModule =
        types.stream().collect(Collectors.groupingBy(CodeType::module, Collectors.counting()));
    byPlace.forEach(
        (words, own) -> {
          long inItsModules =
              own.stream()
                  .map(CodeType::module)
                  .distinct()
                  .mapToLong(module -> typesByModule.getOrDefault(module, 0L))
                  .sum();
          topics.add(new Topic(vocabulary.title(words), own, false, inItsModules == own.size()));
        });
    bySubject.values().forEach(own -> addSubject(own, known, topics));
    return byWeight(topics);
  }

  /**
   * Returns the telling names of the folders of a type's module and of its packages, outermost
   * first.
   */
  private List<List<String>> places(CodeType type, Set<String> known, boolean isShared) {
    Stream<String> module = Stream.of(folders.getOrDefault(type.module(), "").split("/", -1));
    List<String> packages = CommonWords.withoutTopLevelDomain(Words.segments(type.packageName()));
    // The first segment is the organisation's name, or else the module's.
    // A router's parameters and groups, such as [id] and (shop), come with underscores around them.
    return Stream.concat(
            module,
            packages.stream().skip(1).filter(name -> !(name.startsWith("_") && name.endsWith("_"))))
        .map(name -> withoutKnownStart(Words.lowerCase(name), known))
        .filter(
            words ->
                words.stream()
                    .anyMatch(
                        word ->
                            (isTelling(word) || (PLACES_OF_SHARED_CODE.contains(word) && isShared))
                                && !known.contains(CommonWords.singular(word))))
        .map(words -> words.subList(0, Math.min(MOST_WORDS, words.size())))
        .distinct()
        .toList();
  }

  /** Drops the domain's name from "billing-invoices", but not from "billing-db", which needs it. */
  private static List<String> withoutKnownStart(List<String> words, Set<String> known) {
    List<String> rest =
        words.stream()
            .dropWhile(
                word ->
                    known.contains(CommonWords.singular(word)) || CommonWords.VAGUE.contains(word))
            .toList();
    boolean isCryptic =
        rest.size() == 1 && words.size() > 1 && rest.get(0).length() <= LONGEST_ABBREVIATION;
    return isCryptic ? words.subList(words.size() - 2, words.size()) : rest;
  }

  private List<String> subject(CodeType type, Set<String> known) {
    List<String> file = Words.lowerCase(type.file().replaceAll(".*/|\\.\\w+$", ""));
    boolean goesByFile =
        type.language().isOrganisedInFiles()
            && (isMinor(type) || file.stream().anyMatch(DomainTopics::isTelling));
    List<String> words =
        (goesByFile ? file : Words.lowerCase(type.name()))
            .stream()
                .dropWhile(
                    word ->
                        known.contains(CommonWords.singular(word))
                            || CommonWords.QUALIFIERS.contains(word)
                            || word.equals("cmd"))
                .toList();
    List<String> subject = CommonWords.subjectOf(words);
    return subject.isEmpty() || !isTelling(subject.get(0))
        ? List.of()
        : subject.subList(0, Math.min(MOST_WORDS, subject.size()));
  }

  /** Tells whether a type is too slight to name a topic: it does no work, and is not stored. */
  private boolean isMinor(CodeType type) {
    return type.kind() == TypeKind.FILE
        || (!TypeImportance.isTelling(type)
            && !tables.contains(CommonWords.singularKey(type.name())));
  }

  /** Tells whether a file does much, and requests or main flows reach it. */
  private boolean isBusyFile(CodeType type) {
    return type.kind() == TypeKind.FILE
        && type.endLine() >= FEWEST_LINES_OF_A_BUSY_FILE
        && !type.isSupportingFile()
        && (index.endpoints(List.of(type)) > 0 || index.memberUsage().isInMainFlow(type));
  }

  /** Gives a busy file the words of its name, so that it can take a place that no topic needs. */
  private Topic titled(Topic topic) {
    CodeType leader = topic.types().get(0);
    List<String> words = Words.lowerCase(leader.file().replaceAll(".*/|\\..*", ""));
    return topic.isOneType()
            && isBusyFile(leader)
            && !words.isEmpty()
            && !NAMELESS_FILES.containsAll(words)
        ? new Topic(vocabulary.title(words), topic.types(), false)
        : topic;
  }

  private void addSubject(List<CodeType> own, Set<String> known, List<Topic> topics) {
    List<String> shared =
        new ArrayList<>(
            Words.sharedPrefix(
                own.stream().map(type -> subject(type, known)).toList(), Math.nextUp(0.5)));
    String last = shared.isEmpty() ? "" : shared.remove(shared.size() - 1);
    CodeType leader = own.get(0);
    boolean isInFiles = leader.language().isOrganisedInFiles();
    boolean isOneFile =
        isInFiles && own.stream().allMatch(type -> type.file().equals(leader.file()));
    // In an application, types that begin alike are a feature. Elsewhere their word says little.
    boolean isFeature =
        index.endpoints(own) > 0
            || (own.size() >= FEWEST_WITH_A_SUBJECT && tables.contains(CommonWords.singular(last)));
    Optional<CodeType> speaker =
        own.stream()
            .filter(TypeImportance::isTelling)
            .findFirst()
            .filter(type -> index.rank(type) >= LEAST_RANK_OF_A_SPEAKER * index.rank(leader));
    if (!last.isEmpty()
        && (isFeature || (isInFiles && speaker.isEmpty()))
        && (isOneFile || nouns.contains(last))) {
      // The plural is used where the authors use it, in a route or in the name of the leading file.
      String plural = English.plural(last);
      shared.add(
          plurals.contains(plural)
                  || Words.lowerCase(leader.file().replaceFirst(".*/", "")).contains(plural)
              ? plural
              : last);
      topics.add(new Topic(vocabulary.title(shared), own, false));
    } else if (speaker.isPresent() && isOneFile) {
      topics.add(
          new Topic(
              speaker.get().name(),
              Stream.concat(speaker.stream(), own.stream()).distinct().toList(),
              true));
    } else {
      own.forEach(type -> topics.add(new Topic(type.name(), List.of(type), true)));
    }
  }

  private List<Topic> byWeight(List<Topic> topics) {
    IdentityHashMap<Topic, Double> weights = new IdentityHashMap<>();
    topics.forEach(topic -> weights.put(topic, weight(topic)));
    ToDoubleFunction<Topic> weight = topic -> weights.getOrDefault(topic, 0.0);
    List<Topic> sorted =
        topics.stream().sorted(Comparator.comparingDouble(weight).reversed()).toList();
    return IntStream.range(0, sorted.size())
        .filter(
            at ->
                at < 2
                    || sorted.get(at).isModule()
                    || isBusyFile(sorted.get(at).types().get(0))
                    || weight.applyAsDouble(sorted.get(at))
                        >= LEAST_WEIGHT * weight.applyAsDouble(sorted.get(1)))
        .mapToObj(sorted::get)
        .map(this::titled)
        .toList();
  }

  /** Each further file of a topic counts for less, so that a crowd of small ones does not win. */
  private double weight(Topic topic) {
    if (topic.isOneType() && topic.types().get(0).kind() == TypeKind.FILE) {
      return index.rank(topic.types().get(0)) * BARE_FILE_FACTOR;
    }
    double weight = 0;
    Set<String> files = new HashSet<>();
    for (CodeType type : topic.types()) {
      if (files.add(type.file()) && (files.size() == 1 || !topic.isOneType())) {
        weight += index.rank(type) / Math.sqrt(files.size());
      }
    }
    return weight + Math.sqrt((double) index.endpoints(topic.types()));
  }

  private static boolean isTelling(String word) {
    return word.length() > 1
        && !word.matches("v?\\d.*|.*impl")
        && Stream.of(
                CommonWords.LAYERS,
                CommonWords.VAGUE,
                CommonWords.UTILITIES,
                CommonWords.TECHNICAL,
                CommonWords.DATA_CARRIERS,
                CommonWords.MODULE_CONTAINERS,
                CommonWords.FILLERS,
                SIDES)
            .noneMatch(words -> words.contains(word));
  }
}
