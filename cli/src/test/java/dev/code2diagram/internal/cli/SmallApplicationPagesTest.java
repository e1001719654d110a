package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of small applications lead a newcomer to no false belief. */
class SmallApplicationPagesTest {
  @TempDir Path scratch;

  @Test
  void aFormsFlowIsNamedForPostAndKeepsItsAddress() throws IOException {
    generate(
        Map.of(
            "requirements.txt",
            "flask\n",
            "web.py",
            """
    from flask import Flask
    app = Flask(__name__)

    def save(bill):
        if bill.locked:
            if not bill.password:
                raise ValueError()

    @app.route("/add", methods=["GET", "POST"])
    @login_required
    def add_bill():
        save(None)
    """));
    assertThat(text("walkthroughs/get-add.html"))
        .contains("POST /add", "access rule is @login_required.")
        .contains("If bill.locked and not bill.password, save() throws ValueError");
  }

  @Test
  void aFormsWalkthroughTellsWhatItMakesRendersAndRefuses() throws IOException {
    generate(
        Map.of(
            "requirements.txt",
            "flask\nflask-sqlalchemy\n",
            "web.py",
            """
            from flask import Flask, abort, render_template, request
            from flask_sqlalchemy import SQLAlchemy
            app = Flask(__name__)
            db = SQLAlchemy(app)

            class Note(db.Model):
                id = db.Column(db.Integer, primary_key=True)
                text = db.Column(db.String)

            @app.route("/", methods=["GET", "POST"])
            def index():
                if request.content_length > 99:
                    abort(413, "The note is too long")
                db.session.add(Note(text=request.form["text"]))
                return render_template("notes.html")
            """));

    assertThat(text("walkthroughs/get.html"))
        .contains(
            "Create a note",
            "From the request, the handler reads text.",
            "index() makes a new Note with text.",
            "index() renders the template notes.html.",
            "If request.content_length > 99, index() answers with status 413 (“The note is too long”).");
  }

  @Test
  void goErrorsAreFailuresUnlessTheCallerAsksForThemAndSecretsStayMasked() throws IOException {
    generate(
        Map.of(
            "go.mod",
            "module example.org/notes\n",
            "main.go",
            """
            package main

            import (
              "errors"
              "net/http"
            )

            var ErrNoDraft = errors.New("no draft")

            func main() { http.HandleFunc("POST /notes", add) }

            func add(w http.ResponseWriter, r *http.Request) {
              title, err := checkTitle(r.FormValue("title"))
              if err != nil {
                http.Error(w, "The title is bad", http.StatusBadRequest)
                return
              }
              if r.Host == "" {
                http.Error(w, "the password is open sesame", http.StatusForbidden)
                return
              }
              if errors.Is(loadDraft(title), ErrNoDraft) {
                startDraft()
              }
            }

            func checkTitle(title string) (string, error) {
              if len(title) > 80 {
                return "", errors.New("a title has at most eighty letters")
              }
              return title, nil
            }

            // loadDraft fetches what the writer left unfinished.
            func loadDraft(title string) error {
              if title == "" {
                return ErrNoDraft
              }
              return nil
            }

            func startDraft() { println() }
            """));

    assertThat(text("walkthroughs/post-notes.html"))
        .contains(
            "If checkTitle() fails, add() answers with status 400 (“The title is bad”).",
            "checkTitle() returns an error (“a title has at most eighty letters”).",
            "add() answers with status 403.",
            "Fetches what the writer left unfinished.")
        .doesNotContain("returns the error ErrNoDraft", "sesame");
  }

  @Test
  void setupKeepsEveryNumberedStepAndPrismaNamesItsDatabase() throws IOException {
    generate(
        Map.of(
            "README.md",
            """
    # Notes
    ## Backend setup
    1. Open the `backend` folder
    2. Install with `npm install`
    3. Create the tables by running `npx prisma db push`
    4. Start it with `npm run dev`
    ## Frontend
    ### Setup
    - Open `frontend`
    - Start the pages with `npm run dev`
    """,
            "frontend/package.json",
            "{\"name\": \"pages\", \"scripts\": {\"dev\": \"vite\"}}",
            "backend/package.json",
            "{\"name\": \"notes\", \"scripts\": {\"dev\": \"node main.js\"}, \"dependencies\": {\"express\": \"4\", \"@prisma/client\": \"5\"}}",
            "backend/schema.prisma",
            "datasource db {\n  provider = \"sqlite\"\n}\nmodel Note {\n  id Int @id\n}\n",
            "backend/main.js",
            """
    import express from 'express';
    import { PrismaClient } from '@prisma/client';
    const prisma = new PrismaClient();
    const app = express();
    app.get('/notes', () => prisma.note.findMany());
    app.listen(80);
    """));
    assertThat(text("start.html"))
        .contains("Open the backend folder.", "npx prisma db push", "Open frontend.", "SQLite");
  }

  @Test
  void aFlowPrefersTheRelationalStoreWhoseTablesAHelperCreates() throws IOException {
    generate(
        Map.of(
            "go.mod",
            "module example.org/notes\n",
            "main.go",
            """
    package main

    import "net/http"

    type Store interface{ Save() }

    var store Store

    func saveNote(w http.ResponseWriter, r *http.Request) { store.Save() }

    func saveDraft(w http.ResponseWriter, r *http.Request) {
      var cache Cache
      cache.Save()
    }

    func main() {
      http.HandleFunc("/notes", saveNote)
      http.HandleFunc("/drafts", saveDraft)
      http.ListenAndServe(":80", nil)
    }
    """,
            "cache.go",
            """
    package main

    import "github.com/gomodule/redigo/redis"

    type Cache struct{ pool *redis.Pool }

    func (c Cache) Save() {
      conn := c.pool.Get()
      conn.Do("SET", "a", 1)
      conn.Close()
    }
    """,
            "tables.go",
            """
    package main

    import "database/sql"

    type Tables struct{ db *sql.DB }

    func (t Tables) Save() { t.db.Exec("INSERT INTO notes VALUES (1)") }

    func (t Tables) create() { t.run("CREATE TABLE notes (id INTEGER)") }

    func (t Tables) Upgrade() { t.run("CREATE TABLE tags (id INTEGER)") }

    func (t Tables) run(statement string) { t.db.Exec(statement) }
    """));
    assertThat(text("walkthroughs/any-notes.html"))
        .contains("Writes to notes")
        .doesNotContain("Redis");
    assertThat(text("walkthroughs/any-drafts.html"))
        .contains("Writes to Redis")
        .doesNotContain("reads from");
    assertThat(text("reference/data.html")).contains("tables.go:9", "tables.go:11");
  }

  @Test
  void aQuerydslQueryNamesItsTableAndOnlyTellingCallsAreListed() throws IOException {
    generate(
        Map.of(
            "pom.xml",
            "<project><artifactId>notes</artifactId></project>",
            "src/main/java/notes/Note.java",
            "package notes; @jakarta.persistence.Entity public class Note { @jakarta.persistence.Id Long id; }",
            "src/main/java/notes/Notes.java",
            """
    package notes;
    import com.querydsl.jpa.impl.JPAQueryFactory;
    import org.springframework.web.bind.annotation.*;
    @RestController class Notes {
      static final QNote NOTE = QNote.note;
      JPAQueryFactory queries;
      @GetMapping("/notes") Object list() {
        logRequest();
        return queries.selectFrom(NOTE).distinct().fetch();
      }
      /** Logs the given request. */
      void logRequest() { System.out.println(); }
    }
    """));
    assertThat(text("walkthroughs/get-notes.html"))
        .containsIgnoringCase("Reads from note")
        .doesNotContain("Calls that the diagram leaves out");
  }

  @Test
  void aGenericRepositoryReachesTheTableOfEachSubclass() throws IOException {
    generate(
        Map.of(
            "pom.xml",
            "<project><artifactId>notes</artifactId></project>",
            "src/main/java/notes/Notes.java",
            """
            package notes;
            import jakarta.persistence.*;
            import org.springframework.web.bind.annotation.*;
            @Entity class Note { @Id public Long id; public String text; }
            @Entity class Tag { @Id Long id; }
            abstract class Dao<T> {
              EntityManager entities;
              void save(T row) { insert(row); }
              void insert(T row) { entities.persist(row); }
            }
            class NoteDao extends Dao<Note> {}
            class TagDao extends Dao<Tag> {}
            @RolesAllowed(Roles.USER)
            @RestController
            class Notes {
              NoteDao notes;
              TagDao tags;
              @PostMapping("/notes/{book}")
              void add(@PathVariable Long book, @RequestParam boolean draft, @RequestBody Note note) {
                notes.save(note);
                tags.save(new Tag());
              }
              @PermitAll
              @GetMapping("/tags")
              void reset() { tags.save(new Tag()); }
            }
            """));

    assertThat(text("walkthroughs/post-notes-book.html"))
        .containsIgnoringCase("Writes to note and tag.")
        .contains(
            "takes draft and the body Note (with id and text).",
            "class has the access rule @RolesAllowed(Roles.USER).");
    assertThat(text("walkthroughs/get-tags.html"))
        .contains("access rule is @PermitAll.")
        .doesNotContain("class has");
  }

  @Test
  void aTableOfPathsAndHandlersIsNamedAboveTheEndpoints() throws IOException {
    generate(
        Map.of(
            "go.mod",
            "module example.org/notes\n",
            "main.go",
            """
            package main
            import "net/http"
            type route struct {
              path string
              run  func(w http.ResponseWriter)
            }
            var routes = []route{{path: "/a", run: list}, {path: "/b", run: add}, {path: "/c", run: drop}}
            func list(w http.ResponseWriter) {}
            func add(w http.ResponseWriter) {}
            func drop(w http.ResponseWriter) {}
            func dispatch(w http.ResponseWriter, r *http.Request) {}
            func main() { http.HandleFunc("/api/", dispatch) }
            """));

    assertThat(text("reference/endpoints.html"))
        .contains("The table routes pairs paths with handlers", "main.go:7");
  }

  @Test
  void flasksTablesAreCreatedBeforeItRunsAndASettingQuotesItsComment() throws IOException {
    generate(
        Map.of(
            "requirements.txt", "Flask==3.0.0\nFlask-Migrate==4.0.5\n",
            "migrations/env.py", "",
            ".env.example",
                "# How long a guest stays signed in\nGUEST_HOURS=2\n\n# Mail and its limits\nMAIL_HOST=a\nMAIL_PORT=1\n",
            "app.py",
                "import os\nfrom flask import Flask\napp = Flask(__name__)\nos.getenv('GUEST_HOURS')\nos.getenv('MAIL_HOST')\n"));
    assertThat(text("start.html"))
        .containsSubsequence("pip install", "flask db upgrade", "flask run");
    assertThat(text("reference/configuration.html"))
        .contains("GUEST_HOURS How long a guest stays signed in.")
        .doesNotContain("Mail and its limits");
  }

  @Test
  void aDomainNamesItsConceptsAndAFileItsFunctionsAndUsers() throws IOException {
    generate(
        Map.of(
            "code2diagram.yaml",
            "domains:\n  - {name: Model, packages: [shop.model]}\n",
            "requirements.txt",
            "flask\n",
            "shop/__init__.py",
            "",
            "shop/model/__init__.py",
            "",
            "shop/model/things.py",
            "class Book:\n    title: str\n    price: int\nclass Author:\n    name: str\n    born: int\n",
            "shop/model/prices.py",
            "def round_up(price):\n    return price\n",
            "shop/web.py",
            """
            from flask import Flask
            from shop.model.things import Book, Author
            from shop.model.prices import round_up
            app = Flask(__name__)
            FILTERS = {"price": round_up}
            @app.route("/books")
            def books():
                return Book()
            @app.route("/authors")
            def authors():
                return Author()
            """));
    assertThat(text("domains/model.html"))
        .containsPattern("[Dd]efines the concepts (Book and Author|Author and Book)\\.")
        .contains("It defines round_up. web.py uses it.");
  }

  private void generate(Map<String, String> files) throws IOException {
    Path repo = FileTrees.write(scratch.resolve("repo"), files);
    Commands.run(repo, "-o", scratch.resolve("out")).succeeded();
  }

  private String text(String page) throws IOException {
    return Jsoup.parse(scratch.resolve("out").resolve(page)).select("main").text();
  }
}
