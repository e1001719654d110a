package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The pages around the walkthroughs say what the code does, in its authors' words where they have
 * any.
 */
class DomainPagesTest {
  @TempDir static Path scratch;

  @BeforeAll
  static void generate() throws IOException {
    Map<String, String> files = new HashMap<>();
    files.put(
        "go.mod",
        "module example.org/pager\nrequire (\n\tgithub.com/google/uuid v1.6.0\n\tgithub.com/lib/pq v1.10.9\n)\n");
    files.put(
        "code2diagram.yaml",
        """
        domains:
          - {name: Web, packages: [pager.web]}
          - {name: Storage, packages: [pager.store]}
          - {name: Sending, packages: [pager.sender]}
        """);
    files.put(
        "README.md",
        """
        # Pager

        Pager wakes whoever is on duty when one of your services fails.

        The version from before the rewrite, which nobody maintains, is [here](https://example.org/old).

        ## Settings

        | Variable | Meaning | Default |
        |---|---|---|
        | `PAGER_DB_PATH` | Where the incidents are kept | `pager.db` |
        | `PAGER_PORT` | `8080` | |
        """);
    files.put(
        "web/web.go",
        """
        package web
        import (
          "net/http"
          "os"
          "example.org/pager/sender"
          "example.org/pager/store"
        )
        var db *store.Store
        var out sender.Sender
        func openIncident(w http.ResponseWriter, r *http.Request) {
          db.InsertIncident(store.Incident{})
          out.Send()
        }
        func closeIncident(w http.ResponseWriter, r *http.Request) { db.DeleteIncident() }
        func Serve() {
          os.Getenv("PAGER_DB_PATH")
          http.HandleFunc("POST /incidents", openIncident)
          http.HandleFunc("DELETE /incidents/{id}", closeIncident)
          http.ListenAndServe(os.Getenv("PAGER_PORT"), nil)
        }
        """);
    files.put(
        "store/store.go",
        """
        package store
        import (
          "database/sql"
          "github.com/google/uuid"
        )
        type Incident struct {
          ID uuid.UUID
          Service string
          Severity int
        }
        type Store struct{ db *sql.DB }
        func (s *Store) Create() { s.db.Exec("CREATE TABLE incidents (id TEXT, service TEXT)") }
        // InsertIncident keeps a failure until someone answers
        // Returns nothing, even if the disk is full
        func (s *Store) InsertIncident(i Incident) { s.db.Exec("INSERT INTO incidents VALUES (1, 2)") }
        func (s *Store) DeleteIncident() { s.db.Exec("DELETE FROM incidents") }
        """);
    files.put("sender/sender.go", "package sender\ntype Sender interface{ Send() }\n");
    files.put(
        "sender/README.md",
        "# Senders\n\nEach way of reaching a person on duty has a package here.\n");
    for (String name : List.of("call", "chat", "fax", "mail", "text")) {
      files.put(
          "sender/" + name + "/" + name + ".go",
          "package "
              + name
              + "\n// Client reaches a person by "
              + name
              + ".\ntype Client struct{}\nfunc (c Client) Send() {}\n");
    }
    Commands.run(FileTrees.write(scratch.resolve("repo"), files), "-o", scratch.resolve("out"))
        .succeeded();
  }

  @Test
  void aNeighbourIsDescribedByTheMethodsThatItCallsAndTheirPurpose() throws IOException {
    assertThat(text("domains/storage.html"))
        .contains(
            "Web calls Store.DeleteIncident, Store.InsertIncident, and uses Incident.",
            "Store.InsertIncident: Keeps a failure until someone answers.")
        .doesNotContain("even if the disk is full");
    assertThat(Files.readString(scratch.resolve("out/domains/storage.md")))
        .contains("`Store.InsertIncident`");
  }

  @Test
  void aFamilyOfPackagesSharesOneRowUnderItsFoldersReadme() throws IOException {
    assertThat(page("domains/sending.html").select("#contents + dl > div").eachText())
        .containsExactly(
            "sender Each way of reaching a person on duty has a package here. 5 packages below it each have their own Client: call, chat, fax, mail, text.");
    assertThat(text("packages/index.html")).contains("sender/fax Client reaches a person by fax.");
    assertThat(page("start.html").select(".reading").text()).doesNotContain("Client");
  }

  @Test
  void aDomainWithoutADescriptionSaysWhatItDoes() throws IOException {
    assertThat(page("domains/storage.html").select(".lead").text())
        .isEqualTo("Writes to incidents.");
  }

  @Test
  void aTypeWithoutACommentIsDescribedByItsDataOrItsCallers() throws IOException {
    assertThat(text("domains/storage.html"))
        .contains("Incident struct It holds Service and Severity.");
    assertThat(text("domains/sending.html")).contains("web.go calls its Send.");
  }

  @Test
  void theReasonsForTheGroupingAreOnTheCoveragePage() throws IOException {
    assertThat(text("coverage.html")).contains("Why these parts are in Storage");
    assertThat(text("domains/storage.html")).doesNotContain("Why these parts");
  }

  @Test
  void startHereSaysWhatAConceptHoldsAndWhatWritesItsTable() throws IOException {
    assertThat(text("start.html"))
        .contains(
            "Incident It holds Service and Severity.",
            "In that flow, openIncident calls its InsertIncident.",
            "The setting PAGER_DB_PATH: Where the incidents are kept.",
            "Its writers include Store.InsertIncident.");
    assertThat(page("start.html").select(".reading li"))
        .allMatch(item -> !item.select("p").isEmpty());
  }

  @Test
  void aSettingIsExplainedByTheReadmeButNotByABareValue() throws IOException {
    assertThat(text("reference/configuration.html"))
        .contains("PAGER_DB_PATH Where the incidents are kept. README.md")
        .doesNotContain("8080");
  }

  @Test
  void aLibraryIsListedWithItsImportersOrElseOnlyNamed() throws IOException {
    Document page = page("reference/modules.html");
    assertThat(HtmlTables.rows(page, "table"))
        .containsExactly("github.com/google/uuid v1.6.0 | Makes unique ids | store/store.go");
    assertThat(page.select("#unmatched + p").text()).isEqualTo("github.com/lib/pq v1.10.9");
  }

  @Test
  void theOverviewEndsBeforeAParagraphThatPointsElsewhere() throws IOException {
    assertThat(text("index.html")).contains("Pager wakes").doesNotContain("before the rewrite");
  }

  private static Document page(String path) throws IOException {
    return Jsoup.parse(scratch.resolve("out").resolve(path));
  }

  private static String text(String path) throws IOException {
    return page(path).select("main").text();
  }
}
