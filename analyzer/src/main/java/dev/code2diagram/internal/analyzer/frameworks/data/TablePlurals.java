package dev.code2diagram.internal.analyzer.frameworks.data;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Forms the plural of a model's name by the rules that most mappers share. */
final class TablePlurals {
  private static final Pattern UNCOUNTABLE =
      Pattern.compile(
          "(?i)equipment|information|rice|money|species|series|fish|sheep|jeans|police");

  /** The endings of English plurals. The first that matches holds. */
  private static final List<List<String>> PLURALS =
      List.of(
          List.of("(p)erson$", "$1eople"),
          List.of("man$", "men"),
          List.of("(child)$", "$1ren"),
          List.of("(quiz)$", "$1zes"),
          List.of("^(ox)(en)?$", "$1en"),
          List.of("^([ml])(ouse|ice)$", "$1ice"),
          List.of("(matr|vert|ind)[ie]x$", "$1ices"),
          List.of("(x|ch|ss|sh|alias|status|bus|buffalo|tomato)$", "$1es"),
          List.of("([^aeiouy]|qu)y$", "$1ies"),
          List.of("([^f])fe$", "$1ves"),
          List.of("([lr])f$", "$1ves"),
          List.of("sis$", "ses"),
          List.of("([ti])(um|a)$", "$1a"),
          List.of("(octop|vir)(us|i)$", "$1i"),
          List.of("^(ax|test)is$", "$1es"),
          List.of("([a-rt-z])$", "$1s"));

  private TablePlurals() {}

  static String of(String name) {
    for (List<String> rule :
        UNCOUNTABLE.matcher(name).matches() ? List.<List<String>>of() : PLURALS) {
      Matcher ending = Pattern.compile(rule.get(0), Pattern.CASE_INSENSITIVE).matcher(name);
      if (ending.find()) {
        return ending.replaceFirst(rule.get(1));
      }
    }
    return name;
  }
}
