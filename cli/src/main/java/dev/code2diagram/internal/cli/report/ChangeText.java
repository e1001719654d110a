package dev.code2diagram.internal.cli.report;

import dev.code2diagram.internal.emitters.site.guide.ChangePhrases;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;

/** Formats the architectural changes between two versions as plain text for a terminal. */
public final class ChangeText {
  /** The start of the report, by which a file is recognised as generated and safe to overwrite. */
  public static final String MARK = "Architecture changes from ";

  private ChangeText() {}

  public static List<String> lines(CodebaseDiff difference) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                MARK + difference.from() + " to " + difference.to(),
                ChangePhrases.summary(difference)));
    lines.addAll(difference.notes());
    for (var group : difference.byKind().entrySet()) {
      lines.add("");
      lines.add(English.capitalized(English.plural(group.getKey().noun())));
      for (Change change : group.getValue()) {
        lines.add(changeLine(change));
        change.evidence().forEach(place -> lines.add(evidenceLine(place)));
      }
    }
    return lines;
  }

  private static String changeLine(Change change) {
    String detail = change.detail().isEmpty() ? "" : ": " + change.detail();
    return "  " + change.verb().sign().replace('−', '-') + " " + change.name() + detail;
  }

  private static String evidenceLine(Change.Place place) {
    String sign = place.gone() ? "- " : "+ ";
    String label = place.what().isEmpty() ? "" : sign + place.what() + "  ";
    return "      " + label + place.fileAndLine();
  }
}
