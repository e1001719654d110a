package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.RuntimeConnection;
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
 * The messages of a flow, and the choice of those that tell it within the limits of one picture.
 */
final class FlowMessages {
  static final String CALLER = "caller:";
  static final int MOST_PARTICIPANTS = 8;

  private static final int MOST_MESSAGES = 30;
  private static final int MOST_THROWS = 3;
  private static final int WORTH_TELLING = 12;
  private static final int ESSENTIAL = 80;
  private static final List<String> PLUMBING =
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
  private static final Set<Stereotype> JOBS =
      Set.of(Stereotype.SERVICE, Stereotype.REPOSITORY, Stereotype.HTTP_CLIENT);

  /**
   * A step between two participants.
   *
   * @param blocks those of all its callers too, outermost first
   */
  record Message(
      int index,
      @Nullable Message parent,
      String from,
      String to,
      Flow.Step step,
      List<Flow.Block> blocks,
      int depth) {
    boolean hasReply() {
      // A store that returns a number only counts the rows that it changed.
      return !step.result().isEmpty()
          && !(step.kind() == Flow.Kind.STORE && step.result().equals("int"));
    }
  }

  /** Where the steps of one depth come from. */
  private record Level(
      @Nullable Message call,
      String participant,
      String caller,
      List<Flow.Block> blocks,
      int depth) {}

  private final CodebaseIndex atlas;
  private final List<Message> all = new ArrayList<>();
  private final SortedMap<Integer, Message> told = new TreeMap<>();
  private final Set<String> participants = new LinkedHashSet<>();
  private final double[] worth;
  private boolean lostEssentials;

  private FlowMessages(CodebaseIndex atlas, Flow flow, boolean foldStores) {
    this.atlas = atlas;
    List<Level> levels =
        new ArrayList<>(List.of(new Level(null, Ids.owner(flow.entry()), CALLER, List.of(), 0)));
    for (Flow.Step step : flow.steps()) {
      levels.subList(step.depth() + 1, levels.size()).clear();
      levels.add(add(step, levels.get(step.depth()), foldStores));
    }
    participants.addAll(List.of(CALLER, Ids.owner(flow.entry())));
    worth = all.stream().mapToDouble(this::score).toArray();
    choose(flow.result().isEmpty() ? 1 : 2);
  }

  /** Repositories give way to the store behind them when there is no room for each. */
  static FlowMessages of(CodebaseIndex atlas, Flow flow) {
    var story = new FlowMessages(atlas, flow, false);
    return story.lostEssentials ? new FlowMessages(atlas, flow, true) : story;
  }

  List<Message> told() {
    return List.copyOf(told.values());
  }

  /** Such as "5 steps folded away, with CatalogService and Book"; empty when all are told. */
  String folded() {
    List<String> absent =
        all.stream()
            .filter(
                message ->
                    !participants.contains(message.to())
                        && atlas.topLevelOf(message.to()).isPresent())
            .sorted(Comparator.comparingDouble(message -> -worth[message.index()]))
            .map(message -> Ids.simpleOwner(message.to()))
            .distinct()
            .toList();
    return all.size() == told.size()
        ? ""
        : English.count((long) all.size() - told.size(), "step")
            + " folded away"
            + (absent.isEmpty() ? "" : ", with " + English.list(absent, 4));
  }

  /** How much a newcomer learns from it. */
  double interest() {
    long beyond =
        told.values().stream()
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
    return participants.size() - 2 + 2.0 * beyond + Math.min(touched, 15) + told.size() / 5.0;
  }

  private Level add(Flow.Step step, Level level, boolean foldStores) {
    List<Flow.Block> blocks =
        Stream.concat(level.blocks().stream(), step.blocks().stream()).toList();
    String owner = Ids.owner(step.to());
    String to =
        switch (step.kind()) {
          case CALL, EVENT -> owner;
          case STORE -> foldStores || atlas.topLevelOf(owner).isEmpty() ? step.system() : owner;
          case REMOTE ->
              step.system().startsWith(RuntimeConnection.SYSTEM)
                  ? step.system()
                  : "module:" + step.system();
          // What is caught never reaches whoever started the flow.
          case THROW ->
              step.note().equals(Flow.CAUGHT) && level.caller().equals(CALLER)
                  ? level.participant()
                  : level.caller();
        };
    String from =
        step.kind() == Flow.Kind.EVENT && !step.system().isEmpty()
            ? step.system()
            : level.participant();
    if (to.equals(from)) {
      // A call within one class is no message; what it does is that class's doing.
      return new Level(level.call(), level.participant(), level.caller(), blocks, level.depth());
    }
    var message = new Message(all.size(), level.call(), from, to, step, blocks, level.depth());
    all.add(message);
    return new Level(message, to, from, blocks, level.depth() + 1);
  }

  private void choose(int alreadyUsed) {
    Set<List<String>> seen = new HashSet<>();
    double[] scores =
        all.stream()
            .mapToDouble(
                message ->
                    worth[message.index()]
                        / (seen.add(
                                List.of(
                                    message.from(), message.step().to(), message.step().detail()))
                            ? 1
                            : 5))
            .toArray();
    // Each outside system that the flow reaches is shown once before any is shown twice.
    Map<String, Message> bestBySystem = new HashMap<>();
    all.stream()
        .filter(message -> !message.step().system().isEmpty())
        .forEach(
            message ->
                bestBySystem.merge(
                    message.step().system(),
                    message,
                    (a, b) -> scores[b.index()] > scores[a.index()] ? b : a));
    bestBySystem.values().forEach(message -> scores[message.index()] += ESSENTIAL);
    int used = alreadyUsed;
    int throwsTold = 0;
    for (Message message :
        all.stream()
            .filter(candidate -> scores[candidate.index()] >= WORTH_TELLING)
            .sorted(Comparator.comparingDouble(candidate -> -scores[candidate.index()]))
            .toList()) {
      List<Message> needed = new ArrayList<>();
      for (Message link = message;
          link != null && !told.containsKey(link.index());
          link = link.parent()) {
        needed.add(link);
      }
      Set<String> joined = new HashSet<>(participants);
      needed.forEach(link -> joined.addAll(List.of(link.from(), link.to())));
      int cost = needed.stream().mapToInt(link -> link.hasReply() ? 2 : 1).sum();
      boolean isThrow = message.step().kind() == Flow.Kind.THROW;
      boolean hasRoom = joined.size() <= MOST_PARTICIPANTS && used + cost <= MOST_MESSAGES;
      // An error alone is no reason to bring in the helper that throws it.
      if (hasRoom && (!isThrow || (throwsTold < MOST_THROWS && needed.size() == 1))) {
        needed.forEach(link -> told.put(link.index(), link));
        participants.addAll(joined);
        used += cost;
        throwsTold += isThrow ? 1 : 0;
      }
      lostEssentials |=
          joined.size() > MOST_PARTICIPANTS
              && message.step().kind() == Flow.Kind.STORE
              && scores[message.index()] >= ESSENTIAL;
    }
  }

  private double score(Message message) {
    Flow.Step step = message.step();
    if (step.kind() == Flow.Kind.THROW) {
      return 24.0 - message.depth();
    } else if (step.kind() != Flow.Kind.CALL) {
      boolean reads = DataFlowEdge.reads(step);
      return ESSENTIAL
          + (step.kind() == Flow.Kind.REMOTE ? 30.0 : reads ? 10.0 : 20.0)
          - message.depth();
    }
    boolean hasJob =
        atlas.topLevelOf(message.to()).filter(type -> JOBS.contains(type.stereotype())).isPresent();
    boolean isPlumbing =
        PLUMBING.stream().anyMatch(Ids.simpleOwner(message.to())::endsWith)
            || ACCESSOR.matcher(Ids.memberName(step.to())).matches();
    return hasJob
        ? 60.0 - message.depth()
        : isPlumbing && !step.note().contains("implementation") ? 0 : 40.0 - 3 * message.depth();
  }
}
