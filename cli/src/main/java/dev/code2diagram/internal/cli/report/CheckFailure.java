package dev.code2diagram.internal.cli.report;

/**
 * One reason for a check to fail.
 *
 * @param rule an id that stays the same while the rule does
 * @param file from the top of the work tree, which is where CI looks for it
 * @param shown the same file as the user can open it from here
 * @param key tells it from the rule's other findings, whatever its line
 */
public record CheckFailure(
    String rule, String title, String message, String file, String shown, int line, String key) {
  /** As compilers write it, so that editors can jump there. */
  public String text() {
    return (shown.matches("\\s*(::|##).*") ? "./" : "")
        + shown
        + ":"
        + line
        + ": error: "
        + message;
  }

  /** A workflow command of GitHub Actions. */
  public String annotation() {
    return "::error file="
        + property(file)
        + ",line="
        + line
        + ",title="
        + property(title)
        + "::"
        + data(message);
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
