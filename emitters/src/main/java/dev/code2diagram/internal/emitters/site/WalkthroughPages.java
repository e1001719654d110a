package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.FailureSentences;
import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.FlowFailure;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a walkthrough page for each flow, where the reader steps through its sequence diagram
 * beside the source, and an index of them.
 */
final class WalkthroughPages {
  private static final int MOST_OUTLINE_STEPS = 30;

  private static final Pattern ONLY_READS =
      Pattern.compile("Reads |May read |Uses the |May use the ");

  private WalkthroughPages() {}

  static List<SitePage> pages(PageContext site) {
    List<SitePage> pages = new ArrayList<>();
    if (!site.guide().flows.isEmpty()) {
      pages.add(
          SitePage.inMenu(
              "Guide",
              "Walkthroughs",
              OutputPaths.WALKTHROUGHS,
              "walkthroughs",
              () -> indexPage(site)));
    }
    for (Flow flow : site.guide().flows) {
      SitePage page =
          SitePage.below(
              OutputPaths.WALKTHROUGHS,
              FlowTitle.of(site.index(), flow).words(),
              OutputPaths.walkthrough(flow),
              "walkthrough",
              () -> walkthrough(site, flow));
      pages.add(site.index().domainOfId(flow.entry()).map(page::colouredAs).orElse(page));
    }
    return pages;
  }

  private static TemplateData indexPage(PageContext site) {
    OnboardingGuide guide = site.guide();
    Set<String> main = guide.mainFlows.stream().map(Flow::id).collect(Collectors.toSet());
    Map<Optional<Domain>, List<Flow>> others =
        guide.flows.stream()
            .filter(flow -> !main.contains(flow.id()))
            .collect(Collectors.groupingBy(flow -> site.index().domainOfId(flow.entry())));
    String headingStart = main.isEmpty() ? "In " : "More in ";
    int without = site.behaviour().flows().size() - guide.flows.size();
    return new TemplateData()
        .withEach("flows", guide.mainFlows, site::flow)
        .with("without", without == 0 ? "" : English.count(without, "minor flow"))
        .withEach(
            "groups",
            site.inOrder(others.keySet()),
            domain ->
                new TemplateData()
                    .with("heading", headingStart + domain.map(Domain::name).orElse("other code"))
                    .with("anchor", "in-" + domain.map(Domain::id).orElse(""))
                    .withEach("flows", others.getOrDefault(domain, List.of()), site::flow));
  }

  private static TemplateData walkthrough(PageContext site, Flow flow) {
    SequenceView.DrawnFlow drawn = SequenceView.draw(site.index(), flow);
    List<FlowNarration.NarratedStep> lines =
        FlowNarration.of(site.index(), site.guide().onboarding.content(), flow, drawn.steps());
    List<TemplateData> stops = new ArrayList<>();
    for (FlowNarration.NarratedStep line : lines) {

      stops.add(
          new TemplateData()
              .with("number", stops.size() + 1)
              .with("message", line.arrow())
              .with("sentence", TemplateData.prose(line.sentence()))
              .with("isCaption", line.isCaption())
              .with("about", line.about())
              .with(
                  "target",
                  Stream.of(site.mention(line.target()))
                      .filter(
                          target ->
                              !"".equals(target.get("href"))
                                  && !site.index().isUnnamed(line.target()))
                      .toList())
              .with("excerpt", site.excerpt(line.inside(), line.file(), line.line())));
    }
    var sentences = new FailureSentences(site.index(), site.guide().onboarding.content());
    List<FlowFailure> failures = FlowFailure.of(site.index(), flow);
    List<FlowFailure> listed = sentences.telling(failures);
    return site.flow(flow)
        .withEach("domains", FlowNarration.domains(site.index(), flow), TemplateData::of)
        .with("diagram", site.gallery().any(drawn.diagram(), "../"))
        .with("stops", stops)
        .withEach(
            "failures",
            listed,
            failure ->
                site.place(failure.step().file(), failure.step().line())
                    .with("sentence", TemplateData.prose(sentences.of(failure))))
        .with(
            "deeperFailures",
            failures.size() == listed.size()
                ? ""
                : English.count(failures.size() - listed.size(), "more place"))
        .withFirst("outline", outline(site, flow, drawn), MOST_OUTLINE_STEPS, row -> row);
  }

  /**
   * Returns the calls that the diagram leaves out, as far as there is something to say of them:
   * what they write or send, or the doc comment of one that only lacked room. Each call and each
   * effect is listed once.
   */
  private static List<TemplateData> outline(
      PageContext site, Flow flow, SequenceView.DrawnFlow drawn) {
    var effects = new CallEffects(flow);
    Set<List<String>> told = new HashSet<>();
    drawn.steps().forEach(shown -> told.add(List.of(shown.step().to(), shown.step().detail())));
    Set<String> toldEffects = new HashSet<>();
    drawn
        .steps()
        .forEach(
            shown ->
                toldEffects.add(
                    FlowNarration.describeEffects(site.index(), shown.step(), effects)));
    Set<String> listed = new HashSet<>();
    List<TemplateData> rows = new ArrayList<>();
    for (Flow.Step step : flow.steps()) {
      if (!(drawn.crowdedOut().contains(step)
              || (step.kind() != Flow.Kind.CALL && step.kind() != Flow.Kind.THROW))
          || !told.add(List.of(step.to(), step.detail()))) {
        continue;
      }
      String summary = FlowNarration.tellingSummary(site.index(), step.to());
      String effect = FlowNarration.describeEffects(site.index(), step, effects);
      boolean isExplained = !summary.isEmpty();
      // A library's method means less to the reader than the method that calls it.
      String method = site.index().member(step.to()).isPresent() ? step.to() : step.from();
      // The heading says what is read, and that need not be told again for each finder.
      boolean isNewEffect =
          !effect.isEmpty() && !ONLY_READS.matcher(effect).lookingAt() && toldEffects.add(effect);
      if ((isExplained || isNewEffect) && listed.add(method)) {
        rows.add(
            site.mention(method)
                .with("summary", summary)
                .with("effects", TemplateData.prose(effect))
                .with("at", site.place(step.file(), step.line())));
      }
    }
    return rows;
  }
}
