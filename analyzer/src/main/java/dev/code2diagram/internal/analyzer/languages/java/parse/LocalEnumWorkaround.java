package dev.code2diagram.internal.analyzer.languages.java.parse;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works around JavaParser's rejection of enums declared in a method, which are legal since Java 16.
 * The parser accepts an enum inside a local class, so each enum of a rejected file is wrapped in a
 * class, which {@link JavaDeclarationReader} removes again.
 */
final class LocalEnumWorkaround {
  static final String WRAPPER = "$EnumWrapper$";

  private static final Pattern ENUM =
      Pattern.compile("(?<![\\w$.])enum\\s+[\\p{L}\\p{N}_$]+\\s*(?:implements\\b[^{;]*)?\\{");

  private LocalEnumWorkaround() {}

  static String wrap(String source) {
    String code = CommentAndLiteralMask.of(source);
    NavigableMap<Integer, String> insertions = new TreeMap<>();
    for (Matcher found = ENUM.matcher(code); found.find(); ) {
      int end = SyntaxError.afterBlock(code, found.end() - 1);
      insertions.merge(found.start(), "class " + WRAPPER + " { ", String::concat);
      insertions.merge(end, "}", String::concat);
    }
    var wrapped = new StringBuilder(source);
    insertions.descendingMap().forEach(wrapped::insert);
    return wrapped.toString();
  }
}
