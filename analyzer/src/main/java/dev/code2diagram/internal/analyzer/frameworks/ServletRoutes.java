package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.documents.DocumentNode;
import dev.code2diagram.internal.analyzer.documents.XmlReader;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Evidence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Servlets that {@code @WebServlet} or a {@code web.xml} maps. */
final class ServletRoutes {
  private ServletRoutes() {}

  static Stream<HttpRoute> routes(RecogniserContext context) {
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      type.marker("WebServlet")
          .ifPresent(
              servlet ->
                  servlet
                      .all("value", "urlPatterns")
                      .forEach(
                          path ->
                              add(
                                  context,
                                  type,
                                  path,
                                  new Evidence(type.id(), type.model().file(), servlet.line()),
                                  routes)));
    }
    for (String file : context.resources().named("web.xml"::equals)) {
      context
          .resources()
          .text(file)
          .flatMap(text -> XmlReader.parse(file, text, context.resources().findings()))
          .ifPresent(
              application -> {
                Map<String, String> classes = new HashMap<>();
                application
                    .all("servlet")
                    .forEach(
                        servlet ->
                            classes.put(
                                servlet.text("servlet-name"), servlet.text("servlet-class")));
                for (DocumentNode mapping : application.all("servlet-mapping")) {
                  context
                      .program()
                      .type(classes.getOrDefault(mapping.text("servlet-name"), ""))
                      .ifPresent(
                          type ->
                              mapping
                                  .all("url-pattern")
                                  .forEach(
                                      path ->
                                          add(
                                              context,
                                              type,
                                              path.text(),
                                              new Evidence("", file, path.line()),
                                              routes)));
                }
              });
    }
    return routes.stream();
  }

  private static void add(
      RecogniserContext context,
      BoundType servlet,
      String path,
      Evidence place,
      List<HttpRoute> routes) {
    for (BoundMethod method : context.program().methodsOf(servlet)) {
      String verb =
          method.name().equals("service")
              ? "ANY"
              : method.name().replaceFirst("^do", "").toUpperCase(Locale.ROOT);
      // Where the Servlet API is in the repository, its own methods are there to refuse the
      // request.
      if (method.parameters().size() == 2
          && !method.owner().matches("(javax|jakarta)\\.servlet\\..*")
          && (verb.equals("ANY")
              || (method.name().startsWith("do") && HttpRoute.VERBS.contains(verb)))) {
        routes.add(new HttpRoute(verb, HttpRoute.join(path), servlet, method, false, place));
      }
    }
  }
}
