package dev.code2diagram.internal.cli.report;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;

/** What changed, for a terminal. */
public final class ChangeText {
  /** By this we know our own file. */
  public static final String MARK = "Architecture changes from ";

  private ChangeText() {}

  public static List<String> lines(CodebaseDiff difference) {
    List<String> lines =
        new ArrayList<>(
            List.of(MARK + difference.from() + " to " + difference.to(), difference.summary()));
    difference
        .byKind()
        .forEach(
            (kind, changes) -> {
              lines.add("");
              lines.add(English.capitalized(English.plural(English.word(kind))));
              for (Change change : changes) {
                lines.add(
                    "  "
                        + change.verb().sign().replace('−', '-')
                        + " "
                        + change.name()
                        + (change.detail().isEmpty() ? "" : ": " + change.detail()));
                change
                    .evidence()
                    .forEach(
                        place ->
                            lines.add(
                                "      "
                                    + (place.what().isEmpty()
                                        ? ""
                                        : (place.gone() ? "- " : "+ ") + place.what() + "  ")
                                    + place.fileAndLine()));
              }
            });
    return lines;
  }
}
