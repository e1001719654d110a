package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Folds a flow to the messages of one diagram: the steps with the best {@link FlowStepScores}, and
 * the calls that lead to them.
 */
final class FlowMessageSelector {
  static final String CALLER = "caller:";
  static final int MOST_PARTICIPANTS = 8;

  private static final int MOST_STEPS = 18;
  private static final double LOWEST_SCORE_SHOWN = 15;

  /** A step with at least this score is shown even if there is no room for all its callers. */
  private static final double DECISIVE_SCORE = 50;

  /** Beyond this many participants, another one must bring a step with the score below. */
  private static final int COMFORTABLE_PARTICIPANTS = 6;

  private static final double SCORE_FOR_CROWDING = 20;

  /** Stores take the place of repository classes if that shows this much more of the story. */
  private static final double GAIN_FROM_FOLDING_STORES = 1.1;

  /**
   * A step of a flow that goes from one participant to another, or to the same.
   *
   * @param depth how many of the step's callers are shown
   * @param via the id of the method that makes the call, if its class is not shown; otherwise empty
   * @param frames the branches and loops around the step and around all its callers, outermost
   *     first, without early exits
   * @param conditions the same, with labels that can stand alone
   * @param note what is to be said about the called method, or an empty string
   */
  record Message(
      int depth,
      String from,
      String to,
      String via,
      Flow.Step step,
      String note,
      List<Flow.Block> frames,
      List<Flow.Block> conditions,
      double score) {
    /**
     * Returns what the arrow alone would hide: a class in between, or a choice of implementation.
     */
    String remarks(CodebaseIndex index) {
      return FactPhrases.caption(
          via.isEmpty() ? "" : "via " + index.ownerName(via), note.replaceFirst(":.*", ""));
    }
  }

  private final CodebaseIndex index;
  private final FlowCall root;
  private final FlowBranches branches;
  private final FlowStepScores scores;
  private final boolean foldsStores;
  private final List<FlowCall> all;
  private final Set<FlowCall> chosen = new HashSet<>();
  private final Set<String> participants = new HashSet<>();

  private FlowMessageSelector(
      CodebaseIndex index,
      FlowCall root,
      FlowBranches branches,
      FlowStepScores scores,
      boolean foldsStores) {
    this.index = index;
    this.root = root;
    this.branches = branches;
    this.scores = scores;
    this.foldsStores = foldsStores;
    all = root.below();
    participants.addAll(List.of(CALLER, root.owner()));
    choose(LOWEST_SCORE_SHOWN);
    if (chosen.isEmpty()) {
      // A method that only checks and converts is shown doing so.
      choose(Double.MIN_VALUE);
    }
  }

  /**
   * Chooses the messages of a flow. If there is no room for every repository class, they are all
   * replaced by the data stores behind them.
   */
  static FlowMessageSelector of(CodebaseIndex index, Flow flow) {
    FlowCall root = FlowCall.treeOf(flow);
    var branches = new FlowBranches();
    var scores = new FlowStepScores(index, root, branches);
    var plain = new FlowMessageSelector(index, root, branches, scores, false);
    var folded = new FlowMessageSelector(index, root, branches, scores, true);
    return folded.total() > GAIN_FROM_FOLDING_STORES * plain.total() ? folded : plain;
  }

  /** Returns the chosen messages in execution order. */
  List<Message> chosen() {
    List<Message> messages = new ArrayList<>();
    addMessages(root, null, List.of(), List.of(), messages, new HashMap<>());
    return messages;
  }

  /**
   * Returns a caption such as "5 steps folded away, with CatalogService and Book", or an empty
   * string when all steps are shown.
   */
  String omissionNote() {
    Set<Flow.Step> shown = chosen.stream().map(call -> call.step).collect(Collectors.toSet());
    List<FlowCall> hidden =
        all.stream()
            .filter(call -> call.step.kind() != Flow.Kind.THROW && !shown.contains(call.step))
            .toList();
    List<String> absent =
        hidden.stream()
            .filter(call -> scores.of(call) >= LOWEST_SCORE_SHOWN)
            .filter(call -> !participants.contains(call.owner()))
            .filter(call -> index.topLevelOf(call.owner()).isPresent())
            .sorted(Comparator.comparing(scores::of).reversed())
            .map(call -> index.ownerName(call.owner()))
            .distinct()
            .toList();
    long count = hidden.stream().map(call -> call.step).distinct().count();
    return count == 0
        ? ""
        : English.count(count, "step")
            + " folded away"
            + (absent.isEmpty() ? "" : ", with " + English.list(absent, 3));
  }

  /** Returns the steps that are worth showing, but for which the diagram has no room. */
  Set<Flow.Step> crowdedOut() {
    return all.stream()
        .filter(call -> !chosen.contains(call) && scores.of(call) >= LOWEST_SCORE_SHOWN)
        .map(call -> call.step)
        .collect(Collectors.toSet());
  }

  private double total() {
    return all.stream().filter(chosen::contains).mapToDouble(scores::of).sum();
  }

  private void choose(double lowestScore) {
    List<FlowCall> candidates =
        all.stream()
            .filter(call -> scores.of(call) >= lowestScore && !isOverload(call))
            .sorted(Comparator.comparing(scores::of).reversed())
            .collect(Collectors.toCollection(ArrayList::new));
    // What a flow changes is its point, so its best write has the first claim on the room.
    candidates.stream()
        .filter(call -> call.step.kind() == Flow.Kind.STORE && call.writes())
        .findFirst()
        .ifPresent(
            write -> Collections.rotate(candidates.subList(0, candidates.indexOf(write) + 1), 1));
    for (FlowCall call : candidates) {
      // A call within one class need not be shown for the steps inside it to be.
      List<FlowCall> withCallers =
          Stream.concat(
                  Stream.of(call),
                  call.callers().stream()
                      .filter(caller -> caller.parent != null && !caller.isInner()))
              .toList();
      int room =
          scores.of(call) >= SCORE_FOR_CROWDING ? MOST_PARTICIPANTS : COMFORTABLE_PARTICIPANTS;
      if (!add(withCallers, room) && scores.of(call) >= DECISIVE_SCORE) {
        // Without its delivery, a step of a listener or of another service would seem to be local,
        // and without the choice, one of an implementation would seem certain.
        add(
            withCallers.stream()
                .filter(link -> link.equals(call) || link.hasEffect() || link.hasAlternatives())
                .toList(),
            room);
      }
    }
  }

  /** Adds all of these calls if there is room for them, and tells whether there was. */
  private boolean add(List<FlowCall> calls, int mostParticipants) {
    Set<String> joined = new HashSet<>(participants);
    for (FlowCall call : calls) {
      joined.add(receiver(call));
      if (isFromBroker(call)) {
        joined.add(call.step.system());
      }
    }
    boolean hasRoom =
        joined.size() <= Math.max(mostParticipants, participants.size())
            && chosen.size() + calls.stream().filter(call -> !chosen.contains(call)).count()
                <= MOST_STEPS;
    if (hasRoom) {
      chosen.addAll(calls);
      participants.addAll(joined);
    }
    return hasRoom;
  }

  private void addMessages(
      FlowCall caller,
      @Nullable Message parent,
      List<Flow.Block> frames,
      List<Flow.Block> conditions,
      List<Message> messages,
      Map<List<Object>, Integer> blockIds) {
    for (FlowCall call : caller.children) {
      List<Flow.Block> ownFrames = new ArrayList<>(frames);
      List<Flow.Block> ownConditions = new ArrayList<>(conditions);
      for (Flow.Block block : call.step.blocks()) {
        // The steps of a method that is called twice have the same blocks both times.
        int id = blockIds.computeIfAbsent(List.of(caller, block.id()), key -> blockIds.size());
        if (branches.roleOf(call, block) != FlowBranches.Role.AFTER_GUARD) {
          ownConditions.add(
              new Flow.Block(id, block.loop(), FlowBranches.standaloneLabel(call, block)));
          ownFrames.add(new Flow.Block(id, block.loop(), label(call, block)));
        }
      }
      if (chosen.contains(call)) {
        Message message = message(call, parent, ownFrames, ownConditions);
        messages.add(message);
        addMessages(call, message, ownFrames, ownConditions, messages, blockIds);
      } else {
        addMessages(call, parent, ownFrames, ownConditions, messages, blockIds);
      }
    }
  }

  private Message message(
      FlowCall call,
      @Nullable Message parent,
      List<Flow.Block> frames,
      List<Flow.Block> conditions) {
    String sender = parent == null ? root.owner() : parent.to();
    boolean isDirect = call.parent == null || receiver(call.parent).equals(sender);
    return new Message(
        parent == null ? 0 : parent.depth() + 1,
        isFromBroker(call) ? call.step.system() : sender,
        receiver(call),
        isDirect || isFromBroker(call) ? "" : call.step.from(),
        call.step,
        note(call),
        frames,
        conditions,
        scores.of(call));
  }

  /**
   * Returns a step's own note, or else one that the diagram has shown the steps of the same method.
   */
  private String note(FlowCall call) {
    if (!call.note.isEmpty() || opens(call)) {
      return call.note;
    }
    return all.stream()
        .filter(
            other ->
                other.step.to().equals(call.step.to()) && chosen.contains(other) && opens(other))
        .findFirst()
        .filter(other -> all.indexOf(other) < all.indexOf(call))
        .map(other -> "as above")
        .orElse("");
  }

  /** Returns the label of an arm. "Otherwise" makes sense only after an arm that is shown. */
  private String label(FlowCall call, Flow.Block block) {
    if (!block.label().equals(FlowBranches.OTHERWISE)) {
      return FlowBranches.standaloneLabel(call, block);
    }
    boolean showsAllOtherArms =
        call
            .siblingsIn(block)
            .filter(other -> !other.step.blocks().contains(block))
            .collect(
                Collectors.groupingBy(
                    other ->
                        other.step.blocks().stream()
                            .filter(own -> own.id() == block.id())
                            .toList()))
            .values()
            .stream()
            .allMatch(arm -> arm.stream().anyMatch(this::showsAnyOf));
    return showsAllOtherArms ? block.label() : FlowBranches.standaloneLabel(call, block);
  }

  private boolean showsAnyOf(FlowCall call) {
    return chosen.contains(call) || opens(call);
  }

  private boolean opens(FlowCall call) {
    return call.below().stream().anyMatch(chosen::contains);
  }

  private static boolean isFromBroker(FlowCall call) {
    return call.step.kind() == Flow.Kind.EVENT && !call.step.system().isEmpty();
  }

  /**
   * Tells whether a method hands its work to a variant of itself, as {@code save} does to {@code
   * saveWithLock}.
   */
  private static boolean isOverload(FlowCall call) {
    if (!call.isInner() || call.parent == null) {
      return false;
    }
    List<String> words = Words.lowerCase(call.name());
    return words
            .subList(0, words.indexOf("with") > 0 ? words.indexOf("with") : words.size())
            .equals(Words.lowerCase(call.parent.name()))
        || call.name().equals(call.parent.name());
  }

  /** A class that is mapped to a table and saves itself is no repository. */
  private boolean isRepository(String type) {
    return index.topLevelOf(type).isPresent()
        && index.codebase().behaviour().entities().stream()
            .noneMatch(entity -> type.equals(entity.type()));
  }

  /** Returns the participant at which a step's arrow ends. */
  private String receiver(FlowCall call) {
    Flow.Step step = call.step;
    if (step.kind() == Flow.Kind.STORE) {
      return foldsStores || !isRepository(call.owner()) ? step.system() : call.owner();
    } else if (step.rendersATemplate()) {
      return Ids.owner(step.from());
    } else if (step.kind() != Flow.Kind.REMOTE || index.reachesHandler(step)) {
      return call.owner();
    } else if (step.system().isEmpty()) {
      // A request to an unknown address ends at the repository's class that sends it.
      return index.declared(call.owner()).isPresent() ? call.owner() : Ids.owner(step.from());
    }
    return step.system().startsWith(ModuleConnection.SYSTEM_PREFIX)
        ? step.system()
        : "module:" + step.system();
  }
}
