package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Knows the parts that joined a domain for lack of room, and that its name does not cover. */
final class Guests {
  private final Map<List<String>, String> nameByDomainAndPackage = new HashMap<>();

  Guests(Codebase codebase) {
    for (Domain domain : codebase.domains()) {
      for (Domain.Part part : domain.parts()) {
        part.guestPackages()
            .forEach(
                name -> nameByDomainAndPackage.put(List.of(domain.id(), name), part.guestName()));
      }
    }
  }

  /** Returns the name of the guest that a type is part of, if it is. */
  Optional<String> nameOf(CodeType type) {
    return Optional.ofNullable(
        nameByDomainAndPackage.get(List.of(String.valueOf(type.domain()), type.packageName())));
  }

  boolean isAtHome(CodeType type) {
    return nameOf(type).isEmpty();
  }
}
