package dev.code2diagram.internal.analyzer.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What can be told from SQL without parsing it. */
public final class SqlText {
  private static final Pattern TABLE =
      Pattern.compile(
          "(?i)(?<!key )(?<!for )\\b(?:from|join|into|update)\\s+([`\"]?\\p{L}[\\w.`\"]*)");

  /** Clauses that dialects add and that change nothing in a diagram. */
  private static final Pattern DIALECT =
      Pattern.compile(
          "(?i)\\s(using\\s+(btree|hash)|(non)?clustered|comment\\s+''|not\\s+valid|(not\\s+)?deferrable(\\s+initially\\s+\\w+)?|match\\s+(simple|full)|on\\s+(delete|update)\\s+(cascade|restrict|no\\s+action|set\\s+\\w+))");

  private static final int DEEPEST = 6;

  private SqlText() {}

  /** A statement, without comments and with its strings emptied. */
  record Piece(String sql, int line) {}

  /** The tables, or in JPQL the entities, that a query names. */
  public static List<String> tablesIn(String query) {
    return TABLE
        .matcher(query.replaceAll("[\\s\\u00A0]+", " "))
        .results()
        .map(match -> DatabaseSchema.name(match.group(1)))
        .distinct()
        .toList();
  }

  static List<Piece> statements(String script) {
    List<Piece> pieces = new ArrayList<>();
    var sql = new StringBuilder();
    int line = 1;
    int firstLine = 1;
    for (int at = 0; at <= script.length(); ) {
      char c = at < script.length() ? script.charAt(at) : ';';
      int end = at < script.length() ? endOfToken(script, at) : at + 1;
      boolean isComment = end > at + 1 && c != '\'' && c != '$';
      if (c == ';' || (c == '\n' && script.regionMatches(true, at, "\ngo\n", 0, 4))) {
        pieces.add(new Piece(sql.toString().strip(), firstLine));
        sql.setLength(0);
        end += c == ';' ? 0 : 2;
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

  /** The comma-separated items within the first parentheses. */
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

  static String plain(String sql) {
    return DIALECT.matcher(sql).replaceAll(" ");
  }

  /**
   * If it is nested too deeply for the parser, with a 1 for whatever lies inside three pairs of
   * parentheses: expressions, which are not drawn.
   */
  static String shallow(String sql) {
    var kept = new StringBuilder();
    int depth = 0;
    int deepest = 0;
    for (int at = 0; at < sql.length(); at++) {
      char c = sql.charAt(at);
      depth -= c == ')' ? 1 : 0;
      if (depth < 3) {
        kept.append(c).append(c == '(' && depth == 2 ? "1" : "");
      }
      depth += c == '(' ? 1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest > DEEPEST ? kept.toString() : sql;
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
    String closer =
        script.startsWith("--", at) || hashComment
            ? "\n"
            : script.startsWith("/*", at) ? "*/" : script.startsWith("$$", at) ? "$$" : "";
    int end = closer.isEmpty() ? at + 1 : script.indexOf(closer, at + (hashComment ? 1 : 2));
    return end < 0 ? script.length() : end + closer.length();
  }
}
