package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import org.jspecify.annotations.Nullable;

/** Recognises the routes of Koa's router. */
public final class KoaRoutes extends ScriptRouterRecogniser {
  public KoaRoutes() {
    super("(@koa/router|koa-router)(\\.(Router|default))?", "@koa/router", "koa-router");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    String verb = verbOf(call.name());
    // A route may have a name before its path, as in router.get("user", "/users/:id", handler).
    if (verb != null && call.arguments().size() > 2 && call.text(1).startsWith("/")) {
      site.addRoute(verb, call.argument(1), lastArgument(call));
    } else if (call.name().equals("prefix")) {
      site.setPrefix(call.argument(0));
    } else {
      super.read(call, site);
    }
  }

  @Override
  @Nullable Expression ownPrefix(BodyStep.Invoke creation) {
    return creation.option("prefix");
  }

  @Override
  boolean returnsItsRouter(BodyStep.Invoke call) {
    return super.returnsItsRouter(call) || call.name().matches("routes|middleware|prefix");
  }
}
