package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.documents.DocumentNode;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An operation that an OpenAPI or Swagger document describes.
 *
 * @param method its id as a method's name, or an empty string if it has no id
 */
public record OpenApiOperation(String verb, String path, String method, Evidence place) {
  /** Returns the operations of all the repository's documents. */
  public static List<OpenApiOperation> readAll(ResourceFiles resources) {
    List<OpenApiOperation> operations = new ArrayList<>();
    for (String file :
        resources.named(
            name -> name.matches("(?i).*(api|swagger|spec|contract).*\\.(ya?ml|json)"))) {
      for (DocumentNode document :
          resources
              .text(file)
              .filter(text -> text.contains("operationId") || text.contains("responses"))
              .map(text -> YamlReader.parse(file, text, resources.diagnostics()))
              .orElse(List.of())) {
        for (DocumentNode section : document.children()) {
          if (section.name().equals("paths")) {
            section.children().forEach(path -> addOperations(path, file, operations));
          }
        }
      }
    }
    return operations;
  }

  private static void addOperations(
      DocumentNode path, String file, List<OpenApiOperation> operations) {
    for (DocumentNode operation : path.children()) {
      String verb = operation.name().toUpperCase(Locale.ROOT);
      if (HttpRoute.VERBS.contains(verb)) {
        String method = String.join("", Words.of(operation.text("operationId")));
        operations.add(
            new OpenApiOperation(
                verb, path.name(), method, new Evidence("", file, operation.line())));
      }
    }
  }
}
