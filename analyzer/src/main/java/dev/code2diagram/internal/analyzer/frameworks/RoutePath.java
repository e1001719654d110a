package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A path, or a part of one, with the reason to doubt it. Whatever makes a path doubtful here is
 * also reported as a gap in the list of routes.
 *
 * @param doubt one of {@link HttpRoute}'s reasons, or an empty string if the path is certain
 */
public record RoutePath(String text, String doubt) {
  public static final RoutePath ROOT = new RoutePath("", "");
  private static final int MOST_UNKNOWN_PARTS = 3;
  private static final Pattern UNKNOWN_START = Pattern.compile("^\\$\\{[\\w.]*+}(?=/)");
  private static final Pattern SETTING = Pattern.compile("\\$\\{([^:{}]++)");

  /** The place in the code at which a path is written. */
  public record Place(RecogniserContext context, BoundMethod method, int line) {
    public void reportGap(String message) {
      context.reportGap(
          Diagnostic.Subject.ROUTES, method, line > 0 ? line : method.line(), message);
    }

    /** Returns the start of the paths of a router that is never seen mounted. */
    public RoutePath notMounted() {
      reportGap("the routes here are never seen mounted, so their paths may lack a prefix");
      return new RoutePath("", HttpRoute.NOT_MOUNTED);
    }

    /** A prefix that is only known at run time is most often empty, so it is left out. */
    public RoutePath prefix(TracedText prefix) {
      if (prefix.isUnknown() || isMostlyUnknown(prefix)) {
        reportGap("this prefix is not written out, so its routes are listed without it");
        return new RoutePath("", HttpRoute.UNKNOWN_PREFIX);
      }
      return partly(prefix);
    }

    /** Returns a route's own path, or nothing if too little of it is known. */
    public Optional<RoutePath> path(TracedText path) {
      if (path.isUnknown() || isMostlyUnknown(path)) {
        reportGap("the path of this route is not written out as a string, so it is not listed");
        return Optional.empty();
      }
      return Optional.of(partly(path));
    }

    /** Returns a path from an annotation, with the settings that it names filled in. */
    public RoutePath annotated(
        String written, @Nullable Annotation annotation, BoundType controller) {
      String path = context.resolve(written, controller);
      boolean lacksConstant =
          annotation != null
              && Stream.of("value", "path", "url", "uri", "uris", "urlPatterns")
                  .anyMatch(annotation.unknown()::contains);
      boolean lacksSetting =
          SETTING
              .matcher(written)
              .results()
              .anyMatch(key -> path.contains("{" + key.group(1) + "}"));
      return lacksConstant || lacksSetting ? unknownPart(path) : new RoutePath(path, "");
    }

    private static boolean isMostlyUnknown(TracedText path) {
      String[] known = path.text().split("\\$\\{[\\w.]*+}", -1);
      int unknown = known.length - 1;
      return unknown > MOST_UNKNOWN_PARTS || (unknown > 1 && String.join("", known).matches("/*"));
    }

    /** An unknown start is a prefix, and is left out. Any other unknown part keeps its name. */
    private RoutePath partly(TracedText path) {
      return path.isKnownWhole()
          ? new RoutePath(path.text(), "")
          : unknownPart(UNKNOWN_START.matcher(path.text()).replaceFirst(""));
    }

    private RoutePath unknownPart(String path) {
      reportGap("a part of this path is not written out, so its routes are marked as doubtful");
      return new RoutePath(path, HttpRoute.UNKNOWN_PART);
    }
  }

  /** Returns the paths that a string or a list of strings may be. A null path is empty. */
  public static List<TracedText> texts(@Nullable Expression path, Trail trail) {
    if (path == null) {
      return List.of(new TracedText("", trail));
    }
    List<TracedText> texts = new ArrayList<>();
    for (Value value : ValueTracer.trace(path, trail)) {
      ValueTracer.elements(value).forEach(element -> texts.addAll(TracedText.of(element)));
    }
    return path.form() instanceof Form.Alternatives
        ? ofCondition(texts)
        : TracedText.preferKnown(texts);
  }

  /**
   * Each arm of a condition counts, even if it is only known in part. An arm that is another
   * without its unknown prefix is left out, since it would pass for certain.
   */
  private static List<TracedText> ofCondition(List<TracedText> arms) {
    List<TracedText> known = arms.stream().filter(arm -> !arm.isUnknown()).toList();
    Set<String> belowAPrefix =
        known.stream()
            .filter(arm -> !arm.isKnownWhole())
            .map(arm -> UNKNOWN_START.matcher(arm.text()).replaceFirst(""))
            .collect(Collectors.toSet());
    return known.isEmpty()
        ? TracedText.preferKnown(arms)
        : known.stream()
            .filter(arm -> !arm.isKnownWhole() || !belowAPrefix.contains(arm.text()))
            .toList();
  }

  /** Returns this path followed by another, with the first doubt about either. */
  public RoutePath then(RoutePath end) {
    return new RoutePath(text + "/" + end.text, doubt.isEmpty() ? end.doubt : doubt);
  }

  public RoutePath then(String end) {
    return then(new RoutePath(end, ""));
  }

  /** Returns this path followed by another, without a slash between them. */
  public RoutePath thenDirectly(RoutePath end) {
    return new RoutePath(text + end.text, then(end).doubt);
  }
}
