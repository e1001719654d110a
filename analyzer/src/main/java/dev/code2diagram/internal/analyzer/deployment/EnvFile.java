package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file of {@code NAME=value} lines, such as {@code .env}, by the rules of Compose. */
final class EnvFile {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*+(?:export\\s++)?([A-Za-z_][\\w.-]*+)\\s*+[=:](.*)");

  private EnvFile() {}

  /** Returns the variables in order. A value may use the known variables and the earlier ones. */
  static List<Variable> read(DeploymentFiles files, String file, Map<String, String> known) {
    List<Variable> variables = new ArrayList<>();
    Map<String, String> values = new HashMap<>(known);
    List<String> lines = files.text(file).lines().toList();
    int next = 0;
    while (next < lines.size()) {
      Matcher assignment = ASSIGNMENT.matcher(lines.get(next++));
      if (!assignment.matches()) {
        continue;
      }
      int line = next;
      String value = assignment.group(2).strip();
      char quote = value.isEmpty() ? ' ' : value.charAt(0);
      if (quote == '"' || quote == '\'') {
        var quoted = new StringBuilder();
        String rest = value.substring(1);
        while (closingQuote(rest, quote) < 0 && next < lines.size()) {
          quoted.append(rest).append('\n');
          rest = lines.get(next++);
        }
        if (closingQuote(rest, quote) < 0) {
          files.note(file, line, "a quote is not closed; the variables from here on are left out");
          break;
        }
        quoted.append(rest, 0, closingQuote(rest, quote));
        value = quoted.toString().replace("\\" + quote, String.valueOf(quote));
      } else {
        value = assignment.group(2).split("\\s#", 2)[0].strip();
      }
      value = quote == '\'' ? value : Interpolation.apply(value, values);
      values.put(assignment.group(1), value);
      variables.add(new Variable(assignment.group(1), value, file, line));
    }
    return variables;
  }

  private static int closingQuote(String text, char quote) {
    int at = 0;
    while (at < text.length() && text.charAt(at) != quote) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < text.length() ? at : -1;
  }
}
