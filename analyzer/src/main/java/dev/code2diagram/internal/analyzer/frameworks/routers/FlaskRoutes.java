package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import org.jspecify.annotations.Nullable;

/** Recognises the routes of Flask, and of Quart and APIFlask, which have the same interface. */
public final class FlaskRoutes extends PythonRouterRecogniser {
  public FlaskRoutes() {
    super(
        "((flask|quart|apiflask)\\w*\\.(\\w+\\.)*)?(\\w*Flask|Quart|\\w*Blueprint)",
        "flask",
        "quart",
        "apiflask");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    Expression blueprint = call.argument(0, "blueprint");
    if (call.name().equals("register_blueprint") && blueprint != null) {
      // A prefix that is given here takes the place of the blueprint's own.
      site.addMount(call.option("url_prefix"), blueprint, call.option("url_prefix") != null);
    } else if (call.name().equals("add_url_rule")) {
      addRoutes(call, site, "GET", call.argument(2, "view_func"));
    } else {
      super.read(call, site);
    }
  }

  @Override
  @Nullable Expression ownPrefix(BodyStep.Invoke creation) {
    return creation.option("url_prefix");
  }
}
