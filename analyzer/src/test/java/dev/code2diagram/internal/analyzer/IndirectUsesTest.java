package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Requests, routes and writes whose meaning is not written out at the call. */
class IndirectUsesTest {
  @TempDir Path root;

  @Test
  void aServersRequestToAnUnknownHostDoesNotReachItsOwnRoute() {
    var repo =
        new Repo(root)
            .file("requirements.txt", "fastapi\nhttpx\n")
            .file(
                "app.py",
                """
    import httpx
    from fastapi import FastAPI
    app = FastAPI()
    @app.get("/profile")
    def profile(): return 1
    @app.get("/lookup")
    def lookup(host): return httpx.get(f"https://{host}/profile")
    """);
    assertThat(stepsOf(repo, "lookup"))
        .isNotEmpty()
        .noneMatch(step -> step.to().contains("#profile"));
  }

  @Test
  void aHelpersRequestIsNotShownWithThePathOfAnotherCaller() {
    var repo =
        new Repo(root)
            .file("requirements.txt", "fastapi\nhttpx\n")
            .file(
                "app.py",
                """
    import httpx
    from fastapi import FastAPI
    app = FastAPI()
    def load(url): return httpx.get(url)
    def friends(host): return load(f"https://{host}/friends")
    @app.get("/lookup")
    def lookup(address): return load(address)
    """);
    assertThat(stepsOf(repo, "lookup"))
        .extracting(Flow.Step::detail)
        .contains("GET")
        .doesNotContain("GET /friends");
  }

  @Test
  void aSessionIsKnownThroughTheModuleThatPassesItsClassOn() {
    var repo =
        new Repo(root)
            .file("requirements.txt", "fastapi\nsqlalchemy\n")
            .file(
                "db.py",
                """
    from sqlalchemy import Column, Integer
    from sqlalchemy.ext.asyncio import AsyncSession
    from sqlalchemy.orm import declarative_base
    Base = declarative_base()
    class Note(Base):
        __tablename__ = "note"
        id = Column(Integer, primary_key=True)
    """)
            .file(
                "app.py",
                """
    from fastapi import FastAPI
    from db import AsyncSession, Note
    app = FastAPI()
    @app.post("/notes")
    async def post(work: AsyncSession):
        note = Note()
        work.add(note)
    """);
    assertThat(stepsOf(repo, "post")).anyMatch(step -> step.access() == Flow.Access.WRITE);
  }

  @Test
  void aFileThatIsMovedIntoPlaceIsKept() {
    var repo =
        new Repo(root)
            .file(
                "app.py",
                """
    import os
    def keep(temp, target): os.replace(temp, target)
    def rotate(current, old_log): os.rename(current, old_log)
    def tidy(text): return text.replace("a", "b")
    """);
    assertThat(repo.analyze().behaviour().fileWrites())
        .extracting(write -> Ids.memberName(write.member()))
        .containsExactly("keep");
  }

  @Test
  void theTypeOfARecordDoesNotMakeAFileAUserOfTheDatabase() {
    var repo =
        new Repo(root)
            .file(
                "package.json",
                "{\"name\": \"shop\", \"scripts\": {\"start\": \"node server.js\"}}")
            .file(
                "server.ts",
                "import express from 'express';\nconst app = express();\napp.get('/a', () => 1);\napp.listen(80);")
            .file(
                "view.ts",
                "import type { QueryResult } from 'pg';\nexport function show(rows: QueryResult) {}")
            .file(
                "table.ts",
                "import { FieldDef } from 'pg';\nexport function head(field: FieldDef) {}")
            .file(
                "store.ts",
                "import type { Pool } from 'pg';\nexport function all(pool: Pool, sql: string) { return pool.query(sql); }");
    assertThat(repo.analyze().behaviour().connections().toString())
        .contains("store.ts")
        .doesNotContain("view.ts", "table.ts");
  }

  @Test
  void aPathWithAPrefixInOneArmOfAConditionIsDoubtful() {
    var repo =
        new Repo(root)
            .file(
                "server.js",
                """
    import express from 'express';
    const app = express();
    const base = process.env.BASE;
    app.get(base === '/' ? '/:id' : `${base}/:id`, (req, res) => 1);
    """);
    assertThat(repo.analyze().behaviour().endpoints())
        .singleElement()
        .asString()
        .contains(HttpRoute.UNKNOWN_PART);
  }

  @Test
  void gojisRoutesAreListedUnlessTheyAreRegularExpressions() {
    Repo.Result result = goServer("github.com/zenazn/goji/web").analyze();
    assertThat(result.behaviour().endpoints())
        .extracting(found -> found.method() + " " + found.path())
        .containsExactlyInAnyOrder("GET /a", "POST /b", "PUT /c/{id}");
    assertThat(result.codebase().toString()).contains("is a regular expression");
  }

  @Test
  void joinedPathsOnAnUnknownRouterAreReported() {
    assertThat(goServer("example.org/web").analyze().codebase().toString())
        .contains("a router that is not known");
  }

  @Test
  void aCallIntoAGoPackageIsNotNamedAfterAPieceOfItsImportPath() {
    var repo =
        new Repo(root)
            .file("go.mod", "module shop\n")
            .file(
                "main.go",
                """
    package main
    import "github.com/aws/aws-sdk-go/service/s3/s3manager"
    func main() {
      uploader := s3manager.NewUploader(nil)
      uploader.Upload(nil)
    }
    """);
    assertThat(stepsOf(repo, "main"))
        .extracting(step -> Ids.shortName(step.to()))
        .contains("uploader.Upload");
  }

  private Repo goServer(String library) {
    return new Repo(root)
        .file("go.mod", "module shop\n")
        .file(
            "main.go",
            """
    package main
    import ("net/http"; "regexp"; "LIBRARY")
    var base = "/"
    func serve(w http.ResponseWriter, r *http.Request) {}
    func main() {
      mux := web.New()
      mux.Get(base+"a", serve)
      mux.Post(base+"b", serve)
      mux.Put(base+"c/:id", serve)
      mux.Get(regexp.MustCompile("^/d+$"), serve)
    }
    """
                .replace("LIBRARY", library));
  }

  private static List<Flow.Step> stepsOf(Repo repo, String entry) {
    return repo.analyze().behaviour().flows().stream()
        .filter(flow -> Ids.memberName(flow.entry()).equals(entry))
        .flatMap(flow -> flow.steps().stream())
        .toList();
  }
}
