package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The base for Rust's routers. A function with a route's attribute counts as a router of its own,
 * which holds that route and is mounted like any other.
 */
abstract class RustRouterRecogniser extends RouterRecogniser {
  RustRouterRecogniser(Libraries libraries, String routerType) {
    super(libraries, routerType);
  }

  /** Every method of a router takes it and gives it back. */
  @Override
  final boolean returnsItsRouter(BodyStep.Invoke call) {
    return call.receiver() != null && !(call.receiver().form() instanceof Form.LibraryName);
  }

  /**
   * Adds the routes of an attribute such as {@code #[get("/a")]} or {@code #[route("/a", method =
   * "GET")]}.
   */
  final void readAttribute(BodyStep.Invoke attribute, Expression function, RouterGraph.Site site) {
    // A macro that #[macro_use] brings in has no import that would tell its crate.
    boolean isOurs =
        attribute.callee() != null
            && attribute.callee().form() instanceof Form.LibraryName name
            && (!name.name().contains(".") || libraries().include(name.name()));
    // Macros have a namespace of their own, so a handler may be called "delete" like its attribute.
    boolean isHidden =
        attribute.callee() != null
            && !(attribute.callee().form() instanceof Form.LibraryName)
            && verbOf(attribute.name()) != null;
    if (!isOurs && !isHidden) {
      return;
    }
    Expression named = attribute.option("uri", "path");
    List<String> verbs = new ArrayList<>(verbsIn(attribute.option("method")));
    if (!attribute.name().equals("route")) {
      verbs = Stream.ofNullable(verbOf(attribute.name())).toList();
    } else if (verbs.isEmpty()) {
      verbs = named == null ? List.of("ANY") : verbsIn(attribute.argument(0));
    }
    var router = new Value(function, function.form(), Trail.START);
    verbs.forEach(
        verb ->
            site.addRoute(router, verb, named == null ? attribute.argument(0) : named, function));
  }
}
