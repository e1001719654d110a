package dev.code2diagram.internal.emitters.format.mermaid;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Escapes a text for one place in a Mermaid diagram. It escapes only what Mermaid would read as
 * syntax, Markdown or HTML there, so that people can still read and edit the source.
 */
enum MermaidEscaper {
  /** A text between quotes, such as the label of a flowchart's node or the name of a class. */
  QUOTED(Rules.MARKUP),
  /** The name of an entity or of a relationship. */
  ENTITY_NAME(Rules.MARKUP + "|%"),
  /** A text that runs from a colon to the end of the line in a class or state diagram. */
  AFTER_COLON(Rules.MARKUP + "|[:;]"),
  /** A name or type in the body of a class. */
  MEMBER(Rules.MARKUP + "|[{}();]|^#|[$:]$"),
  /** A participant, message or note of a sequence diagram, in which Markdown has no meaning. */
  SEQUENCE("[#;]|\\\\(?=n)|<(?![ =])|(?<=(?i:wrap)):");

  private static final Map<String, String> NAMED =
      Map.of("<", "#lt;", ">", "#gt;", "\"", "#quot;", "&", "#amp;");

  /** Mermaid takes a colon before an escape for a colour in a style, and cuts off a semicolon. */
  private static final Pattern COLON_BEFORE_ESCAPE = Pattern.compile(":(?=\\S*#)");

  private static final Pattern NUMBERED = Pattern.compile("#\\d+;");

  private final Pattern special;

  /** Regular expressions that each match one character which must be escaped. */
  private static final class Rules {
    static final String EVERYWHERE =
        String.join(
            "|",
            // Comments, directives, formulas, HTML entities and the end of a Markdown code fence.
            "%(?=%)|(?<=%)%|\\$(?=\\$)|(?<=\\$)\\$|&(?=[\\w#])|`",
            // Mermaid reads "direction LR" anywhere in a line as a statement.
            "(?<=(?i:direction)) (?= *(?i:TB|TD|BT|LR|RL))",
            // The name of an icon.
            "(?<=fa[bklrs]?):(?=fa-)",
            // Invisible characters, and the two with which Mermaid marks its own escapes.
            "[\\p{C}\\p{Z}ﬂ¶&&[^ ]]");

    static final String MARKUP =
        String.join(
            "|",
            // Quotes, HTML tags, and a text that looks like an escape.
            "[\"<]|#(?=\\w+;)",
            // Markdown's emphasis and backslash escapes. An underscore inside a word is harmless.
            "[*~\\\\]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])",
            // Markdown's lists, headings, quotations and rules.
            "^[>]|^[-+#](?![\\p{L}\\d])|(?<=^\\d{1,9})[.)](?= |$)",
            // Markdown's links, and the addresses that it turns into links.
            "(?<=\\])[(:]|:(?=//)|(?<=(?i:www))\\.|(?<=[\\w.+-])@",
            // The marks of special states, such as [[fork]].
            "(?<=\\[)\\[");

    private Rules() {}
  }

  MermaidEscaper(String special) {
    this.special = Pattern.compile(special + "|" + Rules.EVERYWHERE);
  }

  /** Escapes a text as one line. */
  String line(String text) {
    String escaped =
        special
            .matcher(text.replaceAll("\\p{Cc}", " ").strip())
            .replaceAll(
                found ->
                    NAMED.getOrDefault(found.group(), "#" + found.group().codePointAt(0) + ";"));
    return COLON_BEFORE_ESCAPE.matcher(escaped).replaceAll("#58;");
  }

  /** Escapes a text and keeps its line breaks. */
  String lines(String text) {
    return text.lines().map(this::line).collect(Collectors.joining("<br>"));
  }

  /**
   * Protects the escapes of a flowchart's label that has tags. Mermaid decodes those before it
   * looks for Markdown, formulas and icons. A block of HTML keeps Markdown out, and an empty tag
   * breaks up the marks of the others.
   */
  static String withTags(String label) {
    return label.contains("<br>") && NUMBERED.matcher(label).find()
        ? "<div>" + label.replaceAll("#36;(?=#36;)|#58;(?=fa-)|#92;(?=n)", "$0<b></b>") + "</div>"
        : label;
  }
}
