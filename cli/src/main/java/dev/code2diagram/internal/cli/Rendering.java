package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.files.LooseFile;
import dev.code2diagram.internal.cli.output.SingleFile;
import dev.code2diagram.internal.editor.EditorPage;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.reader.Readers;
import dev.code2diagram.internal.reader.draft.Assembly;
import dev.code2diagram.internal.reader.draft.Draft;
import dev.code2diagram.internal.reader.draft.Icons;
import dev.code2diagram.internal.reader.json.Libraries;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * From a diagram that someone wrote to its files, for {@code render}, {@code serve} and the Java
 * API.
 */
public final class Rendering {
  private static final String PAGE = "html";
  private static final int MERMAID_CHARACTERS = 50_000;
  private static final int MERMAID_EDGES = 500;

  private final Draft draft;
  private final Look look;
  private final Set<String> warnings = new LinkedHashSet<>();

  public Rendering(Draft draft, Look look) {
    this.draft = draft;
    this.look = look;
  }

  public static Draft read(byte[] bytes, String name, Icons icons) {
    return Readers.read(LooseFile.text(bytes, name), name, icons);
  }

  public static void addLibrary(Path file, Icons icons) {
    Libraries.read(LooseFile.text(LooseFile.bytes(file), file.toString()), file.toString(), icons);
  }

  /** The input is the file that the draft was read from, if any. */
  public static SingleFile claim(Path output, @Nullable Path input) {
    Map<String, String> marks = new HashMap<>(SingleFile.DIAGRAM);
    marks.put(PAGE, EditorPage.MARK);
    SingleFile file = SingleFile.claim(output, marks, input);
    if (file.extension().equals(PAGE)) {
      EditorPage.require("an .html file");
    }
    return file;
  }

  /** Lays out once, and writes no file until all are drawn. Returns the other formats asked for. */
  public Map<Format, byte[]> write(List<SingleFile> files, List<Format> others) {
    Function<SingleFile, Format> formatOf =
        file -> Format.of(file.extension()).orElse(Format.EXCALIDRAW);
    var assembly = new Assembly(draft, files.isEmpty() ? "diagram" : files.get(0).stem());
    warnings.addAll(draft.warnings);
    var emitters =
        new Emitters(
            new Edition(
                look, Stream.concat(files.stream().map(formatOf), others.stream()).toList(), ""));
    Map<Format, byte[]> drawn = emitters.draw(assembly.diagram, assembly.placement);
    warnings.addAll(emitters.warnings());
    if (drawn.containsKey(Format.MERMAID)
        && (new String(drawn.get(Format.MERMAID), UTF_8).length() > MERMAID_CHARACTERS
            || (draft.kind != Diagram.Kind.SEQUENCE && draft.edges().size() > MERMAID_EDGES))) {
      warnings.add(
          "by default Mermaid draws at most "
              + Prose.count(MERMAID_EDGES, "edge")
              + " and "
              + Prose.count(MERMAID_CHARACTERS, "character")
              + ", and this diagram has more");
    }
    for (SingleFile file : files) {
      byte[] bytes = Objects.requireNonNull(drawn.get(formatOf.apply(file)));
      warnings.addAll(
          file.write(
              file.extension().equals(PAGE)
                  ? EditorPage.holding(
                      Map.of(file.stem(), bytes),
                      draft.title.isBlank() ? file.stem() : draft.title,
                      "")
                  : bytes));
    }
    return drawn;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
