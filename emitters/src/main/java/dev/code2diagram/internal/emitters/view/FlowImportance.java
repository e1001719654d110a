package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores how much a flow is what its project is about, by the signals that the authors left. */
final class FlowImportance {
  // A score is the flow's size, times one plus each of these for a signal at its strongest.
  private static final double SUBJECT_IN_DOCUMENTS = 2.5;
  private static final double SUBJECT_IN_TYPE_NAMES = 1.0;
  private static final double OWN_VERB_IN_DOCUMENTS = 0.8;
  private static final double NAME_IN_DOCUMENTS = 1.0;
  private static final double WRITES_CENTRAL_DATA = 0.8;
  private static final double TALKS_TO_OTHERS = 0.25;
  private static final double PART_OF_ANOTHER_FLOW = 0.2;
  private static final double CENTRAL_TYPE = 0.5;
  private static final double CREATES = 0.35;
  private static final double OWN_PROTOCOL = 2;

  // It is then multiplied by each of these that applies.
  private static final double DEPRECATED = 0.15;
  private static final double UNDOES = 0.35;
  private static final double BEHIND_THE_SCENES = 0.3;
  private static final double ONLY_STARTS_A_SERVER = 0.3;
  private static final double CHORE = 0.55;
  private static final double PER_EXTRA_WORD = 0.9;

  /** Beyond this many different steps, a flow is no more of a story for being longer. */
  private static final int ENOUGH_STEPS = 40;

  /**
   * A short flow that changes data is as much of a story as one that is longer by this many steps.
   */
  private static final int STEPS_OF_A_WRITE = 4;

  private static final Pattern FILLER =
      Pattern.compile("and|for|from|with|all|new|the|main|handler|program");
  private static final Pattern BACKSTAGE =
      Pattern.compile(
          "admin|actuator|health|healthz|liveness|readiness|metrics|debug|preview|previews|demo|sample"
              + "|samples|example|examples|test|tests|testing|mock|fake|benchmarks?|migrate|migrations?"
              + "|seed|legacy|swagger|scripts");

  private static final Pattern CREATING_WORD = Pattern.compile("create|new|add|save|submit|upload");

  /** Matches a word for what nearly every application has, whatever it is for. */
  private static final Pattern CHORE_WORD =
      Pattern.compile(
          "auth|oauth2?|oidc|login|logout|signin|signup|passwords?|tokens?|settings|preferences|profile|setup|theme|locale|telemetry");

  private static final Pattern SIDE_FOLDER =
      Pattern.compile("^([^/]+/)?(examples?|samples?|scripts|tools|helpers|benchmarks?|docs?)/");

  private final CodebaseIndex index;
  private final DocumentMentions documents;
  private final Map<String, Integer> flowsByTable = new HashMap<>();
  private final Map<String, Integer> typesByStem = new HashMap<>();
  private final Set<String> called;
  private final Set<String> projectWords;
  private final boolean isAboutAccounts;
  private final boolean servesMostly;

  /**
   * Where most flows are for an admin, as in a blog that one person writes, those are the product.
   */
  private final boolean isMostlyForAnAdmin;

  private final Set<String> servingModules;
  private final double mostForSubject;
  private final double mostForTypeNames;
  private final double mostForName;
  private final double mostForType;
  private final int mostForTable;

  FlowImportance(CodebaseIndex index, DocumentMentions documents) {
    this.index = index;
    this.documents = documents;
    List<Flow> flows = index.codebase().behaviour().flows();
    projectWords = Set.copyOf(NamePhrases.stems(index.codebase().name()));
    servesMostly =
        2 * flows.stream().filter(flow -> flow.caller().equals("Client")).count() > flows.size();
    isMostlyForAnAdmin =
        2 * flows.stream().filter(flow -> flow.title().contains("/admin")).count() > flows.size();
    isAboutAccounts =
        Stream.of("auth", "authentication", "identity", "login", "password", "oauth", "sso")
            .map(NamePhrases::stem)
            .anyMatch(documents::isInDescription);
    for (Flow flow : flows) {
      tables(flow.steps().stream()).forEach(table -> flowsByTable.merge(table, 1, Integer::sum));
    }
    servingModules =
        flows.stream()
            .filter(flow -> flow.caller().equals("Client"))
            .flatMap(flow -> index.declared(Ids.owner(flow.entry())).stream())
            .map(CodeType::module)
            .collect(Collectors.toSet());
    called =
        flows.stream()
            .flatMap(flow -> flow.steps().stream())
            .filter(step -> step.kind() == Flow.Kind.CALL || index.reachesHandler(step))
            .map(Flow.Step::to)
            .collect(Collectors.toSet());
    mostForSubject = Math.max(1, flows.stream().mapToDouble(this::subjectMentions).max().orElse(0));
    index
        .types()
        .forEach(
            type ->
                Set.copyOf(NamePhrases.stems(NamePhrases.subjectOf(type.name())))
                    .forEach(stem -> typesByStem.merge(stem, 1, Integer::sum)));
    mostForTypeNames = Math.max(1, flows.stream().mapToDouble(this::namesakes).max().orElse(0));
    mostForName = Math.max(1, flows.stream().mapToDouble(this::nameMentions).max().orElse(0));
    mostForType = Math.max(1, flows.stream().mapToDouble(this::typeRank).max().orElse(0));
    mostForTable = flowsByTable.values().stream().mapToInt(count -> count).max().orElse(1);
  }

  /** Returns a flow's score, which is 0 if it has nothing to draw. */
  double of(Flow flow) {
    long steps =
        flow.steps().stream()
            .filter(step -> step.kind() != Flow.Kind.THROW)
            .map(Flow.Step::to)
            .distinct()
            .count();
    boolean talks =
        flow.steps().stream()
            .anyMatch(step -> step.kind() == Flow.Kind.REMOTE || step.kind() == Flow.Kind.EVENT);
    boolean writes = flow.steps().stream().anyMatch(CallEffects::writes);
    double subject = subjectMentions(flow) / mostForSubject;
    return StrictMath.log1p(
            (double) Math.min(writes ? steps + STEPS_OF_A_WRITE : steps, ENOUGH_STEPS))
        * (1 + SUBJECT_IN_DOCUMENTS * subject * subject)
        * (1 + OWN_VERB_IN_DOCUMENTS * Math.min(1, verbMentions(flow) / mostForSubject))
        * (1 + SUBJECT_IN_TYPE_NAMES * namesakes(flow) / mostForTypeNames)
        * (1 + NAME_IN_DOCUMENTS * nameMentions(flow) / mostForName)
        * (1 + WRITES_CENTRAL_DATA * centralityOfWrites(flow))
        * (1 + CENTRAL_TYPE * typeRank(flow) / mostForType)
        * (talks ? 1 + TALKS_TO_OTHERS : 1)
        * (flow.caller().equals(Flow.PEER) ? 1 + OWN_PROTOCOL : 1)
        * (writes && isNamedWith(CREATING_WORD, flow) ? 1 + CREATES : 1)
        * (called.contains(flow.entry()) ? 1 + PART_OF_ANOTHER_FLOW : 1)
        * demotion(flow);
  }

  private double demotion(Flow flow) {
    List<String> name = Words.lowerCase(Ids.memberName(flow.entry()));
    Optional<CodeType> type = index.declared(Ids.owner(flow.entry()));
    boolean isPreview =
        index.member(flow.entry()).stream()
            .flatMap(member -> member.annotations().stream())
            .anyMatch(annotation -> annotation.contains("Preview"));
    boolean isDeprecated =
        Deprecation.of(index, flow.entry())
            || index.summaryOf(flow.entry()).matches("(?i)\\W*deprecated\\b.*");
    boolean undoes = NamePhrases.undoes(flow.title() + " " + Ids.memberName(flow.entry()));
    boolean isBackstage =
        type.filter(own -> own.role() != SourceRole.PRODUCTION || own.generated()).isPresent()
            || type.filter(own -> SIDE_FOLDER.matcher(own.file()).find()).isPresent()
            || isPreview
            || (isNamedWith(BACKSTAGE, flow)
                && !(isMostlyForAnAdmin && flow.title().contains("/admin")));
    // The plain operation has the short name, and its variants add words to it.
    return StrictMath.pow(PER_EXTRA_WORD, Math.max(0, name.size() - 2))
        * (isDeprecated ? DEPRECATED : 1)
        * (undoes ? UNDOES : 1)
        * (Ids.memberName(flow.entry()).equals("main") && isInAServer(flow)
            ? ONLY_STARTS_A_SERVER
            : 1)
        * (isNamedWith(CHORE_WORD, flow) && !isAboutAccounts ? CHORE : 1)
        * (flow.title().startsWith(FlowTitle.COMMAND) && isInAServer(flow) && servesMostly
            ? CHORE
            : 1)
        * (isBackstage ? BEHIND_THE_SCENES : 1);
  }

  /**
   * Tells whether a flow's route or names have one of these words, which the project's name does
   * not have.
   */
  private boolean isNamedWith(Pattern words, Flow flow) {
    return Words.lowerCase(flow.title() + " " + Ids.shortName(flow.entry())).stream()
        .filter(word -> !projectWords.contains(NamePhrases.stem(word)))
        .anyMatch(words.asMatchPredicate());
  }

  private boolean isInAServer(Flow flow) {
    return index
        .declared(Ids.owner(flow.entry()))
        .filter(type -> servingModules.contains(type.module()))
        .isPresent();
  }

  /** Returns how much the documents speak of the things that the flow's names say it is about. */
  private double subjectMentions(Flow flow) {
    List<String> own = stemsAfter(NamePhrases::isEverydayVerb, FlowTitle.operationOf(index, flow));
    // The project's own name is on every page and on many classes, so it counts only if it is
    // stored.
    List<String> owner =
        ownerStems(flow).stream()
            .filter(stem -> !projectWords.contains(stem) || isTable(stem))
            .toList();
    if (own.isEmpty() || owner.isEmpty()) {
      return mentions(own.isEmpty() ? owner : own);
    }
    return Math.max(mentions(own), (mentions(own) + mentions(owner)) / 2);
  }

  /** Where the documents say little, a subject that many types are named after is a central one. */
  private double namesakes(Flow flow) {
    return Stream.concat(
            stemsAfter(NamePhrases::isVerb, FlowTitle.operationOf(index, flow)).stream(),
            ownerStems(flow).stream())
        .mapToDouble(stem -> StrictMath.log1p(typesByStem.getOrDefault(stem, 0)))
        .average()
        .orElse(0);
  }

  private double mentions(List<String> stems) {
    return stems.stream().mapToDouble(documents::ofStem).average().orElse(0);
  }

  /**
   * Returns the stems of a name's telling words, without a first word that is one of these verbs.
   */
  private static List<String> stemsAfter(Predicate<String> isVerb, String name) {
    List<String> words = Words.lowerCase(name);
    return words.stream()
        .skip(!words.isEmpty() && isVerb.test(words.get(0)) ? 1 : 0)
        .filter(word -> word.length() > 2 && !FILLER.matcher(word).matches())
        .map(NamePhrases::stem)
        .toList();
  }

  private List<String> ownerStems(Flow flow) {
    return stemsAfter(word -> false, NamePhrases.subjectOf(index.ownerName(flow.entry())));
  }

  /** "Publish" and "borrow" name what a project does, where "update" only maintains a record. */
  private double verbMentions(Flow flow) {
    return Words.lowerCase(Ids.memberName(flow.entry())).stream()
        .limit(1)
        .filter(word -> NamePhrases.isVerb(word) && !NamePhrases.isEverydayVerb(word))
        .mapToDouble(verb -> documents.ofStem(NamePhrases.stem(verb)))
        .sum();
  }

  /** Returns how much the documents' prose and examples name the method and its class. */
  private double nameMentions(Flow flow) {
    String operation = FlowTitle.operationOf(index, flow);
    if (!operation.equals(Ids.memberName(flow.entry()))) {
      // A command or a program is named as a plain word.
      return mentions(stemsAfter(NamePhrases::isEverydayVerb, operation));
    }
    return documents.ofName(operation) + documents.ofName(Ids.simpleOwner(flow.entry())) / 2;
  }

  private double typeRank(Flow flow) {
    return index.topLevelOf(Ids.owner(flow.entry())).map(index::rank).orElse(0.0);
  }

  /** Returns a value from 0 to 1, which is 1 if the flow writes the table that most flows use. */
  private double centralityOfWrites(Flow flow) {
    return tables(flow.steps().stream().filter(step -> !DataFlowEdge.reads(step)))
        .mapToDouble(
            table -> Math.sqrt(flowsByTable.getOrDefault(table, 0) / (double) mostForTable))
        .max()
        .orElse(0);
  }

  private static Stream<String> tables(Stream<Flow.Step> steps) {
    return steps
        .filter(step -> step.kind() == Flow.Kind.STORE)
        .flatMap(
            step ->
                Stream.of(
                    (step.detail().isEmpty() ? step.system() : step.detail()).split(", ", -1)))
        .distinct();
  }

  private boolean isTable(String stem) {
    return flowsByTable.keySet().stream()
        .anyMatch(table -> NamePhrases.stems(table).equals(List.of(stem)));
  }
}
