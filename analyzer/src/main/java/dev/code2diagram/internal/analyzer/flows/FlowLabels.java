package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the short texts that a flow shows: result types, loops, branches and called methods. */
final class FlowLabels {
  private static final Pattern PLAIN_TYPE = Pattern.compile("[\\w.$]+|\\[]");
  private static final int MAX_LABEL = 70;

  /** Matches a result type of Go or Rust that holds an error beside what the function is for. */
  private static final Pattern SUCCESS_TYPE =
      Pattern.compile("^\\((.*), (?:err )?error\\)$|^[\\w:]*Result<(.*?)(?:, [\\w:]+)?>$");

  /** Matches the end of a library's name that names a function, and not a type or a module. */
  private static final String FUNCTIONS_AT_THE_END = "(\\.([a-z]|New|Connect$|Open$)\\w*)+$";

  private FlowLabels() {}

  /** Returns a result type as a flow shows it, or an empty string if it is void or unknown. */
  static String ofResult(TypeReference result) {
    if (result.isNamed("void", "?", "null", "None", "error")
        || result.name().equals("Promise<void>")
        || result.name().contains("Result<()")) {
      return "";
    }
    // Outside the JVM, a result's type is the text that declares it.
    return PLAIN_TYPE.matcher(result.name()).matches()
        ? result.display()
        : shortened(SUCCESS_TYPE.matcher(result.name()).replaceFirst("$1$2"));
  }

  /** Tells whether a function returns an HTTP handler, whose code is read as part of its own. */
  static boolean returnsAHandler(BoundMethod method) {
    String result = method.result().name();
    return result.contains("Handler") && result.matches("(.*\\.)?Handler(Func)?");
  }

  /** Returns the names of a call's keyword arguments. */
  static String ofKeywords(BodyStep.Invoke call) {
    return call.keywords().keySet().stream()
        .filter(name -> name.matches("\\w+"))
        .collect(Collectors.joining(", "));
  }

  static String ofLoop(BodyStep.Repeat loop) {
    String over = loop.over() == null ? "" : loop.over().source();
    if (loop.eachElement()) {
      return shortened(over.isEmpty() ? "each element" : "each of " + over);
    }
    return shortened(over.isEmpty() ? "forever" : "while " + over);
  }

  /** Returns the label of the arm that runs when none of the earlier arms does. */
  static String otherwise(List<String> earlier, boolean earlierAreShown) {
    if (earlierAreShown || earlier.isEmpty()) {
      return "otherwise";
    }
    return earlier.size() == 1 && earlier.get(0).matches("not (?!.* (and|or) ).*")
        ? earlier.get(0).substring("not ".length())
        : "unless " + String.join(" or ", earlier);
  }

  /**
   * Returns the id of the method that a call runs, or one that is made up from its library's names.
   */
  static String calledBy(BodyStep.Invoke call) {
    if (!call.target().isEmpty()) {
      return call.target();
    }
    List<Expression> typed = call.isOnJvm() ? call.arguments() : List.of();
    return libraryOwner(call)
        + "#"
        + call.name()
        + typed.stream()
            .map(Expression::type)
            .map(
                type ->
                    type.isNamed("?", "null") ? "Object" : type.display().replaceFirst("<.*>", ""))
            .collect(Collectors.joining(",", "(", ")"));
  }

  private static String libraryOwner(BodyStep.Invoke call) {
    Optional<TypeReference> known = call.nearestKnownReceiver();
    if (known.isPresent()) {
      return known.get().key();
    }
    Expression named = call.receiver() == null ? call.callee() : call.receiver();
    Expression.Origin origin = named == null ? Expression.Origin.UNKNOWN : named.origin();
    return Stream.of(origin.ownType(), nameInLibrary(origin.library(), call), nameOfReceiver(call))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(call.on().key());
  }

  /**
   * Returns the type or module that a library's name ends in. An id is cut at its last dot for
   * display, so Go's import path gives way to the variable that is called, or to the package's
   * name.
   */
  private static String nameInLibrary(String library, BodyStep.Invoke call) {
    String name = library.replace("@", "").replaceFirst(FUNCTIONS_AT_THE_END, "");
    if (!name.matches(".*\\.[^.]*/[^.]*")) {
      return name;
    }
    String variable = nameOfReceiver(call);
    return variable.isEmpty() ? name.replaceFirst("/v\\d+$", "").replaceFirst(".*/", "") : variable;
  }

  static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MAX_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LABEL)) + "…";
  }

  /**
   * Returns the name of the variable or property on which a chain of calls starts, or an empty
   * string.
   */
  private static String nameOfReceiver(BodyStep.Invoke call) {
    Expression start = call.isOnJvm() ? null : call.chain().get(call.chain().size() - 1).receiver();
    String name = start == null ? "" : start.source().replaceFirst(".*\\.", "");
    return name.matches("\\w+") ? name : "";
  }
}
