package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.StateMachine;
import dev.code2diagram.internal.model.StateMachine.Transition;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Builds a state diagram for a status field, from the assignments that change it. */
final class StateView {
  private static final int MOST_DRAWN = 6;
  private static final int MOST_STATES = 14;
  private static final int MOST_TRANSITIONS = 20;

  private static final int MOST_UNENTERED = 2;
  private static final String OTHERS = "<others>";
  private static final Map<String, String> PSEUDO_STATES =
      Map.of(Transition.START, "created", Transition.ANY, "any state", OTHERS, "other states");

  private StateView() {}

  /**
   * Returns the diagrams of the state machines that have the most transitions from a known state.
   */
  static List<Diagram> of(CodebaseIndex index) {
    Set<String> names = new HashSet<>();
    return index.codebase().behaviour().stateMachines().stream()
        .sorted(
            Comparator.comparingLong(
                machine ->
                    -machine.transitions().stream()
                        .filter(change -> !change.from().equals(Transition.ANY))
                        .count()))
        .map(machine -> draw(index, machine))
        .filter(diagram -> names.add(diagram.name()))
        .limit(MOST_DRAWN)
        .toList();
  }

  private static Diagram draw(CodebaseIndex index, StateMachine machine) {
    Set<String> entered =
        machine.transitions().stream().map(Transition::to).collect(Collectors.toSet());
    Predicate<Transition> fromNowhere =
        change -> !entered.contains(change.from()) && !change.from().startsWith("<");
    // A guard that excludes one state admits all the others. They share one box when there are
    // many.
    boolean foldsOthers =
        machine.transitions().stream().filter(fromNowhere).map(Transition::from).distinct().count()
            > MOST_UNENTERED;
    List<Transition> initialFirst =
        machine.transitions().stream()
            .sorted(Comparator.comparing(change -> !change.from().equals(Transition.START)))
            .toList();
    Map<List<String>, List<Transition>> byPair = new LinkedHashMap<>();
    for (Transition change : initialFirst) {
      String from = foldsOthers && fromNowhere.test(change) ? OTHERS : change.from();
      byPair.computeIfAbsent(List.of(from, change.to()), key -> new ArrayList<>()).add(change);
    }
    Set<String> states = new LinkedHashSet<>();
    List<Arrow> arrows = new ArrayList<>();
    byPair.forEach(
        (pair, changes) -> {
          if (arrows.size() < MOST_TRANSITIONS
              && (states.containsAll(pair) || states.size() < MOST_STATES)) {
            states.addAll(pair);
            List<String> methods =
                changes.stream().map(change -> Ids.memberName(change.method())).distinct().toList();
            arrows.add(
                new Arrow(
                    pair.get(0),
                    pair.get(1),
                    Arrow.Kind.TRANSITION,
                    pair.get(0).equals(Transition.START)
                        ? ""
                        : methods.get(0) + (methods.size() > 1 ? " +" + (methods.size() - 1) : ""),
                    0));
          }
        });
    DomainColour accent = index.domainOfId(machine.field()).map(Domain::accent).orElse(null);
    List<DiagramNode> nodes =
        states.stream()
            .<DiagramNode>map(
                state ->
                    PSEUDO_STATES.containsKey(state)
                        ? Box.of(state, Box.Style.FOLDED, PSEUDO_STATES.get(state), "", null, "")
                        : Box.of(state, Box.Style.TINTED, state, "", accent, ""))
            .toList();
    List<String> unseen =
        machine.states().stream()
            .filter(state -> byPair.keySet().stream().noneMatch(pair -> pair.contains(state)))
            .toList();
    String caption =
        FactPhrases.caption(
            FactPhrases.shown(arrows.size(), byPair.size(), "transition"),
            unseen.isEmpty() ? "" : "No assignment of " + English.list(unseen, 4) + " was found");
    String name =
        "states-"
            + String.join("-", Words.lowerCase(Ids.shortName(machine.field())))
                .replaceAll("[^a-z0-9-]", "");
    return new Diagram(
        name,
        Diagram.Kind.STATES,
        "States of " + Ids.shortName(machine.field()),
        "Only the changes that the code shows, from the states that their guards allow",
        caption,
        nodes,
        arrows,
        Legend.of(arrows));
  }
}
