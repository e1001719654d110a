package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's columns and keys after the statements applied so far. */
public final class SchemaTable {
  private record Column(String spelling, String type) {}

  /** The reference of some columns to another table. The constraint's name may be empty. */
  private record ForeignKey(String name, List<String> columns, String table, Evidence place) {}

  String name;
  private final Evidence place;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Set<String> primaryKey = new HashSet<>();

  /** The sets of columns whose values are unique together. */
  private final Set<Set<String>> unique = new HashSet<>();

  private final List<ForeignKey> foreignKeys = new ArrayList<>();
  private final List<Entity.Relation> manyToMany = new ArrayList<>();
  private @Nullable String mappedType;

  SchemaTable(String name, Evidence place) {
    this.name = name;
    this.place = place;
  }

  public String name() {
    return name;
  }

  /** Returns where the table was created. */
  public Evidence place() {
    return place;
  }

  /** Names the class that the table is mapped to. */
  public void mapTo(String typeId) {
    mappedType = typeId;
  }

  public void addManyToMany(String table, String field, String through, Evidence at) {
    manyToMany.add(
        new Entity.Relation(
            DatabaseSchema.spelling(table),
            Entity.Cardinality.MANY_TO_MANY,
            field,
            DatabaseSchema.spelling(through),
            at.file(),
            at.line()));
  }

  boolean hasColumns() {
    return !columns.isEmpty();
  }

  /** Adds a column, or redefines it. The type is kept without its length. */
  public void addColumn(String column, String type) {
    columns.put(
        DatabaseSchema.name(column),
        new Column(DatabaseSchema.spelling(column), type.replaceFirst("\\s*\\([^)]*\\)?", "")));
  }

  void copyColumnsOf(SchemaTable other) {
    columns.putAll(other.columns);
  }

  public void changeType(String column, String type) {
    Column old = columns.get(DatabaseSchema.name(column));
    if (old != null) {
      addColumn(DatabaseSchema.quoted(old.spelling()), type);
    }
  }

  public void addPrimaryKey(List<String> keyColumns) {
    primaryKey.addAll(names(keyColumns));
  }

  public void dropPrimaryKey() {
    primaryKey.clear();
  }

  public void addUnique(List<String> keyColumns) {
    unique.add(Set.copyOf(names(keyColumns)));
  }

  /** Adds a foreign key, in the place of any that leads from the same columns to the same table. */
  public void addForeignKey(String constraint, List<String> keyColumns, String table, Evidence at) {
    var added =
        new ForeignKey(
            DatabaseSchema.name(constraint), names(keyColumns), DatabaseSchema.name(table), at);
    foreignKeys.removeIf(
        key -> key.columns().equals(added.columns()) && key.table().equals(added.table()));
    foreignKeys.add(added);
  }

  /** Drops a key by its name, or by the one that PostgreSQL or MySQL gives an unnamed key. */
  public void dropConstraint(String constraint) {
    String dropped = DatabaseSchema.name(constraint);
    String table = DatabaseSchema.name(name);
    if (dropped.equals(table + "_pkey")) {
      dropPrimaryKey();
    }
    List<ForeignKey> unnamed = foreignKeys.stream().filter(key -> key.name().isEmpty()).toList();
    foreignKeys.removeIf(
        key ->
            key.name().isEmpty()
                ? dropped.equals(table + "_" + String.join("_", key.columns()) + "_fkey")
                    || dropped.equals(table + "_ibfk_" + (unnamed.indexOf(key) + 1))
                : key.name().equals(dropped));
  }

  public void dropForeignKey(List<String> keyColumns) {
    foreignKeys.removeIf(key -> key.columns().equals(names(keyColumns)));
  }

  public void dropColumn(String written) {
    String column = DatabaseSchema.name(written);
    columns.remove(column);
    foreignKeys.removeIf(key -> key.columns().contains(column));
    primaryKey.remove(column);
    unique.removeIf(key -> key.contains(column));
  }

  public void renameColumn(String oldName, String newName) {
    String from = DatabaseSchema.name(oldName);
    String to = DatabaseSchema.name(newName);
    UnaryOperator<String> renamed = column -> column.equals(from) ? to : column;
    Map<String, Column> before = new LinkedHashMap<>(columns);
    columns.clear();
    before.forEach(
        (key, column) ->
            columns.put(
                renamed.apply(key),
                key.equals(from)
                    ? new Column(DatabaseSchema.spelling(newName), column.type())
                    : column));
    foreignKeys.replaceAll(
        key ->
            new ForeignKey(
                key.name(),
                key.columns().stream().map(renamed).toList(),
                key.table(),
                key.place()));
    List<Set<String>> keys =
        unique.stream().map(key -> key.stream().map(renamed).collect(Collectors.toSet())).toList();
    unique.clear();
    unique.addAll(keys);
    if (primaryKey.remove(from)) {
      primaryKey.add(to);
    }
  }

  void redirectKeys(String fromTable, String toTable) {
    foreignKeys.replaceAll(
        key ->
            key.table().equals(fromTable)
                ? new ForeignKey(key.name(), key.columns(), toTable, key.place())
                : key);
  }

  /** Returns the table as the model has it, without its keys to the dropped tables. */
  Entity toEntity(Set<String> droppedTables) {
    List<ForeignKey> keys =
        foreignKeys.stream().filter(key -> !droppedTables.contains(key.table())).toList();
    List<Entity.Column> listed = new ArrayList<>();
    columns.forEach(
        (key, column) ->
            listed.add(
                new Entity.Column(
                    column.spelling(),
                    column.type(),
                    primaryKey.contains(key),
                    keys.stream().anyMatch(foreign -> foreign.columns().contains(key)))));
    return new Entity(
        name,
        mappedType,
        listed,
        Stream.concat(keys.stream().map(this::relation), manyToMany.stream()).toList(),
        List.of(),
        place.file(),
        place.line());
  }

  private Entity.Relation relation(ForeignKey key) {
    Set<String> keyColumns = Set.copyOf(key.columns());
    boolean isSingle = unique.contains(keyColumns) || primaryKey.equals(keyColumns);
    return new Entity.Relation(
        key.table(),
        isSingle ? Entity.Cardinality.ONE_TO_ONE : Entity.Cardinality.MANY_TO_ONE,
        key.columns().stream()
            .map(column -> columns.getOrDefault(column, new Column(column, "")).spelling())
            .collect(Collectors.joining(", ")),
        "",
        key.place().file(),
        key.place().line());
  }

  private static List<String> names(List<String> written) {
    return written.stream().map(DatabaseSchema::name).toList();
  }

  public boolean hasColumn(String column) {
    return columns.containsKey(DatabaseSchema.name(column));
  }
}
