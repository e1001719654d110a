package dev.code2diagram.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that writes a site. */
final class SiteFlags {
  @Option(
      names = "--formats",
      paramLabel = "NAME",
      split = ",",
      description =
          "Any of svg, excalidraw, mermaid, png, canvas and obsidian (default: the first three), and slides for a tour.")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "What to call the project in pages and diagrams.")
  String title = "";

  @Option(
      names = "--template",
      paramLabel = "DIR",
      description =
          "A folder of templates, style sheets and assets that replace or join the site's own.")
  @Nullable Path template;

  @Option(
      names = "--editor",
      description = "Add a page to the site that opens each diagram in Excalidraw.")
  boolean editor;

  @Mixin AnalysisFlags flags = new AnalysisFlags();
  @Mixin DiagramStyleFlags look = new DiagramStyleFlags();
}
