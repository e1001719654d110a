package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.code2diagram.Code2DiagramException;
import dev.code2diagram.Drawing;
import dev.code2diagram.Shape;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public Java API for drawing diagrams. */
class DrawingTest {
  @TempDir Path scratch;

  @Test
  void theExamplesInTheManualCompileAndRun() throws Exception {
    String source =
        ManualExamples.fences("render.md", "java").stream()
            .collect(
                Collectors.joining(
                    "}\n{",
                    "import dev.code2diagram.*; import java.util.*; public class Examples { public static void run(java.nio.file.Path folder) {{",
                    "}}}"));
    FileTrees.write(scratch, Map.of("Examples.java", source));

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    scratch.resolve("Examples.java").toString()))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {scratch.toUri().toURL()})) {
      loader.loadClass("Examples").getMethod("run", Path.class).invoke(null, scratch);
    }

    assertThat(Drawing.load(scratch.resolve("checkout.excalidraw")).connections())
        .map(Object::toString)
        .containsExactly("Cart -> In stock?", "In stock? -> Orders: yes", "In stock? -> Cart: no");
    assertThat(scratch.resolve("changed.svg"))
        .content(UTF_8)
        .contains(">Order store<", ">Archive<")
        .doesNotContain("Cart");
    assertThat(scratch.resolve("order.mmd"))
        .content(UTF_8)
        .contains("actor customer as Customer", "shop-->>customer: receipt");
    assertThat(scratch.resolve("poster.svg"))
        .content(UTF_8)
        .contains("<image ", "data:image/png;base64,", "M0 44L300 44");
    assertThat(scratch.resolve("poster.excalidraw"))
        .content(UTF_8)
        .contains("\"type\":\"frame\"", "\"mimeType\":\"image/png\"");
  }

  @Test
  void misuseIsNamedAtOnce() {
    Drawing drawing = Drawing.create();
    Shape box = drawing.box("A");
    drawing.group("G", box);

    assertThatThrownBy(() -> box.icon("databse"))
        .isInstanceOf(Code2DiagramException.class)
        .hasMessageContaining("did you mean 'database'?");
    assertThatThrownBy(() -> drawing.group("H", box)).hasMessageContaining("in two groups");
    assertThatThrownBy(() -> drawing.connect(box, Drawing.create().box("A")))
        .hasMessageContaining("another drawing");
    assertThatThrownBy(() -> box.at(Double.NaN, 0)).isInstanceOf(Code2DiagramException.class);
    assertThatThrownBy(() -> Drawing.create().write(scratch.resolve("none.svg")))
        .hasMessageContaining("empty");
  }
}
