package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the mapped classes of SQLAlchemy, Flask-SQLAlchemy and SQLModel. */
public final class SqlAlchemyTables implements Recogniser.OfTables {
  @Override
  public Libraries libraries() {
    return Libraries.of(Language.PYTHON, "sqlalchemy", "flask_sqlalchemy", "sqlmodel");
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    return context.program().types().stream()
        .flatMap(
            type ->
                tableOf(type, context)
                    .map(table -> entity(type, table, context.program()))
                    .stream());
  }

  /** SQLModel names a table after its class in lower case, and Flask-SQLAlchemy in snake case. */
  private static Optional<String> tableOf(BoundType type, RecogniserContext context) {
    List<String> own = ClassValues.namesIn(type);
    String name = type.model().name();
    if (own.contains("__tablename__")) {
      return ClassValues.text(ClassValues.attribute(type, "__tablename__"));
    }
    if (ClassValues.libraryBases(type, context.program()).contains("SQLModel")) {
      String header =
          context
              .resources()
              .textIfReadable(type.model().file())
              .lines()
              .skip(type.model().line() - 1L)
              .collect(Collectors.joining(" "))
              .replaceFirst("\\):.*", "");
      return header.matches(".*\\btable\\s*=\\s*True\\b.*")
          ? Optional.of(name.toLowerCase(Locale.ROOT))
          : Optional.empty();
    }
    boolean isFlaskModel =
        type.ancestors().stream().anyMatch(parent -> parent.name().equals("db.Model"))
            && !own.contains("__abstract__");
    return isFlaskModel ? Optional.of(String.join("_", Words.lowerCase(name))) : Optional.empty();
  }

  private static Entity entity(BoundType type, String table, Program program) {
    boolean isSqlModel = ClassValues.libraryBases(type, program).contains("SQLModel");
    List<BoundType> holders = new ArrayList<>(ClassValues.lineage(type, program));
    // A parent with a table of its own keeps its columns there.
    holders.removeIf(
        holder -> !holder.equals(type) && ClassValues.namesIn(holder).contains("__tablename__"));
    Collections.reverse(holders);
    Map<String, Entity.Column> columns = new LinkedHashMap<>();
    List<Entity.Relation> relations = new ArrayList<>();
    for (BoundType holder : holders) {
      for (BoundVariable field : holder.fields()) {
        BodyStep.Invoke call =
            ClassValues.attribute(holder, field.name()).stream()
                .flatMap(value -> Stream.ofNullable(value.call()))
                .findFirst()
                .orElse(null);
        String declared = field.type().name();
        boolean isColumn =
            call == null
                ? declared.startsWith("Mapped[")
                    || (isSqlModel
                        && !field.type().equals(TypeReference.UNKNOWN)
                        && !declared.startsWith("ClassVar"))
                : call.name().matches("Column|mapped_column|Field");
        if (isColumn && !field.name().startsWith("__")) {
          Entity.Column column = column(field, call);
          columns.put(field.name(), column);
          Optional.ofNullable(call)
              .flatMap(SqlAlchemyTables::referredTable)
              .ifPresent(
                  target ->
                      relations.add(
                          new Entity.Relation(
                              target,
                              call != null && ClassValues.isTrue(call.option("unique"))
                                  ? Entity.Cardinality.ONE_TO_ONE
                                  : Entity.Cardinality.MANY_TO_ONE,
                              column.name(),
                              "",
                              holder.model().file(),
                              field.line())));
        }
      }
    }
    return new Entity(
        table,
        type.id(),
        List.copyOf(columns.values()),
        relations,
        List.of(),
        type.model().file(),
        type.model().line());
  }

  private static Entity.Column column(BoundVariable field, BodyStep.@Nullable Invoke call) {
    String declared =
        field.type().equals(TypeReference.UNKNOWN)
            ? ""
            : field.type().name().replaceFirst("^Mapped\\[(.*)]$", "$1");
    if (call == null) {
      return new Entity.Column(field.name(), declared, false, false);
    }
    Expression first = call.argument(0, "name");
    String name =
        !call.name().equals("Field")
                && first != null
                && first.form() instanceof Form.StringLiteral written
            ? written.text()
            : field.name();
    String type =
        call.arguments().stream()
            .filter(argument -> !(argument.form() instanceof Form.StringLiteral))
            .map(argument -> argument.source().replaceFirst("\\(.*", "").replaceFirst(".*\\.", ""))
            .filter(word -> !word.equals("ForeignKey"))
            .findFirst()
            .orElse("");
    return new Entity.Column(
        name,
        declared.isEmpty() ? type : declared,
        ClassValues.isTrue(call.option("primary_key")),
        referredTable(call).isPresent());
  }

  private static Optional<String> referredTable(BodyStep.Invoke column) {
    Expression target =
        column.arguments().stream()
            .flatMap(argument -> Stream.ofNullable(argument.call()))
            .filter(call -> call.name().equals("ForeignKey"))
            .findFirst()
            .map(key -> key.argument(0))
            .orElse(column.option("foreign_key"));
    return ClassValues.text(target)
        .map(Words::segments)
        .filter(path -> path.size() > 1)
        .map(path -> path.get(path.size() - 2));
  }
}
