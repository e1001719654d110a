package dev.code2diagram.internal.analyzer.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One of the strings that an expression may evaluate to. Each unknown part is written as <code>
 * ${name}</code>, where the name is that of the variable, or of the environment variable, it is
 * read from.
 *
 * @param trail the choices that lead to this string
 */
public record TracedText(String text, Trail trail) {
  private static final int MOST_TEXTS = 200;
  private static final int MOST_DEPTH = 8;
  private static final int LONGEST = 500;

  private static final Pattern UNKNOWN = Pattern.compile("\\$\\{[\\w.]*+}");
  private static final Pattern ENVIRONMENT_VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]+");

  /**
   * Methods that return their receiver's text, at most with its ends trimmed or a parameter filled
   * in.
   */
  private static final Set<String> KEEP_THE_TEXT =
      Set.of(
          "toString",
          "to_string",
          "to_owned",
          "as_str",
          "into",
          "clone",
          "unwrap",
          "expect",
          "trim",
          "strip",
          "rstrip",
          "lstrip",
          "replace",
          "format");

  /** The functions of Go, Node and Python that join the parts of a URL's path. */
  private static final Set<String> JOINS_PATHS =
      Set.of("path.Join", "path.posix.join", "posixpath.join");

  /** Returns the strings that an expression may evaluate to. There is always at least one. */
  public static List<TracedText> of(Expression expression, Trail trail) {
    return new Evaluation().texts(expression, trail, 0);
  }

  public static List<TracedText> of(Value value) {
    return new Evaluation().texts(value, 0);
  }

  /**
   * Returns the strings that are known whole, or else those that are known in part, or else the
   * first.
   */
  public static List<TracedText> preferKnown(List<TracedText> texts) {
    List<TracedText> whole = texts.stream().filter(TracedText::isKnownWhole).toList();
    List<TracedText> known =
        whole.isEmpty() ? texts.stream().filter(text -> !text.isUnknown()).toList() : whole;
    return known.isEmpty() ? texts.subList(0, Math.min(1, texts.size())) : known;
  }

  public boolean isKnownWhole() {
    return !text.contains("${");
  }

  /** Tells whether nothing of the string is known. */
  public boolean isUnknown() {
    return !text.isEmpty() && UNKNOWN.matcher(text).replaceAll("").isEmpty();
  }

  /** One evaluation, with a limit on the work that it may take. */
  private static final class Evaluation {
    private int remaining = 10 * MOST_TEXTS;

    List<TracedText> texts(Expression expression, Trail trail, int depth) {
      List<TracedText> found = new ArrayList<>();
      if (depth < MOST_DEPTH && remaining-- > 0) {
        ValueTracer.trace(expression, trail).forEach(value -> found.addAll(texts(value, depth)));
      }
      return found.isEmpty()
          ? unknown("", trail)
          : found.stream().distinct().limit(MOST_TEXTS).toList();
    }

    List<TracedText> texts(Value value, int depth) {
      Form form = value.form();
      if (form instanceof Form.StringLiteral literal) {
        return List.of(new TracedText(literal.text(), value.trail()));
      } else if (form instanceof Form.Concatenation joined) {
        return concatenate(joined.parts(), value.trail(), depth + 1);
      } else if (form instanceof Form.Call call) {
        return ofLibraryCall(call.invoke(), value.trail(), depth + 1);
      }
      return unknown(value.name(), value.trail());
    }

    private List<TracedText> concatenate(List<Expression> parts, Trail trail, int depth) {
      return concatenate(parts, "", trail, depth);
    }

    private List<TracedText> concatenate(
        List<Expression> parts, String separator, Trail trail, int depth) {
      List<TracedText> starts = List.of(new TracedText("", trail));
      for (Expression part : separator.isEmpty() ? flattened(parts) : parts) {
        List<TracedText> longer = new ArrayList<>();
        for (TracedText start : starts) {
          for (TracedText end : texts(part, trail.withChoicesOf(start.trail), depth)) {
            if (longer.size() < MOST_TEXTS && start.text.length() + end.text.length() < LONGEST) {
              String joined = start.text + (start.text.isEmpty() ? "" : separator) + end.text;
              longer.add(new TracedText(joined, trail.withChoicesOf(end.trail)));
            }
          }
        }
        starts = longer;
      }
      return starts;
    }

    /** A long sum of strings is nested deeply, which must not count against the limit of depth. */
    private static List<Expression> flattened(List<Expression> parts) {
      Deque<Expression> flat = new ArrayDeque<>(parts);
      while (!flat.isEmpty() && flat.getFirst().form() instanceof Form.Concatenation start) {
        flat.removeFirst();
        for (int at = start.parts().size() - 1; at >= 0; at--) {
          flat.addFirst(start.parts().get(at));
        }
      }
      return List.copyOf(flat);
    }

    private List<TracedText> ofLibraryCall(BodyStep.Invoke call, Trail trail, int depth) {
      Expression receiver = call.receiver();
      List<Expression> arguments = call.arguments();
      if (receiver != null && KEEP_THE_TEXT.contains(call.name())) {
        return texts(receiver, trail, depth);
      } else if (receiver != null
          && call.name().equals("concat")
          && receiver.form() instanceof Form.ListLiteral parts) {
        return concatenate(parts.elements(), trail, depth);
      } else if (arguments.isEmpty()) {
        return unknown(call.name(), trail);
      }
      if (call.callee() != null && JOINS_PATHS.contains(call.callee().source())) {
        return joinPaths(arguments, trail, depth);
      }
      List<TracedText> first = texts(arguments.get(0), trail, depth);
      List<TracedText> found = new ArrayList<>();
      if (receiver != null && call.name().startsWith("unwrap_or")) {
        found.addAll(texts(receiver, trail, depth));
        found.addAll(first);
      } else if (first.size() == 1 && ENVIRONMENT_VARIABLE.matcher(first.get(0).text).matches()) {
        // A call such as getenv("PORT", "8080") reads a variable, and may give its default.
        found.addAll(unknown(first.get(0).text, trail));
        arguments.stream()
            .skip(1)
            .limit(1)
            .forEach(fallback -> found.addAll(texts(fallback, trail, depth)));
      } else if (call.name().equals("URL") && arguments.size() == 2) {
        found.addAll(concatenate(List.of(arguments.get(1), arguments.get(0)), trail, depth));
      } else if (call.name().equals("JoinPath")) {
        found.addAll(joinPaths(arguments, trail, depth));
      } else if (call.name()
          .matches("urljoin|URL|String|str|from|parse|Parse|Rebind|dedent|text")) {
        found.addAll(concatenate(arguments, trail, depth));
      } else if (arguments.size() == 1) {
        // An unknown function that is given a path most likely puts a base address before it.
        first.stream()
            .filter(path -> path.text.contains("/"))
            .forEach(path -> found.add(new TracedText("${}/" + path.text, path.trail)));
      }
      return found.isEmpty() ? unknown(call.name(), trail) : found;
    }

    private List<TracedText> joinPaths(List<Expression> parts, Trail trail, int depth) {
      return concatenate(parts, "/", trail, depth).stream()
          .map(path -> new TracedText(path.text.replaceAll("(?<!:)/{2,}", "/"), path.trail))
          .toList();
    }

    private static List<TracedText> unknown(String name, Trail trail) {
      return List.of(new TracedText("${" + name.replaceAll("\\W", "") + "}", trail));
    }
  }
}
