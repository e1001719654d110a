package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the steps of a flow into the messages of a sequence diagram, and chooses the most
 * informative ones that fit in one diagram.
 */
final class FlowMessageSelector {
  static final String CALLER = "caller:";
  static final int MOST_PARTICIPANTS = 8;

  private static final int MOST_MESSAGES = 30;
  private static final int MOST_THROWS = 3;

  // Messages are chosen by score. Each level of call depth lowers a message's score.
  private static final int LOWEST_SCORE_SHOWN = 12;
  private static final double THROW_SCORE = 24;
  private static final double PLAIN_CALL_SCORE = 40;
  private static final int PLAIN_CALL_DEPTH_PENALTY = 3;
  private static final double MAIN_ROLE_CALL_SCORE = 60;
  // Events and steps that leave the program are essential, and get one of the bonuses on top.
  private static final int ESSENTIAL_SCORE = 80;
  private static final double READ_BONUS = 10;
  private static final double WRITE_BONUS = 20;
  private static final double REMOTE_BONUS = 30;

  /** The score of a message that repeats an earlier one is divided by this. */
  private static final int REPEAT_DIVISOR = 5;

  // These weigh a whole flow, where each participant is worth one point.
  private static final double POINTS_PER_EXTERNAL_TARGET = 2;
  private static final int MOST_POINTS_FOR_DATA = 15;
  private static final double MESSAGES_PER_POINT = 5;
  private static final List<String> HELPER_SUFFIXES =
      List.of(
          "Util",
          "Utils",
          "Helper",
          "Result",
          "Response",
          "Builder",
          "Example",
          "Criteria",
          "Dto",
          "DTO",
          "Vo",
          "VO",
          "Param",
          "Logger",
          "Log",
          "Assert",
          "Asserts",
          "Validate",
          "Preconditions",
          "Exception");
  private static final Pattern ACCESSOR =
      Pattern.compile("(get|set|is)\\p{Lu}.*|toString|equals|hashCode");
  private static final Set<Stereotype> MAIN_ROLES =
      Set.of(Stereotype.SERVICE, Stereotype.REPOSITORY, Stereotype.HTTP_CLIENT);

  /**
   * A step of a flow that goes from one participant to another.
   *
   * @param blocks the branches and loops around the step and around all its callers, outermost
   *     first
   */
  record Message(
      int position,
      @Nullable Message parent,
      String from,
      String to,
      Flow.Step step,
      List<Flow.Block> blocks,
      int depth) {
    boolean hasReply() {
      // An int from a data store is only the number of changed rows, which is not worth an arrow.
      return !step.result().isEmpty()
          && !from.equals(to)
          && !(step.kind() == Flow.Kind.STORE && step.result().equals("int"));
    }
  }

  /**
   * A frame of the call stack: the call and the participant from which the steps at one depth
   * start.
   */
  private record StackFrame(
      @Nullable Message call,
      String participant,
      String caller,
      List<Flow.Block> blocks,
      int depth) {}

  private final CodebaseIndex index;
  private final List<Message> all = new ArrayList<>();
  private final SortedMap<Integer, Message> chosen = new TreeMap<>();
  private final Set<String> participants = new LinkedHashSet<>();
  private final double[] baseScores;
  private boolean lostEssentials;

  private FlowMessageSelector(CodebaseIndex index, Flow flow, boolean foldStores) {
    this.index = index;
    List<StackFrame> stack =
        new ArrayList<>(
            List.of(new StackFrame(null, Ids.owner(flow.entry()), CALLER, List.of(), 0)));
    for (Flow.Step step : flow.steps()) {
      stack.subList(step.depth() + 1, stack.size()).clear();
      stack.add(add(step, stack.get(step.depth()), foldStores));
    }
    participants.addAll(List.of(CALLER, Ids.owner(flow.entry())));
    baseScores = all.stream().mapToDouble(this::score).toArray();
    choose(flow.result().isEmpty() ? 1 : 2);
  }

  /**
   * Chooses the messages of a flow. If there is no room for every repository class, they are all
   * replaced by the data stores behind them.
   */
  static FlowMessageSelector of(CodebaseIndex index, Flow flow) {
    var messages = new FlowMessageSelector(index, flow, false);
    return messages.lostEssentials ? new FlowMessageSelector(index, flow, true) : messages;
  }

  List<Message> chosen() {
    return List.copyOf(chosen.values());
  }

  /**
   * Returns a caption such as "5 steps folded away, with CatalogService and Book", or an empty
   * string when all steps are shown.
   */
  String omissionNote() {
    List<String> absent =
        all.stream()
            .filter(
                message ->
                    !participants.contains(message.to())
                        && index.topLevelOf(message.to()).isPresent())
            .sorted(Comparator.comparingDouble(message -> -baseScores[message.position()]))
            .map(message -> Ids.simpleOwner(message.to()))
            .distinct()
            .toList();
    return all.size() == chosen.size()
        ? ""
        : English.count((long) all.size() - chosen.size(), "step")
            + " folded away"
            + (absent.isEmpty() ? "" : ", with " + English.list(absent, 4));
  }

  /** Returns a score for how much a newcomer would learn from this flow's diagram. */
  double interest() {
    long externalTargets =
        chosen.values().stream()
            .filter(
                message ->
                    message.step().kind() != Flow.Kind.CALL
                        && message.step().kind() != Flow.Kind.THROW)
            .map(Message::to)
            .distinct()
            .count();
    long touched =
        all.stream()
            .filter(message -> !message.step().detail().isEmpty())
            .map(message -> message.step().detail())
            .distinct()
            .count();
    return participants.size()
        - 2
        + POINTS_PER_EXTERNAL_TARGET * externalTargets
        + Math.min(touched, MOST_POINTS_FOR_DATA)
        + chosen.size() / MESSAGES_PER_POINT;
  }

  private StackFrame add(Flow.Step step, StackFrame frame, boolean foldStores) {
    List<Flow.Block> blocks =
        Stream.concat(frame.blocks().stream(), step.blocks().stream()).toList();
    String owner = Ids.owner(step.to());
    String to =
        switch (step.kind()) {
          case CALL, EVENT -> owner;
          case STORE -> foldStores || index.topLevelOf(owner).isEmpty() ? step.system() : owner;
          case REMOTE -> remoteParticipant(step);
          // An exception that is caught never reaches the caller that started the flow.
          case THROW ->
              step.note().equals(Flow.CAUGHT) && frame.caller().equals(CALLER)
                  ? frame.participant()
                  : frame.caller();
        };
    String from =
        step.kind() == Flow.Kind.EVENT && !step.system().isEmpty()
            ? step.system()
            : frame.participant();
    if (to.equals(from) && step.kind() != Flow.Kind.REMOTE) {
      // A call within one class gets no message. The steps inside it start from the same
      // participant.
      return new StackFrame(
          frame.call(), frame.participant(), frame.caller(), blocks, frame.depth());
    }
    var message = new Message(all.size(), frame.call(), from, to, step, blocks, frame.depth());
    all.add(message);
    return new StackFrame(message, to, from, blocks, frame.depth() + 1);
  }

  /**
   * Returns where a request arrives: at the handler in another service, or else at that service or
   * outside system as a whole. A request to an unknown address ends at the class that sends it.
   */
  private String remoteParticipant(Flow.Step step) {
    if (step.system().isEmpty() || index.reachesHandler(step)) {
      return Ids.owner(step.to());
    }
    return step.system().startsWith(ModuleConnection.SYSTEM_PREFIX)
        ? step.system()
        : "module:" + step.system();
  }

  private void choose(int alreadyUsed) {
    Set<List<String>> seen = new HashSet<>();
    double[] scores = new double[all.size()];
    for (Message message : all) {
      boolean isFirst =
          seen.add(List.of(message.from(), message.step().to(), message.step().detail()));
      scores[message.position()] = baseScores[message.position()] / (isFirst ? 1 : REPEAT_DIVISOR);
    }
    // Each outside system that the flow reaches is shown once before any is shown twice.
    Map<String, Message> bestBySystem = new HashMap<>();
    all.stream()
        .filter(message -> !message.step().system().isEmpty())
        .forEach(
            message ->
                bestBySystem.merge(
                    message.step().system(),
                    message,
                    (a, b) -> scores[b.position()] > scores[a.position()] ? b : a));
    bestBySystem.values().forEach(message -> scores[message.position()] += ESSENTIAL_SCORE);
    int used = alreadyUsed;
    int throwsChosen = 0;
    for (Message message :
        all.stream()
            .filter(candidate -> scores[candidate.position()] >= LOWEST_SCORE_SHOWN)
            .sorted(Comparator.comparingDouble(candidate -> -scores[candidate.position()]))
            .toList()) {
      List<Message> needed = new ArrayList<>();
      for (Message link = message;
          link != null && !chosen.containsKey(link.position());
          link = link.parent()) {
        needed.add(link);
      }
      Set<String> joined = new HashSet<>(participants);
      needed.forEach(link -> joined.addAll(List.of(link.from(), link.to())));
      int cost = needed.stream().mapToInt(link -> link.hasReply() ? 2 : 1).sum();
      boolean isThrow = message.step().kind() == Flow.Kind.THROW;
      boolean hasRoom = joined.size() <= MOST_PARTICIPANTS && used + cost <= MOST_MESSAGES;
      // An exception alone does not justify adding the helper that throws it.
      if (hasRoom && (!isThrow || (throwsChosen < MOST_THROWS && needed.size() == 1))) {
        needed.forEach(link -> chosen.put(link.position(), link));
        participants.addAll(joined);
        used += cost;
        throwsChosen += isThrow ? 1 : 0;
      }
      lostEssentials |=
          joined.size() > MOST_PARTICIPANTS
              && message.step().kind() == Flow.Kind.STORE
              && scores[message.position()] >= ESSENTIAL_SCORE;
    }
  }

  private double score(Message message) {
    Flow.Step step = message.step();
    if (step.kind() == Flow.Kind.THROW) {
      return THROW_SCORE - message.depth();
    } else if (step.kind() != Flow.Kind.CALL) {
      double accessBonus = DataFlowEdge.reads(step) ? READ_BONUS : WRITE_BONUS;
      return ESSENTIAL_SCORE
          + (step.kind() == Flow.Kind.REMOTE ? REMOTE_BONUS : accessBonus)
          - message.depth();
    }
    boolean hasMainRole =
        index
            .topLevelOf(message.to())
            .filter(type -> MAIN_ROLES.contains(type.stereotype()))
            .isPresent();
    boolean isHelper =
        HELPER_SUFFIXES.stream().anyMatch(Ids.simpleOwner(message.to())::endsWith)
            || ACCESSOR.matcher(Ids.memberName(step.to())).matches();
    if (hasMainRole) {
      return MAIN_ROLE_CALL_SCORE - message.depth();
    }
    return isHelper && !step.note().contains("implementation")
        ? 0
        : PLAIN_CALL_SCORE - PLAIN_CALL_DEPTH_PENALTY * message.depth();
  }
}
