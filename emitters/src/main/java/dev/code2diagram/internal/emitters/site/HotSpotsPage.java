package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that git's history shows to change most. */
final class HotSpotsPage {
  private static final int MOST_SPOTS = 20;

  private HotSpotsPage() {}

  static List<SitePage> pages(PageContext site) {
    List<CodeType> spots = hotSpots(site);
    return spots.isEmpty()
        ? List.of()
        : List.of(
            SitePage.listed(
                "Structure",
                "Hot spots",
                OutputPaths.HOT_SPOTS,
                "hot-spots",
                () -> history(site, spots)));
  }

  /** Files that were changed more than once, by how often and then how large. */
  private static List<CodeType> hotSpots(PageContext site) {
    Set<String> files = new HashSet<>();
    return site.atlas().types().stream()
        .filter(type -> churn(site, type).commits() > 1)
        .sorted(
            Comparator.comparingInt((CodeType type) -> -churn(site, type).commits())
                .thenComparingInt(type -> type.line() - type.endLine()))
        .filter(type -> files.add(type.file()))
        .limit(MOST_SPOTS)
        .toList();
  }

  private static TemplateData history(PageContext site, List<CodeType> spots) {
    GitCheckout.History history = site.guide().dossier.checkout().history();
    int most = churn(site, spots.get(0)).commits();
    return new TemplateData()
        .with("commits", English.count(history.commits(), "commit"))
        .with("since", history.since())
        .withEach(
            "spots",
            spots,
            type ->
                site.type(type)
                    .with("domain", TemplateData.of(site.atlas().domainOf(type)))
                    .with("changes", English.number(churn(site, type).commits()))
                    .with("share", English.percent((double) churn(site, type).commits() / most))
                    .with("authors", churn(site, type).authors())
                    .with("date", churn(site, type).last())
                    .with("length", English.number(type.endLine() - type.line() + 1L))
                    .with("users", English.number(site.atlas().users(type))));
  }

  private static GitCheckout.Churn churn(PageContext site, CodeType type) {
    return site.guide()
        .dossier
        .checkout()
        .history()
        .files()
        .getOrDefault(type.file(), new GitCheckout.Churn(0, 0, ""));
  }
}
