package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.TypeSelector;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What an architecture rule refers to. Its code is the types in any of the listed domains or
 * services, or matched by any of the selectors.
 */
public record RuleScope(
    List<DomainReference> domains,
    List<TypeSelector> selectors,
    List<ServiceReference> services,
    List<LibraryPattern> libraries) {
  public static final RuleScope EMPTY = new RuleScope(List.of(), List.of());

  /** A reference to a domain by its id or name, with its line in the configuration file. */
  public record DomainReference(String name, int line) {
    public boolean is(Domain domain) {
      return domain.id().equals(name) || domain.name().equalsIgnoreCase(name);
    }
  }

  /** Creates a scope that names neither services nor libraries. */
  public RuleScope(List<DomainReference> domains, List<TypeSelector> selectors) {
    this(domains, selectors, List.of(), List.of());
  }

  public boolean isEmpty() {
    return !namesCode() && services.isEmpty() && libraries.isEmpty();
  }

  /** Tells whether the scope lists domains, modules, packages or types. */
  public boolean namesCode() {
    return !domains.isEmpty() || !selectors.isEmpty();
  }

  /** Returns the scope as a phrase, such as "domain orders and package shop.web". */
  String describe() {
    List<String> parts = new ArrayList<>();
    domains.forEach(domain -> parts.add("domain " + domain.name()));
    selectors.forEach(
        selector -> parts.add(English.word(selector.kind()) + " " + selector.pattern()));
    services.forEach(service -> parts.add("service " + service.name()));
    libraries.forEach(library -> parts.add("library " + library.name()));
    return English.list(parts);
  }

  /**
   * Returns the ids of the given types that the domains and selectors match.
   *
   * @throws InputException if a domain or selector matches nothing, since a rule about it could
   *     never fail
   */
  Set<String> typeIds(Codebase codebase, List<CodeType> types, String file) {
    List<Predicate<CodeType>> parts = new ArrayList<>();
    for (DomainReference named : domains) {
      Domain domain = findDomain(named, codebase, file);
      parts.add(type -> domain.id().equals(type.domain()));
    }
    for (TypeSelector selector : selectors) {
      Predicate<CodeType> matches = selector.matcher();
      if (types.stream().noneMatch(matches)) {
        throw new InputException(
            file + ":" + selector.line() + ": " + selector.noMatchMessage(types));
      }
      parts.add(matches);
    }
    return types.stream()
        .filter(type -> parts.stream().anyMatch(part -> part.test(type)))
        .map(CodeType::id)
        .collect(Collectors.toSet());
  }

  private static Domain findDomain(DomainReference named, Codebase codebase, String file) {
    for (Domain domain : codebase.domains()) {
      if (named.is(domain)) {
        return domain;
      }
    }
    String ids = English.list(codebase.domains().stream().map(Domain::id).toList());
    throw new InputException(
        file
            + ":"
            + named.line()
            + ": there is no domain '"
            + named.name()
            + "'; there are "
            + ids);
  }
}
