package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FlowFailure;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.RepositoryContent.Token;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says when and how a flow fails, with the authors' own message. Code stands between backticks. */
public record FailureSentences(CodebaseIndex index, RepositoryContent content) {
  private static final int MOST_LISTED = 12;
  private static final int MOST_REASONS = 2;
  private static final int LONGEST_MESSAGE = 110;

  /** An error that is returned this deep in a flow is likely to be dealt with on its way up. */
  private static final int DEPTH_OF_DETAILS = 3;

  /** Matches a string literal, and captures its text. */
  private static final Pattern LITERAL = Pattern.compile("\\w?([\"'`])(.*\\p{L} .*)\\1");

  /** Matches the seam between two strings that Python joins. */
  private static final Pattern ADJACENT_STRINGS = Pattern.compile("(?<!\\\\)([\"']) f?\\1");

  private static final Pattern PLACEHOLDER =
      Pattern.compile("%\\(\\w+\\)\\w|%[-+#\\d.]*[a-z]|\\$?\\{[^{}]*}");

  /**
   * Returns the failures that tell of the flow's own rules, and not of a fault in something far
   * below.
   */
  public List<FlowFailure> telling(List<FlowFailure> all) {
    return all.stream()
        .filter(
            failure ->
                !failure.isWrapped() || failure.step().depth() == 0 || failure.status() / 100 == 4)
        .filter(
            failure ->
                !failure.step().note().equals(Flow.RETURNED)
                    || failure.step().depth() < DEPTH_OF_DETAILS)
        .filter(failure -> hasAReason(failure) || !message(failure.step()).isEmpty())
        .limit(MOST_LISTED)
        .toList();
  }

  /**
   * A failure after an error of unknown origin, or on a condition too long to keep, has no reason
   * that could be told.
   */
  private static boolean hasAReason(FlowFailure failure) {
    List<String> conditions = failure.conditions();
    String innermost = conditions.isEmpty() ? "" : conditions.get(conditions.size() - 1);
    return !failure.cause().isEmpty() || !(innermost.equals("on error") || innermost.endsWith("…"));
  }

  public String of(FlowFailure failure) {
    var sentences = new StepSentences(index);
    boolean hasCause = !failure.cause().isEmpty();
    String when =
        hasCause
            ? "if " + sentences.call(failure.cause()) + " fails"
            : ConditionPhrases.ofArms(failure.conditions());
    boolean isCertain = hasCause || ConditionPhrases.tellsAll(failure.conditions());
    String message = message(failure.step());
    String name = StepSentences.code(Ids.simpleOwner(failure.step().to()));
    String quote = message.isEmpty() ? "" : " (“" + message + "”)";
    String what =
        switch (failure.step().note()) {
          case Flow.ANSWERED ->
              (isCertain ? "answers" : "can answer") + " with status " + failure.status() + quote;
          case Flow.RETURNED ->
              (isCertain ? "returns " : "can return ")
                  + (name.equals("`Error`") ? "an error" : "the error " + name)
                  + quote;
          default ->
              (isCertain ? "throws " : "can throw ")
                  + name
                  + quote
                  + (failure.status() == 0 ? "" : ", which becomes status " + failure.status());
        };
    return StepSentences.opened(when, sentences.call(failure.step().from()) + " " + what);
  }

  /**
   * Returns a sentence on why the method that a step calls fails, or an empty string if no reason
   * is known.
   */
  String reasons(Flow flow, Flow.Step step, List<FlowFailure> failures) {
    Set<String> methods = new HashSet<>(Set.of(step.to()));
    flow.steps().stream()
        .filter(inner -> inner.from().equals(step.to()))
        .forEach(inner -> methods.add(inner.to()));
    List<FlowFailure> own =
        failures.stream()
            .filter(failure -> methods.contains(failure.step().from()) && !failure.isWrapped())
            .toList();
    List<String> messages =
        own.stream()
            .map(failure -> message(failure.step()))
            .filter(message -> !message.isEmpty())
            .distinct()
            .limit(MOST_REASONS)
            .map(message -> "“" + message + "”")
            .toList();
    if (!messages.isEmpty()) {
      return "It can fail with " + English.listWithOr(messages) + ".";
    }
    List<String> conditions =
        own.stream()
            .filter(
                failure ->
                    failure.conditions().size() == 1 && failure.step().from().equals(step.to()))
            .map(failure -> ConditionPhrases.ofArms(failure.conditions()))
            .filter(condition -> condition.matches("(if|unless) `[^…]*`"))
            .distinct()
            .limit(MOST_REASONS)
            .toList();
    return conditions.isEmpty() ? "" : "It can fail " + String.join(", or ", conditions) + ".";
  }

  /**
   * Returns the sentence that a failure's statement holds, as far as the masked source shows it.
   */
  private String message(Flow.Step step) {
    List<List<Token>> source = content.source(step.file());
    if (step.line() < 1 || step.line() > source.size()) {
      return "";
    }
    List<Token> tokens = new ArrayList<>(source.get(step.line() - 1));
    if (step.line() < source.size()
        && !tokens.isEmpty()
        && tokens.get(tokens.size() - 1).text().strip().endsWith("(")) {
      tokens.addAll(source.get(step.line()));
    }
    for (int at = 0; at < tokens.size(); at++) {
      Matcher literal = LITERAL.matcher(tokens.get(at).text());
      if (tokens.get(at).kind() == Token.Kind.LITERAL
          && literal.matches()
          && literal.group(2).length() <= LONGEST_MESSAGE) {
        boolean goesOn =
            at + 1 < tokens.size() && tokens.get(at + 1).text().strip().startsWith("+");
        String text =
            PLACEHOLDER
                    .matcher(ADJACENT_STRINGS.matcher(literal.group(2)).replaceAll(""))
                    .replaceAll("…")
                    .replace('`', '\'')
                    .replace("\\\"", "\"")
                + (goesOn ? "…" : "");
        return text.replaceFirst("(: ?…|\\.|\\\\n)$", "").strip();
      }
    }
    return "";
  }
}
