package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the routes of Go's {@code net/http}, and of gorilla/mux, which extends its interface.
 */
public final class NetHttpRoutes extends RouterRecogniser {
  public NetHttpRoutes() {
    super(
        Libraries.of(Language.GO, "net/http", "github.com/gorilla/mux"),
        "net/http(\\.(NewServeMux|ServeMux|DefaultServeMux))?|.*/gorilla/mux\\.(NewRouter|Router)");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    // In gorilla's PathPrefix("/a").Handler(h), the path is that of the group.
    boolean isOnARoute =
        call.name().matches("Handler(Func)?")
            && call.arguments().size() == 1
            && call.chain().stream().anyMatch(link -> groupPrefix(link) != null);
    if (!isOnARoute && (!call.name().matches("Handle(Func)?") || call.arguments().size() != 2)) {
      return;
    }
    Expression handler = lastArgument(call);
    BodyStep.Invoke wrapper = handler.call();
    boolean strips =
        wrapper != null && wrapper.name().equals("StripPrefix") && wrapper.arguments().size() == 2;
    // A router that is a handler sees the whole path, unless a prefix is stripped for it.
    RouterGraph.Site above = isOnARoute ? site.at(call.chain().get(call.chain().size() - 1)) : site;
    boolean isMount =
        (wrapper != null && strips)
            ? above.addMount(wrapper.argument(0), lastArgument(wrapper), false)
            : above.addMount(null, handler, false);
    if (!isMount) {
      Expression path = isOnARoute ? null : call.argument(0);
      methodsOf(call, site.method).forEach(verb -> site.addRoute(verb, path, handler));
    }
  }

  /** Returns the methods to which gorilla's {@code .Methods(…)} limits a route. */
  private static List<String> methodsOf(BodyStep.Invoke route, BoundMethod declaredIn) {
    List<String> verbs = new ArrayList<>();
    for (BodyStep.Invoke call : declaredIn.invocations()) {
      if (call.name().equals("Methods")
          && (call.chain().contains(route) || route.chain().contains(call))) {
        call.arguments().forEach(method -> verbs.addAll(verbsIn(method)));
      }
    }
    return verbs.isEmpty() ? List.of("ANY") : verbs;
  }

  /**
   * A pattern may start with a method, and ends in <code>{$}</code> to match nothing below its
   * path.
   */
  @Override
  List<String> verbAndPath(String verb, String pattern) {
    String[] parts = pattern.replace("{$}", "").strip().split("\\s+", 2);
    return parts.length == 2 ? List.of(parts) : List.of(verb, parts[0]);
  }

  @Override
  @Nullable Expression groupPrefix(BodyStep.Invoke call) {
    return call.name().matches("Path(Prefix)?") ? call.argument(0) : null;
  }

  @Override
  boolean returnsItsRouter(BodyStep.Invoke call) {
    return call.name()
        .matches(
            "Subrouter|Methods|Name|Host|Schemes|Headers|Queries|StrictSlash|NewRoute|SkipClean|UseEncodedPath");
  }

  @Override
  boolean presumesRouter(String name) {
    return name.matches("(?i).*(mux|router)");
  }

  @Override
  String applicationType() {
    return "http|\\w*ServeMux";
  }

  @Override
  boolean servesAnyRouter() {
    return true;
  }
}
