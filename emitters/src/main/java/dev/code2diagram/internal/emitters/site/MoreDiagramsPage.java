package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import java.util.List;

/**
 * Builds the page that shows every diagram for which no other page has a place, if there is any.
 */
final class MoreDiagramsPage {
  private MoreDiagramsPage() {}

  static List<SitePage> pages(PageContext site) {
    List<TemplateData> figures = site.gallery().where(site.guide()::isUnplaced, "");
    if (figures.isEmpty()) {
      return List.of();
    }
    return List.of(
        SitePage.inMenu(
            "Structure",
            "More diagrams",
            OutputPaths.MORE_DIAGRAMS,
            "more-diagrams",
            () -> new TemplateData().with("diagrams", figures)));
  }
}
