package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.site.documents.RepositoryDocuments;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.SourceLinks;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.support.Workers;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Renders the pages. They open from file://, can be read without scripts, and ask nothing of the
 * network.
 */
public final class SiteRenderer {
  private static final List<String> GROUPS =
      List.of("Guide", "Domains", "Reference", "Structure", "Project");
  private static final Pattern SECTION = Pattern.compile("<h2 id=\"([^\"]+)\">([^<]{1,60})</h2>");
  private static final int MOST_SECTIONS = 14;

  private final PageContext materials;
  private final Templates templates;
  private final boolean inHistory;
  private final List<SitePage> pages;
  private final Map<String, List<SitePage>> menu;

  public SiteRenderer(
      OnboardingGuide guide,
      Map<String, Scene> scenes,
      OutputOptions edition,
      SiteOptions options) {
    var sources = SourceLinks.of(edition.sourceLink(), guide.dossier.checkout());
    materials =
        new PageContext(
            guide,
            new DiagramGallery(scenes, edition, options.hasEditor()),
            sources,
            new RepositoryDocuments(guide, sources));
    templates = new Templates(options);
    inHistory = options.inHistory();
    pages =
        Stream.<Function<PageContext, List<SitePage>>>of(
                LandingPage::pages,
                StartPage::pages,
                site -> ChangesPage.pages(site, options.since()),
                WalkthroughPages::pages,
                DomainPages::pages,
                EndpointsPage::pages,
                PayloadsPage::pages,
                DataPage::pages,
                ErrorsPage::pages,
                SetupPages::pages,
                PackagePages::pages,
                GlossaryPage::pages,
                StructurePages::pages,
                CyclesPage::pages,
                HotSpotsPage::pages,
                MoreDiagramsPage::pages,
                DocumentPages::pages,
                CoveragePage::pages)
            .flatMap(kind -> kind.apply(materials).stream())
            .toList();
    menu = pages.stream().collect(Collectors.groupingBy(SitePage::group));
  }

  /** By path in the output folder. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new HashMap<>(materials.documents().pictures());
    Supplier<String> search = Workers.meanwhile(() -> SearchIndex.of(materials, pages));
    List<byte[]> rendered =
        Workers.map(pages, page -> render(page).getBytes(StandardCharsets.UTF_8));
    for (int at = 0; at < pages.size(); at++) {
      files.put(pages.get(at).path(), rendered.get(at));
    }
    files.putAll(templates.assets(materials.gallery().edition().look().theme()));
    files.put("assets/search-index.js", search.get().getBytes(StandardCharsets.UTF_8));
    return files;
  }

  public List<String> warnings() {
    return templates.warnings();
  }

  private String render(SitePage page) {
    GitCheckout checkout = materials.guide().dossier.checkout();
    var frame =
        new TemplateData()
            .with("root", page.root())
            .with("project", materials.codebase().name())
            .with("inHistory", inHistory)
            .with("pageTitle", page.title())
            .with("pageKind", page.template())
            .with("pageAccent", page.accent())
            .with("commit", GitCheckout.brief(checkout.commit()))
            .with("commitLink", checkout.commitLink())
            .with("commitDate", checkout.date());
    String content = templates.render(page.template(), frame, page.data().get());
    List<TemplateData> sections =
        SECTION
            .matcher(content)
            .results()
            .map(
                heading ->
                    new TemplateData()
                        .with("anchor", heading.group(1))
                        .with("heading", heading.group(2)))
            .toList();
    boolean hasSections = sections.size() > 1 && sections.size() <= MOST_SECTIONS;
    frame
        .with("content", content)
        .withEach(
            "menu",
            GROUPS.stream().filter(menu::containsKey).toList(),
            group ->
                new TemplateData()
                    .with("group", group)
                    .withEach(
                        "items",
                        menu.getOrDefault(group, List.of()),
                        item ->
                            TemplateData.link(item.title(), item.path())
                                .with("accent", item.accent())
                                .with(
                                    "current",
                                    item.path().equals(page.path())
                                        ? "page"
                                        : item.path().equals(page.under()) ? "true" : "")
                                .withList(
                                    "sections",
                                    hasSections && item.path().equals(page.under())
                                        ? sections
                                        : List.of())));
    return templates.render("page", frame) + "\n";
  }
}
