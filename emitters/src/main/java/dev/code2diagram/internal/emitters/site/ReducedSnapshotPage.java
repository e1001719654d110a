package dev.code2diagram.internal.emitters.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.model.Snapshot;
import java.util.List;

/** Builds the one page of a snapshot that has been reduced to its changes and its top diagrams. */
public final class ReducedSnapshotPage {
  private ReducedSnapshotPage() {}

  /**
   * Returns the page, which takes its styles from the history's own folder.
   *
   * @param diagrams the paths of the SVG files that the snapshot keeps
   */
  public static byte[] of(Snapshot snapshot, List<String> diagrams, SiteOptions options) {
    TemplateData page =
        new TemplateData()
            .with("root", "../")
            .with("project", snapshot.project())
            .with("pageTitle", HistoryPage.day(snapshot))
            .with("label", snapshot.label())
            .with("message", snapshot.message())
            .with("isFirst", snapshot.previous().isEmpty())
            .withEach(
                "changes", snapshot.changes(), phrase -> new TemplateData().with("phrase", phrase))
            .withEach(
                "diagrams",
                diagrams,
                path ->
                    new TemplateData()
                        .with("path", path)
                        .with("name", path.replaceAll(".*/|\\.svg$", "").replace('-', ' ')));
    return (new Templates(options).render("reduced-snapshot", page) + "\n").getBytes(UTF_8);
  }
}
