package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HandlerResolver;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.RoutePath;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Evidence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Recognises the routes of Javalin: {@code app.get("/a", handler)}, and those of its API builder,
 * whose prefix comes from the calls of {@code path} that they run within.
 */
public final class JavalinRoutes implements Recogniser.OfRoutes {
  private static final int MOST_NESTING = 8;
  private static final int MOST_PREFIXES = 8;

  /** One route of a {@code CrudHandler}, with the method that handles it. */
  private record Crud(String verb, String method, boolean isOnOneObject) {}

  private static final List<Crud> CRUD =
      List.of(
          new Crud("GET", "getAll", false),
          new Crud("POST", "create", false),
          new Crud("GET", "getOne", true),
          new Crud("PATCH", "update", true),
          new Crud("DELETE", "delete", true));

  @Override
  public Libraries libraries() {
    return Libraries.onJvm("io.javalin");
  }

  @Override
  public Stream<HttpRoute> routes(RecogniserContext context) {
    var search = new Search(context);
    for (BoundMethod method : context.methods().toList()) {
      method.invocations().forEach(call -> search.read(new Use(method, call)));
    }
    return search.routes.stream();
  }

  /** A call, with the method that makes it. */
  private record Use(BoundMethod method, BodyStep.Invoke call) {}

  private static final class Search {
    private final RecogniserContext context;
    private final Program program;
    private final HandlerResolver handlers;
    private final List<HttpRoute> routes = new ArrayList<>();

    /** The calls of each method by its id, and the creations of each class by the class's id. */
    private final Map<String, List<Use>> uses = new HashMap<>();

    /** For each call within a group of routes, the call that opens the innermost such group. */
    private final IdentityHashMap<BodyStep, BodyStep.Invoke> groups = new IdentityHashMap<>();

    private final Map<BoundMethod, List<RoutePath>> prefixesByMethod = new HashMap<>();

    Search(RecogniserContext context) {
      this.context = context;
      this.program = context.program();
      this.handlers = new HandlerResolver(program);
      for (BoundMethod method : context.methods().toList()) {
        for (BodyStep.Invoke call : method.invocations()) {
          String key = call.name().equals(BoundMethod.CONSTRUCTOR) ? call.on().id() : call.target();
          uses.computeIfAbsent(key, unused -> new ArrayList<>()).add(new Use(method, call));
          if (call.target().isEmpty()
              && call.name().matches("path|routes|apiBuilder")
              && !call.arguments().isEmpty()) {
            // The steps of a lambda follow its call, so an inner group overwrites the outer.
            Expression group = RouterRecogniser.lastArgument(call);
            BodyStep.forEach(group.steps(), inner -> groups.put(inner, call));
            Stream.ofNullable(group.call()).forEach(maker -> groups.put(maker, call));
          }
        }
      }
    }

    void read(Use use) {
      BodyStep.Invoke call = use.call();
      boolean isOpen = call.name().matches("ws|sse");
      String verb = isOpen ? "GET" : call.name().toUpperCase(Locale.ROOT);
      if (!call.target().isEmpty()
          || call.arguments().isEmpty()
          || !(HttpRoute.VERBS.contains(verb) || verb.equals("CRUD"))) {
        return;
      }
      boolean hasPath = call.arguments().size() > 1 && !isHandler(call.arguments().get(0));
      Expression handler =
          call.arguments().stream()
              .skip(hasPath ? 1 : 0)
              .filter(Search::isHandler)
              .findFirst()
              .orElse(null);
      boolean isOfBuilder =
          call.receiver() == null
              && (call.on().isNamed("ApiBuilder") || importsBuilder(use.method()));
      boolean isOnServer =
          hasPath
              && (call.on().name().startsWith("io.javalin.")
                  || (!call.on().name().contains(".") && call.text(0).startsWith("/")));
      if (handler == null || !(isOfBuilder || isOnServer)) {
        return;
      }
      RoutePath.Place place = placeOf(use);
      for (TracedText text : RoutePath.texts(hasPath ? call.argument(0) : null, Trail.START)) {
        for (RoutePath prefix : isOfBuilder ? prefixesOf(use, 0) : List.of(RoutePath.ROOT)) {
          place.path(text).ifPresent(own -> add(use, verb, prefix.then(own), handler));
        }
      }
    }

    private void add(Use use, String verb, RoutePath path, Expression handler) {
      String whole = HttpRoute.withBracedParameters(path.text());
      Evidence place = context.at(use.method(), use.call().line());
      String protocol =
          switch (use.call().name()) {
            case "ws" -> Endpoint.WEBSOCKET;
            case "sse" -> Endpoint.SERVER_SENT_EVENTS;
            default -> "";
          };
      for (Crud route : verb.equals("CRUD") ? CRUD : List.of(new Crud(verb, "", true))) {
        String own =
            route.isOnOneObject() ? whole : HttpRoute.join(whole.replaceFirst("/[^/]*$", ""));
        BoundMethod method =
            program.type(handler.type().id()).stream()
                .flatMap(type -> program.methodsOf(type).stream())
                .filter(candidate -> candidate.name().equals(route.method()))
                .findFirst()
                .orElseGet(
                    () ->
                        handlers.resolve(
                            handler,
                            Trail.START,
                            InlineHandlers.nameFor(route.verb(), own),
                            placeOf(use)));
        routes.add(
            new HttpRoute(
                route.verb(),
                own,
                program.ownerOf(method),
                method,
                false,
                place,
                protocol,
                path.doubt()));
      }
    }

    /** Returns the prefixes that are in force when a call runs. */
    private List<RoutePath> prefixesOf(Use use, int depth) {
      BodyStep.Invoke group = groups.get(use.call());
      if (group == null) {
        return prefixesOfCallers(use, depth);
      } else if (!group.name().equals("path")) {
        return List.of(RoutePath.ROOT);
      }
      var outer = new Use(use.method(), group);
      List<RoutePath> own =
          RoutePath.texts(group.argument(0), Trail.START).stream()
              .map(placeOf(outer)::prefix)
              .toList();
      return prefixesOf(outer, depth).stream()
          .flatMap(start -> own.stream().map(start::then))
          .limit(MOST_PREFIXES)
          .toList();
    }

    /** Javalin calls {@code addEndpoints} on the group that it is given. */
    private List<RoutePath> prefixesOfCallers(Use use, int depth) {
      BoundMethod method = use.method();
      List<RoutePath> known = prefixesByMethod.get(method);
      if (known != null) {
        return known;
      }
      prefixesByMethod.put(method, List.of());
      Stream<String> keys = Stream.concat(Stream.of(method.id()), method.overrides().stream());
      List<RoutePath> prefixes =
          Stream.concat(
                  keys,
                  Stream.of(method.owner()).filter(owner -> method.name().equals("addEndpoints")))
              .flatMap(key -> uses.getOrDefault(key, List.of()).stream())
              .filter(caller -> depth < MOST_NESTING)
              .flatMap(caller -> prefixesOf(caller, depth + 1).stream())
              .distinct()
              .limit(MOST_PREFIXES)
              .toList();
      if (prefixes.isEmpty() && depth == 0) {
        prefixes = List.of(placeOf(use).notMounted());
      }
      prefixesByMethod.put(method, prefixes);
      if (prefixes.isEmpty()) {
        prefixesByMethod.remove(method);
      }
      return prefixes;
    }

    /** A handler is a function or an object, whereas a path is a string and a role a constant. */
    private static boolean isHandler(Expression argument) {
      return argument.isFunction()
          || argument.type().simpleName().endsWith("Handler")
          || (!argument.type().id().isEmpty() && !argument.source().matches(".*\\b[A-Z_]+"));
    }

    private boolean importsBuilder(BoundMethod method) {
      return context
          .resources()
          .textIfReadable(program.fileOf(method))
          .contains("io.javalin.apibuilder.ApiBuilder");
    }

    private RoutePath.Place placeOf(Use use) {
      return new RoutePath.Place(context, use.method(), use.call().line());
    }
  }
}
