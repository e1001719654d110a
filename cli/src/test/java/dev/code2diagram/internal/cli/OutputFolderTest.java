package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.cli.output.OutputManifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run replaces its own files in the output folder and never destroys a user's. */
class OutputFolderTest {
  @TempDir Path out;

  @Test
  void someoneElsesFolderIsRefusedUntouched() throws IOException {
    FileTrees.write(out, Map.of("index.html", "mine"));
    CommandResult run = Commands.run(Fixtures.THROTTLE, "-o", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did not write (index.html)");
    assertThat(FileTrees.read(out)).isEqualTo(Map.of("index.html", "mine"));
  }

  @Test
  void aRerunRemovesItsOwnStaleFilesAndKeepsOthers() throws IOException {
    Commands.run(Fixtures.BOOKSHOP, "-o", out).succeeded();
    FileTrees.write(out, Map.of("diagrams/mine.svg", "mine", "CNAME", "example.org"));
    Commands.run(Fixtures.THROTTLE, "-o", out).succeeded();
    assertThat(FileTrees.read(out))
        .containsEntry("diagrams/mine.svg", "mine")
        .containsKey("CNAME")
        .doesNotContainKey("domains/orders.html");
  }

  @Test
  void anEditedFileIsKeptUnderAnotherName() throws IOException {
    Commands.run(Fixtures.THROTTLE, "-o", out).succeeded();
    for (String edit : List.of("first", "second")) {
      FileTrees.write(out, Map.of("diagrams/overview.excalidraw", edit));
      assertThat(Commands.run(Fixtures.THROTTLE, "-o", out).succeeded().err())
          .contains("overview.excalidraw was edited");
    }
    assertThat(FileTrees.read(out))
        .containsEntry("diagrams/overview.edited.excalidraw", "first")
        .containsEntry("diagrams/overview.edited-2.excalidraw", "second");
  }

  @Test
  void aFailedRunLeavesTheEarlierOutputWhole() throws IOException {
    Commands.run(Fixtures.THROTTLE, "-o", out).succeeded();
    FileTrees.write(out, Map.of("domains/orders.html", "mine"));
    Map<String, String> before = FileTrees.read(out);
    assertThat(Commands.run(Fixtures.BOOKSHOP, "-o", out).err())
        .contains("orders.html was not written by code2diagram");
    assertThat(Commands.run(Fixtures.BOOKSHOP, "-o", out, "--exclude", "*").status()).isEqualTo(2);
    assertThat(FileTrees.read(out)).isEqualTo(before);
  }

  @Test
  void aDoctoredManifestReachesNothingOutside() throws IOException {
    FileTrees.write(
        out,
        Map.of(
            "precious.txt",
            "mine",
            "site/" + OutputManifest.FILE_NAME,
            "00000000-4  ../precious.txt\n"));
    Commands.run(Fixtures.THROTTLE, "-o", out.resolve("site")).succeeded();
    assertThat(out.resolve("precious.txt")).hasContent("mine");
  }

  @Test
  void anOutputInsideTheRepositoryDoesNotChangeTheNextRun() throws IOException {
    FileTrees.write(out, FileTrees.read(Fixtures.THROTTLE));
    Commands.run(out, "-o", out.resolve("docs/architecture")).succeeded();
    Map<String, String> first = FileTrees.read(out);
    Commands.run(out, "-o", out.resolve("docs/architecture")).succeeded();
    assertThat(FileTrees.read(out)).isEqualTo(first);
  }
}
