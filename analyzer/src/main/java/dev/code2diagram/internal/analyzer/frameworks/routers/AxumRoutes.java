package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Words;
import java.util.List;

/** Recognises the routes of Axum. */
public final class AxumRoutes extends RouterRecogniser {
  public AxumRoutes() {
    super(Libraries.of(Language.RUST, "axum"), "(axum\\.(routing\\.)?)?Router(\\.(new|default))?");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    if (call.name().equals("route") && call.arguments().size() == 2) {
      BodyStep.Invoke methods = lastArgument(call).call();
      for (BodyStep.Invoke method :
          methods == null ? List.<BodyStep.Invoke>of() : methods.chain()) {
        String verb = verbOf(method.name());
        if (verb != null && method.arguments().size() == 1) {
          site.addRoute(verb, call.argument(0), lastArgument(method));
        } else if (method.name().equals("on") && method.arguments().size() == 2) {
          List<String> filter = Words.of(method.arguments().get(0).source());
          HttpRoute.VERBS.stream()
              .filter(filter::contains)
              .forEach(allowed -> site.addRoute(allowed, call.argument(0), lastArgument(method)));
        }
      }
    } else if (call.name().equals("nest") && call.arguments().size() == 2) {
      site.addMount(call.argument(0), lastArgument(call), false);
    } else if (call.name().equals("merge") && call.arguments().size() == 1) {
      site.addMount(null, lastArgument(call), false);
    }
  }

  /** Every method of a router takes it and gives it back. */
  @Override
  boolean returnsItsRouter(BodyStep.Invoke call) {
    return call.receiver() != null && !(call.receiver().form() instanceof Form.LibraryName);
  }
}
