package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises the API routes of Next.js, whose paths are those of their files. Pages are no routes.
 */
public final class NextRoutes implements Recogniser.OfRoutes {
  private static final Pattern ROUTE_FILE =
      Pattern.compile(
          "(?:src/)?(?:app(/.*)?/route|pages(/api(?:/.*?)?)(?:/index)?)\\.[cm]?[jt]sx?");

  private static final Map<String, Pattern> EXPORTS =
      HttpRoute.VERBS.stream()
          .collect(
              Collectors.toMap(
                  verb -> verb,
                  verb ->
                      Pattern.compile(
                          "\\bexport\\s++((async\\s++)?function\\s++|const\\s++|(const\\s*+)?\\{[^}]*?\\b)"
                              + verb
                              + "\\b")));

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.JAVASCRIPT, "next");
  }

  @Override
  public Stream<HttpRoute> routes(RecogniserContext context) {
    Map<String, String> folders =
        context.modules().stream()
            .collect(
                Collectors.toMap(
                    BuildModule::id, module -> module.path().equals(".") ? "" : module.path()));
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      Matcher file =
          ROUTE_FILE.matcher(
              RepoPaths.below(
                  folders.getOrDefault(type.model().module(), ""), type.model().file()));
      if (type.model().kind() == TypeKind.FILE && file.matches()) {
        boolean isOneHandler = file.group(2) != null;
        String path =
            pathOf(isOneHandler ? file.group(2) : Objects.requireNonNullElse(file.group(1), ""));
        for (String name : isOneHandler ? List.of("handler") : HttpRoute.VERBS) {
          int line = isOneHandler ? type.model().line() : lineOfExport(context, type, name);
          if (line == 0 || mountsARouter(type, line)) {
            continue;
          }
          BoundMethod handler =
              type.methods().stream()
                  .filter(method -> method.name().equals(name))
                  .findFirst()
                  .orElseGet(
                      () ->
                          BoundMethod.ofInlineCode(
                              type.id(), name, line, List.of(), List.of(), ""));
          routes.add(
              new HttpRoute(
                  isOneHandler ? "ANY" : name, path, type, handler, false, context.at(handler, 0)));
        }
      }
    }
    return routes.stream();
  }

  /**
   * Returns the line at which a file exports the handler of an HTTP method, or 0 if it has none.
   */
  private static int lineOfExport(RecogniserContext context, BoundType file, String verb) {
    String text = context.resources().textIfReadable(file.model().file());
    Matcher export = Objects.requireNonNull(EXPORTS.get(verb)).matcher(text);
    return export.find()
        ? 1 + (int) text.chars().limit(export.end()).filter(c -> c == '\n').count()
        : 0;
  }

  /** Hono's adapter only passes requests on to a router, whose own routes are listed. */
  private static boolean mountsARouter(BoundType file, int line) {
    return file.methods().stream()
        .flatMap(method -> method.invocations().stream())
        .anyMatch(
            call ->
                call.line() == line
                    && call.callee() != null
                    && call.callee().form() instanceof Form.LibraryName adapter
                    && adapter.name().startsWith("hono/")
                    && adapter.name().endsWith(".handle"));
  }

  /** A folder in parentheses only groups files, and one in brackets is a parameter. */
  private static String pathOf(String folders) {
    return HttpRoute.join(
        folders
            .replaceAll("/(\\([^/]*\\)|@[^/]*)", "")
            .replaceAll("\\[++(?:\\.{3})?([^\\]]++)]++", "{$1}"));
  }
}
