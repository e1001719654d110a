package dev.code2diagram.internal.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Reads the tables of a generated page as plain text. */
final class HtmlTables {
  private HtmlTables() {}

  /** Returns each body row of the selected tables, with a {@code |} between its cells. */
  static List<String> rows(Element page, String tableSelector) {
    return page.select(tableSelector).select("tbody > tr").stream().map(HtmlTables::cells).toList();
  }

  private static String cells(Element row) {
    return row.children().stream().map(Element::text).collect(Collectors.joining(" | ")).strip();
  }
}
