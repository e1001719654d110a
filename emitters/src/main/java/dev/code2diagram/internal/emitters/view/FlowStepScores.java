package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Scores how much each step of a flow adds to its story. Effects and the calls that produce the
 * result score highest. Failures score nothing, and housekeeping next to nothing.
 */
final class FlowStepScores {
  // A step starts with one of these values.
  private static final double WRITE = 90;
  private static final double READ = 48;
  private static final double CALL = 34;
  private static final double MINOR_CALL = 9;

  // These are added to it.
  private static final double PER_DOUBLING_OF_STEPS_BELOW = 7;
  private static final int MOST_STEPS_COUNTED = 15;
  private static final double PRODUCES_RESULT = 16;
  private static final double NAMES_THE_SUBJECT = 14;
  private static final double CALLS_MAIN_ROLE = 12;
  private static final double COMMAND = 10;
  private static final double LEADS_TO_WRITE = 22;

  // The sum is multiplied by these, for the step itself and for each of its callers.
  private static final double PER_LEVEL = 0.74;
  private static final double PER_LEVEL_FOR_WRITES = 0.9;
  private static final double HOUSEKEEPING = 0.12;
  private static final double GUARD = 0.3;
  private static final double VALIDATION = 0.6;
  private static final double PLAIN_LEAF = 0.5;

  private static final double REPEATED = 0.2;
  private static final double PER_BETTER_SIBLING = 0.88;
  private static final double NESTED_HELPER = 0.75;

  /**
   * The factor for steps in a listener, in another service, or in one of several implementations.
   */
  private static final double ELSEWHERE = 0.7;

  /**
   * The factor for a call that deletes, with all below it, in a flow that is about something else.
   */
  private static final double TIDYING = 0.45;

  private static final int LONG_METHOD_CALLS = 8;
  private static final int MOST_STEPS_OF_PLUMBING = 2;

  /** A method with this many steps below it does real work, however modest its name. */
  private static final int SUBSTANTIAL_STEPS = 10;

  /** A method that one caller calls this often, to no effect, reports progress or the like. */
  private static final int ROUTINE_CALLS = 3;

  /** The last words of a type that is only told what happens. */
  private static final Set<String> OBSERVER_WORDS =
      CommonWords.words("listener listeners observer observers callback callbacks hook hooks");

  /** The words that name a clock, a log, a metric or a lock. */
  private static final Set<String> HOUSEKEEPING_WORDS =
      CommonWords.words(
          "clock stopwatch timer elapsed log logger logging debug metric metrics monitor"
              + " monitors meter stats statsd telemetry progress printer verbose tracer"
              + " instrumentation profiler lock unlock mutex semaphore");

  private static final Set<String> GUARD_VERBS =
      CommonWords.words("check validate verify assert ensure require is has can should must warn");
  private static final Set<String> CHANGING_VERBS =
      CommonWords.words(
          "create save store insert upsert update write send publish dispatch broadcast"
              + " notify emit enqueue submit start execute");
  private static final Set<String> HELPER_WORDS =
      CommonWords.words(
          "util utils helper helpers collections extensions result response builder example"
              + " criteria dto vo param assert asserts preconditions strings constants properties"
              + " settings");
  private static final Set<String> MINOR_VERBS =
      CommonWords.words(
          "get set to from as of with into equals hash clone copy string len size contains"
              + " default convert normalize on new");
  private static final Pattern ANSWERING =
      Pattern.compile("(send|write|respond|render|reply)(with)?(json|error|response)+");
  private static final Set<String> FETCHING_VERBS =
      CommonWords.words("get query build format make parse prepare extract respond map");
  private static final Pattern TELLS_ONLY_THE_RESULT =
      Pattern.compile("|(\\w+ r|R)eturns (the|an?) .*");
  private static final Pattern NO_RESULT =
      Pattern.compile("void|None|Unit|error|Promise<void>|[\\w:]*Result<\\(\\).*");
  private static final Pattern PLAIN_RESULT =
      Pattern.compile("(?i)|bool(ean)?|int(eger)?|long|str(ing)?|error|none|unit|object|any");
  private static final Set<Stereotype> MAIN_ROLES =
      Set.of(Stereotype.SERVICE, Stereotype.REPOSITORY, Stereotype.HTTP_CLIENT, Stereotype.ENTITY);

  private final CodebaseIndex index;
  private final FlowBranches branches;
  private final Set<String> subject;
  private final int size;
  private final boolean isAboutUndoing;
  private final boolean hasEffects;
  private final Map<String, List<String>> wordsByOwner = new HashMap<>();
  private final Map<FlowCall, Double> scores = new HashMap<>();

  FlowStepScores(CodebaseIndex index, FlowCall root, FlowBranches branches) {
    this.index = index;
    this.branches = branches;
    subject = new HashSet<>(NamePhrases.stems(root.name()));
    subject.addAll(NamePhrases.stems(NamePhrases.subjectOf(index.ownerName(root.step.to()))));
    subject.removeIf(NamePhrases::isEverydayVerb);
    List<FlowCall> all = root.below();
    size = all.size();
    isAboutUndoing = NamePhrases.undoes(root.name());
    hasEffects = all.stream().anyMatch(FlowCall::hasEffect);
    root.children.forEach(call -> score(call, root, 1, 0));
    discountRepeats(all);
  }

  double of(FlowCall call) {
    return scores.getOrDefault(call, 0.0);
  }

  /**
   * Scores a call and all below it.
   *
   * @param share the product of the factors of all its callers
   * @param level how deep the call is, where a caller that only passes the call on counts less
   */
  private void score(FlowCall call, FlowCall caller, double share, double level) {
    List<FlowCall> below = call.below();
    double own = share * branches.likelihood(call) * factor(call, below);
    double perLevel = call.writes() ? PER_LEVEL_FOR_WRITES : PER_LEVEL;
    scores.put(
        call,
        value(call, caller, below)
            * own
            * (call.isInner() && level >= 1 ? NESTED_HELPER : 1)
            * StrictMath.pow(perLevel, level));
    double inner = own * (call.hasEffect() || call.hasAlternatives() ? ELSEWHERE : 1);
    double deeper = level + levelsAddedBy(call, caller, below) + earliness(call, caller);
    call.children.forEach(child -> score(child, call, inner, deeper));
    if (deeper >= 1) {
      spreadOut(call.children);
    }
  }

  /**
   * A long method prepares first and acts last, so the insides of its early calls count as deeper.
   */
  private double earliness(FlowCall call, FlowCall caller) {
    int count = caller.children.size();
    return count < LONG_METHOD_CALLS || 2 * call.below().size() > size
        ? 0
        : 1 - (caller.children.indexOf(call) + 1.0) / count;
  }

  private double levelsAddedBy(FlowCall call, FlowCall caller, List<FlowCall> below) {
    if (3 * below.size() > 2 * size && !call.hasAlternatives()) {
      return 0;
    }
    return call.name().equalsIgnoreCase(caller.name()) || caller.children.size() == 1 ? 0.5 : 1;
  }

  /** Lowers each further call of a nested method, so that no one method fills the diagram. */
  private void spreadOut(List<FlowCall> siblings) {
    double factor = 1;
    for (FlowCall call : bestFirst(siblings)) {
      if (!call.hasEffect()) {
        scores.put(call, of(call) * factor);
        factor *= PER_BETTER_SIBLING;
      }
    }
  }

  private List<FlowCall> bestFirst(List<FlowCall> calls) {
    return calls.stream().sorted(Comparator.comparing(this::of).reversed()).toList();
  }

  private double factor(FlowCall call, List<FlowCall> below) {
    List<String> words = call.words();
    if (2 * below.size() > size
        || call.startsAnotherFlow()
        || call.children.stream().anyMatch(FlowCall::startsAnotherFlow)) {
      // Whatever its name, a call that holds most of the flow, or starts another, is the story.
      return 1;
    } else if (call.step.kind() == Flow.Kind.THROW
        || (call.isAboutFailure() && !subject.contains("error"))) {
      return 0;
    } else if (isHousekeeping(withoutManner(words))
        || (isHousekeeping(ownerWords(call)) && !bringsStoredData(call, below))
        || isRoutine(call, below)) {
      return HOUSEKEEPING;
    } else if (!call.hasEffect() && !isAboutUndoing && NamePhrases.undoes(call.name())) {
      return TIDYING;
    }
    boolean isGuard =
        !call.hasEffect()
            && !words.isEmpty()
            && GUARD_VERBS.contains(words.get(0))
            && !subject.contains(NamePhrases.stem(words.get(0)))
            && below.stream().noneMatch(FlowCall::writes);
    // Of all guards, a reader wants to know of those that validate the input.
    boolean validates = isGuard && words.stream().anyMatch(word -> word.startsWith("valid"));
    return validates ? VALIDATION : (isGuard ? GUARD : 1) * (isPlainLeaf(call) ? PLAIN_LEAF : 1);
  }

  /**
   * A class with a name such as "monitor" does real work if its caller gets stored data from it.
   */
  private static boolean bringsStoredData(FlowCall call, List<FlowCall> below) {
    return isValue(call)
        && below.stream()
            .anyMatch(inner -> inner.step.kind() == Flow.Kind.STORE && !inner.writes());
  }

  /** Returns the words of a name before a "with", since {@code openWithLock} opens something. */
  private static List<String> withoutManner(List<String> words) {
    return words.indexOf("with") > 0 ? words.subList(0, words.indexOf("with")) : words;
  }

  /** Tells whether a call has no effect, and only tells an observer or is made again and again. */
  private boolean isRoutine(FlowCall call, List<FlowCall> below) {
    if (call.hasEffect()
        || !call.step.detail().isEmpty()
        || below.size() >= SUBSTANTIAL_STEPS
        || below.stream().anyMatch(FlowCall::hasEffect)) {
      return false;
    }
    List<String> owner = ownerWords(call);
    return (!call.isInner()
            && !owner.isEmpty()
            && OBSERVER_WORDS.contains(owner.get(owner.size() - 1)))
        || (!isNamedForAChange(call) && call.timesCalledByItsCaller() >= ROUTINE_CALLS);
  }

  /** Tells whether a call leads nowhere, and is to a helper of the caller's own or to a noun. */
  private boolean isPlainLeaf(FlowCall call) {
    return call.children.isEmpty()
        && !call.hasEffect()
        && call.step.detail().isEmpty()
        && !call.startsAnotherFlow()
        && !call.hasAlternatives()
        && !isNamedForAChange(call)
        && !isCommand(call)
        && (call.isInner() || NamePhrases.action(call.name()).isEmpty());
  }

  /** A method of another class that returns nothing can only be called for its effect. */
  private boolean isCommand(FlowCall call) {
    return !call.isInner()
        && index.member(call.step.to()).filter(FlowStepScores::returnsNothing).isPresent();
  }

  /** Where the parameters have no types, a missing result type says nothing either. */
  private static boolean returnsNothing(Member method) {
    return method.type().isEmpty()
        ? method.parameters().stream().anyMatch(parameter -> !parameter.type().isEmpty())
        : NO_RESULT.matcher(method.type()).matches();
  }

  /** The name is all that tells of an effect that no recogniser knows. */
  private static boolean isNamedForAChange(FlowCall call) {
    return call.words().stream().limit(1).anyMatch(CHANGING_VERBS::contains);
  }

  /** A lock is no housekeeping in a flow that is about locks. */
  private boolean isHousekeeping(List<String> words) {
    return words.stream()
        .anyMatch(
            word -> HOUSEKEEPING_WORDS.contains(word) && !subject.contains(NamePhrases.stem(word)));
  }

  private double value(FlowCall call, FlowCall caller, List<FlowCall> below) {
    boolean namesSubject = namesSubject(call);
    double bonus =
        (namesSubject ? NAMES_THE_SUBJECT : 0)
            + (producesResult(call, caller) ? PRODUCES_RESULT : 0);
    if (call.hasEffect()) {
      boolean isTidying = NamePhrases.undoes(call.name()) && !isAboutUndoing;
      return ((call.writes() && !isTidying) || call.step.kind() == Flow.Kind.REMOTE ? WRITE : READ)
          + bonus;
    }
    if (call.step.createsARecord() || call.step.rendersATemplate()) {
      return READ + bonus;
    } else if (call.startsAnotherFlow()) {
      return WRITE;
    }
    boolean hasMainRole =
        index
            .topLevelOf(call.owner())
            .filter(type -> MAIN_ROLES.contains(type.stereotype()))
            .isPresent();
    boolean leadsToEffect =
        below.stream()
            .anyMatch(
                inner -> inner.hasEffect() && !(inner.isVague() && !call.equals(inner.parent)));
    if (!leadsToEffect
        && (isMinor(call, below, namesSubject || hasMainRole) || isPlumbing(call, below))) {
      return MINOR_CALL;
    }
    return CALL
        + bonus
        + (hasMainRole ? CALLS_MAIN_ROLE : 0)
        + (isCommand(call) ? COMMAND : 0)
        + (isNamedForAChange(call) || below.stream().anyMatch(FlowCall::writes)
            ? LEADS_TO_WRITE
            : 0)
        + PER_DOUBLING_OF_STEPS_BELOW
            * StrictMath.log(1 + Math.min(below.size(), MOST_STEPS_COUNTED))
            / StrictMath.log(2);
  }

  /**
   * Tells whether a call is to a utility or to generated code, or only writes the response, or
   * fetches or converts a value.
   */
  private boolean isMinor(FlowCall call, List<FlowCall> below, boolean looksImportant) {
    List<String> words = call.words();
    List<String> owner = ownerWords(call);
    if (ANSWERING.matcher(Words.key(call.name())).matches()) {
      return true;
    } else if (2 * below.size() > size || call.hasAlternatives()) {
      return false;
    } else if (index.declared(call.owner()).filter(CodeType::generated).isPresent()) {
      return true;
    }
    boolean isInHelper = !owner.isEmpty() && HELPER_WORDS.contains(owner.get(owner.size() - 1));
    return (isInHelper && !isNamedForAChange(call) && !namesSubject(call))
        || (!words.isEmpty()
            && below.size() < SUBSTANTIAL_STEPS
            && MINOR_VERBS.contains(words.get(0))
            && !(words.get(0).equals("get") && (looksImportant || below.size() > 2)));
  }

  /**
   * Tells whether a step could only repeat its arrow, in a flow that has effects to tell of. Such a
   * call fetches or builds a value, has no comment on more than that, cannot fail and leads to
   * little.
   */
  private boolean isPlumbing(FlowCall call, List<FlowCall> below) {
    if (!hasEffects
        || below.size() > MOST_STEPS_OF_PLUMBING
        || call.hasAlternatives()
        || isCommand(call)
        || isNamedForAChange(call)
        || call.words().stream().anyMatch(word -> word.startsWith("valid"))) {
      return false;
    }
    List<String> words = call.words();
    return !words.isEmpty()
        && (FETCHING_VERBS.contains(words.get(0))
            || (NamePhrases.action(call.name()).isEmpty() && isValue(call)))
        && TELLS_ONLY_THE_RESULT.matcher(index.summaryOf(call.step.to())).matches()
        && below.stream().noneMatch(inner -> inner.step.kind() == Flow.Kind.THROW);
  }

  /** A name that starts with no known verb is taken for a noun only if the call gives a value. */
  private static boolean isValue(FlowCall call) {
    return !call.step.result().isEmpty() && !NO_RESULT.matcher(call.step.result()).matches();
  }

  private boolean namesSubject(FlowCall call) {
    return !Collections.disjoint(
        subject, NamePhrases.stems(call.name() + " " + call.step.detail()));
  }

  private static boolean producesResult(FlowCall call, FlowCall caller) {
    String result = call.step.result();
    return !PLAIN_RESULT.matcher(result).matches()
        && Words.of(caller.step.result()).containsAll(Words.of(result));
  }

  private List<String> ownerWords(FlowCall call) {
    // Kotlin's compiler names the class of a file's functions after the file.
    return wordsByOwner.computeIfAbsent(
        call.owner(),
        owner ->
            Words.lowerCase(
                NamePhrases.withoutExtension(index.ownerName(owner)).replaceFirst("Kt$", "")));
  }

  /**
   * Of the calls of one method, only the best keeps its score. That is the one nearest the
   * successful path.
   */
  private void discountRepeats(List<FlowCall> all) {
    Set<List<String>> seen = new HashSet<>();
    for (FlowCall call : bestFirst(all)) {
      // A query that is built in a chain of calls is one read.
      boolean isQuery =
          call.step.kind() == Flow.Kind.STORE && !call.writes() && !call.step.detail().isEmpty();
      // Two methods that write with the same call make two different changes.
      String by = call.hasEffect() ? call.step.from() : "";
      if (!seen.add(List.of(by, isQuery ? "" : call.step.to(), call.step.detail()))) {
        scores.put(call, of(call) * REPEATED);
      }
    }
  }
}
