package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives each settled domain its name, colour, description and explanation. The user's word comes
 * first.
 */
final class DomainAssembler {
  private final Map<String, PinnedDomain> pins = new HashMap<>();
  private final Codebase codebase;
  private final Set<String> frontEnd;
  private final AuthoredDescriptions descriptions;
  private final GeneratedDescription facts;
  private final CapitalisationRestorer spelling;
  private final Map<String, Long> typesByModule;

  DomainAssembler(
      Codebase codebase, TypeGraph graph, Set<String> frontEnd, List<PinnedDomain> pins) {
    this.codebase = codebase;
    this.frontEnd = frontEnd;
    pins.forEach(pin -> this.pins.put(pin.id(), pin));
    descriptions = new AuthoredDescriptions(codebase);
    facts = new GeneratedDescription(codebase, graph);
    spelling = new CapitalisationRestorer(List.of(), "");
    typesByModule =
        graph.items.stream()
            .collect(Collectors.groupingBy(item -> item.type().module(), Collectors.counting()));
  }

  /** Largest first. */
  List<Domain> of(DomainAssignment placement, DomainExplanation explanation) {
    List<String> ids = placement.members().stream().map(Map.Entry::getKey).toList();
    Map<String, DomainColour> accents = accents(ids, placement.known);
    List<Domain> domains = new ArrayList<>();
    for (String id : ids) {
      Optional<PinnedDomain> pin = Optional.ofNullable(pins.get(id));
      DomainCandidate group = explanation.group(id);
      domains.add(
          new Domain(
              id,
              pin.map(PinnedDomain::name)
                  .filter(name -> !name.isEmpty())
                  .or(() -> Optional.ofNullable(placement.known.get(id)).map(Domain::name))
                  .orElseGet(() -> spelling.of(id)),
              Objects.requireNonNull(accents.get(id)),
              pin.map(PinnedDomain::description)
                  .filter(text -> !text.isEmpty())
                  .or(
                      () ->
                          group.items().stream()
                                  .allMatch(item -> frontEnd.contains(item.type().module()))
                              ? Optional.of(FrontEndDetector.describe(codebase, group.items()))
                              : descriptions.of(group))
                  .orElseGet(() -> facts.of(group)),
              DomainExplanation.parts(group, typesByModule)));
    }
    return domains;
  }

  /** A domain keeps its colour unless the user gave that to another; then it takes the rarest. */
  private Map<String, DomainColour> accents(List<String> ids, Map<String, Domain> known) {
    Map<String, DomainColour> accents = new HashMap<>();
    ids.forEach(
        id ->
            Optional.ofNullable(pins.get(id))
                .map(PinnedDomain::accent)
                .ifPresent(accent -> accents.put(id, accent)));
    Set<DomainColour> chosen = Set.copyOf(accents.values());
    ids.forEach(
        id ->
            Optional.ofNullable(known.get(id))
                .map(Domain::accent)
                .filter(accent -> !chosen.contains(accent))
                .ifPresent(accent -> accents.putIfAbsent(id, accent)));
    ids.forEach(
        id ->
            accents.putIfAbsent(
                id,
                Collections.min(
                    List.of(DomainColour.values()),
                    Comparator.comparingInt(
                        accent -> Collections.frequency(accents.values(), accent)))));
    return accents;
  }
}
