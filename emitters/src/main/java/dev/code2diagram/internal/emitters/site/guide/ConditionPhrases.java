package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the branches and loops around a step into words. Code stands between backticks. */
final class ConditionPhrases {
  private static final int MOST_TOLD = 2;

  /** Matches Go's check that the call before has succeeded, which is the normal path. */
  private static final Pattern NO_ERROR = Pattern.compile("unless err != nil|err == nil");

  /** Matches a comparison with strings that are masked, and captures what is compared. */
  private static final Pattern MASKED_COMPARISON =
      Pattern.compile(
          "(?:unless )?([\\w.]++(?:\\(\\))?) (?:[=!]==?|is|in|not in) [(\\[]?\"…\"(?:, \"…\")*+[)\\]]?");

  private static final Pattern COUNTING =
      Pattern.compile("while \\w < (?:len\\(([\\w.]+)\\)|([\\w.]+)\\.(?:length|size\\(\\)))");
  private static final Pattern CASES =
      Pattern.compile("([\\w.()]++) is ([\\w.:]++(?:, [\\w.:]++)++)");

  private ConditionPhrases() {}

  /**
   * Returns the clauses for the innermost of these blocks, such as "if `a` and `b`", or an empty
   * string.
   */
  static String of(List<Flow.Block> blocks) {
    List<Flow.Block> telling =
        blocks.stream().filter(block -> !NO_ERROR.matcher(block.label()).matches()).toList();
    return telling.stream()
        .skip(Math.max(0, telling.size() - MOST_TOLD))
        .map(block -> clause(block.loop(), block.label()))
        .distinct()
        .collect(Collectors.joining(", "))
        .replaceAll("^(if `[^`]*`), if ", "$1 and ");
  }

  static String ofArms(List<String> labels) {
    return of(labels.stream().map(label -> new Flow.Block(0, false, label)).toList());
  }

  /** Tells whether {@link #ofArms} names all of these arms. */
  static boolean tellsAll(List<String> labels) {
    return !labels.isEmpty() && labels.size() <= MOST_TOLD;
  }

  private static String clause(boolean isLoop, String label) {
    Matcher masked = MASKED_COMPARISON.matcher(label);
    Matcher counting = COUNTING.matcher(label);
    Matcher cases = CASES.matcher(label);
    if (label.endsWith("…")) {
      // The start of a condition that was too long to keep would mislead.
      return isLoop ? "repeatedly" : "in some cases";
    } else if (label.startsWith("<-")) {
      return "when a value comes from " + StepSentences.code(label.substring("<-".length()));
    } else if (masked.matches()) {
      return "depending on " + StepSentences.code(masked.group(1));
    } else if (counting.matches()) {
      return "for each of " + StepSentences.code(counting.replaceFirst("$1$2"));
    } else if (cases.matches()) {
      return "if "
          + StepSentences.code(cases.group(1))
          + " is "
          + English.listWithOr(
              Stream.of(cases.group(2).split(", ", -1)).map(StepSentences::code).toList());
    }
    return switch (label) {
      case "each element" -> "for each element";
      case "forever", "while true", "while True" -> "in an endless loop";
      case "on error" -> "on an error";
      case "otherwise", "in any other case" -> label;
      case "present", "absent" -> "if the value is " + label;
      default ->
          withItsOwnWords(label).orElse((isLoop ? "for " : "if ") + StepSentences.code(label));
    };
  }

  private static Optional<String> withItsOwnWords(String label) {
    return Stream.of("each of ", "while ", "unless ", "on ")
        .filter(label::startsWith)
        .findFirst()
        .map(
            words ->
                (words.startsWith("each") ? "for " : "")
                    + words
                    + StepSentences.code(label.substring(words.length())));
  }
}
