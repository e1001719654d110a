package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.ReadingList;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.BuildCommand;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.ProjectCommands;
import dev.code2diagram.internal.support.English;
import java.util.List;

/**
 * Builds the "Start here" page for a newcomer: the commands, the core concepts, the files to read
 * first, the main flows, where the data is kept, and where new code goes.
 */
final class StartPage {
  private static final int MOST_FLOWS = 6;
  private static final int MOST_GUIDES = 6;

  private StartPage() {}

  static List<SitePage> pages(PageContext site) {
    return List.of(
        SitePage.inMenu("Guide", "Start here", OutputPaths.START, "start", () -> data(site)));
  }

  private static TemplateData data(PageContext site) {
    OnboardingGuide guide = site.guide();
    ProjectCommands commands = guide.onboarding.commands();
    return new TemplateData()
        .with("java", guide.onboarding.javaVersion())
        .withEach("instructions", commands.instructions(), section -> instructions(site, section))
        .withEach(
            "warnings",
            commands.warnings(),
            warning ->
                TemplateData.prose(warning.text())
                    .with("from", site.document(warning.file(), warning.line(), warning.topic())))
        .withEach("recipes", commands.others(), command -> recipe(site, command))
        .withEach("unquoted", commands.unquoted(), section -> pointer(site, section))
        .withAnyOf("hasCommands", "instructions", "recipes", "unquoted")
        .withFirst(
            "guides", guide.onboarding.guides(), MOST_GUIDES, file -> site.document(file, 0, ""))
        .withEach("terms", guide.glossary.essentials(), term -> GlossaryPage.row(site, term))
        .with(
            "hasGlossary",
            GlossaryPage.exists(site)
                && !guide.glossary.essentials().containsAll(guide.glossary.terms()))
        .withEach(
            "reading",
            ReadingList.of(guide),
            entry ->
                site.explained(entry.type(), entry.reason())
                    .with("domain", site.index().domainOf(entry.type()).name()))
        .withFirst("flows", guide.mainFlows, MOST_FLOWS, site::flow)
        .with("storage", StorageSection.of(site))
        .withEach("howTos", guide.onboarding.howTos(), section -> pointer(site, section))
        .withList("additions", AdditionSections.of(site))
        .withAnyOf("hasAdvice", "howTos", "additions");
  }

  private static TemplateData instructions(PageContext site, ProjectCommands.Instructions section) {
    // The link leads to the section itself, whose heading follows that of its parent.
    String ownHeading = section.heading().replaceFirst(".* › ", "");
    return new TemplateData()
        .with("heading", section.heading())
        .with("from", site.document(section.file(), section.line(), ownHeading))
        .with("isCutShort", section.isCutShort())
        .withEach(
            "steps",
            section.steps(),
            step ->
                TemplateData.prose(step.about())
                    .with("command", step.commands())
                    .with("doubt", TemplateData.prose(step.doubt())));
  }

  private static TemplateData pointer(PageContext site, DocumentQuote section) {
    return new TemplateData()
        .with("heading", section.topic().replace("`", ""))
        .with("from", site.document(section.file(), section.line(), section.topic()));
  }

  static TemplateData recipe(PageContext site, BuildCommand command) {
    return new TemplateData()
        .with("kind", English.capitalized(English.word(command.kind())))
        .with("command", command.command())
        .with("about", command.about())
        .with("at", site.place(command.file(), command.line() == 1 ? 0 : command.line()));
  }
}
