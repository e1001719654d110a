package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.clusterer.grouping.Role;
import dev.code2diagram.internal.clusterer.naming.AuthoredDescriptions;
import dev.code2diagram.internal.clusterer.naming.DomainNamer;
import dev.code2diagram.internal.clusterer.naming.GeneratedDescription;
import dev.code2diagram.internal.clusterer.stability.DomainAssignment;
import dev.code2diagram.internal.clusterer.stability.DomainExplanation;
import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.CapitalisationRestorer;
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
 * Builds the final domains, each with its name, colour, description and explanation. What the user
 * configured takes precedence over what was computed.
 */
final class DomainAssembler {
  private final Map<String, PinnedDomain> pins = new HashMap<>();

  private final DomainNamer namer;
  private final AuthoredDescriptions authored;
  private final GeneratedDescription generated;
  private final CapitalisationRestorer capitalisation;
  private final Map<String, Long> typesByModule;

  DomainAssembler(Codebase codebase, TypeGraph graph, DomainNamer namer, List<PinnedDomain> pins) {
    this.namer = namer;
    pins.forEach(pin -> this.pins.put(pin.id(), pin));
    authored = new AuthoredDescriptions(codebase);
    generated = new GeneratedDescription(codebase);
    capitalisation = new CapitalisationRestorer(List.of(), List.of(), "");
    typesByModule =
        graph.nodes.stream()
            .collect(Collectors.groupingBy(node -> node.type().module(), Collectors.counting()));
  }

  /** Returns the domains, largest first. */
  List<Domain> of(DomainAssignment assignment, DomainExplanation explanation) {
    List<String> ids = assignment.members().stream().map(Map.Entry::getKey).toList();
    Map<String, DomainColour> colours = colours(ids, assignment.knownDomains);
    List<Domain> domains = new ArrayList<>();
    for (String id : ids) {
      Optional<PinnedDomain> pin = Optional.ofNullable(pins.get(id));
      DomainCandidate candidate = explanation.contentOf(id);
      Role role = candidate.members().isEmpty() ? Role.NONE : candidate.role();
      String name =
          pin.map(PinnedDomain::name)
              .filter(given -> !given.isEmpty())
              .or(() -> Optional.ofNullable(assignment.knownDomains.get(id)).map(Domain::name))
              .orElseGet(() -> capitalisation.of(id));
      domains.add(
          new Domain(
              id,
              name,
              Objects.requireNonNull(colours.get(id)),
              pin.map(PinnedDomain::description)
                  .filter(text -> !text.isEmpty())
                  .orElseGet(() -> describe(candidate, role, name)),
              DomainExplanation.parts(
                  candidate,
                  typesByModule,
                  member ->
                      pin.isPresent() || ids.size() == 1
                          ? ""
                          : namer.nameIfGuest(member, candidate, role, name))));
    }
    return domains;
  }

  /**
   * A front end's README is not used, since it usually tells how to start the development server.
   */
  private String describe(DomainCandidate candidate, Role role, String name) {
    Optional<String> written = role == Role.FRONT_END ? Optional.empty() : authored.of(candidate);
    return written
        .or(() -> Optional.of(role.purpose).filter(purpose -> role.gathers() && !purpose.isEmpty()))
        .or(
            () ->
                role == Role.SHARED
                    ? Optional.of(generated.ofSharedCode(candidate.nodes(), name))
                    : generated.ofServices(candidate))
        .orElseGet(
            () ->
                generated.of(
                    candidate.members().stream()
                        .filter(
                            member -> namer.nameIfGuest(member, candidate, role, name).isEmpty())
                        .flatMap(member -> member.part().nodes.stream())
                        .toList(),
                    name,
                    role));
  }

  /**
   * Chooses the colour of each domain. A domain keeps its colour unless the user gave that colour
   * to another domain, in which case it gets the least used one.
   */
  private Map<String, DomainColour> colours(List<String> ids, Map<String, Domain> knownDomains) {
    Map<String, DomainColour> colours = new HashMap<>();
    ids.forEach(
        id ->
            Optional.ofNullable(pins.get(id))
                .map(PinnedDomain::accent)
                .ifPresent(accent -> colours.put(id, accent)));
    Set<DomainColour> chosen = Set.copyOf(colours.values());
    ids.forEach(
        id ->
            Optional.ofNullable(knownDomains.get(id))
                .map(Domain::accent)
                .filter(accent -> !chosen.contains(accent))
                .ifPresent(accent -> colours.putIfAbsent(id, accent)));
    ids.forEach(
        id ->
            colours.putIfAbsent(
                id,
                Collections.min(
                    List.of(DomainColour.values()),
                    Comparator.comparingInt(
                        accent -> Collections.frequency(colours.values(), accent)))));
    return colours;
  }
}
