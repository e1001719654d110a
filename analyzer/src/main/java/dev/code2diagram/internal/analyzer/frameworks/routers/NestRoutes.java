package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the controllers of NestJS, below their application's global prefix. */
public final class NestRoutes implements Recogniser.OfRoutes {
  @Override
  public Libraries libraries() {
    return Libraries.of(Language.TYPESCRIPT, "@nestjs");
  }

  @Override
  public Stream<HttpRoute> routes(RecogniserContext context) {
    Map<String, NestApplication> applications = new HashMap<>();
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      BodyStep.Invoke controller =
          type.annotation("Controller").map(NestRoutes::callOf).orElse(null);
      if (controller == null) {
        continue;
      }
      NestApplication application =
          applications.computeIfAbsent(
              type.model().module(), module -> new NestApplication(context, module));
      for (BoundMethod method : type.methods()) {
        Expression version =
            method
                .annotation("Version")
                .map(NestRoutes::callOf)
                .map(call -> call.argument(0))
                .orElse(controller.option("version"));
        for (String base : paths(controller)) {
          addRoutes(
              context, method, path -> application.paths(type, base + "/" + path, version), routes);
        }
      }
    }
    return routes.stream();
  }

  private static void addRoutes(
      RecogniserContext context,
      BoundMethod method,
      Function<String, List<String>> wholePaths,
      List<HttpRoute> routes) {
    for (Annotation decorator : method.annotations()) {
      String verb =
          decorator.simpleName().equals("Sse")
              ? "GET"
              : RouterRecogniser.verbOf(decorator.simpleName());
      BodyStep.Invoke mapping = callOf(decorator);
      if (verb == null || mapping == null) {
        continue;
      }
      for (String whole :
          paths(mapping).stream().flatMap(path -> wholePaths.apply(path).stream()).toList()) {
        routes.add(
            new HttpRoute(
                verb,
                whole,
                context.program().ownerOf(method),
                method,
                false,
                context.at(method, decorator.line())));
      }
    }
  }

  /**
   * Returns the paths that a decorator gives as a string, as a list or as the option {@code path}.
   */
  private static List<String> paths(BodyStep.Invoke decorator) {
    Expression first = decorator.argument(0);
    Expression path =
        first != null && first.form() instanceof Form.ObjectLiteral
            ? decorator.option("path")
            : first;
    return RouterGraph.paths(path, Trail.START).stream().map(TracedText::text).toList();
  }

  private static BodyStep.@Nullable Invoke callOf(Annotation annotation) {
    return annotation.decorator() == null ? null : annotation.decorator().call();
  }
}
