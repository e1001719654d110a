package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.SchemaTable;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Adds the foreign keys and join tables that Sequelize makes for the associations between models.
 */
final class SequelizeAssociations {
  private final DatabaseSchema schema;
  private final Map<String, SequelizeModel> byTable;
  private final ModelValues values;

  SequelizeAssociations(
      DatabaseSchema schema, Map<String, SequelizeModel> byTable, ModelValues values) {
    this.schema = schema;
    this.byTable = byTable;
    this.values = values;
  }

  /** One association as it is declared, between two tables. */
  private record Association(
      String kind, String source, String target, Map<String, Expression> options, Evidence place) {}

  void addAll(RecogniserContext context) {
    List<Association> all = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      for (BodyStep.Invoke call : method.invocations()) {
        if (call.name().matches("belongsTo(Many)?|has(One|Many)") && !call.arguments().isEmpty()) {
          Evidence place = context.at(method, call.line());
          Optional<String> source =
              values.tableOf(call.receiver()).or(() -> onlyTableIn(place.file(), call));
          Optional<String> target = values.tableOf(call.argument(0));
          if (source.isPresent() && target.isPresent()) {
            all.add(
                new Association(
                    call.name(),
                    source.get(),
                    target.get(),
                    ModelLibrary.propertiesOf(call.argument(1)),
                    place));
          } else {
            context.reportGap(
                Diagnostic.Subject.TABLES,
                method,
                call.line(),
                "the models of this association cannot be followed, so its relation is missing");
          }
        }
      }
    }
    context.program().types().forEach(this::addDecoratedKeys);
    all.stream().filter(each -> !each.kind().equals("belongsToMany")).forEach(this::addKey);
    all.stream()
        .filter(each -> each.kind().equals("belongsToMany"))
        .forEach(each -> addJoin(each, all));
  }

  /** A class that is declared within a function is known by its file. */
  private Optional<String> onlyTableIn(String file, BodyStep.Invoke call) {
    String receiver = call.receiver() == null ? "" : call.receiver().source();
    List<String> tables =
        byTable.keySet().stream()
            .filter(table -> model(table).place().file().equals(file))
            .toList();
    return tables.size() == 1
            && (receiver.equals("this") || receiver.equalsIgnoreCase(model(tables.get(0)).name()))
        ? Optional.of(tables.get(0))
        : Optional.empty();
  }

  private void addDecoratedKeys(BoundType type) {
    for (BoundVariable field : type.has("Table") ? type.fields() : List.<BoundVariable>of()) {
      Optional<String> own = type.asValue().stream().findFirst().flatMap(values::tableOf);
      Optional<String> target =
          field
              .annotation("ForeignKey")
              .flatMap(key -> values.tableOf(ModelLibrary.argumentOf(key, 0)));
      if (own.isPresent() && target.isPresent()) {
        addKey(
            own.get(),
            field.name(),
            target.get(),
            new Evidence("", type.model().file(), field.line()));
      }
      if (own.isPresent() && field.has("PrimaryKey")) {
        SchemaTable table = schema.table(own.get());
        if (!model(own.get()).attributes().containsKey("id")) {
          table.dropColumn("id");
        }
        table.addPrimaryKey(List.of(model(own.get()).column(field.name())));
      }
    }
  }

  private void addKey(Association association) {
    boolean isOnSource = association.kind().equals("belongsTo");
    String holder = isOnSource ? association.source() : association.target();
    String referred = isOnSource ? association.target() : association.source();
    Optional<String> alias =
        association.kind().equals("hasMany")
            ? Optional.empty()
            : ClassValues.text(association.options().get("as"));
    String attribute =
        keyOption(association, "foreignKey")
            .orElse(
                alias.orElse(model(referred).name()) + English.capitalized(model(referred).key()));
    addKey(holder, attribute, referred, association.place());
    if (association.kind().equals("hasOne")) {
      schema.table(holder).addUnique(List.of(model(holder).column(attribute)));
    }
  }

  private void addKey(String holder, String attribute, String referred, Evidence place) {
    SchemaTable table = schema.table(holder);
    String column = model(holder).column(attribute);
    if (!table.hasColumn(column)) {
      table.addColumn(column, "");
    }
    table.addForeignKey("", List.of(column), referred, place);
  }

  private void addJoin(Association association, List<Association> all) {
    Expression written = association.options().get("through");
    Expression through = ModelLibrary.propertiesOf(written).getOrDefault("model", written);
    String join =
        values
            .tableOf(through)
            .or(() -> ClassValues.text(through).map(name -> values.named(name).orElse(name)))
            .orElse("");
    if (join.isEmpty()) {
      return;
    }
    // The association in the other direction may name the key that this one leaves out.
    Optional<Association> back =
        all.stream()
            .filter(
                other ->
                    other.kind().equals(association.kind())
                        && other.source().equals(association.target())
                        && other.target().equals(association.source())
                        && !other.equals(association))
            .findFirst();
    String own =
        keyOption(association, "foreignKey")
            .or(() -> back.flatMap(other -> keyOption(other, "otherKey")))
            .orElse(usualKey(association.source()));
    String other =
        keyOption(association, "otherKey")
            .or(() -> back.flatMap(each -> keyOption(each, "foreignKey")))
            .orElse(usualKey(association.target()));
    if (byTable.containsKey(join)) {
      addKey(join, own, association.source(), association.place());
      addKey(join, other, association.target(), association.place());
      if (!model(join).attributes().containsKey("id") && model(join).declaredKeys().isEmpty()) {
        schema.table(join).dropColumn("id");
        schema
            .table(join)
            .addPrimaryKey(List.of(model(join).column(own), model(join).column(other)));
      }
    } else {
      SequelizeModel source = model(association.source());
      schema.createJoinTable(
          DatabaseSchema.quoted(join),
          association.place(),
          new DatabaseSchema.Reference(source.column(own), association.source()),
          new DatabaseSchema.Reference(source.column(other), association.target()));
    }
    if (back.isEmpty() || all.indexOf(back.get()) > all.indexOf(association)) {
      schema
          .table(association.source())
          .addManyToMany(
              DatabaseSchema.quoted(association.target()),
              ClassValues.text(association.options().get("as"))
                  .orElse(TablePlurals.of(model(association.target()).name())),
              DatabaseSchema.quoted(join),
              association.place());
    }
  }

  private String usualKey(String table) {
    return model(table).name() + English.capitalized(model(table).key());
  }

  /** A key is given by its name, or by an object that has one. */
  private static Optional<String> keyOption(Association association, String option) {
    Expression given = association.options().get(option);
    return ClassValues.text(ModelLibrary.propertiesOf(given).getOrDefault("name", given));
  }

  private SequelizeModel model(String table) {
    return Objects.requireNonNull(byTable.get(table));
  }
}
