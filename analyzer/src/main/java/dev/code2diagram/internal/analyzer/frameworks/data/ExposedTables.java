package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.SchemaTable;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the table objects of Exposed. */
public final class ExposedTables implements Recogniser.OfTables {
  private static final Pattern BASE =
      Pattern.compile("Table|(Int|Long|UInt|ULong|Composite)?IdTable|(UUID|Uuid)Table");
  private static final Pattern REFERS =
      Pattern.compile("reference|optReference|references|optReferences");

  @Override
  public Libraries libraries() {
    return Libraries.onJvm("org.jetbrains.exposed");
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    Map<BoundType, String> objects = new LinkedHashMap<>();
    Map<String, String> names = new HashMap<>();
    for (BoundType type : context.program().types()) {
      if (baseOf(type).isPresent() && context.program().subtypes(type.id()).isEmpty()) {
        nameOf(type, context)
            .ifPresentOrElse(
                name -> {
                  objects.put(type, name);
                  names.putIfAbsent(type.model().name(), name);
                },
                () -> TableGaps.unknownName(context, type));
      }
    }
    return objects.entrySet().stream()
        .flatMap(
            object -> read(object.getKey(), object.getValue(), names, context).entities().stream());
  }

  private static Optional<TypeReference> baseOf(BoundType type) {
    return type.ancestor(BASE.asMatchPredicate()).filter(base -> base.id().isEmpty());
  }

  /**
   * The name is given to the base class. Without one, it is the object's, less a closing "Table".
   */
  private static Optional<String> nameOf(BoundType type, RecogniserContext context) {
    Matcher header =
        Pattern.compile(
                "\\bobject\\s++"
                    + Pattern.quote(type.model().name())
                    + "\\s*+:\\s*+[\\w.]++(?:<[^>]*+>)?\\(\\s*+(?:\\)|(?:name\\s*+=\\s*+)?\"([^\"$]++)\")")
            .matcher(context.resources().textIfReadable(type.model().file()));
    return header.find()
        ? Optional.of(
            Objects.requireNonNullElse(
                header.group(1), type.model().name().replaceFirst("(?<=.)Table$", "")))
        : Optional.empty();
  }

  private static DatabaseSchema read(
      BoundType type, String name, Map<String, String> names, RecogniserContext context) {
    var schema = new DatabaseSchema();
    SchemaTable table =
        schema.create(name, new Evidence("", type.model().file(), type.model().line()));
    table.mapTo(type.id());
    if (baseOf(type)
        .filter(base -> !base.simpleName().matches("Table|(Composite)?IdTable"))
        .isPresent()) {
      table.addColumn("id", "");
      table.addPrimaryKey(List.of("id"));
    }
    Map<String, String> columnByField = new HashMap<>();
    for (BoundType holder : context.program().lineage(type)) {
      for (BoundMethod initialiser : holder.methods()) {
        if (holder.fields().stream()
            .anyMatch(field -> initialiser.id().endsWith("#" + field.name()))) {
          addColumn(initialiser, table, names, columnByField, context);
        }
      }
    }
    return schema;
  }

  /** A column is a chain of calls, of which the first gives its type and its name. */
  private static void addColumn(
      BoundMethod initialiser,
      SchemaTable table,
      Map<String, String> names,
      Map<String, String> columnByField,
      RecogniserContext context) {
    List<BodyStep.Invoke> calls = initialiser.invocations();
    if (calls.isEmpty()) {
      return;
    }
    BodyStep.Invoke first = calls.get(0);
    if (initialiser.id().endsWith("#primaryKey")) {
      table.addPrimaryKey(
          first.arguments().stream()
              .flatMap(field -> Stream.ofNullable(columnByField.get(field.source())))
              .toList());
    } else if (first.text(0).matches("\\w+")) {
      List<String> column = List.of(first.text(0));
      columnByField.put(
          initialiser.id().substring(initialiser.id().indexOf('#') + 1), column.get(0));
      table.addColumn(column.get(0), REFERS.matcher(first.name()).matches() ? "" : first.name());
      for (BodyStep.Invoke call : calls) {
        if (call.name().equals("uniqueIndex")) {
          table.addUnique(column);
        } else if (REFERS.matcher(call.name()).matches()) {
          call.arguments().stream()
              .map(target -> target.source().replaceFirst("\\..*", ""))
              .flatMap(object -> Stream.ofNullable(names.get(object)))
              .findFirst()
              .ifPresent(
                  other ->
                      table.addForeignKey("", column, other, context.at(initialiser, call.line())));
        }
      }
    }
  }
}
