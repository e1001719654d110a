package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.model.Evidence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a database while one series of SQL scripts is applied to it. Names are in lower
 * case, without quotes or a schema prefix.
 */
public final class DatabaseSchema {
  /** A table's columns and keys after the statements applied so far. */
  public static final class Table {
    public final Map<String, String> columnTypes = new LinkedHashMap<>();
    public final Set<String> primaryKey = new LinkedHashSet<>();

    /** The sets of columns whose values are unique together. */
    public final Set<Set<String>> unique = new HashSet<>();

    public final List<ForeignKey> foreignKeys = new ArrayList<>();
    public final Evidence place;

    Table(Evidence place) {
      this.place = place;
    }

    /**
     * Drops a foreign key by its name, or by the one that PostgreSQL or MySQL gives an unnamed key.
     */
    void dropConstraint(String table, String name) {
      List<ForeignKey> unnamed = foreignKeys.stream().filter(key -> key.name().isEmpty()).toList();
      foreignKeys.removeIf(
          key ->
              key.name().equals(name)
                  || (key.name().isEmpty()
                      && (name.equals(table + "_" + String.join("_", key.columns()) + "_fkey")
                          || name.equals(table + "_ibfk_" + (unnamed.indexOf(key) + 1)))));
    }

    void dropColumn(String column) {
      columnTypes.remove(column);
      foreignKeys.removeIf(key -> key.columns().contains(column));
      primaryKey.remove(column);
      unique.removeIf(columns -> columns.contains(column));
    }

    void renameColumn(String from, String to) {
      UnaryOperator<String> renamed = column -> column.equals(from) ? to : column;
      Map<String, String> before = new LinkedHashMap<>(columnTypes);
      columnTypes.clear();
      before.forEach((column, type) -> columnTypes.put(renamed.apply(column), type));
      foreignKeys.replaceAll(
          key ->
              new ForeignKey(
                  key.name(),
                  key.columns().stream().map(renamed).toList(),
                  key.table(),
                  key.place()));
      List<Set<String>> keys =
          unique.stream()
              .map(columns -> columns.stream().map(renamed).collect(Collectors.toSet()))
              .toList();
      unique.clear();
      unique.addAll(keys);
      if (primaryKey.remove(from)) {
        primaryKey.add(to);
      }
    }
  }

  /** The reference of some columns to another table. The constraint's name may be empty. */
  public record ForeignKey(String name, List<String> columns, String table, Evidence place) {}

  final Map<String, Table> tables = new TreeMap<>();

  public static String name(@Nullable String written) {
    String bare =
        written == null
            ? ""
            : written.replaceAll("[`\"\\[\\]]", "").strip().toLowerCase(Locale.ROOT);
    return bare.substring(bare.lastIndexOf('.') + 1);
  }

  /** Returns the names in a list such as {@code a, "b" DESC}. */
  static List<String> names(String written) {
    return Stream.of(written.split(",", -1))
        .map(item -> name(item.strip().replaceFirst("(?s)\\s.*", "")))
        .toList();
  }

  Table create(String name, Evidence place) {
    var table = new Table(place);
    tables.put(name(name), table);
    return table;
  }

  /**
   * Returns the table of this name. For a table that the scripts never created it returns a
   * throwaway object, so that changes to it have no effect.
   */
  Table table(String name) {
    return tables.getOrDefault(name(name), new Table(new Evidence("", "", 0)));
  }

  void drop(String name) {
    tables.remove(name(name));
    tables
        .values()
        .forEach(table -> table.foreignKeys.removeIf(key -> key.table().equals(name(name))));
  }

  void rename(String from, String to) {
    Optional.ofNullable(tables.remove(name(from))).ifPresent(table -> tables.put(name(to), table));
    for (Table table : tables.values()) {
      table.foreignKeys.replaceAll(
          key ->
              key.table().equals(name(from))
                  ? new ForeignKey(key.name(), key.columns(), name(to), key.place())
                  : key);
    }
  }
}
