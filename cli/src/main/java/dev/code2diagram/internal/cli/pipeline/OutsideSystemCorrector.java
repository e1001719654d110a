package dev.code2diagram.internal.cli.pipeline;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Carries the hiding or renaming of an outside service over to the model's {@code systems} entry of
 * the same name, so that the overview and the flows agree with the system diagram.
 */
final class OutsideSystemCorrector {
  private OutsideSystemCorrector() {}

  /**
   * Returns the behaviour with its outside systems corrected.
   *
   * @param found the behaviour with the services as they were found
   * @param corrected the services that remain after the corrections
   */
  static Behaviour follow(Behaviour found, List<Service> corrected) {
    Map<String, String> newNames = new HashMap<>();
    corrected.forEach(service -> newNames.put(service.id(), service.name()));
    List<OutsideSystem> systems = new ArrayList<>();
    Set<String> hidden = new HashSet<>();
    for (OutsideSystem system : found.systems()) {
      List<Service> namesakes =
          found.services().stream()
              .filter(service -> !service.isOwn() && service.name().equalsIgnoreCase(system.name()))
              .toList();
      List<String> names =
          namesakes.stream()
              .map(service -> newNames.get(service.id()))
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      // One entry may stand for several instances. It follows only what holds for all of them.
      if (!namesakes.isEmpty() && names.isEmpty()) {
        hidden.add(system.id());
      } else if (names.size() == 1 && !names.get(0).equals(namesakes.get(0).name())) {
        systems.add(
            new OutsideSystem(
                system.id(), names.get(0), system.kind(), system.topics(), system.evidence()));
      } else {
        systems.add(system);
      }
    }
    return found.withOutsideSystems(
        systems,
        found.connections().stream().filter(call -> !hidden.contains(call.to())).toList(),
        found.flows().stream().map(flow -> without(hidden, flow)).toList());
  }

  /** Drops the steps that reach hidden systems. A delivery through a hidden broker stays. */
  private static Flow without(Set<String> hidden, Flow flow) {
    List<Flow.Step> steps = new ArrayList<>();
    for (Flow.Step step : flow.steps()) {
      if (!hidden.contains(step.system())) {
        steps.add(step);
      } else if (step.kind() == Flow.Kind.EVENT) {
        steps.add(withoutSystem(step));
      }
    }
    return new Flow(
        flow.id(),
        flow.entry(),
        flow.caller(),
        flow.title(),
        flow.result(),
        flow.truncated(),
        steps);
  }

  private static Flow.Step withoutSystem(Flow.Step step) {
    return new Flow.Step(
        step.from(),
        step.to(),
        step.kind(),
        step.depth(),
        step.result(),
        "",
        step.detail(),
        step.note(),
        step.blocks(),
        step.file(),
        step.line());
  }
}
