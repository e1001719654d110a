package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A database table, or a collection in a document store.
 *
 * @param type the class that is mapped to the table, or null if the table is known only from SQL
 * @param repositories the ids of the types that read and write the table
 */
public record Entity(
    String table,
    @JsonSetter(nulls = Nulls.SET) @Nullable String type,
    List<Column> columns,
    List<Relation> relations,
    List<String> repositories,
    String file,
    int line) {
  /**
   * A column of a table. Its type is the SQL type if a schema declares one, and otherwise the Java
   * type.
   */
  public record Column(
      String name,
      String type,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean primaryKey,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean foreignKey) {}

  /**
   * A reference from one table to another.
   *
   * @param name the field or column that holds the reference
   * @param through the join table, or empty if there is none
   */
  public record Relation(
      String to,
      Cardinality cardinality,
      String name,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String through,
      String file,
      int line) {}

  /** The cardinality of a relation, seen from the table that holds the reference. */
  public enum Cardinality {
    ONE_TO_ONE,
    ONE_TO_MANY,
    MANY_TO_ONE,
    MANY_TO_MANY
  }
}
