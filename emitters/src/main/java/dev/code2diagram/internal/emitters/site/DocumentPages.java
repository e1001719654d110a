package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.documents.MarkdownDocument;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The repository's own documents and decision records, and their index. */
final class DocumentPages {
  private static final int MOST_UNSHOWN = 50;

  private DocumentPages() {}

  static List<SitePage> pages(PageContext site) {
    List<MarkdownDocument> all = site.documents().all();
    List<SitePage> pages = new ArrayList<>();
    List<String> unshown =
        site.documents().leftOut().keySet().stream()
            .filter(
                file ->
                    file.matches("(?i).*\\.(adoc|asciidoc|rst)")
                        && !site.sources().to(file).isEmpty())
            .toList();
    // A lone README needs no index.
    boolean hasIndex = all.size() > 1 || !unshown.isEmpty();
    if (hasIndex) {
      pages.add(
          SitePage.listed(
              "Project",
              "Documents",
              OutputPaths.DOCUMENTS,
              "documents",
              () -> index(site, unshown)));
    }
    for (MarkdownDocument document : all) {
      Supplier<TemplateData> data =
          () ->
              new TemplateData()
                  .with("title", document.title)
                  .with("hasIndex", hasIndex)
                  .with(
                      "at",
                      site.place(document.file, 0).with("source", site.sources().to(document.file)))
                  .with("cut", site.documents().leftOut().containsKey(document.file))
                  .with("html", site.documents().html(document));
      pages.add(
          hasIndex
              ? SitePage.below(
                  OutputPaths.DOCUMENTS, document.title, document.page, "document", data)
              : SitePage.listed(
                  "Project",
                  document.file.substring(document.file.lastIndexOf('/') + 1),
                  document.page,
                  "document",
                  data));
    }
    return pages;
  }

  private static TemplateData index(PageContext site, List<String> unshown) {
    Map<String, List<MarkdownDocument>> groups =
        site.documents().all().stream()
            .collect(
                Collectors.groupingBy(
                    document ->
                        document.isDecision()
                            ? "Decision records"
                            : document.file.matches("(?i)(?!docs?/).+/readme[^/]*")
                                ? "About parts of the repository"
                                : "Guides",
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new TemplateData()
        .withEach(
            "groups",
            groups.entrySet(),
            group ->
                new TemplateData()
                    .with("heading", group.getKey())
                    .with("anchor", Words.slug(group.getKey()))
                    .withEach(
                        "documents",
                        group.getValue(),
                        document ->
                            TemplateData.link(document.title, document.page)
                                .with("file", document.file)
                                .with("status", document.isDecision() ? document.status() : "")
                                .with("summary", document.summary())))
        .withFirst(
            "unshown",
            unshown,
            MOST_UNSHOWN,
            file -> site.place(file, 0).with("source", site.sources().to(file)));
  }
}
