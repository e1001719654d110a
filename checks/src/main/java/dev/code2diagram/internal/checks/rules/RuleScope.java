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
import java.util.stream.Stream;

/**
 * The set of types that an architecture rule refers to: those in any of the listed domains or
 * matched by any of the selectors.
 */
public record RuleScope(List<DomainReference> domains, List<TypeSelector> selectors) {
  static final RuleScope ALL = new RuleScope(List.of(), List.of());

  /** A reference to a domain by its id or name, with its line in the configuration file. */
  public record DomainReference(String name, int line) {
    public boolean is(Domain domain) {
      return domain.id().equals(name) || domain.name().equalsIgnoreCase(name);
    }
  }

  public boolean isEmpty() {
    return domains.isEmpty() && selectors.isEmpty();
  }

  /** Returns the scope as a phrase, such as "domain orders and package shop.web". */
  String describe() {
    return English.list(
        Stream.concat(
                domains.stream().map(domain -> "domain " + domain.name()),
                selectors.stream()
                    .map(selector -> English.word(selector.kind()) + " " + selector.pattern()))
            .toList());
  }

  /**
   * Returns the ids of the given types that are in this scope. An empty scope contains them all.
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
        .filter(type -> parts.isEmpty() || parts.stream().anyMatch(part -> part.test(type)))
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
