package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Says what some code does at run time: what it starts, serves, stores and talks to. The code may
 * be one type, a package or a domain.
 */
public final class CodeDuties {
  private static final int MOST_NAMED = 3;
  private static final int MOST_CLAUSES = 2;
  private static final int MOST_TYPES_WITH_ONE_DUTY = 10;
  private static final Pattern PARAMETER_PATTERN = Pattern.compile("\\{(\\w+):[^/]*}");

  private static final String TASK = "task ";

  /** The kinds of duty, the most telling first. */
  private enum Duty {
    MAPS("defines the table"),
    SERVES("handles requests to"),
    LISTENS("listens to"),
    TASKS("runs the background task"),
    COMMANDS("runs the command"),
    SCHEDULES("has the scheduled job"),
    WRITES("writes to"),
    TALKS("talks to");

    final String verb;

    Duty(String verb) {
      this.verb = verb;
    }
  }

  private final CodebaseIndex index;
  private final Map<String, Map<Duty, Set<String>>> objectsByType = new HashMap<>();
  private final Map<String, Set<String>> writersByTable = new HashMap<>();

  CodeDuties(CodebaseIndex index) {
    this.index = index;
    Behaviour behaviour = index.codebase().behaviour();
    for (Entity entity : behaviour.entities()) {
      if (entity.type() != null) {
        add(entity.type(), Duty.MAPS, code(entity.table()));
      }
    }
    for (Endpoint endpoint : behaviour.endpoints()) {
      if (!Deprecation.of(index, endpoint.handler())) {
        String path = PARAMETER_PATTERN.matcher(endpoint.path()).replaceAll("{$1}");
        add(endpoint.handler(), Duty.SERVES, code(path));
      }
    }
    behaviour.entryPoints().forEach(this::addEntry);
    addWrites(behaviour.flows());
    for (ModuleConnection call : behaviour.connections()) {
      index
          .system(call.to())
          .filter(system -> system.hasName() && !FactPhrases.kind(system).equals("database"))
          .ifPresent(system -> add(call.member(), Duty.TALKS, system.name()));
    }
  }

  /** A line that writes to many tables is in a generic repository, so its caller counts instead. */
  private void addWrites(List<Flow> flows) {
    Map<String, Set<String>> tablesByLine = new HashMap<>();
    Function<Flow.Step, Set<String>> tablesAt =
        step ->
            tablesByLine.computeIfAbsent(step.file() + ":" + step.line(), line -> new HashSet<>());
    flows.stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(CodeDuties::writesTable)
        .forEach(step -> tablesAt.apply(step).add(step.detail()));
    for (Flow flow : flows) {
      Map<Integer, String> callersByDepth = new HashMap<>();
      for (Flow.Step step : flow.steps()) {
        callersByDepth.put(step.depth(), step.from());
        if (writesTable(step)) {
          String writer =
              tablesAt.apply(step).size() > 1
                  ? callersByDepth.getOrDefault(step.depth() - 1, step.from())
                  : step.from();
          add(writer, Duty.WRITES, code(step.detail()));
          writersByTable.computeIfAbsent(step.detail(), table -> new TreeSet<>()).add(writer);
        }
      }
    }
  }

  private static boolean writesTable(Flow.Step step) {
    return !step.detail().isEmpty() && CallEffects.writes(step);
  }

  private void addEntry(EntryPoint entry) {
    switch (entry.kind()) {
      case MESSAGE, EVENT -> {
        boolean isTask = entry.trigger().startsWith(TASK);
        add(
            entry.handler(),
            isTask ? Duty.TASKS : Duty.LISTENS,
            code(entry.trigger().substring(isTask ? TASK.length() : 0)));
      }
      case COMMAND -> add(entry.handler(), Duty.COMMANDS, code(entry.trigger()));
      case SCHEDULE -> {
        if (!index.isUnnamed(entry.handler())) {
          add(entry.handler(), Duty.SCHEDULES, code(Ids.memberName(entry.handler())));
        }
      }
      default -> {}
    }
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "`" + text.replace("`", "") + "`";
  }

  private void add(String member, Duty duty, String object) {
    if (!object.isEmpty()) {
      objectsByType
          .computeIfAbsent(
              index.topLevelOf(Ids.owner(member)).map(CodeType::id).orElse(""),
              type -> new EnumMap<>(Duty.class))
          .computeIfAbsent(duty, key -> new LinkedHashSet<>())
          .add(object);
    }
  }

  /**
   * Returns the methods in which some flow writes to a table, first those that create something.
   * Those that delete are left out, since they do not show where the data comes from.
   */
  public List<String> writersOf(Entity table) {
    return writersByTable.getOrDefault(table.table(), Set.of()).stream()
        .filter(method -> !Storage.deletes(method))
        .sorted(Comparator.comparing(method -> !Storage.creates(method)))
        .toList();
  }

  /** Tells whether a type does more than talk to another system, which an import alone may show. */
  boolean hasOwnDuty(CodeType type) {
    return objectsByType.getOrDefault(type.id(), Map.of()).keySet().stream()
        .anyMatch(duty -> duty != Duty.TALKS);
  }

  boolean definesTable(CodeType type) {
    return objectsByType.getOrDefault(type.id(), Map.of()).containsKey(Duty.MAPS);
  }

  boolean servesRequests(CodeType type) {
    return objectsByType.getOrDefault(type.id(), Map.of()).containsKey(Duty.SERVES);
  }

  /** Returns a sentence such as "It handles requests to `/orders`.", or an empty string. */
  public String of(List<CodeType> types) {
    return of(types, 1);
  }

  /** Returns such a sentence without the duties that are a side matter in this much code. */
  String mainOf(List<CodeType> types) {
    return of(types, types.size() > MOST_TYPES_WITH_ONE_DUTY ? 2 : 1);
  }

  private String of(List<CodeType> types, int fewestObjects) {
    List<String> clauses = new ArrayList<>();
    for (Duty duty : Duty.values()) {
      List<String> objects =
          types.stream()
              .map(type -> objectsByType.getOrDefault(type.id(), Map.of()))
              .flatMap(own -> own.getOrDefault(duty, Set.of()).stream())
              .distinct()
              .toList();
      if (objects.size() >= fewestObjects && clauses.size() < MOST_CLAUSES) {
        clauses.add(clause(duty, objects));
      }
    }
    return clauses.isEmpty() ? "" : "It " + String.join(", and ", clauses) + ".";
  }

  private static String clause(Duty duty, List<String> objects) {
    if (duty == Duty.SERVES) {
      List<String> paths =
          objects.stream().sorted(Comparator.comparingInt(String::length)).toList();
      return duty.verb
          + " "
          + (paths.size() > MOST_NAMED
              ? String.join(", ", paths.subList(0, MOST_NAMED)) + " and other paths"
              : English.list(paths));
    }
    boolean isPlural = objects.size() > 1 && duty.verb.contains(" the ");
    return duty.verb + (isPlural ? "s " : " ") + English.list(objects, MOST_NAMED);
  }
}
