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
    Map<String, String> prefixByModule = globalPrefixes(context);
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      BodyStep.Invoke controller =
          type.annotation("Controller").map(NestRoutes::callOf).orElse(null);
      if (controller == null) {
        continue;
      }
      String start =
          prefixByModule.getOrDefault(type.model().module(), "") + "/" + version(controller);
      for (String base : paths(controller)) {
        type.methods().forEach(method -> addRoutes(context, method, start + "/" + base, routes));
      }
    }
    return routes.stream();
  }

  private static void addRoutes(
      RecogniserContext context, BoundMethod method, String base, List<HttpRoute> routes) {
    for (Annotation decorator : method.annotations()) {
      String verb = RouterRecogniser.verbOf(decorator.simpleName());
      BodyStep.Invoke mapping = callOf(decorator);
      if (verb == null || mapping == null) {
        continue;
      }
      for (String path : paths(mapping)) {
        String whole = HttpRoute.withBracedParameters(base + "/" + path);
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

  private static Map<String, String> globalPrefixes(RecogniserContext context) {
    Map<String, String> prefixByModule = new HashMap<>();
    for (BoundMethod method : context.methods().toList()) {
      for (BodyStep.Invoke call : method.invocations()) {
        if (!call.name().equals("setGlobalPrefix") || call.arguments().isEmpty()) {
          continue;
        }
        TracedText prefix =
            TracedText.preferKnown(TracedText.of(call.arguments().get(0), Trail.START)).get(0);
        if (prefix.isUnknown()) {
          context.note(method, call.line(), RouterGraph.UNKNOWN_PREFIX);
        } else {
          prefixByModule.put(context.program().ownerOf(method).model().module(), prefix.text());
        }
      }
    }
    return prefixByModule;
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

  /**
   * Returns a controller's version as it appears in the address, which is Nest's default place for
   * it.
   */
  private static String version(BodyStep.Invoke controller) {
    Expression version = controller.option("version");
    return version != null && version.form() instanceof Form.StringLiteral literal
        ? "v" + literal.text()
        : "";
  }

  private static BodyStep.@Nullable Invoke callOf(Annotation annotation) {
    return annotation.decorator() == null ? null : annotation.decorator().call();
  }
}
