package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Carries what someone did to a file of ours over to its next version: a three-way merge, whose
 * base is the elements' stamps.
 */
public final class EditMerger {
  /**
   * A file with both the edits and the news.
   *
   * @param lost the labels of what was edited and is no longer drawn
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Merged(byte[] file, List<String> lost) {}

  private final ElementVersions versions;
  private final EditedLayout arrangement;
  private final Map<String, ObjectNode> merged = new LinkedHashMap<>();

  private EditMerger(ElementVersions versions) {
    this.versions = versions;
    this.arrangement = new EditedLayout(versions);
  }

  /** Empty when the edited file is no scene, has nothing of ours in it, or was redrawn. */
  public static Optional<Merged> merge(byte[] edited, byte[] fresh) {
    JsonNode theirs = ExcalidrawJson.parse(edited);
    JsonNode ours = ExcalidrawJson.parse(fresh);
    var versions = new ElementVersions(theirs, ours);
    if (!versions.hasOurs() || versions.isRedrawn()) {
      return Optional.empty();
    }
    boolean keepsGround =
        theirs
            .path("appState")
            .path("viewBackgroundColor")
            .equals(versions.earlierDiagram.path("ground"));
    if (versions.earlierDiagram.path("digest").equals(versions.diagram.path("digest"))) {
      return Optional.of(new Merged(edited, List.of()));
    } else if (versions.isUntouched() && keepsGround) {
      return Optional.of(new Merged(fresh, List.of()));
    }
    ObjectNode state = overlaid(ours.path("appState"), theirs.path("appState"));
    if (keepsGround) {
      state.set("viewBackgroundColor", versions.diagram.path("ground"));
    }
    var edits = new EditMerger(versions);
    List<ObjectNode> elements = edits.elements();
    return Optional.of(
        new Merged(
            ExcalidrawJson.write(
                theirs.path("source").asText(),
                elements,
                state,
                overlaid(theirs.path("files"), ours.path("files"))),
            edits.lost()));
  }

  /**
   * Marks a file that was drawn from itself: someone's edits now look like our work, so it must be
   * kept and not merged into.
   */
  public static byte[] asRedrawn(byte[] file) {
    JsonNode scene = ExcalidrawJson.parse(file);
    ExcalidrawJson.elements(scene)
        .forEach(
            element -> {
              if (ExcalidrawJson.meaning(element).get("diagram") instanceof ObjectNode diagram) {
                diagram.put("redrawn", true);
              }
            });
    return ExcalidrawJson.write(
        scene.path("source").asText(),
        ExcalidrawJson.elements(scene),
        scene.path("appState"),
        scene.path("files"));
  }

  /** Whether it is a scene with something of ours in it. */
  public static boolean canMergeInto(byte[] file) {
    return new ElementVersions(ExcalidrawJson.parse(file), MissingNode.getInstance()).hasOurs();
  }

  /** Whether it is ours, and nobody has edited it. */
  public static boolean isUntouched(byte[] file) {
    return new ElementVersions(ExcalidrawJson.parse(file), MissingNode.getInstance()).isUntouched();
  }

  private List<ObjectNode> elements() {
    var margins = new TitleAndLegendPlacer(versions, arrangement);
    for (ObjectNode fresh : versions.fresh.values()) {
      boolean isOrphan =
          ExcalidrawJson.meaning(fresh).has("of")
              && arrangement.owner(fresh).isEmpty()
              && !versions.fresh.containsKey(ExcalidrawJson.meaning(fresh).path("of").asText())
              && versions.theirs(fresh).isEmpty();
      if (!versions.isDeleted(fresh) && !isOrphan) {
        merged.put(ExcalidrawJson.id(fresh), carriedOver(fresh, margins));
      }
    }
    List<ObjectNode> behind =
        versions.edited.values().stream().takeWhile(versions::isAdded).map(this::addition).toList();
    Map<String, ObjectNode> all = new LinkedHashMap<>();
    Stream.of(
            behind.stream(),
            merged.values().stream(),
            versions.added().stream().skip(behind.size()).map(this::addition))
        .flatMap(Function.identity())
        .forEach(element -> all.put(ExcalidrawJson.id(element), element));
    new ArrowReconnector(versions, arrangement, all).run();
    List<ObjectNode> ours =
        all.values().stream()
            .filter(element -> merged.containsKey(ExcalidrawJson.id(element)))
            .toList();
    ours.forEach(element -> ExcalidrawJson.meaningToWrite(element).remove("diagram"));
    ExcalidrawJson.list(ours, versions.diagram);
    return List.copyOf(all.values());
  }

  private ObjectNode carriedOver(ObjectNode fresh, TitleAndLegendPlacer margins) {
    ObjectNode element = fresh.deepCopy();
    Rect drawn = ExcalidrawJson.bounds(fresh);
    Rect change = versions.change(fresh);
    EditedLayout.Unit unit = arrangement.units.get(ExcalidrawJson.id(fresh));
    Rect place =
        unit != null
            ? unit.now
            : new Rect(
                    drawn.x() + change.x(),
                    drawn.y() + change.y(),
                    Math.max(0, drawn.width() + change.width()),
                    Math.max(0, drawn.height() + change.height()))

                // A part that was there has moved with its owner already.
                .moved(
                    arrangement
                        .owner(fresh)
                        .map(
                            own ->
                                versions.theirs(fresh).isEmpty()
                                    ? own.shift()
                                    : own.shift().minus(versions.change(own.fresh).corner()))
                        .orElseGet(() -> margins.shift(fresh)));
    Optional<EditedLayout.Unit> owner = arrangement.owner(fresh);
    if (owner.isPresent()) {
      place = inside(owner.get(), fresh, place);
    }
    new ElementFingerprint(
            new Rect(
                place.x() - change.x(),
                place.y() - change.y(),
                place.width() - change.width(),
                place.height() - change.height()),
            ElementFingerprint.of(fresh).checksums())
        .putInto(element);
    ExcalidrawJson.reshape(element, place);
    versions.theirs(fresh).ifPresent(theirs -> takeEdits(theirs, fresh, element));
    return element;
  }

  /**
   * A pinned zone's heading stays clear of the arrows that it was clear of, and a widened box keeps
   * its texts in the middle.
   */
  private Rect inside(EditedLayout.Unit owner, ObjectNode part, Rect place) {
    if (arrangement.isPinned
        && !owner.children.isEmpty()
        && owner.before != null
        && versions.theirs(part).isPresent()) {
      return place.at(
          ExcalidrawJson.bounds(versions.theirs(part).get())
              .corner()
              .plus(owner.now.corner().minus(owner.before.corner())));
    }
    double wider =
        owner.now.width()
            - ExcalidrawJson.bounds(owner.fresh).width()
            - versions.change(owner.fresh).width();
    return ExcalidrawJson.role(part).equals("rule")
        ? new Rect(place.x(), place.y(), place.width() + wider, 0)
        : part.path("textAlign").asText().equals("left")
            ? place
            : place.moved(new Point(wider / 2, 0));
  }

  private void takeEdits(ObjectNode theirs, ObjectNode fresh, ObjectNode element) {
    List<ElementFingerprint.Aspect> edits = versions.edits(fresh);
    edits.forEach(aspect -> ExcalidrawJson.copy(theirs, element, aspect.fields()));
    element.put("version", theirs.path("version").asLong() + 1);
    if (ExcalidrawJson.meaning(theirs)
        .path("in")
        .equals(ExcalidrawJson.meaning(fresh).path("in"))) {
      ExcalidrawJson.copy(theirs, element, List.of("groupIds"));
    }
    if (theirs.hasNonNull("frameId")
        && !versions.fresh.containsKey(theirs.path("frameId").asText())) {
      ExcalidrawJson.copy(theirs, element, List.of("frameId"));
    }
    theirs
        .path("customData")
        .properties()
        .forEach(
            field ->
                element
                    .withObjectProperty("customData")
                    .putIfAbsent(field.getKey(), field.getValue()));
    if (fresh.has("text")) {
      boolean keepsWords =
          edits.contains(ElementFingerprint.Aspect.WORDS)
              || (versions.isMoved(fresh)
                  && theirs.path("originalText").equals(fresh.path("originalText"))
                  && theirs.path("fontSize").equals(element.path("fontSize")));
      if (keepsWords) {
        ExcalidrawJson.copy(
            theirs,
            element,
            List.of("text", "originalText", "lineHeight", "autoResize", "fontSize", "fontFamily"));
      }
      if (edits.contains(ElementFingerprint.Aspect.WORDS)
          && ExcalidrawJson.role(fresh).startsWith("rows")) {
        mergeRows(theirs, fresh, element);
        return;
      }
      double scale = element.path("fontSize").asDouble() / fresh.path("fontSize").asDouble();
      Rect size =
          keepsWords
              ? ExcalidrawJson.bounds(theirs)
              : new Rect(
                  0,
                  0,
                  scale * ExcalidrawJson.bounds(fresh).width(),
                  scale * ExcalidrawJson.bounds(fresh).height());
      Rect place = ExcalidrawJson.bounds(element);
      ExcalidrawJson.place(
          element,
          size.at(
              new Point(
                  element.path("textAlign").asText().equals("center")
                      ? place.centre().x() - size.width() / 2
                      : place.x(),
                  place.y())));
    }
  }

  /** A compartment is one text, but its rows come and go one by one. */
  private static void mergeRows(ObjectNode theirs, ObjectNode fresh, ObjectNode element) {
    List<String> base = ExcalidrawJson.meaning(theirs).path("text").asText().lines().toList();
    List<String> own = theirs.path("originalText").asText().lines().toList();
    List<String> now = fresh.path("originalText").asText().lines().toList();
    String rows =
        Stream.concat(
                own.stream().filter(row -> now.contains(row) || !base.contains(row)),
                now.stream().filter(row -> !base.contains(row) && !own.contains(row)))
            .collect(Collectors.joining("\n"));
    element
        .put("text", rows.isEmpty() ? " " : rows)
        .put("originalText", rows.isEmpty() ? " " : rows)
        .put(
            "width",
            Math.max(ExcalidrawJson.bounds(theirs).width(), ExcalidrawJson.bounds(fresh).width()))
        .put(
            "height",
            rows.lines().count()
                * element.path("fontSize").asDouble()
                * element.path("lineHeight").asDouble());
  }

  /** It goes along with the shape whose label it is, or the frame that it is in. */
  private ObjectNode addition(ObjectNode theirs) {
    ObjectNode element = theirs.deepCopy();
    Stream.of("containerId", "frameId")
        .map(field -> theirs.path(field).asText(""))
        .filter(id -> merged.containsKey(id) && versions.edited.containsKey(id))
        .findFirst()
        .ifPresent(
            id ->
                ExcalidrawJson.place(
                    element,
                    ExcalidrawJson.bounds(theirs)
                        .moved(
                            ExcalidrawJson.bounds(Objects.requireNonNull(merged.get(id)))
                                .corner()
                                .minus(
                                    ExcalidrawJson.bounds(
                                            Objects.requireNonNull(versions.edited.get(id)))
                                        .corner()))));
    // What lay on a slide that is gone moves beside the one that takes its place.
    ObjectNode frame = versions.edited.get(theirs.path("frameId").asText(""));
    if (frame != null
        && !versions.isAdded(frame)
        && !merged.containsKey(ExcalidrawJson.id(frame))
        && versions.diagram.path("kind").asText().equals("slides")) {
      ExcalidrawJson.place(
          element,
          ExcalidrawJson.bounds(theirs)
              .moved(new Point(ExcalidrawJson.bounds(frame).width() + 100, 0)));
    }
    return element;
  }

  private List<String> lost() {
    Set<String> held =
        versions.added().stream()
            .flatMap(
                element ->
                    Stream.concat(
                        ArrowReconnector.hosts(element),
                        Stream.of(element.path("frameId").asText(""))))
            .collect(Collectors.toSet());
    return versions.edited.values().stream()
        .filter(
            element ->
                !versions.isAdded(element) && !merged.containsKey(ExcalidrawJson.id(element)))
        .filter(
            element ->
                !versions.edits(element).isEmpty()
                    || held.contains(ExcalidrawJson.id(element))
                    || (ExcalidrawJson.role(element).matches("node|group")
                        && versions.isMoved(element)))
        .map(this::nameOf)
        .distinct()
        .toList();
  }

  private String nameOf(ObjectNode element) {
    return Stream.concat(
            Stream.of(element),
            versions.edited.values().stream()
                .filter(text -> text.path("containerId").equals(element.path("id"))))
        .filter(text -> text.has("originalText"))
        .map(text -> "'" + text.path("originalText").asText().replace('\n', ' ') + "'")
        .findFirst()
        .orElse(
            element.has("name")
                ? "'" + element.path("name").asText() + "'"
                : element.has("points") ? "a line" : "a shape");
  }

  private static ObjectNode overlaid(JsonNode lower, JsonNode upper) {
    ObjectNode both = JsonNodeFactory.instance.objectNode();
    Stream.of(lower, upper)
        .forEach(
            layer ->
                layer.properties().forEach(field -> both.set(field.getKey(), field.getValue())));
    return both;
  }
}
