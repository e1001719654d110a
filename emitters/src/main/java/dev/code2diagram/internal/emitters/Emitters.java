package dev.code2diagram.internal.emitters;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.format.canvas.CanvasWriter;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawWriter;
import dev.code2diagram.internal.emitters.format.excalidraw.ObsidianWriter;
import dev.code2diagram.internal.emitters.format.excalidraw.SlideWriter;
import dev.code2diagram.internal.emitters.format.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.format.png.PngWriter;
import dev.code2diagram.internal.emitters.format.svg.SvgWriter;
import dev.code2diagram.internal.emitters.layout.DiagramLayout;
import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.emitters.site.SiteRenderer;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.markdown.MarkdownPages;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.Views;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.ResultCache;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Turns a codebase into output files. Each diagram is built and laid out once, and then written in
 * every requested format.
 */
public final class Emitters {
  private static final double WIDEST_READABLE_PIXELS = 2400;

  private final OutputOptions output;
  private final ResultCache cache;
  private final Map<OutputFormat, DiagramWriter> writers = new EnumMap<>(OutputFormat.class);
  private final List<String> warnings = new ArrayList<>();

  /** The cache key of a laid-out scene: everything that the layout depends on. */
  private record LayoutKey(Diagram diagram, DiagramStyle.Direction direction) {}

  public Emitters(OutputOptions output) {
    this(output, ResultCache.NONE);
  }

  public Emitters(OutputOptions output, ResultCache cache) {
    this.output = output;
    this.cache = cache;
    output.formats().forEach(format -> writers.put(format, writer(format)));
  }

  /**
   * Returns every output file except {@code model.json}, keyed by its path in the output folder.
   */
  public SortedMap<String, byte[]> emit(
      Codebase codebase, OnboardingInfo onboarding, SiteOptions options) {
    var index = new CodebaseIndex(codebase, onboarding.content());
    List<Supplier<List<Diagram>>> diagrams = new ArrayList<>(Views.all(index));
    options.since().ifPresent(difference -> diagrams.add(() -> Views.ofChanges(index, difference)));
    Supplier<OnboardingGuide> guiding =
        Workers.startInBackground(() -> new OnboardingGuide(index, onboarding));
    List<Scene> laidOut = buildAndLayOut(diagrams);
    Supplier<SortedMap<String, byte[]>> drawn =
        Workers.startInBackground(() -> writeFiles(laidOut));

    Map<String, Scene> scenes = new LinkedHashMap<>();
    laidOut.forEach(scene -> scenes.put(scene.diagram().name(), scene));
    OnboardingGuide guide = guiding.get();
    Supplier<Map<String, String>> markdown =
        Workers.startInBackground(
            () -> MarkdownPages.write(guide, scenes, output, options.repository()));
    var site = new SiteRenderer(guide, scenes, output, options);
    Map<String, byte[]> pages = site.files();
    SortedMap<String, byte[]> files = drawn.get();
    markdown.get().forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    files.putAll(pages);
    if (output.hasSlides()) {
      files.put(
          OutputPaths.SLIDES, SlideWriter.write(SlideTour.of(codebase, scenes), output.style()));
    }
    warnings.addAll(site.warnings());
    collectWarnings(laidOut);
    return files;
  }

  /** Returns only the diagram files, keyed by their paths in the output folder. */
  public SortedMap<String, byte[]> diagrams(Codebase codebase, RepositoryContent content) {
    return writeFiles(buildAndLayOut(Views.all(new CodebaseIndex(codebase, content))));
  }

  /** Draws one view of the codebase in the first of the requested formats. */
  public byte[] draw(Codebase codebase, Function<CodebaseIndex, Diagram> view) {
    Scene scene = compose(view.apply(new CodebaseIndex(codebase)));
    collectWarnings(List.of(scene));
    return Objects.requireNonNull(writers.get(output.formats().get(0)))
        .write(scene, output.style());
  }

  /** Draws a diagram that a user wrote or imported, in each of the requested formats. */
  public Map<OutputFormat, byte[]> draw(Diagram diagram, LayoutConstraints placement) {
    Scene scene = DiagramLayout.compose(diagram, placement);
    collectWarnings(List.of(scene));
    if (scene.width() > WIDEST_READABLE_PIXELS && !scene.hasFixedPositions()) {
      warnings.add(
          "the diagram is "
              + English.number(Math.round(scene.width()))
              + " px wide, and its text will be tiny on a screen; try another --direction, or split it");
    }
    Map<OutputFormat, byte[]> drawn = new EnumMap<>(OutputFormat.class);
    writers.forEach((format, writer) -> drawn.put(format, writer.write(scene, output.style())));
    return drawn;
  }

  /** Returns the warnings so far, such as those about diagrams that could not be drawn as asked. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private SortedMap<String, byte[]> writeFiles(List<Scene> laidOut) {
    var files = new TreeMap<String, byte[]>();
    Workers.map(laidOut, this::writeFiles).forEach(files::putAll);
    return files;
  }

  private Map<String, byte[]> writeFiles(Scene scene) {
    Map<String, byte[]> files = new HashMap<>();
    writers.forEach(
        (format, writer) ->
            files.put(
                OutputPaths.diagram(scene.diagram().name(), format),
                writer.write(scene, output.style())));
    return files;
  }

  private List<Scene> buildAndLayOut(List<Supplier<List<Diagram>>> views) {
    return Workers.map(
        Workers.map(views, Supplier::get).stream().flatMap(List::stream).toList(), this::compose);
  }

  private Scene compose(Diagram diagram) {
    return cache.getOrCompute(
        new LayoutKey(diagram, output.style().direction()),
        Scene.class,
        asked -> DiagramLayout.compose(asked.diagram(), asked.direction()));
  }

  private void collectWarnings(List<Scene> scenes) {
    if (writers.get(OutputFormat.PNG) instanceof PngWriter png) {
      warn(
          scenes,
          scene -> !png.canDraw(scene),
          "the PNG font covers Latin, Greek and Cyrillic; other characters are boxes in ");
    }
    if (output.style().direction() == DiagramStyle.Direction.RIGHT) {
      warn(
          scenes,
          scene -> !scene.diagram().authored() && DiagramLayout.stillRunsDownwards(scene),
          "too wide to read from left to right, and so drawn downwards: ");
    }
  }

  private void warn(List<Scene> scenes, Predicate<Scene> isAffected, String message) {
    List<String> names =
        scenes.stream().filter(isAffected).map(scene -> scene.diagram().name()).toList();
    if (!names.isEmpty()) {
      warnings.add(message + English.list(names, 3));
    }
  }

  private static DiagramWriter writer(OutputFormat format) {
    return switch (format) {
      case SVG -> new SvgWriter();
      case EXCALIDRAW, SLIDES -> new ExcalidrawWriter();
      case MERMAID -> new MermaidWriter();
      case PNG -> new PngWriter();
      case CANVAS -> new CanvasWriter();
      case OBSIDIAN -> new ObsidianWriter();
    };
  }
}
