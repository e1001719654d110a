package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Says what a step does to a store, such as "sets `title` in `notes`, by `id`". Code stands between
 * backticks.
 */
final class StorePhrases {
  private static final int MOST_NAMES = 6;

  /** Matches a driver's method whose name says nothing about the statement that it runs. */
  private static final Pattern RUNS_ANY_STATEMENT =
      Pattern.compile(
          "(?i)(create(native)?)?(exec|execute|query|prepare)_?(row|update|query|statement|many)?(context)?");

  private StorePhrases() {}

  static String of(CodebaseIndex index, Flow.Step step) {
    var sentences = new StepSentences(index);
    String tables = EffectPhrases.detailOf(index, step);
    String target =
        tables.isEmpty() ? sentences.system(step) : names(List.of(tables.split(", ", -1)));
    Flow.Statement statement = step.statement();
    if (statement != null
        && (statement.verb() == Flow.Statement.Verb.SELECT || !tables.contains(", "))) {
      return of(statement, target);
    }
    String verb =
        switch (CallEffects.kindOf(step).orElse(CallEffects.Kind.USE)) {
          case READ -> "reads from ";
          case WRITE -> "writes to ";
          default -> "uses ";
        };
    if (step.note().equals(Flow.INHERITED)) {
      return verb + target + ", with code that it inherits from the framework";
    }
    boolean addsName =
        tables.isEmpty() || !RUNS_ANY_STATEMENT.matcher(Ids.memberName(step.to())).matches();
    return verb + target + (addsName ? " with " + sentences.call(step.to()) : "");
  }

  private static String of(Flow.Statement statement, String target) {
    String columns = names(statement.columns());
    String by = statement.keys().isEmpty() ? "" : " by " + names(statement.keys());
    return switch (statement.verb()) {
      case SELECT -> "reads from " + target + by;
      case INSERT -> "adds to " + target + (columns.isEmpty() ? "" : ", with " + columns);
      case UPDATE -> (columns.isEmpty() ? "updates " : "sets " + columns + " in ") + target + by;
      case DELETE -> "deletes from " + target + by;
    };
  }

  private static String names(List<String> names) {
    return names.isEmpty()
        ? ""
        : English.list(names.stream().map(StepSentences::code).toList(), MOST_NAMES);
  }
}
