package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the models of Mongoose, also as NestJS declares them, and the calls that read and
 * write them.
 */
public final class MongooseModels extends ModelLibrary {
  /** Matches the names to which Mongoose adds no ending, beyond those of the usual rules. */
  private static final Pattern UNCHANGED =
      Pattern.compile("advice|energy|health|media|news|status|expertise");

  /**
   * A model with the schema that it was given.
   *
   * @param type the class whose properties are its fields, or null if the schema is an object
   */
  private record Model(
      String collection,
      @Nullable Expression definition,
      @Nullable BoundType type,
      Map<String, Expression> options,
      Evidence place) {}

  public MongooseModels() {
    super(
        "mongodb",
        "find(One|ById)?|count(Documents)?|estimatedDocumentCount|exists|distinct|aggregate|paginate",
        "create|save|insert(One|Many)|(update|delete)(One|Many)?|replaceOne|remove|bulk(Write|Save)|find(One|ById)And\\w+");
  }

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.JAVASCRIPT, "mongoose", "@nestjs/mongoose");
  }

  @Override
  ModelValues models(RecogniserContext context) {
    var values = new ModelValues();
    find(context, values, new ArrayList<>());
    return values;
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    var values = new ModelValues();
    List<Evidence> unnamed = new ArrayList<>();
    List<Model> models = find(context, values, unnamed);
    unnamed.forEach(place -> TableGaps.unknownName(context, place));
    return models.stream().map(model -> new Fields(model, values).read(context.program()));
  }

  /**
   * Returns the models, and records the values that stand for them and the places of those without
   * a known name.
   */
  private static List<Model> find(
      RecogniserContext context, ModelValues values, List<Evidence> unnamed) {
    List<Model> models = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      for (BodyStep.Invoke call : method.invocations()) {
        List<Map<String, Expression>> registered = registeredBy(call);
        for (Map<String, Expression> given : registered) {
          Optional<BodyStep.Invoke> schema = schemaOf(given.get("schema"));
          Optional<String> name = nameOf(given.get("name"), context.program());
          Evidence place = context.at(method, call.line());
          if (schema.isPresent() && name.isEmpty()) {
            unnamed.add(place);
          } else if (schema.isPresent()) {
            Model model =
                model(name.get(), schema.get(), given.get("collection"), place, context.program());
            models.add(model);
            values.addName(name.get(), model.collection());
            values.addCreation(call, model.collection());
            if (model.type() != null) {
              values.addClass(model.type().id(), model.collection());
            }
          }
        }
      }
    }
    return models;
  }

  /** Returns the name, the schema and the collection of each model that a call registers. */
  private static List<Map<String, Expression>> registeredBy(BodyStep.Invoke call) {
    List<Expression> arguments = call.arguments();
    if (call.name().equals("model") && arguments.size() > 1) {
      Map<String, Expression> given =
          new HashMap<>(Map.of("name", arguments.get(0), "schema", arguments.get(1)));
      arguments.stream()
          .skip(2)
          .limit(1)
          .forEach(collection -> given.put("collection", collection));
      return List.of(given);
    }
    return TracedCall.values(
            call.name().equals("forFeature") ? call.argument(0) : null, Trail.START)
        .stream()
        .flatMap(list -> ValueTracer.elements(list).stream())
        .map(element -> propertiesOf(element.origin()))
        .toList();
  }

  private static Optional<BodyStep.Invoke> schemaOf(@Nullable Expression schema) {
    return TracedCall.of(schema, Trail.START)
        .map(call -> call.first().invoke())
        .filter(call -> call.name().matches("Schema|createForClass"));
  }

  /** A model's name is a string, or a class's as in {@code Pot.name}. */
  private static Optional<String> nameOf(@Nullable Expression name, Program program) {
    Expression owner =
        name != null
                && name.form() instanceof Form.MemberAccess access
                && access.name().equals("name")
            ? access.object()
            : null;
    return ClassValues.classOf(owner, program)
        .map(type -> type.model().name())
        .or(() -> ClassValues.text(name));
  }

  private static Model model(
      String name,
      BodyStep.Invoke schema,
      @Nullable Expression collection,
      Evidence place,
      Program program) {
    BoundType type =
        schema.name().equals("Schema")
            ? null
            : ClassValues.classOf(schema.argument(0), program).orElse(null);
    Map<String, Expression> options =
        propertiesOf(
            type == null
                ? schema.argument(1)
                : type.annotation("Schema")
                    .map(decorator -> argumentOf(decorator, 0))
                    .orElse(null));
    String lowerCase = name.toLowerCase(Locale.ROOT);
    String usual =
        UNCHANGED.matcher(lowerCase).matches()
            ? lowerCase
            : lowerCase.endsWith("a") ? lowerCase + "s" : TablePlurals.of(lowerCase);
    return new Model(
        ClassValues.text(collection)
            .or(() -> ClassValues.text(options.get("collection")))
            .orElse(usual),
        type == null ? schema.argument(0) : null,
        type,
        options,
        type == null ? place : new Evidence("", type.model().file(), type.model().line()));
  }

  /** Reads the top-level fields of one model, and its references to others. */
  private static final class Fields {
    private final Model model;
    private final ModelValues values;
    private final Map<String, Entity.Column> columns = new LinkedHashMap<>();
    private final List<Entity.Relation> relations = new ArrayList<>();

    Fields(Model model, ModelValues values) {
      this.model = model;
      this.values = values;
    }

    Entity read(Program program) {
      columns.put("_id", new Entity.Column("_id", "ObjectId", true, false));
      propertiesOf(model.definition())
          .forEach((name, definition) -> add(name, definition, "", program));
      BoundType type = model.type();
      for (BoundType holder :
          type == null ? List.<BoundType>of() : ClassValues.lineage(type, program)) {
        for (BoundVariable field : holder.fields()) {
          field
              .annotation("Prop")
              .ifPresent(
                  prop -> add(field.name(), argumentOf(prop, 0), field.type().display(), program));
        }
      }
      if (ClassValues.isTrue(model.options().get("timestamps"))) {
        Stream.of("createdAt", "updatedAt")
            .forEach(
                name -> columns.putIfAbsent(name, new Entity.Column(name, "Date", false, false)));
      }
      return new Entity(
          model.collection(),
          type == null ? null : type.id(),
          List.copyOf(columns.values()),
          relations,
          List.of(),
          model.place().file(),
          model.place().line());
    }

    /**
     * A field is a type, an object of options with a type, a nested document, or a list of one of
     * these.
     */
    private void add(
        String name, @Nullable Expression definition, String declaredType, Program program) {
      Map<String, Expression> options = new HashMap<>(propertiesOf(definition));
      Expression type = options.getOrDefault("type", definition);
      boolean isList = type != null && type.form() instanceof Form.ListLiteral;
      if (type != null && type.form() instanceof Form.ListLiteral list) {
        Expression element = list.elements().isEmpty() ? null : list.elements().get(0);
        options.putAll(propertiesOf(element));
        type = propertiesOf(element).getOrDefault("type", element);
      }
      String written = nameOfType(type);
      String shown = (written.matches("\\p{Lu}\\w*") ? written : "Object") + (isList ? "[]" : "");
      Optional<String> target =
          nameOf(options.get("ref"), program)
              .flatMap(values::named)
              .or(() -> values.tableOf(options.get("ref")));
      columns.put(
          name,
          new Entity.Column(
              name,
              declaredType.isEmpty() ? shown : declaredType,
              name.equals("_id"),
              target.isPresent()));
      Entity.Cardinality cardinality =
          isList
              ? Entity.Cardinality.MANY_TO_MANY
              : ClassValues.isTrue(options.get("unique"))
                  ? Entity.Cardinality.ONE_TO_ONE
                  : Entity.Cardinality.MANY_TO_ONE;
      target.ifPresent(
          to ->
              relations.add(
                  new Entity.Relation(
                      to, cardinality, name, "", model.place().file(), model.place().line())));
    }
  }
}
