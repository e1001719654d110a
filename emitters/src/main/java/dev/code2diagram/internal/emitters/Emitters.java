package dev.code2diagram.internal.emitters;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.canvas.CanvasWriter;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.excalidraw.ExcalidrawWriter;
import dev.code2diagram.internal.emitters.excalidraw.ObsidianWriter;
import dev.code2diagram.internal.emitters.excalidraw.Slides;
import dev.code2diagram.internal.emitters.guide.Guide;
import dev.code2diagram.internal.emitters.layout.Composer;
import dev.code2diagram.internal.emitters.layout.Placement;
import dev.code2diagram.internal.emitters.markdown.MarkdownPages;
import dev.code2diagram.internal.emitters.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.png.PngWriter;
import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.site.Site;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.emitters.svg.SvgWriter;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.ChangeView;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Views;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dossier;
import dev.code2diagram.internal.model.Memo;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Workers;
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

/** Builds each diagram once, lays it out once, and hands it to the writers. */
public final class Emitters {
  private static final double TOO_WIDE = 2400;

  private final Edition edition;
  private final Memo memo;
  private final Map<Format, DiagramWriter> writers = new EnumMap<>(Format.class);
  private final List<String> warnings = new ArrayList<>();

  /** All that a scene depends on. */
  private record Composition(Diagram diagram, Look.Direction direction) {}

  public Emitters(Edition edition) {
    this(edition, Memo.NONE);
  }

  public Emitters(Edition edition, Memo memo) {
    this.edition = edition;
    this.memo = memo;
    edition.formats().forEach(format -> writers.put(format, writer(format)));
  }

  /** Every output file but the model, by its path in the output folder. */
  public SortedMap<String, byte[]> emit(Codebase codebase, Dossier dossier, SiteOptions options) {
    var atlas = new Atlas(codebase);
    List<Supplier<List<Diagram>>> diagrams = new ArrayList<>(Views.all(atlas));
    options
        .since()
        .filter(difference -> !difference.changes().isEmpty())
        .ifPresent(difference -> diagrams.add(() -> List.of(ChangeView.of(codebase, difference))));
    List<Scene> laidOut = laidOut(diagrams);
    Supplier<SortedMap<String, byte[]>> drawn = Workers.meanwhile(() -> written(laidOut));

    Map<String, Scene> scenes = new LinkedHashMap<>();
    laidOut.forEach(scene -> scenes.put(scene.diagram().name(), scene));
    var guide = new Guide(atlas, dossier);
    Map<String, String> markdown =
        MarkdownPages.write(guide, scenes, edition, options.repository());
    var site = new Site(guide, scenes, edition, options);
    SortedMap<String, byte[]> files = drawn.get();
    markdown.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    files.putAll(site.files());
    if (edition.hasSlides()) {
      files.put(Links.SLIDES, Slides.write(Tour.of(codebase, scenes), edition.look()));
    }
    warnings.addAll(site.warnings());
    review(laidOut);
    return files;
  }

  /** The diagrams alone, by their paths in the output folder. */
  public SortedMap<String, byte[]> diagrams(Codebase codebase) {
    return written(laidOut(Views.all(new Atlas(codebase))));
  }

  /** One diagram in the first of the edition's formats. */
  public byte[] draw(Codebase codebase, Function<Atlas, Diagram> view) {
    Scene scene = compose(view.apply(new Atlas(codebase)));
    review(List.of(scene));
    return Objects.requireNonNull(writers.get(edition.formats().get(0)))
        .write(scene, edition.look());
  }

  /** A diagram that someone wrote, in each of the edition's formats. */
  public Map<Format, byte[]> draw(Diagram diagram, Placement placement) {
    Scene scene = Composer.compose(diagram, placement);
    review(List.of(scene));
    if (scene.width() > TOO_WIDE && !scene.isPlaced()) {
      warnings.add(
          "the diagram is "
              + Prose.number(Math.round(scene.width()))
              + " px wide, and its text will be tiny on a screen; try another --direction, or split it");
    }
    Map<Format, byte[]> drawn = new EnumMap<>(Format.class);
    writers.forEach((format, writer) -> drawn.put(format, writer.write(scene, edition.look())));
    return drawn;
  }

  /** What could not be drawn as asked. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private SortedMap<String, byte[]> written(List<Scene> laidOut) {
    var files = new TreeMap<String, byte[]>();
    Workers.map(laidOut, this::written).forEach(files::putAll);
    return files;
  }

  private Map<String, byte[]> written(Scene scene) {
    Map<String, byte[]> files = new HashMap<>();
    writers.forEach(
        (format, writer) ->
            files.put(
                Links.diagram(scene.diagram().name(), format),
                writer.write(scene, edition.look())));
    return files;
  }

  private List<Scene> laidOut(List<Supplier<List<Diagram>>> views) {
    return Workers.map(
        Workers.map(views, Supplier::get).stream().flatMap(List::stream).toList(), this::compose);
  }

  private Scene compose(Diagram diagram) {
    return memo.recall(
        new Composition(diagram, edition.look().direction()),
        Scene.class,
        asked -> Composer.compose(asked.diagram(), asked.direction()));
  }

  private void review(List<Scene> scenes) {
    if (writers.get(Format.PNG) instanceof PngWriter png) {
      warn(
          scenes,
          scene -> !png.canDraw(scene),
          "the PNG font covers Latin, Greek and Cyrillic; other characters are boxes in ");
    }
    if (edition.look().direction() == Look.Direction.RIGHT) {
      warn(
          scenes,
          scene -> !scene.diagram().authored() && Composer.couldNotTurn(scene),
          "too wide to read from left to right, and so drawn downwards: ");
    }
  }

  private void warn(List<Scene> scenes, Predicate<Scene> isAffected, String message) {
    List<String> names =
        scenes.stream().filter(isAffected).map(scene -> scene.diagram().name()).toList();
    if (!names.isEmpty()) {
      warnings.add(message + Prose.list(names, 3));
    }
  }

  private static DiagramWriter writer(Format format) {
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
