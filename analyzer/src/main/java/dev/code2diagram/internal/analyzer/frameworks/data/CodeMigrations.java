package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.MigrationReplayer;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.SourceRole;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replays the calls by which each module's code creates and changes tables. Code that sets up a
 * schema goes first, and then the migrations, in the order of their files' names and their lines.
 */
public final class CodeMigrations {
  private static final Pattern MIGRATION = Pattern.compile("(?i)migrat|upgrade");

  /** Matches a file that is named by a number or a date, as only migrations are. */
  private static final Pattern NUMBERED = Pattern.compile("(^|/)[vVmM]?\\d[^/]*$");

  private static final Pattern SNAKE_CASE_PLUGINS =
      Pattern.compile("CamelCasePlugin|knexSnakeCaseMappers");

  private final RecogniserContext context;
  private final Map<String, Boolean> isMigrationByFile = new HashMap<>();
  private final List<SchemaCalls> readers;
  private final ForwardCalls calls;

  private CodeMigrations(RecogniserContext context, List<SchemaCalls> readers) {
    this.context = context;
    this.readers = readers;
    this.calls = new ForwardCalls(context.program(), this::isWanted);
  }

  /** Returns a schema for each module that uses the library of one of the readers. */
  public static List<DatabaseSchema> replay(RecogniserContext context, List<SchemaCalls> readers) {
    Map<String, List<SchemaCalls>> readersByModule = new TreeMap<>();
    for (SchemaCalls reader : readers) {
      reader
          .modules(context)
          .forEach(
              module ->
                  readersByModule.computeIfAbsent(module, key -> new ArrayList<>()).add(reader));
    }
    Map<String, List<BoundMethod>> methodsByModule = new TreeMap<>();
    for (BoundMethod method : context.program().methods()) {
      CodeType owner = context.program().ownerOf(method).model();
      if (readersByModule.containsKey(owner.module()) && mayRunOnTheDatabase(owner)) {
        methodsByModule.computeIfAbsent(owner.module(), key -> new ArrayList<>()).add(method);
      }
    }
    List<DatabaseSchema> schemas = new ArrayList<>();
    methodsByModule.forEach(
        (module, methods) ->
            schemas.add(
                new CodeMigrations(context, readersByModule.getOrDefault(module, List.of()))
                    .replay(methods)));
    return schemas;
  }

  /**
   * Numbered migrations count as build scripts. Python's are left out, because Django's and
   * Alembic's own operations are not read, and the SQL between them is only a part of the story.
   */
  private static boolean mayRunOnTheDatabase(CodeType type) {
    return type.role() == SourceRole.PRODUCTION
        || (type.role() == SourceRole.BUILD
            && !type.file().endsWith(".py")
            && type.file().contains("migrations/"));
  }

  private DatabaseSchema replay(List<BoundMethod> methods) {
    var schema = new DatabaseSchema();
    List<BoundMethod> changing =
        methods.stream()
            .filter(method -> method.invocations().stream().anyMatch(this::isWanted))
            .toList();
    if (changing.isEmpty()) {
      return schema;
    }
    Map<BoundMethod, List<ForwardCalls.Found>> inMigrations = new LinkedHashMap<>();
    for (BoundMethod method : inOrder(methods.stream().filter(this::isMigration))) {
      if (!calls.hasEntered(method)) {
        inMigrations.put(method, calls.of(method, true));
      }
    }
    // A helper may stand before the migration that calls it.
    inMigrations.keySet().removeIf(calls::hasEntered);
    boolean isSnakeCased =
        methods.stream()
            .flatMap(method -> method.invocations().stream())
            .anyMatch(call -> SNAKE_CASE_PLUGINS.matcher(call.name()).matches());
    // The code that sets up a new database may run its SQL through the migrations' helper.
    Set<String> helpers =
        changing.stream()
            .filter(calls::hasEntered)
            .map(BoundMethod::id)
            .collect(Collectors.toSet());
    Predicate<BoundMethod> usesHelper =
        method ->
            method.invocations().stream()
                .anyMatch(call -> helpers.contains(call.target()) && !call.arguments().isEmpty());
    for (BoundMethod method :
        inOrder(
            Stream.concat(changing.stream(), methods.stream().filter(usesHelper))
                .filter(method -> !isMigration(method) && !calls.hasEntered(method)))) {
      calls
          .of(method, usesHelper.test(method))
          .forEach(
              found ->
                  apply(found, new Migration(context, schema, found.in(), isSnakeCased, false)));
    }
    inMigrations.values().stream()
        .flatMap(List::stream)
        .forEach(
            found -> apply(found, new Migration(context, schema, found.in(), isSnakeCased, true)));
    return schema;
  }

  private void apply(ForwardCalls.Found found, Migration migration) {
    readers.stream()
        .filter(reader -> reader.mayChangeSchema(found.call().invoke()))
        .forEach(reader -> reader.apply(found.call(), migration));
  }

  private boolean isWanted(BodyStep.Invoke call) {
    return readers.stream().anyMatch(reader -> reader.mayChangeSchema(call));
  }

  private boolean isMigration(BoundMethod method) {
    return MIGRATION.matcher(method.name()).find()
        || isMigrationByFile.computeIfAbsent(
            context.program().fileOf(method), CodeMigrations::isMigrationFile);
  }

  static boolean isMigrationFile(String file) {
    return MIGRATION.matcher(file).find() || NUMBERED.matcher(file).find();
  }

  private List<BoundMethod> inOrder(Stream<BoundMethod> methods) {
    Map<String, BoundMethod> byPlace = new TreeMap<>();
    methods.forEach(
        method ->
            byPlace.put(
                MigrationReplayer.padNumbers(context.program().fileOf(method) + " " + method.line())
                    + method.id(),
                method));
    return List.copyOf(byPlace.values());
  }
}
