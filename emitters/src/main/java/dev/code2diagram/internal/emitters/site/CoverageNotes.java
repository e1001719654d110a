package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Arranges the info diagnostics for the coverage page. They say what the diagrams may lack, such as
 * the target of a request, so a rare kind of note must not be buried under a frequent one.
 */
final class CoverageNotes {
  /**
   * Messages that start with the same words are of one kind, and differ in the names after them.
   */
  private static final int WORDS_OF_A_KIND = 3;

  private static final int MOST_OF_A_KIND = 30;
  private static final int MOST_KINDS = 60;
  private static final int MOST_PLACES = 12;

  /** The kinds of file that notes are about, in their order on the page. */
  private enum Origin {
    DEPLOYMENT("In deployment and settings files"),
    BUILD("In build files"),
    CODE("In the code");

    final String heading;

    Origin(String heading) {
      this.heading = heading;
    }
  }

  private CoverageNotes() {}

  /** Returns one section for each kind of file that has notes. */
  static List<TemplateData> sections(PageContext site) {
    Set<String> buildPaths = new HashSet<>(List.of("."));
    for (BuildModule module : site.codebase().modules()) {
      buildPaths.add(module.path());
      buildPaths.add(module.buildFile());
    }
    Map<Origin, List<Diagnostic>> byOrigin = new EnumMap<>(Origin.class);
    for (Diagnostic note : site.codebase().diagnostics()) {
      if (note.severity() == Diagnostic.Severity.INFO) {
        Origin origin =
            Language.isSource(note.file())
                ? Origin.CODE
                : buildPaths.contains(note.file()) ? Origin.BUILD : Origin.DEPLOYMENT;
        byOrigin.computeIfAbsent(origin, key -> new ArrayList<>()).add(note);
      }
    }
    List<TemplateData> sections = new ArrayList<>();
    byOrigin.forEach(
        (origin, notes) ->
            sections.add(
                new TemplateData()
                    .with("heading", origin.heading)
                    .withFirst(
                        "kinds", rarestKindFirst(notes), MOST_KINDS, kind -> rows(site, kind))));
    return sections;
  }

  private static List<List<Diagnostic>> rarestKindFirst(List<Diagnostic> notes) {
    Map<String, List<Diagnostic>> byKind = new TreeMap<>();
    for (Diagnostic note : notes) {
      String start =
          Stream.of(note.message().split(" ", -1))
              .limit(WORDS_OF_A_KIND)
              .collect(Collectors.joining(" "));
      byKind.computeIfAbsent(start, key -> new ArrayList<>()).add(note);
    }
    return byKind.values().stream().sorted(Comparator.comparingInt(List::size)).toList();
  }

  /** Returns one row for each message, with all the places that it is about. */
  private static TemplateData rows(PageContext site, List<Diagnostic> notes) {
    Map<String, List<Diagnostic>> byMessage =
        notes.stream()
            .collect(
                Collectors.groupingBy(
                    Diagnostic::message, LinkedHashMap::new, Collectors.toList()));
    return new TemplateData()
        .withFirst(
            "rows",
            byMessage.entrySet(),
            MOST_OF_A_KIND,
            row ->
                new TemplateData()
                    .with("message", English.sentence(row.getKey()))
                    .withFirst(
                        "places",
                        row.getValue(),
                        MOST_PLACES,
                        note -> site.place(note.file(), note.line())));
  }
}
