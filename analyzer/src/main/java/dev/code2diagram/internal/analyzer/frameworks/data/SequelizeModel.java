package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One model of Sequelize, with the names that its options lead to.
 *
 * @param typeId the id of its class, or an empty string if it has none
 * @param attributes the definition of each attribute, which is a type or an object of options
 * @param options its own options, over those that the connection gives to all models
 */
record SequelizeModel(
    String name,
    String typeId,
    Map<String, Expression> attributes,
    Map<String, Expression> options,
    Evidence place) {
  /** Returns the name of its table, or nothing if that is only known when the program runs. */
  Optional<String> table() {
    if (options.containsKey("tableName")) {
      return ClassValues.text(options.get("tableName"));
    }
    return Optional.of(name)
        .filter(known -> !known.isEmpty())
        .map(
            known ->
                ClassValues.isTrue(options.get("freezeTableName"))
                    ? known
                    : spelled(TablePlurals.of(known)));
  }

  /** Returns the quoted name of an attribute's column. */
  String column(String attribute) {
    Expression field = ModelLibrary.propertiesOf(attributes.get(attribute)).get("field");
    return DatabaseSchema.quoted(ClassValues.text(field).orElse(spelled(attribute)));
  }

  /** Returns the attribute that is its primary key. */
  String key() {
    return declaredKeys().stream().findFirst().orElse("id");
  }

  List<String> declaredKeys() {
    return attributes.keySet().stream()
        .filter(
            attribute ->
                ClassValues.isTrue(
                    ModelLibrary.propertiesOf(attributes.get(attribute)).get("primaryKey")))
        .toList();
  }

  /** Returns the attributes in which Sequelize itself records when a row was changed. */
  List<String> timestamps() {
    List<String> names = new ArrayList<>();
    if (!ModelLibrary.isFalse(options.get("timestamps"))) {
      for (String usual : List.of("createdAt", "updatedAt", "deletedAt")) {
        if (!ModelLibrary.isFalse(options.get(usual))
            && (!usual.equals("deletedAt") || ClassValues.isTrue(options.get("paranoid")))) {
          names.add(ClassValues.text(options.get(usual)).orElse(usual));
        }
      }
    }
    return names;
  }

  private String spelled(String written) {
    return ClassValues.isTrue(options.get("underscored"))
        ? String.join("_", Words.lowerCase(written))
        : written;
  }
}
