package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Language;

/** Recognises the routes of Goji's first version, whose routers have a method for each verb. */
public final class GojiRoutes extends RouterRecogniser {
  public GojiRoutes() {
    super(
        Libraries.of(Language.GO, "github.com/zenazn/goji"),
        ".*/zenazn/goji(\\.DefaultMux|/web\\.(New|Mux))?");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    String verb = call.name().equals("Handle") ? "ANY" : verbOf(call.name());
    if (verb == null
        || call.arguments().size() != 2
        || routers(call.receiver(), Trail.START, false).isEmpty()) {
      return;
    }
    Expression path = call.arguments().get(0);
    if (ValueTracer.trace(path, Trail.START).stream()
        .flatMap(value -> ValueTracer.libraryTypes(value).stream())
        .anyMatch(type -> type.startsWith("regexp."))) {
      site.place.reportGap("the path of this route is a regular expression, so it is not listed");
    } else if (!routers(lastArgument(call), Trail.START, false).isEmpty()) {
      // Whether the inner router's paths repeat the prefix depends on its middleware.
      site.reportUnknownMount();
    } else {
      site.addRoute(verb, path, lastArgument(call));
    }
  }

  @Override
  boolean presumesRouter(String name) {
    return false;
  }
}
