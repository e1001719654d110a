package dev.code2diagram.internal.analyzer.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text operations on SQL that need no parser, such as splitting a script into statements and
 * finding table names.
 */
public final class SqlText {
  private static final Pattern TABLE =
      Pattern.compile(
          "(?i)(?<!key )(?<!for )(?<!do )(?<!distinct )\\b(?:(?:from|join)\\s++(?!lateral\\b)(?![\\w.]++\\()|(?:into|update)\\s++)([`\"]?\\p{L}[\\w.`\"]*)");

  private static final Pattern CHANGED_TABLE =
      Pattern.compile(
          "(?i)(?<!key )(?<!for )(?<!do )\\b(?:into|update|delete from) ([`\"]?\\p{L}[\\w.`\"]*)");

  /**
   * Matches a template's call that is given a name, such as <code>{{ prefixed "users" }}</code>.
   */
  private static final Pattern TEMPLATE_CALL =
      Pattern.compile("\\{\\{-?\\s*+[\\w.]++[\\s(]++[\"'](\\w++)[\"'][\\s)]*+-?}}");

  /** Matches the start of a function whose own syntax has the word "from". */
  private static final Pattern FUNCTION_WITH_FROM =
      Pattern.compile("(?i)\\b(extract|substring|trim)\\s*+\\([^()]*+");

  private static final Pattern COMMENT = Pattern.compile("(?s)--[^\\n]*+\\n|/\\*.*?\\*/");
  private static final Pattern SUBQUERY_NAME =
      Pattern.compile(
          "(?i)(?:\\bwith(?: recursive)?|,) ?(\\w++) ?(?:\\([^()]*+\\) ?)?as ?(?:(?:not )?materialized ?)?\\(");

  /** Matches dialect-specific clauses that make no difference to a diagram. */
  private static final Pattern DIALECT =
      Pattern.compile(
          "(?i)\\s(using\\s+(btree|hash)|(non)?clustered|comment\\s+''|not\\s+valid|(not\\s+)?deferrable(\\s+initially\\s+\\w+)?|match\\s+(simple|full)|on\\s+(delete|update)\\s+(cascade|restrict|no\\s+action|set\\s+\\w+))");

  private static final Pattern DOLLAR_QUOTE = Pattern.compile("\\$([A-Za-z_]\\w*+)?\\$");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([\\w.:-]++)}");
  private static final Pattern ANONYMOUS_BLOCK =
      Pattern.compile("(?i)do\\s*+(language\\s++\\w++\\s*+)?");
  private static final Pattern CONDITION = Pattern.compile("(?i)(if|begin|else|elsif)\\b");
  private static final Pattern INNER_STATEMENT =
      Pattern.compile("(?i)\\b((create|alter|drop)\\s++table|create\\s++unique)\\s");
  private static final int MAX_DEPTH = 6;
  private static final int SHALLOW_DEPTH = 3;

  private SqlText() {}

  /**
   * One SQL statement, without comments and with its string literals emptied.
   *
   * @param isInBlock whether it stands in a procedural block or after a condition
   */
  public record SqlStatement(String sql, int line, boolean isInBlock) {}

  /** Returns the tables that a query names or, for JPQL, the entities. */
  public static List<String> tablesIn(String query) {
    return namesIn(query, TABLE);
  }

  /** Returns the tables that a statement changes or, if it changes none, those that it reads. */
  public static List<String> subjectsOf(String query) {
    List<String> changed = namesIn(query, CHANGED_TABLE);
    return changed.isEmpty() ? tablesIn(query) : changed;
  }

  /** Returns a query without the comments that fill or end its lines. */
  public static String withoutComments(String query) {
    return query.contains("--") || query.contains("/*")
        ? COMMENT.matcher(query).replaceAll(" ")
        : query;
  }

  private static List<String> namesIn(String query, Pattern table) {
    String plain =
        FUNCTION_WITH_FROM
            .matcher(withoutComments(query).replaceAll("[\\s\\u00A0]+", " "))
            .replaceAll("(");
    List<String> subqueries =
        SUBQUERY_NAME.matcher(plain).results().map(match -> match.group(1)).toList();
    return table
        .matcher(plain)
        .results()
        .map(match -> DatabaseSchema.name(match.group(1)))
        .filter(name -> !subqueries.contains(name))
        .distinct()
        .toList();
  }

  /** Splits a script. The statements in a block that runs at once count as if it ran them all. */
  public static List<SqlStatement> statements(String script) {
    return statements(MigrationSections.forward(script), 1);
  }

  private static List<SqlStatement> statements(String script, int startLine) {
    List<SqlStatement> pieces = new ArrayList<>();
    var sql = new StringBuilder();
    int line = startLine;
    int firstLine = startLine;
    for (int at = 0; at <= script.length(); ) {
      char c = at < script.length() ? script.charAt(at) : ';';
      int end = at < script.length() ? endOfToken(script, at) : at + 1;
      boolean isComment = end > at + 1 && c != '\'' && c != '$';
      if (c == ';' || (c == '\n' && script.regionMatches(true, at, "\ngo\n", 0, 4))) {
        String whole = sql.toString().strip();
        String inner = withoutCondition(whole);
        pieces.add(new SqlStatement(inner, firstLine, !inner.equals(whole)));
        sql.setLength(0);
        end += c == ';' ? 0 : 2;
      } else if (c == '$' && end > at + 1 && ANONYMOUS_BLOCK.matcher(sql).matches()) {
        String block = script.substring(at, end);
        statements(DOLLAR_QUOTE.matcher(block).replaceAll(" "), line)
            .forEach(inner -> pieces.add(new SqlStatement(inner.sql(), inner.line(), true)));
      } else if (isComment || Character.isWhitespace(c) || c == '\u00A0') {
        sql.append(sql.isEmpty() ? "" : " ");
      } else {
        firstLine = sql.isEmpty() ? line : firstLine;
        sql.append(end > at + 1 ? "''" : String.valueOf(c));
      }
      for (; at < end; at++) {
        line += at < script.length() && script.charAt(at) == '\n' ? 1 : 0;
      }
    }
    return pieces;
  }

  /** Returns the statement after a start such as {@code IF NOT EXISTS (…) THEN}. */
  private static String withoutCondition(String sql) {
    Matcher inner = INNER_STATEMENT.matcher(sql);
    return CONDITION.matcher(sql).lookingAt() && inner.find() ? sql.substring(inner.start()) : sql;
  }

  /** Returns the comma-separated items within the first pair of parentheses. */
  static List<String> itemsOfFirstGroup(String sql) {
    List<String> items = new ArrayList<>();
    int start = sql.indexOf('(') + 1;
    for (int at = start, depth = 1; at < sql.length() && depth > 0; at++) {
      depth += sql.charAt(at) == '(' ? 1 : sql.charAt(at) == ')' ? -1 : 0;
      if (depth == 0 || (depth == 1 && sql.charAt(at) == ',')) {
        items.add(sql.substring(start, at).strip());
        start = at + 1;
      }
    }
    return items;
  }

  static String withoutDialectClauses(String sql) {
    return DIALECT.matcher(sql).replaceAll(" ");
  }

  /**
   * Returns the SQL unchanged unless it is nested too deeply for the parser. In that case whatever
   * lies inside three pairs of parentheses is replaced by 1; those parts are expressions, which are
   * not drawn.
   */
  static String limitNesting(String sql) {
    var kept = new StringBuilder();
    int depth = 0;
    int deepest = 0;
    for (int at = 0; at < sql.length(); at++) {
      char c = sql.charAt(at);
      depth -= c == ')' ? 1 : 0;
      if (depth < SHALLOW_DEPTH) {
        kept.append(c).append(c == '(' && depth == SHALLOW_DEPTH - 1 ? "1" : "");
      }
      depth += c == '(' ? 1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest > MAX_DEPTH ? kept.toString() : sql;
  }

  private static int endOfToken(String script, int at) {
    char c = script.charAt(at);
    if (c == '\'') {
      int end = at + 1;
      while (end < script.length()
          && (script.charAt(end) != '\'' || script.startsWith("''", end))) {
        end +=
            script.charAt(end) == '\''
                    || (script.startsWith("\\'", end)
                        && !script.startsWith("\\',", end)
                        && !script.startsWith("\\')", end))
                    || script.startsWith("\\\\", end)
                ? 2
                : 1;
      }
      return Math.min(script.length(), end + 1);
    }
    boolean hashComment = c == '#' && (at == 0 || script.charAt(at - 1) == '\n');
    String closer = "";
    if (script.startsWith("--", at) || hashComment) {
      closer = "\n";
    } else if (script.startsWith("/*", at)) {
      closer = "*/";
    } else if (c == '$') {
      Matcher tag = DOLLAR_QUOTE.matcher(script).region(at, script.length());
      closer = tag.lookingAt() ? tag.group() : "";
    }
    int end = closer.isEmpty() ? at + 1 : script.indexOf(closer, at + (hashComment ? 1 : 2));
    return end < 0 ? script.length() : end + closer.length();
  }

  /**
   * Fills in each <code>${name}</code> whose value is known, and replaces a template's call by the
   * name that it is given.
   */
  static String withPlaceholders(String text, Function<String, Optional<String>> values) {
    return PLACEHOLDER
        .matcher(text.contains("{{") ? TEMPLATE_CALL.matcher(text).replaceAll("$1") : text)
        .replaceAll(
            found -> Matcher.quoteReplacement(values.apply(found.group(1)).orElse(found.group())));
  }
}
