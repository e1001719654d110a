package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.TypeDecl;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Map;
import java.util.regex.Pattern;

/** A class's job, where its own annotations, supertypes or main method state it. */
final class Stereotypes {
  private static final Map<String, String> BY_ANNOTATION =
      Map.ofEntries(
          Map.entry("SpringBootApplication", "application"),
          Map.entry("RestController", "REST controller"),
          Map.entry("Controller", "controller"),
          Map.entry("ControllerAdvice", "error handler"),
          Map.entry("RestControllerAdvice", "error handler"),
          Map.entry("WebServlet", "servlet"),
          Map.entry("FeignClient", "HTTP client"),
          Map.entry("RegisterRestClient", "HTTP client"),
          Map.entry("MessageDriven", "message listener"),
          Map.entry("Service", "service"),
          Map.entry("Stateless", "service"),
          Map.entry("Repository", "repository"),
          Map.entry("Entity", "entity"),
          Map.entry("MappedSuperclass", "entity base"),
          Map.entry("Embeddable", "value object"),
          Map.entry("Configuration", "configuration"),
          Map.entry("ConfigurationProperties", "configuration"));
  private static final Pattern REPOSITORY =
      Pattern.compile("(Jpa|Mongo|Elasticsearch|R2dbc|\\w*Crud|\\w*PagingAndSorting)?Repository");

  private Stereotypes() {}

  /** Empty when nothing states one. */
  static String of(TypeDecl type) {
    for (Expr.Annotation annotation : type.header().annotations()) {
      String stereotype = BY_ANNOTATION.get(annotation.type().name());
      if (stereotype != null) {
        return stereotype;
      }
    }
    if (type.kind() == TypeKind.CLASS
        && type.header().annotations().stream()
            .anyMatch(annotation -> annotation.type().name().equals("Path"))) {
      return "REST controller";
    } else if (type.kind() == TypeKind.INTERFACE
        && type.extended().stream()
            .anyMatch(supertype -> REPOSITORY.matcher(supertype.erased()).matches())) {
      return "repository";
    }
    String own =
        type.header().has("object") ? "object" : type.header().has("data") ? "data class" : "";
    return type.methods().stream()
            .anyMatch(
                method ->
                    method.header().name().equals("main")
                        && method.header().has("static")
                        && (method.signature().equals("main(String[])")
                            || (type.kind() == TypeKind.FILE && method.parameters().isEmpty())))
        ? "application"
        : own;
  }
}
