package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.InputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the types and services of one codebase that the scopes of its rules refer to. */
final class ScopeResolver {
  private final Codebase codebase;
  private final String file;
  private final List<CodeType> types;

  /** Takes the name of the configuration file, for error messages. */
  ScopeResolver(Codebase codebase, String file) {
    this.codebase = codebase;
    this.file = file;
    this.types =
        codebase.types().stream().filter(type -> type.topLevel() && type.domain() != null).toList();
  }

  /** Returns the top-level types that rules apply to. */
  List<CodeType> types() {
    return types;
  }

  /** Returns the ids of the types that a scope's domains, modules, packages and types match. */
  Set<String> code(RuleScope scope) {
    return scope.typeIds(codebase, types, file);
  }

  /** Returns the ids of the services that a scope names. */
  Set<String> services(RuleScope scope) {
    return scope.services().stream()
        .flatMap(named -> named.find(codebase.behaviour().services(), file).stream())
        .map(Service::id)
        .collect(Collectors.toSet());
  }

  /** Returns the ids of the types in a rule's {@code from}, or of all types if it has none. */
  Set<String> included(ArchitectureRule rule) {
    Set<String> code = code(rule.from());
    Set<String> services = services(rule.from());
    return idsOf(
        type ->
            rule.from().isEmpty()
                || code.contains(type.id())
                || !Collections.disjoint(services, servicesWith(type)));
  }

  /**
   * Returns the ids of the excepted types. Shared code is excepted only if all its services are.
   */
  Set<String> excepted(ArchitectureRule rule) {
    Set<String> code = code(rule.except());
    Set<String> services = services(rule.except());
    return idsOf(
        type -> {
          List<String> users = services.isEmpty() ? List.of() : servicesWith(type);
          return code.contains(type.id()) || (!users.isEmpty() && services.containsAll(users));
        });
  }

  /** Returns the ids of the types that a rule applies to. */
  Set<String> subjects(ArchitectureRule rule) {
    Set<String> subjects = new HashSet<>(included(rule));
    subjects.removeAll(excepted(rule));
    return subjects;
  }

  /** Throws unless a rule could fail, since one that cannot gives a false sense of safety. */
  void requireCanFail(boolean canFail, ArchitectureRule rule, String otherwise) {
    if (!canFail) {
      throw error(rule, "this rule forbids nothing, since " + otherwise);
    }
  }

  InputException error(ArchitectureRule rule, String message) {
    return new InputException(file + ":" + rule.line() + ": " + message);
  }

  private Set<String> idsOf(Predicate<CodeType> isWanted) {
    return types.stream().filter(isWanted).map(CodeType::id).collect(Collectors.toSet());
  }

  /**
   * Returns the service in whose own module and folder a type lies. For shared code it returns all
   * the services that are built from the type's module.
   */
  private List<String> servicesWith(CodeType type) {
    List<Service> users =
        codebase.behaviour().services().stream()
            .filter(service -> service.modules().contains(type.module()))
            .toList();
    return users.stream()
        .filter(
            service ->
                service.modules().get(0).equals(type.module())
                    && type.file().startsWith(service.path() + "/"))
        .max(Comparator.comparingInt(service -> service.path().length()))
        .map(owner -> users.stream().filter(service -> service.path().equals(owner.path())))
        .orElseGet(users::stream)
        .map(Service::id)
        .toList();
  }
}
