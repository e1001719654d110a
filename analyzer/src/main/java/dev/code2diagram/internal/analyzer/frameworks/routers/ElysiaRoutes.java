package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Language;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognises the routes of Elysia, whose applications are put together from others. */
public final class ElysiaRoutes extends RouterRecogniser {
  public ElysiaRoutes() {
    super(Libraries.of(Language.JAVASCRIPT, "elysia"), "elysia(\\.(Elysia|default))?");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    String verb = verbOf(call.name());
    List<Expression> arguments = call.arguments();
    if (verb != null && arguments.size() > 1) {
      // A route's options come after its handler.
      site.addRoute(verb, arguments.get(0), arguments.get(1));
    } else if (call.name().equals("ws") && arguments.size() > 1) {
      site.over(Endpoint.WEBSOCKET)
          .addRoute(
              "GET",
              arguments.get(0),
              Objects.requireNonNullElse(call.option("message"), arguments.get(1)));
    } else if (call.name().equals("use") && arguments.size() == 1) {
      site.addMount(null, arguments.get(0), false);
    } else if (callbackOf(call) != null) {
      site.addCallback(call.name().equals("group") ? arguments.get(0) : null);
    }
  }

  @Override
  @Nullable Expression callbackOf(BodyStep.Invoke call) {
    return call.name().matches("group|guard") && call.arguments().size() > 1
        ? lastArgument(call)
        : null;
  }

  @Override
  @Nullable Expression ownPrefix(BodyStep.Invoke creation) {
    return creation.option("prefix");
  }

  @Override
  boolean returnsItsRouter(BodyStep.Invoke call) {
    return verbOf(call.name()) != null
        || call.name()
            .matches(
                "use|group|guard|ws|state|decorate|derive|resolve|model|macro|error|as|listen|on\\w*");
  }

  @Override
  boolean presumesRouter(String name) {
    return name.equals("app");
  }
}
