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

/** The index above the snapshots. */
public final class HistoryPage {
  /** Older runs get a line each, so that years of nights stay one small page. */
  private static final int MOST_CARDS = 120;

  private static final int MOST_CHANGES = 6;
  private static final List<TrendChart> CHARTS =
      List.of(
          new TrendChart("Lines", "of source", Snapshot.Measures::lines),
          new TrendChart("Types", "in the domains", Snapshot.Measures::types),
          new TrendChart("Coupling", "uses between domains", Snapshot.Measures::between),
          new TrendChart("Cycles", "packages in a cycle", Snapshot.Measures::packagesInCycles));

  private HistoryPage() {}

  /**
   * By path in the history's folder. The snapshots are by their folders' names, and there is one at
   * least.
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

  /** That of the run, in UTC. */
  static String day(Snapshot snapshot) {
    return snapshot.taken().replaceFirst("T.*", "");
  }

  private static TemplateData card(Map.Entry<String, Snapshot> run) {
    Snapshot snapshot = run.getValue();
    Snapshot.Measures measures = snapshot.measures();
    return new TemplateData()
        .with("folder", run.getKey())
        .with("day", day(snapshot))
        .with("time", snapshot.taken().replaceFirst(".*T(\\d\\d:\\d\\d).*", "$1 UTC"))
        .with("commit", GitCheckout.brief(snapshot.commit()))
        // The file may have been edited, and this is the one value that is more than text.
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
