package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.Change.Verb;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the HTTP endpoints, other entry points and database tables that differ between two versions
 * of a codebase.
 */
final class BehaviourChanges {
  /**
   * A removed table and an added one count as a rename only if they share at least this many
   * columns.
   */
  private static final int MIN_SHARED_COLUMNS = 4;

  /** A renamed table must also keep this percentage of its columns. */
  private static final long MIN_SHARED_PERCENT = 80;

  private final List<Change> changes = new ArrayList<>();
  private final Map<String, CodeType> oldTypes;
  private final Map<String, CodeType> newTypes;
  private final TypeRenameMatcher types;

  private BehaviourChanges(Codebase before, Codebase after, TypeRenameMatcher types) {
    this.oldTypes = before.topLevelTypes();
    this.newTypes = after.topLevelTypes();
    this.types = types;
  }

  static List<Change> of(Codebase before, Codebase after, TypeRenameMatcher types) {
    var found = new BehaviourChanges(before, after, types);
    found.endpoints(before.behaviour().endpoints(), after.behaviour().endpoints());
    found.entryPoints(before.behaviour().entryPoints(), after.behaviour().entryPoints());
    found.tables(before.behaviour().entities(), after.behaviour().entities());
    return found.changes;
  }

  /**
   * Compares the endpoints. They are matched by route and handler type first, because several
   * services may serve the same route.
   */
  private void endpoints(List<Endpoint> before, List<Endpoint> after) {
    ListDifference<Endpoint> difference =
        ListDifference.of(
                before, after, endpoint -> List.of(endpoint.route(), handlerType(endpoint)))
            .thenBy(Endpoint::route)
            .thenBy(endpoint -> List.of(handlerType(endpoint), Ids.memberName(endpoint.handler())));
    difference
        .added()
        .forEach(
            endpoint -> add(Verb.ADDED, endpoint, "in " + Ids.simpleOwner(endpoint.handler())));
    difference
        .removed()
        .forEach(
            endpoint -> add(Verb.REMOVED, endpoint, "from " + Ids.simpleOwner(endpoint.handler())));
    difference.forBoth(
        (old, now) -> {
          if (!old.route().equals(now.route())) {
            add(Verb.CHANGED, now, "was " + old.route());
          } else if (!handlerType(old).equals(handlerType(now))) {
            add(
                Verb.MOVED,
                now,
                "from " + Ids.simpleOwner(old.handler()) + " to " + Ids.simpleOwner(now.handler()));
          }
        });
  }

  /**
   * Returns the id of the top-level type that handles the endpoint, as that type is called in the
   * newer version.
   */
  private String handlerType(Endpoint endpoint) {
    return handlerType(endpoint.handler());
  }

  private String handlerType(String handler) {
    String owner = Ids.owner(handler);
    CodeType type = newTypes.getOrDefault(owner, oldTypes.get(owner));
    return types.newId(type == null ? owner : type.id());
  }

  private void add(Verb verb, Endpoint endpoint, String detail) {
    changes.add(
        Change.of(
            Kind.ENDPOINT,
            verb,
            endpoint.route(),
            detail,
            domain(verb, Ids.owner(endpoint.handler())),
            endpoint.file(),
            endpoint.line()));
  }

  private void entryPoints(List<EntryPoint> before, List<EntryPoint> after) {
    ListDifference<EntryPoint> difference =
        ListDifference.of(
                declared(before),
                declared(after),
                entry -> List.of(name(entry), handlerType(entry.handler())))
            .thenBy(
                entry ->
                    List.of(
                        entry.kind(),
                        handlerType(entry.handler()),
                        Ids.memberName(entry.handler())))
            .thenBy(entry -> List.of(name(entry), Ids.memberName(entry.handler())));
    difference
        .added()
        .forEach(entry -> add(Verb.ADDED, entry, "in " + Ids.shortName(entry.handler())));
    difference
        .removed()
        .forEach(entry -> add(Verb.REMOVED, entry, "from " + Ids.shortName(entry.handler())));
    difference.forBoth(
        (old, now) -> {
          if (!handlerType(old.handler()).equals(handlerType(now.handler()))) {
            add(
                Verb.MOVED,
                now,
                "from " + Ids.simpleOwner(old.handler()) + " to " + Ids.simpleOwner(now.handler()));
          } else if (!name(old).equals(name(now)) && now.kind() != EntryPoint.Kind.MAIN) {
            add(Verb.CHANGED, now, "was " + name(old));
          }
        });
  }

  /** Leaves out our guesses at a library's entry points, and those that the user names. */
  private static List<EntryPoint> declared(List<EntryPoint> all) {
    return all.stream()
        .filter(
            entry ->
                entry.kind() != EntryPoint.Kind.API && entry.kind() != EntryPoint.Kind.CONFIGURED)
        .toList();
  }

  private static String name(EntryPoint entry) {
    return switch (entry.kind()) {
      case MESSAGE, EVENT -> "listener on " + entry.trigger();
      case SCHEDULE -> "schedule " + entry.trigger();
      case LOOP, CONNECTION -> entry.trigger() + " in " + Ids.simpleOwner(entry.handler());
      case COMMAND -> "command " + entry.trigger();
      case RPC -> "gRPC " + entry.trigger();
      case PROCEDURE -> "tRPC " + entry.trigger();
      case GRAPHQL -> "GraphQL " + entry.trigger();
      case MAIN, API, CONFIGURED -> "program " + Ids.simpleOwner(entry.handler());
    };
  }

  private void add(Verb verb, EntryPoint entry, String detail) {
    changes.add(
        Change.of(
            Kind.ENTRY_POINT,
            verb,
            name(entry),
            detail,
            domain(verb, Ids.owner(entry.handler())),
            entry.file(),
            entry.line()));
  }

  private void tables(List<Entity> before, List<Entity> after) {
    ListDifference<Entity> difference =
        ListDifference.of(
                before,
                after,
                entity -> List.of(entity.table(), types.newId(String.valueOf(entity.type()))))
            .thenBy(entity -> entity.table().toLowerCase(Locale.ROOT))
            .thenBy(
                entity -> types.newId(Objects.requireNonNullElse(entity.type(), entity.table())))
            .thenWhere(BehaviourChanges::areAlike);
    difference.added().forEach(entity -> add(Verb.ADDED, entity, ""));
    difference.removed().forEach(entity -> add(Verb.REMOVED, entity, ""));
    difference.forBoth(
        (old, now) -> {
          String columns =
              ListDifference.gainsAndLosses(columns(old), columns(now), "gains", "loses");
          if (!old.table().equalsIgnoreCase(now.table())) {
            add(
                Verb.MOVED,
                now,
                "was called " + old.table() + (columns.isEmpty() ? "" : "; " + columns));
          } else if (!columns.isEmpty()) {
            add(Verb.CHANGED, now, columns);
          }
        });
  }

  private static boolean areAlike(Entity old, Entity now) {
    long shared = columns(old).stream().filter(Set.copyOf(columns(now))::contains).count();
    return shared >= MIN_SHARED_COLUMNS
        && 100 * shared
            >= MIN_SHARED_PERCENT * Math.max(old.columns().size(), now.columns().size());
  }

  private static List<String> columns(Entity entity) {
    return entity.columns().stream().map(column -> column.name().toLowerCase(Locale.ROOT)).toList();
  }

  private void add(Verb verb, Entity entity, String detail) {
    changes.add(
        Change.of(
            Kind.TABLE,
            verb,
            entity.table(),
            detail,
            domain(verb, String.valueOf(entity.type())),
            entity.file(),
            entity.line()));
  }

  private String domain(Verb verb, String typeId) {
    CodeType type = (verb == Verb.REMOVED ? oldTypes : newTypes).get(typeId);
    return type == null ? "" : Objects.requireNonNullElse(type.domain(), "");
  }
}
