package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the routes of Axum, also through the routers of aide and utoipa, which document them.
 */
public final class AxumRoutes extends RustRouterRecogniser {
  public AxumRoutes() {
    super(
        Libraries.of(Language.RUST, "axum"),
        "((axum\\.(routing\\.)?)?Router|aide\\.axum\\.ApiRouter|utoipa_axum\\.router\\.OpenApiRouter)(\\.(new|default|with_openapi))?");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    int arguments = call.arguments().size();
    if (call.name().matches("route|api_route(_with)?") && arguments >= 2) {
      for (Value methods : ValueTracer.trace(call.arguments().get(1), Trail.START)) {
        BodyStep.Invoke last = methods.call();
        List<BodyStep.Invoke> chain = last == null ? List.of() : last.chain();
        chain.forEach(method -> addRoutes(call.argument(0), method, site));
      }
    } else if (call.name().matches("nest(_api_service)?") && arguments == 2) {
      site.addRouter(call.argument(0), lastArgument(call));
    } else if (call.name().equals("nest_service") && arguments == 2) {
      site.addMount(call.argument(0), lastArgument(call), false);
    } else if (call.name().equals("merge") && arguments == 1) {
      site.addMount(null, lastArgument(call), false);
    }
  }

  /** Adds the routes of one call in a chain such as {@code get(list).post(create)}. */
  private static void addRoutes(
      @Nullable Expression path, BodyStep.Invoke method, RouterGraph.Site site) {
    String verb = verbOf(method.name().replaceFirst("_(with|service)$", ""));
    if (verb != null && !method.arguments().isEmpty()) {
      site.addRoute(verb, path, method.arguments().get(0));
    } else if (method.name().equals("on") && method.arguments().size() == 2) {
      List<String> filter = Words.of(method.arguments().get(0).source());
      HttpRoute.VERBS.stream()
          .filter(filter::contains)
          .forEach(allowed -> site.addRoute(allowed, path, lastArgument(method)));
    }
  }
}
