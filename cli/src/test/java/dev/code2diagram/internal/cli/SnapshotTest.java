package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code snapshot} command, which keeps a history of sites. */
class SnapshotTest {
  @TempDir Path scratch;
  private Path repo;
  private Path base;

  @BeforeEach
  void writeRepository() throws IOException {
    repo =
        FileTrees.write(scratch.resolve("repo"), Map.of("a/Cart.java", "package a; class Cart {}"));
    base = scratch.resolve("history");
  }

  @Test
  void eachSnapshotAddsAFolderAndTouchesNoEarlierOne() throws Exception {
    try (var commits =
        TestGitRepository.start(repo, "https://me:S3CRET@git.example.org/acme/shop.git")
            .commit("Start <b>")) {
      commits.git().tag().setName("v1").setAnnotated(false).call();
      snapshot("--time", "2024-05-07T04:00:00+02:00").succeeded();
      var first = FileTrees.read(base.resolve("site-20240507T020000Z"));
      assertThat(first.get("metadata.json"))
          .contains(
              commits.head(),
              "\"branch\": \"trunk\"",
              "\"dirty\": false",
              "\"describe\": \"v1\"",
              "\"remote\": \"https://git.example.org/acme/shop\"",
              "\"message\": \"Start <b>\"",
              "\"author\": \"test\"",
              "\"date\": \"2024-05-06T12:00:00Z\"",
              "\"toolVersion\"",
              "\"accent\"");

      FileTrees.write(repo, Map.of("a/Item.java", "package a; class Item {}"));
      assertThat(snapshot("--time", "2024-05-07T02:00:00Z").succeeded().out())
          .contains("1 type added.");
      assertThat(FileTrees.read(base.resolve("site-20240507T020000Z"))).isEqualTo(first);
    }
    assertThat(Files.readString(base.resolve("latest/metadata.json"))).contains("\"dirty\": true");
    assertThat(base.resolve("latest/changes.html"))
        .hasSameBinaryContentAs(base.resolve("site-20240507T020001Z/changes.html"));
    assertThat(Jsoup.parse(base.resolve("index.html")).text())
        .contains("Start <b>", "1 type added: Item", "2 +1 since 2024-05-07");
    assertThat(
            Jsoup.parse(base.resolve("site-20240507T020001Z/changes.html")).select(".rows").text())
        .contains("added Item", "Item.java:1");
    assertThat(FileTrees.read(base).toString()).doesNotContain("S3CRET");
    SnapshotFolders.assertWhole(base);
  }

  @Test
  void oldSnapshotsAreReducedUnlessSomeoneEditedThem() throws IOException {
    snapshot("--time", "2024-05-01T00:00:00Z").succeeded();
    Path edited = base.resolve("site-20240501T000000Z");
    Files.writeString(edited.resolve("notes.txt"), "mine");
    FileTrees.write(repo, Map.of("a/Item.java", "package a; class Item {}"));
    snapshot("--time", "2024-05-02T00:00:00Z").succeeded();
    FileTrees.write(repo, Map.of("a/Bill.java", "package a; class Bill {}"));
    CommandResult run = snapshot("--keep-whole", 1).succeeded();

    Path reduced = base.resolve("site-20240502T000000Z");
    assertThat(run.out()).contains("Reduced  site-20240502T000000Z");
    assertThat(run.err()).contains("site-20240501T000000Z is kept whole");
    assertThat(edited.resolve("model.json")).exists();
    assertThat(reduced.toFile().list())
        .containsExactlyInAnyOrder(
            ".code2diagram-files",
            "index.html",
            "changes.html",
            "changes.json",
            "metadata.json",
            "model.json.gz",
            "diagrams");
    var page = Jsoup.parse(reduced.resolve("index.html"));
    assertThat(page.text()).contains("1 type added: Item");
    assertThat(page.select("img").eachAttr("src"))
        .isNotEmpty()
        .allSatisfy(image -> assertThat(reduced.resolve(image)).exists());
    assertThat(Commands.run("diff", reduced, base).succeeded().out()).contains("+ a.Bill");
    SnapshotFolders.assertWhole(base);

    assertThat(snapshot("--keep-whole", 1, "--if-changed").succeeded().out())
        .doesNotContain("Reduced");
    assertThat(snapshot("--keep", 1, "--if-changed").succeeded().out())
        .contains("Removed  site-20240502T000000Z");
  }

  @Test
  void domainsAndColoursCarryOver() throws IOException {
    FileTrees.bookshop(repo);
    FileTrees.write(repo, Map.of("code2diagram.yaml", "domains: [{id: orders, accent: coral}]"));
    snapshot().succeeded();
    Files.delete(repo.resolve("code2diagram.yaml"));
    snapshot().succeeded();
    assertThat(Jsoup.parse(base.resolve("index.html")).select(".tag.coral").eachText())
        .containsExactly("Orders 9", "Orders 9");
  }

  @Test
  void ifChangedSkipsARunWithoutArchitecturalChange() throws IOException {
    snapshot("--if-changed").succeeded();
    var before = FileTrees.read(base);
    FileTrees.write(repo, Map.of("a/Cart.java", "package a;\n\nclass Cart { int size; }"));
    assertThat(snapshot("--if-changed").succeeded().out()).contains("no architectural change");
    assertThat(FileTrees.read(base)).isEqualTo(before);
  }

  @Test
  void keepRemovesOnlyWhatIsOursAndUntouched() throws IOException {
    FileTrees.write(
        base, Map.of("CNAME", "docs.example.org", "site-20200101T000000Z/notes.txt", "mine"));
    for (int day = 1; day <= 3; day++) {
      snapshot("--time", "2024-05-0" + day + "T00:00:00Z").succeeded();
    }
    FileTrees.write(base, Map.of("site-20240502T000000Z/diagrams/overview.excalidraw", "edited"));
    CommandResult run = snapshot("--time", "2024-05-04T00:00:00Z", "--keep", 1).succeeded();
    assertThat(SnapshotFolders.names(base))
        .containsExactly("site-20200101T000000Z", "site-20240502T000000Z", "site-20240504T000000Z");
    assertThat(run.err()).contains("site-20240502T000000Z is kept", "overview.excalidraw");
    assertThat(base.resolve("CNAME")).exists();
  }

  @Test
  void aHistoryGoesOnWithoutItsHiddenFilesAndAfterADamagedModel() throws IOException {
    snapshot().succeeded();
    Files.delete(base.resolve(".code2diagram-files"));
    FileTrees.write(
        base,
        Map.of(SnapshotFolders.names(base).get(0) + "/model.json", "{\"formatVersion\":1,\"na"));
    assertThat(snapshot().succeeded().err()).contains("not a whole model.json");
    assertThat(SnapshotFolders.names(base)).hasSize(2);
  }

  @Test
  void aSiteAndAHistoryDoNotReplaceEachOther() {
    snapshot().succeeded();
    assertThat(Commands.run(repo, "-o", base).err()).contains("holds a history");
    Commands.run(repo, "-o", scratch.resolve("site")).succeeded();
    assertThat(Commands.run("snapshot", repo, "-o", scratch.resolve("site")).err())
        .contains("not that of a history");
  }

  private CommandResult snapshot(Object... more) {
    return Commands.run(
        Stream.concat(Stream.of("snapshot", repo, "-o", base), Stream.of(more)).toArray());
  }
}
