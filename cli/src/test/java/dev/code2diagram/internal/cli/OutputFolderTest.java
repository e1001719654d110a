package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.cli.output.OutputManifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path out;

  @Test
  void someoneElsesFolderIsRefusedUntouched() throws IOException {
    Trees.write(out, Map.of("index.html", "mine"));
    Run run = Run.of(Run.THROTTLE, "-o", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did not write (index.html)");
    assertThat(Trees.read(out)).isEqualTo(Map.of("index.html", "mine"));
  }

  @Test
  void aRerunRemovesItsOwnStaleFilesAndKeepsOthers() throws IOException {
    Run.of(Run.BOOKSHOP, "-o", out).succeeded();
    Trees.write(out, Map.of("diagrams/mine.svg", "mine", "CNAME", "example.org"));
    Run.of(Run.THROTTLE, "-o", out).succeeded();
    assertThat(Trees.read(out))
        .containsEntry("diagrams/mine.svg", "mine")
        .containsKey("CNAME")
        .doesNotContainKey("domains/orders.html");
  }

  @Test
  void anEditedFileIsKeptUnderAnotherName() throws IOException {
    Run.of(Run.THROTTLE, "-o", out).succeeded();
    for (String edit : List.of("first", "second")) {
      Trees.write(out, Map.of("diagrams/overview.excalidraw", edit));
      assertThat(Run.of(Run.THROTTLE, "-o", out).succeeded().err())
          .contains("overview.excalidraw was edited");
    }
    assertThat(Trees.read(out))
        .containsEntry("diagrams/overview.edited.excalidraw", "first")
        .containsEntry("diagrams/overview.edited-2.excalidraw", "second");
  }

  @Test
  void aFailedRunLeavesTheEarlierOutputWhole() throws IOException {
    Run.of(Run.THROTTLE, "-o", out).succeeded();
    Trees.write(out, Map.of("domains/orders.html", "mine"));
    Map<String, String> before = Trees.read(out);
    assertThat(Run.of(Run.BOOKSHOP, "-o", out).err())
        .contains("orders.html was not written by code2diagram");
    assertThat(Run.of(Run.BOOKSHOP, "-o", out, "--exclude", "*").status()).isEqualTo(2);
    assertThat(Trees.read(out)).isEqualTo(before);
  }

  @Test
  void aDoctoredManifestReachesNothingOutside() throws IOException {
    Trees.write(
        out,
        Map.of(
            "precious.txt",
            "mine",
            "site/" + OutputManifest.FILE_NAME,
            "00000000-4  ../precious.txt\n"));
    Run.of(Run.THROTTLE, "-o", out.resolve("site")).succeeded();
    assertThat(out.resolve("precious.txt")).hasContent("mine");
  }

  @Test
  void anOutputInsideTheRepositoryDoesNotChangeTheNextRun() throws IOException {
    Trees.write(out, Trees.read(Run.THROTTLE));
    Run.of(out, "-o", out.resolve("docs/architecture")).succeeded();
    Map<String, String> first = Trees.read(out);
    Run.of(out, "-o", out.resolve("docs/architecture")).succeeded();
    assertThat(Trees.read(out)).isEqualTo(first);
  }
}
