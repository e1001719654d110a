package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The routes of Express and NestJS, and the requests of a front end. */
final class ScriptRoutes {
  /** The router that all of NestJS's controllers share. */
  static final String NEST = "@nest";

  private static final Pattern MAKES_A_ROUTER = Pattern.compile("express|(\\w+\\.)?Router");

  private final ScriptReader reader;
  private final Set<String> routers = new HashSet<>(Set.of("app", "router"));
  private final IdentityHashMap<SyntaxNode, String> made = new IdentityHashMap<>();

  private final List<SyntaxNode> rows = new ArrayList<>();

  ScriptRoutes(ScriptReader reader) {
    this.reader = reader;
  }

  /** Notes a value's name, in case a router is made at the start of its chain. */
  void name(SyntaxNode value, String name) {
    rows.addAll(value.is("array") ? value.all("object") : List.of());
    SyntaxNode start = start(value);
    if (start.is("call_expression", "new_expression")
        && MAKES_A_ROUTER.matcher(reader.pathOf(start.child(start.has("new") ? 1 : 0))).matches()) {
      routers.add(name);
      made.put(start, name);
    }
  }

  void call(SyntaxNode call) {
    SyntaxNode callee = call.field("function");
    String name = (callee.is("member_expression") ? callee.child(-1) : callee).text();
    List<SyntaxNode> arguments = call.field("arguments").named();
    if (arguments.isEmpty()) {
      return;
    }
    SyntaxNode start = start(call);
    String router =
        made.getOrDefault(
            start,
            start.is("call_expression") ? reader.pathOf(start.field("function").child(0)) : "");
    SyntaxNode last = arguments.get(arguments.size() - 1);
    boolean hasPath = arguments.get(0).is("string", "template_string", "binary_expression");
    String path = hasPath ? reader.text(arguments.get(0)) : "";
    boolean isChained =
        start.field("function").child(-1).text().equals("route") && !start.equals(call);
    if (name.equals("setGlobalPrefix")) {
      reader.web(Facts.Web.Kind.PREFIX, NEST, "", reader.text(arguments.get(0)), "", call);
    } else if (name.equals("listen") && routers.contains(router)) {
      reader.web(Facts.Web.Kind.MAIN, "", "", "", "", call);
    } else if (routers.contains(router) && name.equals("use") && !rowsFor(arguments).isEmpty()) {
      rowsFor(arguments)
          .forEach(
              row ->
                  reader.web(
                      Facts.Web.Kind.MOUNT,
                      router,
                      "",
                      reader.text(property(row, arguments.get(0).child(-1).text())),
                      reader.pathOf(property(row, last.child(-1).text())),
                      row));
    } else if (routers.contains(router) && name.equals("use")) {
      reader.web(
          Facts.Web.Kind.MOUNT,
          router,
          "",
          path,
          ScriptReader.required(last)
              .map(source -> required(source, call))
              .orElse(reader.pathOf(last)),
          call);
    } else if (routers.contains(router)
        && (Reader.VERBS.contains(name) || name.equals("all"))
        && (isChained || (hasPath && arguments.size() > 1))) {
      reader.web(
          Facts.Web.Kind.ROUTE,
          router,
          name.equals("all") ? "ANY" : name,
          isChained ? reader.text(start.field("arguments").child(1)) : path,
          reader.pathOf(last),
          callee.child(-1));
    } else {
      request(name, arguments, call);
    }
  }

  /** One decorator of a method, in a class that has these. */
  void decorated(List<SyntaxNode> ofClass, SyntaxNode decorator) {
    String verb = decorator.child(-1).field("function").text().toLowerCase(Locale.ROOT);
    ofClass.stream()
        .map(one -> one.child(-1))
        .filter(
            one ->
                one.field("function").text().equals("Controller")
                    && (Reader.VERBS.contains(verb) || verb.equals("all")))
        .forEach(
            controller ->
                reader.web(
                    Facts.Web.Kind.ROUTE,
                    NEST,
                    verb.equals("all") ? "ANY" : verb,
                    versionOf(controller)
                        + "/"
                        + pathIn(controller)
                        + "/"
                        + pathIn(decorator.child(-1)),
                    "this",
                    decorator));
  }

  /**
   * {@code fetch(url, {method})}, {@code http.post(url)}, or any call with {@code {method, url}} or
   * {@code {method, path}}.
   */
  private void request(String called, List<SyntaxNode> arguments, SyntaxNode call) {
    String name = called.replaceFirst("(?<=.)(Api|Json|JSON|Request)$", "");
    Function<String, SyntaxNode> option =
        key ->
            arguments.stream()
                .map(argument -> property(argument, key))
                .filter(SyntaxNode::exists)
                .findFirst()
                .orElse(SyntaxNode.NONE);
    SyntaxNode address =
        option.apply("url").exists()
            ? option.apply("url")
            : option.apply("path").exists() && option.apply("method").exists()
                ? option.apply("path")
                : Reader.VERBS.contains(name)
                        || name.matches("\\$?fetch|axios|request|useFetch|useSWR")
                    ? arguments.get(0)
                    : SyntaxNode.NONE;
    String path = address.exists() ? reader.text(address) : "";
    // A mock server's handlers look like requests.
    if ((path.contains("/") || path.matches("\\$\\{\\w+}"))
        && reader.imports.stream().noneMatch(one -> one.source().equals("msw"))) {
      reader.web(
          Facts.Web.Kind.REQUEST,
          "",
          option.apply("method").is("string")
              ? reader.text(option.apply("method"))
              : Reader.VERBS.contains(name) ? name : "get",
          path.replaceFirst("^https?://[^/]*+", "").replaceFirst("(?s)[?#].*", ""),
          "",
          call);
    }
  }

  /** The objects that {@code use(row.path, row.router)} may be given in a loop. */
  private List<SyntaxNode> rowsFor(List<SyntaxNode> arguments) {
    return arguments.size() == 2 && arguments.stream().allMatch(one -> one.is("member_expression"))
        ? rows.stream()
            .filter(
                row ->
                    arguments.stream()
                        .allMatch(one -> property(row, one.child(-1).text()).exists()))
            .toList()
        : List.of();
  }

  private String required(String source, SyntaxNode place) {
    String local = "required" + reader.imports.size();
    reader.imports.add(new Facts.Import(source, "", local, place.line));
    return local;
  }

  private String pathIn(SyntaxNode decorator) {
    SyntaxNode first =
        decorator.field("arguments").named().stream().findFirst().orElse(SyntaxNode.NONE);
    SyntaxNode path =
        first.is("object") ? property(first, "path") : first.is("array") ? first.child(1) : first;
    return path.exists() ? reader.text(path) : "";
  }

  /** As it is with versions in the address, which is NestJS's default kind. */
  private String versionOf(SyntaxNode controller) {
    SyntaxNode version = property(controller.field("arguments").child(1), "version");
    return version.is("string") ? "v" + reader.text(version) : "";
  }

  private static SyntaxNode property(SyntaxNode object, String key) {
    return object.all("pair").stream()
        .filter(pair -> pair.field("key").text().equals(key))
        .map(pair -> pair.field("value"))
        .findFirst()
        .orElse(SyntaxNode.NONE);
  }

  /** The first call of a chain. */
  private static SyntaxNode start(SyntaxNode call) {
    SyntaxNode start = call;
    while (start.field("function").is("member_expression")
        && start.field("function").child(0).is("call_expression", "new_expression")) {
      start = start.field("function").child(0);
    }
    return start;
  }
}
