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

/** The types that a rule speaks of: those in any of its domains, modules, packages and types. */
public record RuleScope(List<Named> domains, List<TypeSelector> selectors) {
  static final RuleScope ALL = new RuleScope(List.of(), List.of());

  /** A domain by its id or name, with its line in the configuration. */
  public record Named(String name, int line) {
    public boolean is(Domain domain) {
      return domain.id().equals(name) || domain.name().equalsIgnoreCase(name);
    }
  }

  public boolean isEmpty() {
    return domains.isEmpty() && selectors.isEmpty();
  }

  /** Such as "domain orders and package shop.web". */
  String words() {
    return English.list(
        Stream.concat(
                domains.stream().map(domain -> "domain " + domain.name()),
                selectors.stream()
                    .map(selector -> English.word(selector.kind()) + " " + selector.pattern()))
            .toList());
  }

  /**
   * The ids of its types among these; all of them when it is empty.
   *
   * @throws InputException when a part of it matches nothing, since that part would pass for ever
   */
  Set<String> in(Codebase codebase, List<CodeType> types, String file) {
    List<Predicate<CodeType>> parts = new ArrayList<>();
    for (Named named : domains) {
      Domain domain =
          codebase.domains().stream()
              .filter(named::is)
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file
                              + ":"
                              + named.line()
                              + ": there is no domain '"
                              + named.name()
                              + "'; there are "
                              + English.list(
                                  codebase.domains().stream().map(Domain::id).toList())));
      parts.add(type -> domain.id().equals(type.domain()));
    }
    for (TypeSelector selector : selectors) {
      Predicate<CodeType> matches = selector.matcher();
      if (types.stream().noneMatch(matches)) {
        throw new InputException(file + ":" + selector.line() + ": " + selector.complaint(types));
      }
      parts.add(matches);
    }
    return types.stream()
        .filter(type -> parts.isEmpty() || parts.stream().anyMatch(part -> part.test(type)))
        .map(CodeType::id)
        .collect(Collectors.toSet());
  }
}
