package dev.code2diagram.internal.emitters.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.Snapshot;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Builds the index page of a history folder, which lists its snapshots and charts their trends. */
public final class HistoryPage {
  /**
   * Older snapshots get one line each instead of a card, so that years of nightly runs fit on a
   * small page.
   */
  private static final int MOST_CARDS = 120;

  private static final int MOST_CHANGES = 6;
  private static final List<TrendChart> CHARTS =
      List.of(
          new TrendChart("Lines", "of source", Snapshot.Metrics::lines),
          new TrendChart("Types", "in the domains", Snapshot.Metrics::types),
          new TrendChart("Coupling", "uses between domains", Snapshot.Metrics::between),
          new TrendChart("Cycles", "packages in a cycle", Snapshot.Metrics::packagesInCycles));

  private HistoryPage() {}

  /**
   * Returns the page and its assets, keyed by path in the history folder.
   *
   * @param snapshots at least one snapshot, keyed by the name of its folder
   */
  public static SortedMap<String, byte[]> files(
      SortedMap<String, Snapshot> snapshots, Theme theme, SiteOptions options) {
    List<Map.Entry<String, Snapshot>> runs = new ArrayList<>(snapshots.entrySet());
    Map.Entry<String, Snapshot> newest = runs.get(runs.size() - 1);
    TemplateData page =
        new TemplateData()
            .with("root", "")
            .with("project", newest.getValue().project())
            .with("pageTitle", "History")
            .with("count", English.count(runs.size(), "snapshot"))
            .with("first", day(runs.get(0).getValue()))
            .with("final", day(newest.getValue()))
            .withEach("charts", runs.size() > 1 ? CHARTS : List.of(), chart -> chart.of(runs));
    Collections.reverse(runs);
    int cards = Math.min(MOST_CARDS, runs.size());
    page.withEach("runs", runs.subList(0, cards), HistoryPage::card)
        .withEach(
            "older",
            runs.subList(cards, runs.size()),
            run -> TemplateData.link(day(run.getValue()), run.getKey() + "/" + OutputPaths.HOME));
    var templates = new Templates(options);
    SortedMap<String, byte[]> files = new TreeMap<>(templates.assets(theme));
    files.put(OutputPaths.HOME, (templates.render("history", page) + "\n").getBytes(UTF_8));

    return files;
  }

  /** Returns the date on which a snapshot was taken, in UTC. */
  static String day(Snapshot snapshot) {
    return snapshot.taken().replaceFirst("T.*", "");
  }

  private static TemplateData card(Map.Entry<String, Snapshot> run) {
    Snapshot snapshot = run.getValue();
    Snapshot.Metrics measures = snapshot.measures();
    return new TemplateData()
        .with("folder", run.getKey())
        .with("day", day(snapshot))
        .with("time", snapshot.taken().replaceFirst(".*T(\\d\\d:\\d\\d).*", "$1 UTC"))
        .with("commit", GitCheckout.abbreviate(snapshot.commit()))
        // The snapshot's file may have been edited, and this is the only value used as a link, so
        // it must be an HTTP URL.
        .with(
            "commitLink",
            snapshot.commitLink().matches("https?://\\S+") ? snapshot.commitLink() : "")
        .with("tag", snapshot.commit().startsWith(snapshot.describe()) ? "" : snapshot.describe())
        .with("branch", snapshot.branch())
        .with("dirty", snapshot.dirty())
        .with("message", snapshot.message())
        .with("author", snapshot.author())
        .with(
            "size",
            English.count(measures.types(), "type")
                + " · "
                + English.count(measures.lines(), "line")
                + " · "
                + English.count(measures.cycles(), "cycle"))
        .withEach(
            "domains",
            snapshot.domains(),
            share ->
                new TemplateData()
                    .with("name", share.name())
                    .with("accent", English.word(share.accent()))
                    .with("types", share.types()))
        .with("isFirst", snapshot.previous().isEmpty())
        .withFirst(
            "changes",
            snapshot.changes(),
            MOST_CHANGES,
            phrase -> new TemplateData().with("phrase", phrase));
  }
}
