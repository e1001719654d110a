package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Map;
import java.util.regex.Pattern;

/** A class's job, where its own annotations, supertypes or main method state it. */
final class StereotypeDetector {
  private static final Map<String, Stereotype> BY_ANNOTATION =
      Map.ofEntries(
          Map.entry("SpringBootApplication", Stereotype.APPLICATION),
          Map.entry("RestController", Stereotype.REST_CONTROLLER),
          Map.entry("Controller", Stereotype.CONTROLLER),
          Map.entry("ControllerAdvice", Stereotype.ERROR_HANDLER),
          Map.entry("RestControllerAdvice", Stereotype.ERROR_HANDLER),
          Map.entry("WebServlet", Stereotype.SERVLET),
          Map.entry("FeignClient", Stereotype.HTTP_CLIENT),
          Map.entry("RegisterRestClient", Stereotype.HTTP_CLIENT),
          Map.entry("MessageDriven", Stereotype.MESSAGE_LISTENER),
          Map.entry("Service", Stereotype.SERVICE),
          Map.entry("Stateless", Stereotype.SERVICE),
          Map.entry("Repository", Stereotype.REPOSITORY),
          Map.entry("Entity", Stereotype.ENTITY),
          Map.entry("MappedSuperclass", Stereotype.ENTITY_BASE),
          Map.entry("Embeddable", Stereotype.VALUE_OBJECT),
          Map.entry("Configuration", Stereotype.CONFIGURATION),
          Map.entry("ConfigurationProperties", Stereotype.CONFIGURATION));
  private static final Pattern REPOSITORY =
      Pattern.compile("(Jpa|Mongo|Elasticsearch|R2dbc|\\w*Crud|\\w*PagingAndSorting)?Repository");

  private StereotypeDetector() {}

  static Stereotype of(TypeDecl type) {
    for (Expr.Annotation annotation : type.header().annotations()) {
      Stereotype stereotype = BY_ANNOTATION.get(annotation.type().name());
      if (stereotype != null) {
        return stereotype;
      }
    }
    if (type.kind() == TypeKind.CLASS
        && type.header().annotations().stream()
            .anyMatch(annotation -> annotation.type().name().equals("Path"))) {
      return Stereotype.REST_CONTROLLER;
    } else if (type.kind() == TypeKind.INTERFACE
        && type.extended().stream()
            .anyMatch(supertype -> REPOSITORY.matcher(supertype.erased()).matches())) {
      return Stereotype.REPOSITORY;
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
        ? Stereotype.APPLICATION
        : Stereotype.ofKeyword(own);
  }
}
