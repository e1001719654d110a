package dev.code2diagram.internal.emitters.markdown;

import dev.code2diagram.internal.emitters.guide.Guide;
import dev.code2diagram.internal.emitters.guide.SourceLinks;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.view.Links;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The story as Markdown, to keep inside a repository. It names no commit, so it changes only when
 * the code does.
 */
public final class MarkdownPages {
  private MarkdownPages() {}

  /**
   * By path in the output folder. Sources are linked by the configured pattern, or else by the way
   * to the repository, if there is one.
   */
  public static Map<String, String> write(
      Guide guide, Map<String, Scene> scenes, Edition edition, String repository) {
    Function<String, MarkdownPage> blank =
        root ->
            new MarkdownPage(
                scenes,
                edition,
                new SourceLinks(
                    edition.sourceLink().isEmpty() && !repository.isEmpty()
                        ? root + repository + "{path}#L{line}"
                        : edition.sourceLink(),
                    Set.of()),
                root);
    Map<String, String> pages = new TreeMap<>();
    pages.put("ARCHITECTURE.md", ArchitectureMarkdown.write(guide, blank.apply("")));
    guide
        .codebase
        .domains()
        .forEach(
            domain ->
                pages.put(
                    Links.markdownPage(domain),
                    DomainMarkdown.write(guide, domain, blank.apply("../"))));
    return pages;
  }
}
