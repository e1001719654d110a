package dev.code2diagram.internal.emitters.site.markdown;

import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.SourceLinks;
import dev.code2diagram.internal.emitters.view.OutputPaths;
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
      OnboardingGuide guide, Map<String, Scene> scenes, OutputOptions edition, String repository) {
    Function<String, MarkdownPageBuilder> blank =
        root ->
            new MarkdownPageBuilder(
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
                    OutputPaths.markdownPage(domain),
                    DomainMarkdown.write(guide, domain, blank.apply("../"))));
    return pages;
  }
}
