package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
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
        List<String> names =
            isOneHandler
                ? List.of("handler")
                : HttpRoute.VERBS.stream().filter(verb -> exports(context, type, verb)).toList();
        for (String name : names) {
          BoundMethod handler =
              type.methods().stream()
                  .filter(method -> method.name().equals(name))
                  .findFirst()
                  .orElseGet(
                      () ->
                          BoundMethod.ofInlineCode(
                              type.id(), name, type.model().line(), List.of(), List.of(), ""));
          routes.add(
              new HttpRoute(
                  isOneHandler ? "ANY" : name, path, type, handler, false, context.at(handler, 0)));
        }
      }
    }
    return routes.stream();
  }

  private static boolean exports(RecogniserContext context, BoundType file, String verb) {
    return Pattern.compile(
            "\\bexport\\s++((async\\s++)?function\\s++|const\\s++|(const\\s*+)?\\{[^}]*?\\b)"
                + verb
                + "\\b")
        .matcher(context.resources().textIfReadable(file.model().file()))
        .find();
  }

  /** A folder in parentheses only groups files, and one in brackets is a parameter. */
  private static String pathOf(String folders) {
    return HttpRoute.join(
        folders
            .replaceAll("/(\\([^/]*\\)|@[^/]*)", "")
            .replaceAll("\\[++(?:\\.{3})?([^\\]]++)]++", "{$1}"));
  }
}
