package dev.code2diagram.internal.cli.report;

/**
 * One problem that {@code code2diagram check} found, with its location.
 *
 * @param rule an id for the rule, which is stable as long as the rule is unchanged
 * @param file the path from the root of the git work tree, which is what CI systems expect
 * @param displayPath the path of the same file as it is shown to the user, who can open it from the
 *     current folder
 * @param key what distinguishes this failure from the rule's others, independent of line numbers
 * @param lineHash the fingerprint of the line, or empty if the file cannot be read
 */
public record CheckFailure(
    String rule,
    String title,
    String message,
    String file,
    String displayPath,
    int line,
    String key,
    String lineHash) {
  /**
   * Returns the failure in the format of a compiler error, so that editors can jump to its line.
   */
  public String text() {
    return (displayPath.matches("\\s*(::|##).*") ? "./" : "")
        + displayPath
        + ":"
        + line
        + ": error: "
        + message;
  }

  /** Returns the failure as a GitHub Actions workflow command that annotates the line. */
  public String annotation() {
    return "::error file="
        + escapeProperty(file)
        + ",line="
        + line
        + ",title="
        + escapeProperty(title)
        + "::"
        + escapeData(message);
  }

  private static String escapeData(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String escapeProperty(String text) {
    return escapeData(text).replace(":", "%3A").replace(",", "%2C");
  }
}
