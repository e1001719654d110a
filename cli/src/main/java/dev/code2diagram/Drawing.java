package dev.code2diagram;

import dev.code2diagram.internal.analyzer.files.StandaloneTextFile;
import dev.code2diagram.internal.cli.DiagramFileRenderer;
import dev.code2diagram.internal.cli.config.EnumOptions;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.diagramimport.draft.ImageIcons;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A diagram that is built in Java and rendered as {@code code2diagram render} renders a file. The
 * names of colours, icons and the like are the same as in the graph JSON format. Instances are not
 * thread-safe.
 *
 * <pre>{@code
 * Drawing drawing = Drawing.create().title("Shop");
 * drawing.connect(drawing.box("Orders"), drawing.box("Stock").icon("database")).label("reads");
 * drawing.write(Path.of("shop.svg"), Path.of("shop.excalidraw"));
 * }</pre>
 *
 * <p>Methods throw {@link Code2DiagramException} if a name is unknown, a file cannot be read or
 * written, or the drawing cannot be rendered.
 */
public final class Drawing {
  final DiagramDraft draft;
  final IconRegistry icons = new IconRegistry();

  private final @Nullable Path source;
  private DiagramStyle look = DiagramStyle.of(Theme.SLATE);
  private Consumer<Shape> shapeDefaults = shape -> {};
  private Consumer<Connection> connectionDefaults = connection -> {};

  private Drawing(DiagramDraft draft, @Nullable Path source) {
    this.draft = draft;
    this.source = source;
  }

  /** Returns an empty drawing. */
  public static Drawing create() {
    return new Drawing(new DiagramDraft("drawing"), null);
  }

  /**
   * Loads a drawing, with the positions of its shapes, from any file that {@code code2diagram
   * render} can read.
   */
  public static Drawing load(Path file) {
    return new Drawing(
        checked(
            () ->
                DiagramFileRenderer.read(
                    StandaloneTextFile.bytes(file), file.toString(), new IconRegistry())),
        file);
  }

  /** Sets the title that is shown above the diagram. */
  public Drawing title(String title) {
    draft.title = Objects.requireNonNull(title);
    return this;
  }

  /** Sets the kind of diagram: graph, sequence, class, entity, state, swimlane or mindmap. */
  public Drawing kind(String kind) {
    draft.kind = checked(() -> GraphKeywords.kind(kind, "kind"));
    draft.mayFallBackToGraph = false;
    return this;
  }

  /** Sets the colour theme: slate, sandstone, figjam or blueprint. */
  public Drawing theme(String theme) {
    look =
        new DiagramStyle(
            checked(() -> EnumOptions.pick(Theme.class, theme, "theme")),
            look.stroke(),
            look.direction(),
            look.scale(),
            look.background());
    return this;
  }

  /** Sets the drawing style of Excalidraw files: sketch, clean or mixed. */
  public Drawing style(String style) {
    look =
        new DiagramStyle(
            look.theme(),
            checked(() -> EnumOptions.pick(DiagramStyle.Stroke.class, style, "style")),
            look.direction(),
            look.scale(),
            look.background());
    return this;
  }

  /** Sets the direction of arrows in the automatic layout: down, right, up or left. */
  public Drawing direction(String direction) {
    draft.way = checked(() -> GraphKeywords.way(direction, "direction"));
    return this;
  }

  /** Arranges the shapes in a grid, row by row, instead of using the automatic layout. */
  public Drawing grid(int columns) {
    if (columns < 1) {
      throw refusal("a grid needs at least one column, not " + columns);
    }
    draft.columns = columns;
    return this;
  }

  /**
   * Discards all positions, sizes and arrow routes, so that the drawing is laid out from scratch.
   */
  public Drawing relayout() {
    draft.clearPositions();
    return this;
  }

  /** Sets an action that is applied to each shape added from now on, except groups and frames. */
  public Drawing shapeDefaults(Consumer<Shape> defaults) {
    shapeDefaults = Objects.requireNonNull(defaults);
    return this;
  }

  /** Sets an action that is applied to each connection or message added from now on. */
  public Drawing connectionDefaults(Consumer<Connection> defaults) {
    connectionDefaults = Objects.requireNonNull(defaults);
    return this;
  }

  /** Loads an {@code .excalidrawlib} file, so that {@link Shape#icon} can name its items. */
  public Drawing library(Path file) {
    return checked(
        () -> {
          DiagramFileRenderer.addLibrary(file, icons);
          return this;
        });
  }

  /** Adds a box, or the usual shape of the drawing's kind. */
  public Shape box(String label) {
    return add(label);
  }

  /** Adds an ellipse. */
  public Shape ellipse(String label) {
    return add(label).shape("ellipse");
  }

  /** Adds a diamond. */
  public Shape diamond(String label) {
    return add(label).shape("diamond");
  }

  /** Adds text with no border. */
  public Shape text(String text) {
    return add(text).shape("text");
  }

  /** Adds a box with the icon of a person. */
  public Shape actor(String label) {
    return add(label).icon("user");
  }

  /** Adds a PNG, JPEG, GIF or SVG image, which is embedded in the output. */
  public Shape image(Path file) {
    Icon picture = checked(() -> ImageIcons.read(StandaloneTextFile.bytes(file), file.toString()));
    Shape shape = text("");
    shape.item.icon = picture;
    return shape;
  }

  /**
   * Adds a tinted group around shapes that are not yet in a group. In a swimlane diagram, a group
   * is a lane.
   */
  public Shape group(String label, Shape... members) {
    DraftNode group = item(label);
    group.isGroup = true;
    return new Shape(this, group).add(members);
  }

  /** Adds a group that is a frame in Excalidraw. */
  public Shape frame(String name, Shape... members) {
    Shape frame = group(name, members);
    frame.item.isFrame = true;
    return frame;
  }

  /** Adds an arrow between two shapes or groups. */
  public Connection connect(Shape from, Shape to) {
    var connection =
        new Connection(
            this,
            checked(
                () ->
                    draft.connect(
                        own(from), own(to), "'" + from.label() + "' to '" + to.label() + "'")));
    connectionDefaults.accept(connection);
    return connection;
  }

  /** Adds the next message between two shapes, and makes the drawing a sequence diagram. */
  public Connection message(Shape from, Shape to, String label) {
    return kind("sequence").connect(from, to).label(label);
  }

  /** Adds a line that joins no shapes, through two or more points given as x, y, x, y. */
  public Drawing line(double... coordinates) {
    if (coordinates.length < 4 || coordinates.length % 2 == 1) {
      throw refusal("a line needs an x and a y for each of two or more points");
    }
    draft.strokes.add(
        new Stroke(
            IntStream.range(0, coordinates.length / 2)
                .mapToObj(at -> point(coordinates[2 * at], coordinates[2 * at + 1]))
                .toList(),
            new Arrow("", "", Arrow.Kind.CONTAINS, "", 0),
            ""));
    return this;
  }

  /**
   * Returns the first shape or group with this label. Differences in white space and line breaks
   * are ignored.
   */
  public Optional<Shape> find(String label) {
    UnaryOperator<String> plain = text -> text.strip().replaceAll("\\s+", " ");
    return shapes().stream()
        .filter(shape -> plain.apply(shape.label()).equals(plain.apply(label)))
        .findFirst();
  }

  /** Returns a list of the drawing's current shapes and groups. */
  public List<Shape> shapes() {
    return draft.items().stream().map(item -> new Shape(this, item)).toList();
  }

  /** Returns a list of the drawing's current connections, in order. */
  public List<Connection> connections() {
    return draft.edges().stream().map(edge -> new Connection(this, edge)).toList();
  }

  /**
   * Lays the drawing out once and writes each file in the format that its extension names, as
   * {@code render -o} does.
   *
   * @return the lines that the command would print as warnings
   */
  public List<String> write(Path... files) {
    var rendering = new DiagramFileRenderer(draft, look);
    checked(
        () ->
            rendering.write(
                Stream.of(files).map(file -> DiagramFileRenderer.claim(file, source)).toList(),
                List.of()));
    return rendering.warnings();
  }

  DraftNode own(Shape shape) {
    if (!draft.find(shape.item.id).equals(Optional.of(shape.item))) {
      throw refusal("'" + shape.label() + "' was removed, or belongs to another drawing");
    }
    return shape.item;
  }

  static Point point(double x, double y) {
    if (!(Math.abs(x) <= DiagramDraft.MAX_COORDINATE
        && Math.abs(y) <= DiagramDraft.MAX_COORDINATE)) {
      throw refusal(
          "a position or size must be between minus and plus one million, not " + x + ", " + y);
    }
    return new Point(x, y);
  }

  static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new Code2DiagramException(e);
    }
  }

  static Code2DiagramException refusal(String message) {
    return new Code2DiagramException(new InputException(message));
  }

  private Shape add(String label) {
    var shape = new Shape(this, item(label));
    shapeDefaults.accept(shape);
    return shape;
  }

  /**
   * Adds a node whose id is derived from its label, so that edits to an exported Excalidraw file
   * can be matched with it again.
   */
  private DraftNode item(String label) {
    String slug = Words.slug(label).replace('-', '_');
    DraftNode item =
        checked(
            () ->
                draft.addWithUniqueId(
                    slug.isEmpty() ? label.isBlank() ? "shape" : label : slug, "'" + label + "'"));
    item.label = label;
    return item;
  }
}
