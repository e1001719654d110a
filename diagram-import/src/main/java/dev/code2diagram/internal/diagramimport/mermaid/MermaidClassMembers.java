package dev.code2diagram.internal.diagramimport.mermaid;

import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the annotations, fields and methods of one class in a Mermaid class diagram. */
final class MermaidClassMembers {
  /** A sign of visibility. A {@code #} may also start an escape such as {@code #95;}. */
  private static final Pattern VISIBILITY = Pattern.compile("[-+~]|#(?!\\w++;)");

  /** The colon before a type, as people write it or as an escape. */
  private static final Pattern TYPE_SEPARATOR = Pattern.compile("(?::|#58;)\\h");

  private final Set<String> annotations = new LinkedHashSet<>();
  private final List<Box.Row> fields = new ArrayList<>();
  private final List<Box.Row> methods = new ArrayList<>();

  /** Adds a line of the class's body. As in Mermaid, a line with parentheses is a method. */
  void add(String written) {
    String line = written.strip();
    if (line.startsWith("<<") && line.endsWith(">>")) {
      annotations.add(MermaidLabel.plain(line.substring(2, line.length() - 2)));
      return;
    }
    Matcher sign = VISIBILITY.matcher(line);
    String visibility = sign.lookingAt() ? sign.group() : "";
    String member = line.substring(visibility.length());
    int opening = member.indexOf('(');
    int closing = closingParenthesis(member, opening);
    if (closing >= 0) {
      methods.add(
          method(
              visibility,
              member.substring(0, opening),
              member.substring(opening + 1, closing),
              member.substring(closing + 1).strip()));
    } else if (!line.isEmpty()) {
      fields.add(field(visibility, member));
    }
  }

  void putOn(DraftNode item) {
    item.subtitle = String.join(", ", annotations);
    if (!methods.isEmpty()) {
      item.compartments = List.of(fields, methods);
    } else if (!fields.isEmpty()) {
      item.compartments = List.of(fields);
    }
  }

  /** Returns a field. Without a colon, its type and name stay in the order that they were given. */
  private static Box.Row field(String visibility, String member) {
    String modifier = modifier(member, member.length() - 1);
    String[] parts =
        TYPE_SEPARATOR.split(
            member.substring(0, member.length() - (modifier.isEmpty() ? 0 : 1)), 2);
    return new Box.Row(
        visibility,
        modifier + MermaidLabel.withGenerics(parts[0]),
        null,
        parts.length > 1 ? MermaidLabel.withGenerics(parts[1]) : "");
  }

  private static Box.Row method(String visibility, String name, String parameters, String after) {
    String modifier = modifier(after, 0);
    String type = after.substring(modifier.isEmpty() ? 0 : 1);
    if (modifier.isEmpty()) {
      modifier = modifier(after, after.length() - 1);
      type = after.substring(0, after.length() - (modifier.isEmpty() ? 0 : 1));
    }
    // A row such as "… 3 more" has parentheses only so that Mermaid shows it among the methods.
    boolean isRemark = name.startsWith("…") && parameters.isEmpty();
    return new Box.Row(
        visibility,
        modifier + MermaidLabel.withGenerics(name),
        isRemark ? null : MermaidLabel.withGenerics(parameters),
        MermaidLabel.withGenerics(type.strip().replaceFirst("^:", "")));
  }

  /** Returns the word for the sign at an index, which Mermaid shows by underlining or italics. */
  private static String modifier(String text, int at) {
    return text.startsWith("$", at) ? "static " : text.startsWith("*", at) ? "abstract " : "";
  }

  /** Returns the index of the parenthesis that closes the one at the given index, or else -1. */
  private static int closingParenthesis(String text, int opening) {
    int depth = 0;
    for (int at = opening; at >= 0 && at < text.length(); at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }
}
