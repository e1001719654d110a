package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.Drawing;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawJson;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's edits to a generated Excalidraw file survive when the file is generated again. */
class ExcalidrawEditsTest {
  static final String REFUNDS = "orders/src/main/java/example/bookshop/orders/Refunds.java";

  @TempDir Path scratch;

  static LongStream seeds() {
    return LongStream.range(0, 25L * Integer.getInteger("mutations", 1));
  }

  /**
   * The sample file was edited with the mouse and saved by Excalidraw 0.18.1. Do not regenerate it.
   */
  @Test
  void aFileSavedByExcalidrawKeepsItsEditsAndGainsNewTypes() throws IOException {
    Path repo = FileTrees.bookshop(scratch.resolve("repo"));
    Path file = scratch.resolve("out/diagrams/domain-orders.excalidraw");
    Commands.run(repo, "-o", scratch.resolve("out")).succeeded();
    Files.write(
        file,
        Files.readAllBytes(
            Fixtures.PROJECT_ROOT.resolve("cli/src/test/formats/v1/edited.excalidraw")));
    ExcalidrawFile before = ExcalidrawFile.of(file);
    FileTrees.write(
        repo,
        Map.of(
            REFUNDS,
            "package example.bookshop.orders; public class Refunds { Order order; OrderService service; }"));

    assertThat(Commands.run(repo, "-o", scratch.resolve("out"), "-q").succeeded().err()).isEmpty();

    ExcalidrawFile after = ExcalidrawFile.of(file);
    assertThat(after.texts())
        .contains("Refunds", "My own name", "Ask the warehouse first")
        .doesNotContain("Shipping")
        .anyMatch(text -> text.startsWith("9 types"));
    assertThat(
            ExcalidrawJson.bounds(after.shapeOf("OrderStatus"))
                .corner()
                .distanceTo(ExcalidrawJson.bounds(before.shapeOf("OrderStatus")).corner()))
        .isLessThan(0.01);
    assertThat(after.shapeOf("OrderLine").path("backgroundColor").asText()).isEqualTo("#ffec99");
    assertThat(Commands.run("render", file).succeeded().out())
        .contains("My own name", "Ask the warehouse first", "fill:#ffec99");
    String merged = Files.readString(file);
    Commands.run(repo, "-o", scratch.resolve("out")).succeeded();
    assertThat(file).content(UTF_8).isEqualTo(merged);
    Commands.run("check", repo, "--up-to-date", scratch.resolve("out")).succeeded();
  }

  @Test
  void aDeletedArrowStaysDeletedAndACopiedShapeIsKept() throws IOException {
    draw("a --> b --> c");
    ExcalidrawFile excalidraw = ExcalidrawFile.of(scratch.resolve("g.excalidraw"));
    excalidraw.elements().stream()
        .filter(element -> ExcalidrawJson.metadata(element).path("to").asText().equals("b"))
        .forEach(arrow -> arrow.put("isDeleted", true));
    excalidraw
        .json()
        .withArrayProperty("elements")
        .add(excalidraw.shapeOf("c").deepCopy().put("id", "the copy").put("x", 900));
    excalidraw.save();

    draw("a --> b --> c --> d");
    draw("a --> b --> c --> d --> e");

    assertThat(Drawing.load(excalidraw.file()).connections())
        .map(Object::toString)
        .containsExactly("b -> c", "c -> d", "d -> e");
    assertThat(ExcalidrawFile.of(excalidraw.file()).elements())
        .map(ExcalidrawJson::id)
        .contains("the copy");
  }

  @Test
  void anEditToWhatIsGoneIsBackedUpAndReported() throws IOException {
    draw("a --> b --> c");
    ExcalidrawFile excalidraw = ExcalidrawFile.of(scratch.resolve("g.excalidraw"));
    excalidraw.text("c").put("originalText", "Mine").put("text", "Mine");
    excalidraw.shapeOf("a").put("backgroundColor", "#ff0000");
    excalidraw.save();
    String edited = Files.readString(excalidraw.file());

    assertThat(draw("a --> b").err()).contains("'Mine', no longer drawn", "g.edited.excalidraw");
    assertThat(scratch.resolve("g.edited.excalidraw")).content(UTF_8).isEqualTo(edited);
    assertThat(ExcalidrawFile.of(excalidraw.file()).texts()).containsExactly("a", "b");
    assertThat(excalidraw.file()).content(UTF_8).contains("#ff0000");
  }

  @Test
  void anEditStaysWithItsOwnArrowAndItsOwnRow() throws IOException {
    Path file = scratch.resolve("g.excalidraw");
    BiConsumer<List<String>, List<String>> write =
        (calls, rows) -> {
          Drawing drawing = Drawing.create();
          var store = drawing.box("Store").rows(rows.toArray(String[]::new));
          var user = drawing.box("User");
          calls.forEach(call -> drawing.connect(user, store).label(call));
          drawing.write(file);
        };
    write.accept(List.of("read", "write"), List.of("get()", "put()", "old()"));
    ExcalidrawFile excalidraw = ExcalidrawFile.of(file);
    excalidraw.text("read").put("originalText", "READ");
    excalidraw.text("get()\nput()\nold()").put("originalText", "get() cached\nput()\nold()");
    excalidraw.save();

    write.accept(List.of("delete", "read", "write"), List.of("get()", "put()", "drop()"));

    assertThat(ExcalidrawFile.of(file).texts())
        .containsExactly("Store", "get() cached\nput()\ndrop()", "User", "delete", "READ", "write");
  }

  @Test
  void aFileThatWasRenderedFromItselfIsBackedUpBeforeItIsReplaced() throws IOException {
    draw("a --> b");
    ExcalidrawFile excalidraw = ExcalidrawFile.of(scratch.resolve("g.excalidraw"));
    excalidraw.addNote("A note", new Rect(300, 0, 80, 25));
    excalidraw.save();
    Commands.run("render", excalidraw.file(), "--theme", "blueprint", "-o", excalidraw.file())
        .succeeded();

    assertThat(draw("a --> c").err()).contains("g.edited-2.excalidraw");
    assertThat(ExcalidrawFile.of(scratch.resolve("g.edited-2.excalidraw")).texts())
        .contains("A note");
  }

  @Test
  void aFileThatCannotBeMergedIsKept() throws IOException {
    Commands.run(Fixtures.THROTTLE, "-o", scratch.resolve("out")).succeeded();
    FileTrees.write(scratch, Map.of("out/diagrams/overview.excalidraw", "<<<<<<< ours"));

    assertThat(Commands.run(Fixtures.THROTTLE, "-o", scratch.resolve("out")).succeeded().err())
        .contains("your version is now overview.edited.excalidraw");
    assertThat(scratch.resolve("out/diagrams/overview.edited.excalidraw"))
        .hasContent("<<<<<<< ours");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aGrowingGraphKeepsItsEditsAndNothingOverlaps(long seed) throws IOException {
    Path file = scratch.resolve("g.excalidraw");
    int size = 2 + (int) (seed % 7);
    RandomDrawings.graph(seed, size).write(file);
    ExcalidrawFile excalidraw = ExcalidrawFile.of(file);
    Rect all =
        excalidraw.elements().stream().map(ExcalidrawJson::area).reduce(Rect::union).orElseThrow();
    String moved = List.copyOf(excalidraw.boxes().keySet()).get((int) (seed % size));
    excalidraw.move(
        excalidraw.boxes().get(moved),
        all.right() + 80 - excalidraw.boxes().get(moved).path("x").asDouble(),
        20);
    Point place = ExcalidrawJson.bounds(excalidraw.boxes().get(moved)).corner();
    var note = new Rect(all.x(), all.bottom() + 50, 200, 25);
    excalidraw.addNote("A note", note);
    excalidraw.save();

    for (int more : List.of(3, 6)) {
      assertThat(RandomDrawings.graph(seed, size + more).write(file)).isEmpty();

      ExcalidrawFile merged = ExcalidrawFile.of(file);
      List<Rect> boxes =
          Stream.concat(
                  merged.boxes().values().stream().map(ExcalidrawJson::bounds), Stream.of(note))
              .toList();
      assertThat(ExcalidrawJson.bounds(merged.text("A note"))).isEqualTo(note);
      assertThat(ExcalidrawJson.bounds(merged.boxes().get(moved)).corner().distanceTo(place))
          .isLessThan(0.01);
      assertThat(boxes)
          .hasSize(size + more + 1)
          .allMatch(box -> boxes.stream().filter(box::overlaps).count() == 1);
      assertThat(Drawing.load(file).connections())
          .map(Object::toString)
          .containsExactlyElementsOf(
              RandomDrawings.graph(seed, size + more).connections().stream()
                  .map(Object::toString)
                  .toList());
      assertThat(merged.elements())
          .filteredOn(element -> ExcalidrawJson.role(element).equals("edge"))
          .allMatch(
              arrow ->
                  Rect.segments(ExcalidrawJson.points(arrow)).stream()
                      .allMatch(
                          step ->
                              merged.boxes().values().stream()
                                  .noneMatch(
                                      box ->
                                          ExcalidrawJson.bounds(box).grown(-1).overlaps(step)
                                              && !arrow
                                                  .toString()
                                                  .contains(ExcalidrawJson.id(box)))));
    }
  }

  private CommandResult draw(String chain) throws IOException {
    FileTrees.write(scratch, Map.of("g.mmd", "graph TD\n" + chain));
    return Commands.run("render", scratch.resolve("g.mmd"), "-o", scratch.resolve("g.excalidraw"))
        .succeeded();
  }
}
