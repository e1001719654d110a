package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.analyzer.documents.DocumentNode;
import dev.code2diagram.internal.analyzer.documents.XmlReader;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The tables and classes that the MyBatis XML mappers of a repository refer to.
 *
 * @param tablesByStatement the tables that each statement uses, keyed by {@code namespace#id}
 * @param typeByTable for each table that a mapper inserts into, the class of that mapper's first
 *     result map
 */
public record MyBatisMappers(
    Set<String> namespaces,
    Map<String, List<String>> tablesByStatement,
    Map<String, String> typeByTable) {
  private static final Set<String> STATEMENTS = Set.of("select", "insert", "update", "delete");

  public static MyBatisMappers read(ResourceFiles resources) {
    var files = new MyBatisMappers(new HashSet<>(), new HashMap<>(), new HashMap<>());
    for (String file : resources.named(name -> name.endsWith(".xml"))) {
      // A mapper is bound by its namespace, whatever its file is called.
      if (resources.textIfReadable(file).contains("<mapper")) {
        resources
            .text(file)
            .filter(text -> text.contains("<mapper") && text.contains("namespace"))
            .flatMap(text -> XmlReader.parse(file, text, resources.diagnostics()))
            .ifPresent(files::add);
      }
    }
    return files;
  }

  private void add(DocumentNode mapper) {
    String namespace = mapper.text("namespace");
    namespaces.add(namespace);
    Map<String, String> fragments = new HashMap<>();
    mapper.all("sql").forEach(fragment -> fragments.put(fragment.text("id"), fragment.text()));
    for (DocumentNode statement : mapper.children()) {
      if (STATEMENTS.contains(statement.name())) {
        String included =
            statement.all("include").stream()
                .map(include -> fragments.getOrDefault(include.text("refid"), ""))
                .collect(Collectors.joining(" "));
        List<String> tables = SqlText.subjectsOf(included + " " + statement.text());
        tablesByStatement.put(namespace + "#" + statement.text("id"), tables);
        if (statement.name().equals("insert") && !tables.isEmpty()) {
          mapper.all("resultMap").stream()
              .limit(1)
              .forEach(result -> typeByTable.putIfAbsent(tables.get(0), result.text("type")));
        }
      }
    }
  }
}
