package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.SchemaTable;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Technologies;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the models of Sequelize, and the calls that read and write them. */
public final class SequelizeModels extends ModelLibrary {
  public SequelizeModels() {
    super(
        Technologies.SQL,
        "find(All|One|ByPk|ById|AndCountAll)|count|max|min|sum|aggregate|reload",
        "create|bulkCreate|findOrCreate|findCreateFind|update|upsert|destroy|save|restore|truncate|(in|de)crement");
  }

  @Override
  public Libraries libraries() {
    return Libraries.of(
        Language.JAVASCRIPT, "sequelize", "sequelize-typescript", "@sequelize/core");
  }

  @Override
  ModelValues models(RecogniserContext context) {
    var values = new ModelValues();
    find(context, values);
    return values;
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    var values = new ModelValues();
    var schema = new DatabaseSchema();
    Map<String, SequelizeModel> byTable = new LinkedHashMap<>();
    for (SequelizeModel model : find(context, values)) {
      model
          .table()
          .ifPresentOrElse(
              table -> byTable.putIfAbsent(table, model),
              () -> TableGaps.unknownName(context, model.place()));
    }
    byTable.forEach(
        (table, model) ->
            addColumns(model, schema.create(DatabaseSchema.quoted(table), model.place()), values));
    new SequelizeAssociations(schema, byTable, values).addAll(context);
    return schema.entities().stream();
  }

  /** Returns the models, and records the values that stand for them. */
  private static List<SequelizeModel> find(RecogniserContext context, ModelValues values) {
    Map<String, Expression> defaults = new LinkedHashMap<>();
    context
        .methods()
        .flatMap(method -> method.invocations().stream())
        .filter(call -> call.callee() != null && call.name().equals("Sequelize"))
        .flatMap(call -> call.arguments().stream())
        .forEach(options -> defaults.putAll(propertiesOf(propertiesOf(options).get("define"))));
    List<SequelizeModel> models = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      type.annotation("Table")
          .ifPresent(table -> models.add(decorated(type, table, defaults, context.program())));
      for (BoundMethod method : type.methods()) {
        for (BodyStep.Invoke call : method.invocations()) {
          Evidence place = context.at(method, call.line());
          if (call.name().equals("define") && hasTypedAttributes(call.argument(1))) {
            var model =
                new SequelizeModel(
                    ClassValues.text(call.argument(0)).orElse(""),
                    "",
                    propertiesOf(call.argument(1)),
                    merged(defaults, call.argument(2)),
                    place);
            models.add(model);
            model.table().ifPresent(table -> values.addCreation(call, table));
          } else if (call.name().equals("init")
              && call.arguments().size() == 2
              && hasTypedAttributes(call.argument(0))) {
            initialised(call, type, defaults, place, context.program()).ifPresent(models::add);
          }
        }
      }
    }
    for (SequelizeModel model : models) {
      model.table().ifPresent(table -> values.addName(model.name(), table));
      model
          .table()
          .filter(table -> !model.typeId().isEmpty())
          .ifPresent(table -> values.addClass(model.typeId(), table));
    }
    return models;
  }

  /**
   * Reads {@code Pot.init(…)}, or {@code super.init(…)} within the class. A class within a function
   * has no type.
   */
  private static Optional<SequelizeModel> initialised(
      BodyStep.Invoke call,
      BoundType around,
      Map<String, Expression> defaults,
      Evidence place,
      Program program) {
    Map<String, Expression> options = merged(defaults, call.argument(1));
    Expression receiver = call.receiver();
    if (receiver == null || !options.containsKey("sequelize")) {
      return Optional.empty();
    }
    Optional<BoundType> own =
        receiver.source().matches("super|this")
            ? Optional.of(around).filter(type -> !type.ancestors().isEmpty())
            : ClassValues.classOf(receiver, program);
    String name =
        ClassValues.text(options.get("modelName"))
            .orElse(
                own.map(type -> type.model().name())
                    .orElse(receiver.source().replaceFirst("^(super|this|…)$", "")));
    return Optional.of(
        new SequelizeModel(
            name,
            own.map(BoundType::id).orElse(""),
            propertiesOf(call.argument(0)),
            options,
            place));
  }

  private static SequelizeModel decorated(
      BoundType type, Annotation table, Map<String, Expression> defaults, Program program) {
    Map<String, Expression> options = merged(defaults, argumentOf(table, 0));
    Map<String, Expression> attributes = new LinkedHashMap<>();
    for (BoundType holder : ClassValues.lineage(type, program)) {
      for (BoundVariable field : holder.fields()) {
        field
            .annotation("Column", "Attribute")
            .map(
                column ->
                    argumentOf(column, 0) == null ? column.decorator() : argumentOf(column, 0))
            .ifPresent(definition -> attributes.putIfAbsent(field.name(), definition));
      }
    }
    return new SequelizeModel(
        ClassValues.text(options.get("modelName")).orElse(type.model().name()),
        type.id(),
        attributes,
        options,
        new Evidence(type.id(), type.model().file(), type.model().line()));
  }

  private static Map<String, Expression> merged(
      Map<String, Expression> defaults, @Nullable Expression own) {
    Map<String, Expression> options = new LinkedHashMap<>(defaults);
    options.putAll(propertiesOf(own));
    return options;
  }

  /** Other libraries have methods called "define" and "init" too, but not Sequelize's types. */
  private static boolean hasTypedAttributes(@Nullable Expression attributes) {
    return propertiesOf(attributes).values().stream()
        .anyMatch(definition -> !typeOf(definition).isEmpty());
  }

  private static String typeOf(Expression definition) {
    String name = nameOfType(propertiesOf(definition).getOrDefault("type", definition));
    return name.matches("[A-Z]{3,}") ? name.toLowerCase(Locale.ROOT) : "";
  }

  private static void addColumns(SequelizeModel model, SchemaTable table, ModelValues values) {
    if (!model.typeId().isEmpty()) {
      table.mapTo(model.typeId());
    }
    if (model.declaredKeys().isEmpty()) {
      table.addColumn(model.column("id"), "integer");
      table.addPrimaryKey(List.of(model.column("id")));
    }
    model.declaredKeys().forEach(key -> table.addPrimaryKey(List.of(model.column(key))));
    model
        .attributes()
        .forEach(
            (attribute, definition) -> {
              if (typeOf(definition).equals("virtual")) {
                return;
              }
              List<String> column = List.of(model.column(attribute));
              Map<String, Expression> options = propertiesOf(definition);
              table.addColumn(column.get(0), typeOf(definition));
              if (ClassValues.isTrue(options.get("unique"))) {
                table.addUnique(column);
              }
              Expression target = propertiesOf(options.get("references")).get("model");
              values
                  .tableOf(target)
                  .or(() -> ClassValues.text(target).map(name -> values.named(name).orElse(name)))
                  .ifPresent(other -> table.addForeignKey("", column, other, model.place()));
            });
    model.timestamps().forEach(attribute -> table.addColumn(model.column(attribute), "date"));
  }
}
