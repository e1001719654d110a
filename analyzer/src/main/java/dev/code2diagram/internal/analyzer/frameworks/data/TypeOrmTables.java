package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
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
import java.util.stream.Stream;

/** Recognises the entities of TypeORM, with the names of its default naming strategy. */
public final class TypeOrmTables implements Recogniser.OfTables {
  private static final String[] RELATIONS = {"OneToOne", "OneToMany", "ManyToOne", "ManyToMany"};

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.TYPESCRIPT, "typeorm");
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    Program program = context.program();
    List<BoundType> entities = program.types().stream().filter(type -> type.has("Entity")).toList();
    return entities.stream().map(type -> entity(type, entities, program));
  }

  private static Entity entity(BoundType type, List<BoundType> entities, Program program) {
    List<Entity.Column> columns = new ArrayList<>();
    List<Entity.Relation> relations = new ArrayList<>();
    List<BoundType> holders = new ArrayList<>(ClassValues.lineage(type, program));
    Collections.reverse(holders);
    for (BoundVariable field :
        holders.stream().flatMap(holder -> holder.fields().stream()).toList()) {
      Annotation relation = field.annotation(RELATIONS).orElse(null);
      Annotation column =
          field.annotations().stream()
              .filter(decorator -> decorator.simpleName().matches("(?!Join)\\w*Column"))
              .findFirst()
              .orElse(null);
      if (column != null) {
        columns.add(
            new Entity.Column(
                option(column, "name").orElse(field.name()),
                field.type().display(),
                column.simpleName().startsWith("Primary"),
                false));
      }
      if (relation == null) {
        continue;
      }
      var cardinality =
          Entity.Cardinality.valueOf(
              String.join("_", Words.of(relation.simpleName())).toUpperCase(Locale.ROOT));
      if (cardinality == Entity.Cardinality.MANY_TO_ONE
          || (cardinality == Entity.Cardinality.ONE_TO_ONE && field.has("JoinColumn"))) {
        columns.add(
            new Entity.Column(
                field
                    .annotation("JoinColumn")
                    .flatMap(join -> option(join, "name"))
                    .orElse(field.name() + "Id"),
                "",
                false,
                true));
      }
      List<String> mentioned = List.of(field.type().name().split("\\W+", -1));
      for (BoundType target :
          entities.stream()
              .filter(other -> mentioned.contains(other.model().name()))
              .limit(1)
              .toList()) {
        String usual = snake(tableOf(type) + "_" + field.name() + "_" + tableOf(target));
        String through =
            field
                .annotation("JoinTable")
                .map(join -> option(join, "name").orElse(usual))
                .orElse("");
        relations.add(
            new Entity.Relation(
                tableOf(target),
                cardinality,
                field.name(),
                through,
                type.model().file(),
                field.line()));
      }
    }
    // A relation's column may be declared as a property too.
    Map<String, Entity.Column> byName = new LinkedHashMap<>();
    columns.forEach(
        column ->
            byName.merge(
                column.name(),
                column,
                (first, second) ->
                    new Entity.Column(
                        first.name(),
                        first.type() + second.type(),
                        first.primaryKey() || second.primaryKey(),
                        first.foreignKey() || second.foreignKey())));
    return new Entity(
        tableOf(type),
        type.id(),
        List.copyOf(byName.values()),
        relations,
        List.of(),
        type.model().file(),
        type.model().line());
  }

  private static String tableOf(BoundType type) {
    Annotation entity = type.annotation("Entity").orElseThrow();
    return option(entity, "name")
        .or(() -> callOf(entity).flatMap(call -> ClassValues.text(call.argument(0))))
        .orElse(snake(type.model().name()));
  }

  private static Optional<String> option(Annotation decorator, String name) {
    return callOf(decorator).flatMap(call -> ClassValues.text(call.option(name)));
  }

  private static Optional<BodyStep.Invoke> callOf(Annotation decorator) {
    return Optional.ofNullable(decorator.decorator()).map(Expression::call);
  }

  private static String snake(String name) {
    return String.join("_", Words.lowerCase(name));
  }
}
