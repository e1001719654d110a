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
 * Writes the architecture guide as Markdown pages that can be committed to the repository. They
 * name no commit, so they change only when the code does.
 */
public final class MarkdownPages {
  private MarkdownPages() {}

  /**
   * Returns the pages, keyed by their paths in the output folder. Links to sources use the
   * configured pattern, or else the relative path {@code repository}, if it is not empty.
   */
  public static Map<String, String> write(
      OnboardingGuide guide, Map<String, Scene> scenes, OutputOptions output, String repository) {
    Function<String, MarkdownPageBuilder> blank =
        root ->
            new MarkdownPageBuilder(
                scenes,
                output,
                new SourceLinks(
                    output.sourceLink().isEmpty() && !repository.isEmpty()
                        ? root + repository + "{path}#L{line}"
                        : output.sourceLink(),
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
