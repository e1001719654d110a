package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table or collection.
 *
 * @param type the class that is mapped to it; null when it is known from SQL only
 * @param repositories the ids of the types through which it is read and written
 */
public record Entity(
    String table,
    @JsonSetter(nulls = Nulls.SET) @Nullable String type,
    List<Column> columns,
    List<Relation> relations,
    List<String> repositories,
    String file,
    int line) {
  /** A column; its type is SQL's where a schema declares it, else Java's. */
  public record Column(
      String name,
      String type,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean primaryKey,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean foreignKey) {}

  /**
   * A reference to another table.
   *
   * @param name the field or column that holds it
   * @param through the join table; empty for none
   */
  public record Relation(
      String to,
      Cardinality cardinality,
      String name,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String through,
      String file,
      int line) {}

  /** From this table's side. */
  public enum Cardinality {
    ONE_TO_ONE,
    ONE_TO_MANY,
    MANY_TO_ONE,
    MANY_TO_MANY
  }
}
