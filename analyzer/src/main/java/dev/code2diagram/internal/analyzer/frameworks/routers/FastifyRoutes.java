package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Language;

/**
 * Recognises the routes of Fastify, below the prefixes with which their plug-ins are registered.
 */
public final class FastifyRoutes extends RouterRecogniser {
  public FastifyRoutes() {
    super(
        Libraries.of(Language.JAVASCRIPT, "fastify"),
        "fastify(\\.(default|[Ff]astify|FastifyInstance))?");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    String verb = verbOf(call.name());
    Expression handler = call.option("handler");
    if (verb != null && call.arguments().size() > 1) {
      site.addRoute(verb, call.argument(0), handler == null ? lastArgument(call) : handler);
    } else if (call.name().equals("route") && handler != null) {
      verbsIn(call.option("method"))
          .forEach(method -> site.addRoute(method, call.option("url", "path"), handler));
    } else if (call.name().equals("register") && !call.arguments().isEmpty()) {
      site.addCallback(call.option("prefix"), call.arguments().get(0));
    }
  }

  @Override
  boolean returnsItsRouter(BodyStep.Invoke call) {
    return verbOf(call.name()) != null
        || call.name().matches("register|route|withTypeProvider|addHook");
  }

  @Override
  boolean presumesRouter(String name) {
    return name.equals("fastify");
  }
}
