package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Checks the links of the Markdown pages at the top of the project and in {@code docs}. */
class ManualLinksTest {

  private static final Path ROOT = Fixtures.PROJECT_ROOT;

  @Test
  void everyRelativeLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (URI link : relativeLinks(page)) {
        Path target = target(page, link);
        String anchor = link.getFragment();
        if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
          broken.add(ROOT.relativize(page) + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPageOfTheManual() throws IOException {
    Path readme = ROOT.resolve("README.md");
    assertThat(relativeLinks(readme).stream().map(link -> target(readme, link)))
        .containsAll(markdownIn(ROOT.resolve("docs")));
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(markdownIn(ROOT));
    pages.addAll(markdownIn(ROOT.resolve("docs")));
    return pages;
  }

  private static List<Path> markdownIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  private static List<URI> relativeLinks(Path page) throws IOException {
    return render(page).select("a[href], img[src]").stream()
        .map(element -> URI.create(element.attr(element.hasAttr("href") ? "href" : "src")))
        .filter(link -> !link.isAbsolute())
        .toList();
  }

  private static Path target(Path page, URI link) {
    return link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath()).normalize();
  }

  /** Returns the anchors that GitHub gives the headings. It numbers those that repeat. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (Element heading : render(page).select("h1, h2, h3, h4, h5, h6")) {
      String name =
          heading.text().toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static Document render(Path page) throws IOException {
    var markdown = Parser.builder().build().parse(Files.readString(page));
    return Jsoup.parse(HtmlRenderer.builder().build().render(markdown));
  }
}
