package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.JavaToken;
import com.github.javaparser.ast.Node;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.support.English;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Extracts the first sentence of a doc comment as plain text. HTML tags other than formatting tags
 * are kept as text.
 */
public final class JavadocSummary {
  private static final int MAX_LENGTH = 300;

  /**
   * How much of a comment is read. It is more than a summary needs, since tags are still to be
   * removed.
   */
  private static final int MAX_MARKUP_LENGTH = 4 * MAX_LENGTH;

  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(\\w+)\\s*((?:[^{}]++|\\{[^{}]*+})*+)}");
  private static final Pattern BLOCK_ELEMENT =
      Pattern.compile("(?i)</?(?:p|pre|ul|ol|dl|table|h[1-6]|div|blockquote|hr)\\b[^<>]*>");
  private static final Pattern FORMATTING =
      Pattern.compile(
          "</?(?:a|b|i|u|em|strong|code|tt|span|sup|sub|var|cite|font|small|abbr|br|li|A|B|I|EM|CODE|TT|BR|STRONG)(?:\\s[^<>]*)?/?>");

  /** Matches the placeholder comments that IDEs generate. */
  private static final Pattern BOILERPLATE =
      Pattern.compile(
          "^The (Class|Interface|Enum|type|interface) \\p{Lu}\\w*\\.?$|Created by .{1,40} on \\d[\\d/.: -]*$");

  private static final Pattern DIVIDER = Pattern.compile("-{4}|={4}");
  private static final Pattern QUALIFIER = Pattern.compile("^([a-z_]\\w*\\.)+(?=[A-Z])|^#");
  private static final Pattern ENTITY =
      Pattern.compile("&(lt|gt|amp|quot|apos|nbsp|mdash|ndash|middot|#\\d{2,4});");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "middot", "·",
          "mdash", "—", "ndash", "–");

  private JavadocSummary() {}

  static String summary(Node declaration) {
    Deque<String> markdown = new ArrayDeque<>();
    Optional<JavaToken> token =
        declaration.getTokenRange().flatMap(range -> range.getBegin().getPreviousToken());
    while (token.isPresent() && token.get().getCategory().isWhitespaceOrComment()) {
      String text = token.get().getText();
      if (text.startsWith("/**") && text.length() > 4 && markdown.isEmpty()) {
        return summary(text);
      } else if (text.startsWith("///") && !text.startsWith("////")) {
        markdown.push(text.substring(3).replace("`", ""));
      }
      token = token.get().getPreviousToken();
    }
    return markdown.isEmpty() ? "" : summaryOf(String.join("\n", markdown));
  }

  /**
   * Returns the summary of a doc comment that still has its delimiters, or an empty string for a
   * licence header.
   */
  public static String summary(String comment) {
    return isLicence(comment) ? "" : summaryOf(comment.substring(3, comment.length() - 2));
  }

  /** Returns the length of the part of a doc comment that its summary depends on. */
  static int endOfDescription(String comment) {
    int tag = comment.indexOf("* @", "/**".length());
    int lineBreak = tag < 0 ? -1 : comment.lastIndexOf('\n', tag);
    return lineBreak < 0 || !comment.substring(lineBreak, tag).isBlank() || isLicence(comment)
        ? comment.length()
        : lineBreak;
  }

  private static boolean isLicence(String comment) {
    return comment.contains("Licensed ") || comment.contains("Copyright ");
  }

  /** Returns the summary of a doc comment whose delimiters are already removed. */
  static String summaryOf(String comment) {
    String text = firstParagraph(comment);
    if (text.indexOf('{') >= 0) {
      text =
          INLINE_TAG
              .matcher(text)
              .replaceAll(
                  tag -> Matcher.quoteReplacement(inline(tag.group(1), tag.group(2).strip())));
    }
    if (text.indexOf('<') >= 0) {
      text =
          BLOCK_ELEMENT
              .splitAsStream(FORMATTING.matcher(text).replaceAll(""))
              .filter(part -> !part.isBlank())
              .findFirst()
              .orElse("")
              .strip();
    }
    text = English.firstSentence(text);
    if (text.indexOf('&') >= 0) {
      text =
          ENTITY
              .matcher(text)
              .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
    }
    text = SecretRedactor.redact(BOILERPLATE.matcher(text).replaceFirst("").strip());
    return text.codePointCount(0, text.length()) <= MAX_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH)).stripTrailing() + "…";
  }

  private static String firstParagraph(String comment) {
    var text = new StringJoiner(" ");
    for (Iterator<String> lines = comment.lines().iterator();
        lines.hasNext() && text.length() < MAX_MARKUP_LENGTH; ) {
      String line = lines.next().replace('\u00A0', ' ').strip();
      int stars = 0;
      while (stars < line.length() && line.charAt(stars) == '*') {
        stars++;
      }
      line = line.substring(stars).strip();
      if (DIVIDER.matcher(line).lookingAt()) {
        // A row of dashes underlines the text before it. With no text before it, the comment is a
        // section heading and does not describe this member.
        break;
      }
      if (line.startsWith("@") || (line.isEmpty() && text.length() > "<p>".length())) {
        break;
      } else if (!line.isEmpty()) {
        text.add(line);
      }
    }
    return text.toString();
  }

  private static String inline(String tag, String body) {
    String text = body;
    if (tag.startsWith("link") || tag.equals("value")) {
      int label = body.indexOf(' ', body.indexOf(')') + 1);
      if (label >= 0) {
        return body.substring(label + 1).strip();
      }
      text = QUALIFIER.matcher(body).replaceFirst("").replace('#', '.');
    } else if (tag.equals("return")) {
      return "Returns " + body + ".";
    }
    // Code is literal text, so it is escaped to survive the HTML handling that follows.
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  private static String character(String entity) {
    return entity.startsWith("#")
        ? Character.toString(Integer.parseInt(entity.substring(1)))
        : ENTITIES.getOrDefault(entity, "");
  }
}
