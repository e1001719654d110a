package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.model.Wiring;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Finds the domains that use a store, a broker or an outside service. */
final class SystemUsers {
  private static final int MAIN_USES_PER_PASSING_USE = 8;

  private final CodebaseIndex index;
  private final Map<String, Domain> domainByFile = new HashMap<>();

  /** The steps of flows that reach each system, one for each line of code. */
  private final Map<String, Map<String, Flow.Step>> stepsBySystem = new HashMap<>();

  SystemUsers(CodebaseIndex index) {
    this.index = index;
    Set<String> wiring = Wiring.of(index.codebase());
    // Code that only sets a client up is not its user.
    index.types().stream()
        .filter(
            type ->
                !wiring.contains(type.id()) && !type.stereotype().equals(Stereotype.CONFIGURATION))
        .forEach(type -> domainByFile.put(type.file(), index.domainOf(type)));
    index.codebase().behaviour().flows().stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(step -> step.system().startsWith(ModuleConnection.SYSTEM_PREFIX))
        .forEach(
            step ->
                stepsBySystem
                    .computeIfAbsent(step.system(), id -> new HashMap<>())
                    .putIfAbsent(step.file() + ":" + step.line(), step));
  }

  /** Returns the domains that use any of the systems, in the order of the domains. */
  List<Domain> of(List<OutsideSystem> group) {
    Map<Domain, Integer> users = new HashMap<>();
    Set<String> modulesWithCode = new HashSet<>();
    group.forEach(system -> modulesWithCode.addAll(countUses(system, users)));
    // Among services each user counts. Within one program, a passing use is left to the pages.
    int least =
        modulesWithCode.size() > 1 || users.isEmpty()
            ? 0
            : Collections.max(users.values()) / MAIN_USES_PER_PASSING_USE;
    return index.codebase().domains().stream()
        .filter(domain -> users.getOrDefault(domain, 0) > least)
        .toList();
  }

  /**
   * Counts each domain's uses of a system by the best evidence that its module has: the code that
   * connects, else the steps of flows, else a setting. Returns the modules in which code was found.
   */
  private Set<String> countUses(OutsideSystem system, Map<Domain, Integer> users) {
    Set<String> withCode = new HashSet<>();
    BiConsumer<String, Domain> count =
        (module, user) -> {
          withCode.add(module);
          users.merge(user, 1, Integer::sum);
        };
    List<ModuleConnection> connections =
        index.codebase().behaviour().connections().stream()
            .filter(connection -> connection.to().equals(system.id()))
            .toList();
    for (ModuleConnection connection : connections) {
      if (!connection.member().isEmpty()) {
        repositoryBehind(connection)
            .map(index::domainOf)
            .or(() -> domainOfFile(connection.file()))
            .ifPresent(user -> count.accept(connection.from(), user));
      }
    }
    Set<String> connecting = Set.copyOf(withCode);
    for (Flow.Step step : stepsBySystem.getOrDefault(system.id(), Map.of()).values()) {
      index
          .topLevelOf(Ids.owner(step.from()))
          .filter(type -> !connecting.contains(type.module()))
          .ifPresent(
              type ->
                  domainOfFile(type.file()).ifPresent(user -> count.accept(type.module(), user)));
    }
    Set<String> withSettings = new TreeSet<>();
    for (ModuleConnection connection : connections) {
      if (!withCode.contains(connection.from())) {
        withSettings.add(connection.from());
        domainOfFile(connection.file()).ifPresent(user -> count.accept(connection.from(), user));
      }
    }
    withSettings.removeAll(withCode);
    // A program that only holds the settings leaves the work to a module that it is built on.
    index.codebase().modules().stream()
        .filter(module -> !Collections.disjoint(module.dependsOn(), withCode))
        .forEach(module -> withSettings.remove(module.id()));
    withSettings.forEach(
        module -> ownerOf(module).ifPresent(user -> users.merge(user, 1, Integer::sum)));
    return withCode;
  }

  private Optional<Domain> domainOfFile(String file) {
    return Optional.ofNullable(domainByFile.get(file));
  }

  /** Tells whether a domain only receives from a broker, so that the messages travel towards it. */
  boolean onlyListens(Domain domain, List<OutsideSystem> group) {
    Set<String> listeners =
        index.codebase().behaviour().entryPoints().stream()
            .filter(entry -> entry.kind() == EntryPoint.Kind.MESSAGE)
            .map(EntryPoint::handler)
            .collect(Collectors.toSet());
    List<ModuleConnection> own =
        index.codebase().behaviour().connections().stream()
            .filter(
                connection ->
                    domain.equals(domainByFile.get(connection.file()))
                        && group.stream()
                            .anyMatch(
                                system ->
                                    system.kind() == OutsideSystem.Kind.BROKER
                                        && system.id().equals(connection.to())))
            .toList();
    return !own.isEmpty()
        && own.stream().allMatch(connection -> listeners.contains(connection.member()));
  }

  /** Code that calls a repository of its own module reaches the database through that. */
  private Optional<CodeType> repositoryBehind(ModuleConnection connection) {
    boolean isQuery =
        index
            .system(connection.to())
            .filter(system -> system.kind() == OutsideSystem.Kind.DATABASE)
            .isPresent();
    return index.topLevelOf(Ids.owner(connection.member())).stream()
        .filter(caller -> isQuery && !caller.stereotype().equals(Stereotype.REPOSITORY))
        .flatMap(caller -> index.usesBy(caller).stream())
        .map(TypeUsage::to)
        .filter(
            used ->
                used.stereotype().equals(Stereotype.REPOSITORY)
                    && used.module().equals(connection.from()))
        .findFirst();
  }

  /**
   * Returns the domain that holds all of a module's code, unless it is a front end. The settings of
   * a module that is spread over several domains do not tell which of them is the user.
   */
  private Optional<Domain> ownerOf(String module) {
    List<Domain> holders =
        index.types().stream()
            .filter(type -> type.module().equals(module))
            .map(index::domainOf)
            .distinct()
            .toList();
    return holders.stream()
        .filter(domain -> holders.size() == 1 && !domain.id().equals("front-end"))
        .findFirst();
  }
}
