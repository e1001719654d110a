package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Builds the page of hot spots: the files that change most often in the git history. */
final class HotSpotsPage {
  private static final int MOST_SPOTS = 20;

  private HotSpotsPage() {}

  static List<SitePage> pages(PageContext site) {
    List<CodeType> spots = hotSpots(site);
    return spots.isEmpty()
        ? List.of()
        : List.of(
            SitePage.inMenu(
                "Structure",
                "Hot spots",
                OutputPaths.HOT_SPOTS,
                "hot-spots",
                () -> history(site, spots)));
  }

  /**
   * Returns one type for each file that changed more than once, the most often changed first and
   * then the longest.
   */
  private static List<CodeType> hotSpots(PageContext site) {
    Set<String> files = new HashSet<>();
    return site.index().types().stream()
        .filter(type -> churn(site, type).commits() > 1)
        .sorted(
            Comparator.comparingInt((CodeType type) -> -churn(site, type).commits())
                .thenComparingInt(type -> type.line() - type.endLine()))
        .filter(type -> files.add(type.file()))
        .limit(MOST_SPOTS)
        .toList();
  }

  private static TemplateData history(PageContext site, List<CodeType> spots) {
    GitCheckout.History history = site.guide().onboarding.checkout().history();
    int most = churn(site, spots.get(0)).commits();
    return new TemplateData()
        .with("commits", English.count(history.commits(), "commit"))
        .with("since", history.since())
        .withEach(
            "spots",
            spots,
            type ->
                site.type(type)
                    .with("domain", TemplateData.of(site.index().domainOf(type)))
                    .with("changes", English.number(churn(site, type).commits()))
                    .with("share", English.percent((double) churn(site, type).commits() / most))
                    .with("authors", churn(site, type).authors())
                    .with("date", churn(site, type).last())
                    .with("length", English.number(type.endLine() - type.line() + 1L))
                    .with("users", English.number(site.index().users(type))));
  }

  private static GitCheckout.Churn churn(PageContext site, CodeType type) {
    return site.guide()
        .onboarding
        .checkout()
        .history()
        .files()
        .getOrDefault(type.file(), new GitCheckout.Churn(0, 0, ""));
  }
}
