package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks the links between services against a rule that names services or forbids sharing. */
final class ServiceRule {
  private final ArchitectureRule rule;
  private final ScopeResolver scopes;
  private final Map<String, Service> services = new HashMap<>();
  private final List<ServiceLink> links;

  ServiceRule(ArchitectureRule rule, Codebase codebase, ScopeResolver scopes) {
    this.rule = rule;
    this.scopes = scopes;
    this.links = codebase.behaviour().links();
    codebase.behaviour().services().forEach(service -> services.put(service.id(), service));
  }

  /** Returns the violations that certain links prove, one for each pair of services. */
  List<RuleViolation> violations() {
    return violationsAmong(links.stream().filter(link -> !link.likely()).toList());
  }

  /** Returns the further violations that there would be if the likely links were certain. */
  List<RuleViolation> doubts() {
    Set<String> proven = violations().stream().map(RuleViolation::key).collect(Collectors.toSet());
    return violationsAmong(links).stream()
        .filter(violation -> !proven.contains(violation.key()))
        .toList();
  }

  private List<RuleViolation> violationsAmong(List<ServiceLink> known) {
    List<RuleViolation> found =
        rule.constraint() instanceof ArchitectureRule.NoSharing none
            ? sharing(none.stores(), known)
            : forbiddenLinks(known);
    Set<String> keys = new HashSet<>();
    return found.stream().filter(violation -> keys.add(violation.key())).toList();
  }

  private List<RuleViolation> forbiddenLinks(List<ServiceLink> known) {
    Set<String> listed = scopes.services(rule.target());
    if (listed.isEmpty()) {
      return List.of();
    }
    Set<String> subjects = subjects();
    Set<String> forbidden = new HashSet<>(listed);
    if (rule.constraint() instanceof ArchitectureRule.AllowOnly) {
      forbidden.addAll(services.keySet());
      forbidden.removeAll(listed);
      forbidden.removeAll(subjects);
      scopes.requireCanFail(!forbidden.isEmpty(), rule, "it allows all the services");
    } else if (rule.from().isEmpty()) {
      subjects.removeAll(forbidden);
    }
    scopes.requireCanFail(
        subjects.stream().anyMatch(id -> !forbidden.equals(Set.of(id))),
        rule,
        "it holds for no other service");
    return known.stream()
        .filter(
            link ->
                subjects.contains(link.from())
                    && forbidden.contains(link.to())
                    && !link.from().equals(link.to()))
        .map(link -> violation(link, link.label().isEmpty() ? "" : " (" + link.label() + ")"))
        .toList();
  }

  /** Nothing says which service owns a store, so each of its users is reported. */
  private List<RuleViolation> sharing(ArchitectureRule.Stores stores, List<ServiceLink> known) {
    Set<String> subjects = subjects();
    Set<String> excepted = scopes.services(rule.except());
    Set<String> own =
        services.values().stream()
            .filter(service -> service.isOwn() && !excepted.contains(service.id()))
            .map(Service::id)
            .collect(Collectors.toSet());
    scopes.requireCanFail(own.size() > 1, rule, "it covers fewer than two services");
    List<ServiceLink> uses =
        known.stream()
            .filter(link -> link.kind() == ServiceLink.Kind.STORE && own.contains(link.from()))
            .filter(link -> !excepted.contains(link.to()) && isShareable(link.to(), stores))
            .toList();
    List<RuleViolation> found = new ArrayList<>();
    for (ServiceLink use : uses) {
      List<String> others =
          uses.stream()
              .filter(other -> other.to().equals(use.to()) && !other.from().equals(use.from()))
              .map(ServiceLink::from)
              .distinct()
              .toList();
      if (!others.isEmpty() && subjects.contains(use.from())) {
        found.add(violation(use, ", which it shares with " + English.list(others, 3)));
      }
    }
    return found;
  }

  /** An embedded store runs inside each of its users, so they do not share its data. */
  private boolean isShareable(String id, ArchitectureRule.Stores stores) {
    Service store = services.get(id);
    return store != null
        && !store.embedded()
        && (stores == ArchitectureRule.Stores.STORES || store.kind() == Service.Kind.DATABASE);
  }

  private Set<String> subjects() {
    Set<String> subjects =
        new HashSet<>(rule.from().isEmpty() ? services.keySet() : scopes.services(rule.from()));
    subjects.removeAll(scopes.services(rule.except()));
    return subjects;
  }

  private RuleViolation violation(ServiceLink link, String detail) {
    return new RuleViolation(
        rule,
        "service " + link.from() + " -> service " + link.to(),
        link.from() + " connects to " + link.to() + detail,
        link.file(),
        link.line());
  }
}
