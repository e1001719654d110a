package dev.code2diagram.internal.analyzer.sql;

import java.util.regex.Pattern;

/** Keeps the part of a script that runs when the database is migrated forwards. */
final class MigrationSections {
  /**
   * Matches the comments with which goose, sql-migrate, dbmate, Play and MyBatis start an undo
   * section.
   */
  private static final Pattern DOWN =
      Pattern.compile(
          "(?i)\\s*+(--|#)[\\s#-]*+(\\+(goose|migrate) ++down\\b|migrate:down\\b|!Downs\\b|// ?@UNDO\\b)");

  private static final Pattern UP =
      Pattern.compile("(?i)\\s*+(--|#)[\\s#-]*+(\\+(goose|migrate) ++up\\b|migrate:up\\b|!Ups\\b)");
  private static final Pattern CHANGESET = Pattern.compile("(?i)--\\s*+changeset\\s");
  private static final Pattern COPY = Pattern.compile("(?i)copy\\s.*\\sfrom\\s++stdin\\b");

  private MigrationSections() {}

  /**
   * Blanks undo sections and the rows of a dump, and ends each Liquibase change set. Lines keep
   * their numbers.
   */
  static String forward(String script) {
    var kept = new StringBuilder();
    boolean isUndo = false;
    boolean isRows = false;
    for (String line : script.split("\n", -1)) {
      isUndo = isUndo ? !UP.matcher(line).lookingAt() : DOWN.matcher(line).lookingAt();
      if (isRows) {
        isRows = !line.strip().equals("\\.");
      } else if (!isUndo) {
        kept.append(CHANGESET.matcher(line).lookingAt() ? ";" : line);
        isRows = COPY.matcher(line).lookingAt();
      }
      kept.append('\n');
    }
    return kept.toString();
  }
}
