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

/**
 * Builds a page for each of the repository's own documents and decision records, and an index of
 * them.
 */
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
    // A single document, such as a README, needs no index.
    boolean hasIndex = all.size() > 1 || !unshown.isEmpty();
    if (hasIndex) {
      pages.add(
          SitePage.inMenu(
              "Project",
              "Documents",
              OutputPaths.DOCUMENTS,
              "documents",
              () -> indexPage(site, unshown)));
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
              : SitePage.inMenu(
                  "Project",
                  document.file.substring(document.file.lastIndexOf('/') + 1),
                  document.page,
                  "document",
                  data));
    }
    return pages;
  }

  private static String heading(MarkdownDocument document) {
    if (document.isDecision()) {
      return "Decision records";
    }
    return document.file.matches("(?i)(?!docs?/).+/readme[^/]*")
        ? "About parts of the repository"
        : "Guides";
  }

  private static TemplateData row(MarkdownDocument document) {
    return TemplateData.link(document.title, document.page)
        .with("file", document.file)
        .with("status", document.isDecision() ? document.status() : "")
        .with("summary", document.summary());
  }

  private static TemplateData indexPage(PageContext site, List<String> unshown) {
    Map<String, List<MarkdownDocument>> groups =
        site.documents().all().stream()
            .collect(
                Collectors.groupingBy(
                    DocumentPages::heading, LinkedHashMap::new, Collectors.toList()));
    return new TemplateData()
        .withEach(
            "groups",
            groups.entrySet(),
            group ->
                new TemplateData()
                    .with("heading", group.getKey())
                    .with("anchor", Words.slug(group.getKey()))
                    .withEach("documents", group.getValue(), DocumentPages::row))
        .withFirst(
            "unshown",
            unshown,
            MOST_UNSHOWN,
            file -> site.place(file, 0).with("source", site.sources().to(file)));
  }
}
