package dev.code2diagram.internal.emitters.site.markdown;

import static dev.code2diagram.internal.emitters.site.markdown.MarkdownEscaper.code;
import static dev.code2diagram.internal.emitters.site.markdown.MarkdownEscaper.text;

import dev.code2diagram.internal.emitters.site.guide.CoveragePhrases;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.ReadingList;
import dev.code2diagram.internal.emitters.site.guide.UsedTechnology;
import dev.code2diagram.internal.emitters.view.CycleView;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.ProjectCommands;
import dev.code2diagram.internal.support.English;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes {@code ARCHITECTURE.md}, which describes the whole codebase and links to each domain's
 * page.
 */
record ArchitectureMarkdown(OnboardingGuide guide, MarkdownPageBuilder page) {
  private static final int MOST_CUTS = 6;
  private static final int MOST_DIAGRAMS_PER_KIND = 3;
  private static final int MOST_ROWS = 20;

  static String write(OnboardingGuide guide, MarkdownPageBuilder page) {
    var writer = new ArchitectureMarkdown(guide, page);
    writer.opening();
    writer.commands();
    writer.readingList();
    page.pictures(
        "## Main flows",
        diagram -> diagram.kind() == Diagram.Kind.SEQUENCE,
        MOST_DIAGRAMS_PER_KIND);
    page.pictures(
        "## Data", diagram -> diagram.kind() == Diagram.Kind.ENTITIES, MOST_DIAGRAMS_PER_KIND);
    page.pictures(
        "## Data flow",
        diagram -> diagram.kind() == Diagram.Kind.DATA_FLOW,
        MOST_DIAGRAMS_PER_KIND);
    page.pictures(
        "## States", diagram -> diagram.kind() == Diagram.Kind.STATES, MOST_DIAGRAMS_PER_KIND);
    page.pictures("## Modules", diagram -> diagram.name().equals(OutputPaths.MODULES), 1);
    page.pictures("## More diagrams", guide::isUnplaced, Integer.MAX_VALUE);
    writer.cycles();
    writer.coverage();
    return page.toString();
  }

  private void opening() {
    page.add("# Architecture of " + text(guide.codebase.name()));
    page.add(text(guide.codebase.description()));
    var system = new SystemMarkdown(guide, page);
    if (guide.system.leads()) {
      system.write();
      page.add("## The code");
      overview();
    } else {
      overview();
      system.write();
    }
  }

  private void overview() {
    Codebase codebase = guide.codebase;
    page.picture(OutputPaths.OVERVIEW);
    page.table(
        "",
        List.of("Domain", "Size", "About"),
        codebase.domains(),
        Domain.MAX_COUNT,
        domain ->
            List.of(
                page.link(domain.name(), OutputPaths.markdownPage(domain)),
                FactPhrases.size(guide.index.typesOf(domain)),
                text(domain.description())));
    List<String> technology =
        UsedTechnology.usedBy(guide.index.types()).stream().map(UsedTechnology::name).toList();
    page.add(technology.isEmpty() ? "" : "The code uses " + English.list(technology, 8) + ".");
    page.mermaid("The overview in Mermaid", OutputPaths.OVERVIEW);
  }

  private void commands() {
    ProjectCommands commands = guide.onboarding.commands();
    page.add(
        commands.instructions().isEmpty() && commands.others().isEmpty()
            ? ""
            : "## Build, test and run");
    for (ProjectCommands.Instructions section : commands.instructions()) {
      page.add(
          "**"
              + text(section.heading())
              + "**, from "
              + page.place(section.file(), section.line())
              + (section.isCutShort() ? ", which has further steps:" : ":"));
      for (ProjectCommands.Step step : section.steps()) {
        page.add(MarkdownEscaper.prose(step.about()));
        page.add(MarkdownEscaper.shellBlock(step.commands()));
        page.add(MarkdownEscaper.prose(step.doubt()));
      }
    }
    for (DocumentQuote warning : commands.warnings()) {
      page.add(
          "> "
              + MarkdownEscaper.prose(warning.text())
              + " ("
              + page.place(warning.file(), warning.line())
              + ")");
    }
    page.table(
        "",
        List.of("Command", "What it does", "Source"),
        commands.others(),
        MOST_ROWS,
        command ->
            List.of(
                code(command.command()),
                text(command.about()),
                page.place(command.file(), command.line())));
  }

  private void readingList() {
    page.table(
        "## Read these first",
        List.of("Type", "Why", "Source"),
        ReadingList.of(guide),
        MOST_ROWS,
        entry ->
            List.of(
                code(guide.names.of(entry.type())),
                MarkdownEscaper.prose(
                    guide.descriptions.quote(entry.type()).text() + " " + entry.reason()),
                page.place(entry.type().file(), entry.type().line())));
  }

  private void cycles() {
    Codebase codebase = guide.codebase;
    if (codebase.cycles().isEmpty()) {
      return;
    }
    page.add("## Cycles");
    Set<Cycle.Level> levels = EnumSet.noneOf(Cycle.Level.class);
    for (var drawn : CycleView.drawn(codebase).entrySet()) {
      Cycle cycle = drawn.getValue();
      if (levels.add(cycle.level())) {
        page.picture(drawn.getKey());
        page.table(
            "",
            List.of("Lightest cuts", "Dependencies", "First at"),
            cycle.cuts(),
            MOST_CUTS,
            cut -> cutRow(cycle, cut));
      }
    }
  }

  private List<String> cutRow(Cycle cycle, Cycle.Cut cut) {
    String from = FactPhrases.cycleMemberName(guide.codebase, cycle, cut.from());
    String to = FactPhrases.cycleMemberName(guide.codebase, cycle, cut.to());
    return List.of(
        text(from + " → " + to),
        text(CycleView.brief(cut)),
        page.place(cut.examples().get(0).file(), cut.examples().get(0).line()));
  }

  private void coverage() {
    Coverage coverage = guide.codebase.coverage();
    page.add("## What was read");
    page.add(
        "Generated by code2diagram from "
            + English.count(coverage.files(), "file")
            + " ("
            + English.count(coverage.lines(), "line")
            + "). [model.json](model.json) holds every type, dependency and diagnostic.");
    String incomplete = CoveragePhrases.incompleteLists(guide.codebase);
    page.add(
        incomplete.isEmpty() ? "" : "Some " + incomplete + " could not be read, and are missing.");
    String leftOut = CoveragePhrases.modulesLeftOut(guide.codebase);
    page.add(leftOut.isEmpty() ? "" : "In the model but in no domain: " + text(leftOut) + ".");
    page.add(
        coverage.skipped().stream()
            .map(skipped -> "- Skipped " + skipped.amount() + ": " + text(skipped.reason()))
            .collect(Collectors.joining("\n")));
  }
}
