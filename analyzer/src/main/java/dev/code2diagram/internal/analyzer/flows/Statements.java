package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.model.Flow;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a call does to which rows of a table, from its SQL or from the arguments of an ORM's
 * chain of calls.
 */
final class Statements {
  private static final int LONGEST_QUERY = 2_000;
  private static final String COLUMN = "(?:\\w++\\.)?[\"`]?([a-zA-Z_]\\w*+)[\"`]?";
  private static final Pattern SQL =
      Pattern.compile("(?is)\\s*+(select|insert|update|delete)\\s.*");
  private static final Pattern SUBQUERY_OR_UPSERT =
      Pattern.compile("(?is).\\bselect\\s|\\bon (conflict|duplicate)|\\bor replace");
  private static final Pattern INSERTED =
      Pattern.compile("(?is)into\\s++\\S+?\\s*+\\(([^()]*+)\\)\\s*+values");
  private static final Pattern SET = Pattern.compile("(?is)\\sset\\s(.*?)(?:\\swhere\\s|$)");
  private static final Pattern WHERE = Pattern.compile("(?is)\\swhere\\s(.*)");
  private static final Pattern LISTED = Pattern.compile("(?:^|,)\\s*+" + COLUMN + "\\s*+(?=,|$)");
  private static final Pattern ASSIGNED = Pattern.compile("(?:^|,)\\s*+" + COLUMN + "\\s*+=");

  /** Matches a column that is compared with a parameter. */
  private static final Pattern COMPARED =
      Pattern.compile(
          "(?i)(?<![\\w.])" + COLUMN + "\\s*+(?:[=<>]=?|\\slike|\\sin)\\s*+\\(?(?:[?:$@]|%s|#\\{)");

  private static final Pattern STRING = Pattern.compile("'[^']*+'");
  private static final Pattern NAME = Pattern.compile("[a-zA-Z]\\w*+");
  private static final Pattern FILTERS = Pattern.compile("filter(_by)?|get");
  private static final Pattern INSERTS =
      Pattern.compile("(?i)(bulk_?)?(create|insert)(one|many)?|persist");
  private static final Pattern UPDATES = Pattern.compile("(?i)update(one|many)?");
  private static final Pattern DELETES = Pattern.compile("(?i)(delete|destroy)(one|many)?|remove");

  private Statements() {}

  /** Returns what a call to a store does, or null if the code does not show it. */
  static Flow.@Nullable Statement of(BodyStep.Invoke call, ExternalCall.Store store) {
    List<BodyStep.Invoke> chain = call.chain();
    if (!call.target().isEmpty()) {
      return null;
    }
    for (BodyStep.Invoke link : chain) {
      for (int at = 0; at < Math.min(2, link.arguments().size()); at++) {
        String text = link.text(at);
        if (text.length() <= LONGEST_QUERY && SQL.matcher(text).matches()) {
          return ofSql(STRING.matcher(text).replaceAll("''"));
        }
      }
    }
    return store.tables().size() == 1 ? ofOrm(chain, store) : null;
  }

  private static Flow.@Nullable Statement ofSql(String query) {
    if (SUBQUERY_OR_UPSERT.matcher(query.strip()).find()) {
      return null;
    }
    var verb =
        Flow.Statement.Verb.valueOf(SQL.matcher(query).replaceFirst("$1").toUpperCase(Locale.ROOT));
    List<String> columns =
        switch (verb) {
          case INSERT -> names(INSERTED, LISTED, query);
          case UPDATE -> names(SET, ASSIGNED, query);
          case SELECT, DELETE -> List.of();
        };
    return new Flow.Statement(verb, columns, names(WHERE, COMPARED, query));
  }

  private static List<String> names(Pattern clause, Pattern name, String query) {
    Matcher found = clause.matcher(query);
    return found.find()
        ? name.matcher(found.group(1)).results().map(column -> column.group(1)).distinct().toList()
        : List.of();
  }

  private static Flow.@Nullable Statement ofOrm(
      List<BodyStep.Invoke> chain, ExternalCall.Store store) {
    BodyStep.Invoke last = chain.get(0);
    List<String> keys =
        plain(
            chain.stream()
                .flatMap(
                    link ->
                        FILTERS.matcher(link.name()).matches()
                            ? link.keywords().keySet().stream()
                            : propertiesOf(link, "where")));
    List<String> columns =
        plain(Stream.concat(last.keywords().keySet().stream(), propertiesOf(last, "data")));
    if (store.access() == Flow.Access.READ) {
      return keys.isEmpty()
          ? null
          : new Flow.Statement(Flow.Statement.Verb.SELECT, List.of(), keys);
    } else if (INSERTS.matcher(last.name()).matches()) {
      return new Flow.Statement(
          Flow.Statement.Verb.INSERT,
          last.name().equals("create") ? columns : List.of(),
          List.of());
    } else if (UPDATES.matcher(last.name()).matches()) {
      return new Flow.Statement(Flow.Statement.Verb.UPDATE, columns, keys);
    }
    return DELETES.matcher(last.name()).matches()
        ? new Flow.Statement(Flow.Statement.Verb.DELETE, List.of(), keys)
        : null;
  }

  private static Stream<String> propertiesOf(BodyStep.Invoke call, String option) {
    Expression given = call.isOnJvm() ? null : call.option(option);
    return given != null && given.form() instanceof Form.ObjectLiteral literal
        ? literal.properties().keySet().stream()
        : Stream.empty();
  }

  /** Leaves out operators and spread objects, and what Django puts after a field's name. */
  private static List<String> plain(Stream<String> names) {
    return names
        .map(name -> name.split("__", -1)[0])
        .filter(name -> NAME.matcher(name).matches() && !Set.of("AND", "OR", "NOT").contains(name))
        .distinct()
        .toList();
  }
}
