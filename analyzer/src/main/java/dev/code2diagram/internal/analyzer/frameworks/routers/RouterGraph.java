package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The routers of one framework, with the routes on each and the paths at which they are mounted.
 */
final class RouterGraph {
  static final String UNKNOWN_PREFIX =
      "this prefix is not written out, so its routes are listed without it";

  private static final int MOST_NESTING = 8;
  private static final int MOST_PREFIXES = 8;

  /** A route on a router, whose path still lacks the prefixes of the routers above. */
  private record Route(
      Site site, Value router, String verb, TracedText path, Expression handler, int line) {}

  /** A router that is mounted on another at a path, which may take the place of its own prefix. */
  private record Mount(Value parent, String path, Value child, boolean replacesOwnPrefix) {}

  private final RecogniserContext context;
  private final RouterRecogniser framework;
  private final Map<Expression, List<String>> laterPrefixes = new HashMap<>();
  private final List<Route> routes = new ArrayList<>();
  private final Map<Expression, List<Mount>> mountsByChild = new HashMap<>();

  RouterGraph(RecogniserContext context, RouterRecogniser framework) {
    this.context = context;
    this.framework = framework;
  }

  Site siteOf(BoundMethod method, BodyStep.Invoke call) {
    return new Site(method, call);
  }

  /** One call in one method, through which a recogniser reports what that call registers. */
  final class Site {
    final BoundMethod method;
    private final BodyStep.Invoke call;

    private Site(BoundMethod method, BodyStep.Invoke call) {
      this.method = method;
      this.call = call;
    }

    /** Adds a route to the router that the call is made on. A null path is the router's own. */
    void addRoute(String verb, @Nullable Expression path, Expression handler) {
      for (Value router : framework.routers(call.receiver(), Trail.START, true)) {
        for (TracedText text : paths(path, Trail.START.withChoicesOf(router.trail()))) {
          if (text.isUnknown()) {
            context.note(
                method,
                call.line(),
                "the path of this route is not written out, so it is not listed");
          } else {
            List<String> route = framework.verbAndPath(verb, text.text());
            routes.add(
                new Route(
                    this,
                    router,
                    route.get(0),
                    new TracedText(route.get(1), text.trail()),
                    handler,
                    call.line()));
          }
        }
      }
    }

    /** Gives a prefix to the router that the call is made on. */
    void setPrefix(@Nullable Expression path) {
      for (Value router : framework.routers(call.receiver(), Trail.START, true)) {
        laterPrefixes.put(router.origin(), prefixes(path, Trail.START, method, call.line()));
      }
    }

    /**
     * Mounts a value on the router that the call is made on, and tells whether that value is a
     * router.
     */
    boolean addMount(@Nullable Expression path, Expression child, boolean replacesOwnPrefix) {
      List<Value> children = framework.routers(child, Trail.START, false);
      children.forEach(router -> mount(path, router, replacesOwnPrefix));
      return !children.isEmpty();
    }

    /**
     * Mounts, on the router that the call is made on, the one that it hands to a function as the
     * first argument.
     */
    void addCallback(@Nullable Expression path, Expression callback) {
      for (Value function : ValueTracer.trace(callback, Trail.START)) {
        if (function.form() instanceof Form.Function body && !body.parameters().isEmpty()) {
          framework
              .routers(body.parameters().get(0), Trail.START, true)
              .forEach(child -> mount(path, child, false));
        }
      }
    }

    /** Says that what this call mounts could not be followed. */
    void noteUnknownMount() {
      context.note(
          method,
          call.line(),
          "what is mounted here is not written out, so its routes may be listed without this prefix");
    }

    private void mount(@Nullable Expression path, Value router, boolean replacesOwnPrefix) {
      for (Value parent :
          framework.routers(call.receiver(), Trail.START.withChoicesOf(router.trail()), true)) {
        for (String prefix :
            prefixes(path, Trail.START.withChoicesOf(parent.trail()), method, call.line())) {
          mountsByChild
              .computeIfAbsent(router.origin(), key -> new ArrayList<>())
              .add(new Mount(parent, prefix, router, replacesOwnPrefix));
        }
      }
    }
  }

  List<HttpRoute> routes() {
    var handlers = new HandlerResolver(context.program());
    List<HttpRoute> found = new ArrayList<>();
    for (Route route : routes) {
      BoundMethod method = route.site().method;
      String name = InlineHandlers.nameFor(route.verb(), route.path().text());
      BoundMethod handler =
          handlers.resolve(route.handler(), route.path().trail(), name, method, route.line());
      Value router =
          route.router().along(route.router().trail().withChoicesOf(route.path().trail()));
      for (String prefix : prefixesOf(router, route, 0)) {
        String path =
            HttpRoute.withBracedParameters(
                framework.prefixOfFile(context, method) + "/" + prefix + "/" + route.path().text());
        BoundType owner = context.program().ownerOf(handler);
        found.add(
            new HttpRoute(
                route.verb(), path, owner, handler, false, context.at(method, route.line())));
      }
    }
    return found;
  }

  /** Returns the paths at which a router's routes start. */
  private List<String> prefixesOf(Value router, Route route, int depth) {
    List<String> own =
        Objects.requireNonNullElseGet(
            laterPrefixes.get(router.origin()), () -> ownPrefixes(router, route, depth));
    Set<String> prefixes = new LinkedHashSet<>();
    for (Mount mount : mountsByChild.getOrDefault(router.origin(), List.of())) {
      if (depth < MOST_NESTING
          && prefixes.size() < MOST_PREFIXES
          && mount.child().mayBeSameAs(router)
          && !mount.parent().mayBeSameAs(router)) {
        List<String> above =
            joined(prefixesOf(mount.parent(), route, depth + 1), List.of(mount.path()));
        prefixes.addAll(mount.replacesOwnPrefix() ? above : joined(above, own));
      }
    }
    return prefixes.isEmpty() ? own : List.copyOf(prefixes);
  }

  /** Returns the prefixes that a router has before it is mounted: its own, or those of a group. */
  private List<String> ownPrefixes(Value router, Route route, int depth) {
    BodyStep.Invoke creation = router.call();
    Expression groupPrefix = creation == null ? null : framework.groupPrefix(creation);
    if (creation == null || depth >= MOST_NESTING) {
      return List.of("");
    } else if (groupPrefix == null) {
      return prefixes(
          framework.ownPrefix(creation), router.trail(), route.site().method, route.line());
    }
    Set<String> prefixes = new LinkedHashSet<>();
    for (Value parent : framework.routers(creation.receiver(), router.trail(), true)) {
      // A group that is assigned to the variable of its own parent seems to be its own parent too.
      if (!parent.origin().equals(router.origin()) && prefixes.size() < MOST_PREFIXES) {
        List<String> paths =
            prefixes(
                groupPrefix,
                router.trail().withChoicesOf(parent.trail()),
                route.site().method,
                route.line());
        prefixes.addAll(joined(prefixesOf(parent, route, depth + 1), paths));
      }
    }
    return prefixes.isEmpty() ? List.of("") : List.copyOf(prefixes);
  }

  /**
   * A prefix that is only known at run time is most often empty, so the routes are listed without
   * it.
   */
  private List<String> prefixes(
      @Nullable Expression path, Trail trail, BoundMethod noteAt, int line) {
    List<TracedText> texts = paths(path, trail);
    if (texts.stream().noneMatch(TracedText::isUnknown)) {
      return texts.stream().map(TracedText::text).distinct().toList();
    }
    context.note(noteAt, line, UNKNOWN_PREFIX);
    return List.of("");
  }

  /** Returns the paths that a string or a list of strings may be. */
  static List<TracedText> paths(@Nullable Expression path, Trail trail) {
    if (path == null) {
      return List.of(new TracedText("", trail));
    }
    List<TracedText> texts = new ArrayList<>();
    for (Value value : ValueTracer.trace(path, trail)) {
      ValueTracer.elements(value).forEach(element -> texts.addAll(TracedText.of(element)));
    }
    return TracedText.preferKnown(texts);
  }

  private static List<String> joined(List<String> starts, List<String> ends) {
    return starts.stream()
        .flatMap(start -> ends.stream().map(end -> start + "/" + end))
        .limit(MOST_PREFIXES)
        .toList();
  }
}
