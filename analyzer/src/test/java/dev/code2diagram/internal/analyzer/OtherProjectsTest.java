package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.SourceRole;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The modules, roles and stores of the languages that are not for the JVM. */
class OtherProjectsTest {
  @TempDir Path root;
  Repo repo;

  @BeforeEach
  void createRepo() {
    repo = new Repo(root.resolve("repo"));
  }

  @Test
  void oneRepositoryHoldsEveryLanguage() {
    Repo.Result result = new Repo(Repo.fixture("parcels")).analyze();
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.behaviour().endpoints())
        .extracting(Endpoint::route)
        .containsExactly(
            "POST /api/parcels",
            "GET /api/parcels/{id}",
            "GET /labels/{id}",
            "GET /rates/{grams}",
            "GET /tours");
    assertThat(result.behaviour().connections())
        .extracting(talk -> talk.from() + " > " + talk.to())
        .contains("web > api", "rates > system:redis", "labels > system:sql");
    assertThat(result.behaviour().systems())
        .extracting(OutsideSystem::name)
        .containsExactly("Redis", "PostgreSQL");
    assertThat(result.type("rates.main").name()).isEqualTo("main.py");
  }

  @Test
  void aGoMethodIsWithItsTypeAndKeepsItsFile() {
    CodeType printer = new Repo(Repo.fixture("parcels")).analyze().type("labels.printing.Printer");
    assertThat(printer.members())
        .extracting(member -> member.name() + " " + member.file())
        .containsExactly("Width ", "Label labels/printing/label.go");
  }

  @Test
  void aLibraryThatSupportsAStoreDoesNotTalkToIt() {
    repo.file("pyproject.toml", "[project]\nname = \"locks\"\ndependencies = [\"redis\"]\n")
        .file("locks/__init__.py", "import redis\n");
    assertThat(repo.analyze().behaviour().systems()).isEmpty();
  }

  @Test
  void aNameThatSaysNothingGivesWayToTheOwner() {
    repo.file("go.mod", "module github.com/pigeon/server/v2\n").file("main.go", "package main\n");
    assertThat(repo.analyze().codebase().name()).isEqualTo("pigeon");
    assertThat(repo.analyze().modules()).containsExactly("server . []");
  }

  @Test
  void aPackageInAMavenModuleWithoutCodeIsThatModule() {
    repo.pom(
            ".",
            "shop",
            "<packaging>pom</packaging><modules><module>api</module><module>ui</module></modules>")
        .pom("api", "api", Repo.needs("ui"))
        .plain("api/src/main/java", "shop.Api")
        .pom("ui", "ui", "")
        .file("ui/package.json", "{\"name\": \"shop-pages\"}")
        .file("ui/src/page.ts", "export const page = 1;");
    assertThat(repo.analyze().modules())
        .containsExactlyInAnyOrder("shop . []", "api api [ui]", "ui ui []");
  }

  @Test
  void scriptsBesideThePackageAreNoProductionCode() {
    repo.file("pyproject.toml", "[project]\nname = \"shop\"\n")
        .file("shop/__init__.py", "class Shop: pass\n")
        .file("chores/tidy.py", "class Tidy: pass\n")
        .file("manage.py", "class Manage: pass\n");
    assertThat(repo.analyze().codebase().types())
        .extracting(type -> type.name() + " " + type.role())
        .containsExactlyInAnyOrder("Shop PRODUCTION", "Tidy BUILD", "Manage PRODUCTION");
  }

  @Test
  void aUseOfAnAliasIsNotOneOfTheTypeBesideIt() {
    repo.file("package.json", "{\"name\": \"web\"}")
        .file("src/shapes.ts", "export interface Crop {}\nexport type Id = string;")
        .file("src/page.ts", "import { Id } from './shapes';\nexport function show(id: Id) {}");
    assertThat(repo.analyze().dependencies()).containsExactly("web.page > web.shapes");
  }

  @Test
  void syntaxThatIsNewerThanTheGrammarsIsRead() {
    repo.file("package.json", "{\"name\": \"web\"}")
        .file("src/box.ts", "export const Box = styled.div<{ wide: boolean }>`width: 1px;`;")
        .file(
            "src/get.ts",
            "export type * from './box'\ninterface Get {\n  <K>(key: K): Map[K]\n  <K>(key: K, or: K): K\n}\n")
        .file("src/page.tsx", "export const page = <p>\n  date & time\n</p>;")
        .file("Cargo.toml", "[package]\nname = \"hex\"\n")
        .file("src/lib.rs", "pub fn hex(raw: String) { encode(&raw); }");
    assertThat(repo.analyze().diagnostics()).isEmpty();
  }

  @Test
  void setuptoolsNamesAPackageAndWhatItNeeds() {
    repo.file(
            "a/setup.py",
            "setup(\n  name='first',\n  install_requires=[\n    'flask[async]>=3',\n    'click',\n  ],\n)\n")
        .file("a/first/__init__.py", "class First: pass\n")
        .file("b/setup.py", "setup()\n")
        .file(
            "b/setup.cfg",
            "[metadata]\nname = second\n[options]\ninstall_requires =\n    first\n    httpx>=1\npackages = find:\n")
        .file("b/second/__init__.py", "class Second: pass\n");
    Repo.Result result = repo.analyze();
    assertThat(result.modules()).containsExactly("first a []", "second b [first]");
    assertThat(result.module("first").libraries())
        .containsExactly(new Library("click", ""), new Library("flask", ">=3"));
  }

  @Test
  void aServerOfOneFileBesideALargeFrontEndIsNoStray() {
    repo.file("web/package.json", "{\"name\": \"web\"}")
        .file(
            "server/app.py",
            "import redis\nfrom flask import Flask\napp = Flask(__name__)\n@app.get(\"/ping\")\ndef ping(): pass\n")
        .file("server/redis.py", "class Fake: pass\n")
        .file("lint.js", "run();");
    IntStream.range(0, 60)
        .forEach(at -> repo.file("web/src/page" + at + ".ts", "export const page = 1;"));
    Repo.Result result = repo.analyze();
    assertThat(result.behaviour().endpoints())
        .extracting(Endpoint::route)
        .containsExactly("GET /ping");
    assertThat(result.codebase().types())
        .filteredOn(type -> type.role() == SourceRole.BUILD)
        .extracting(CodeType::name)
        .containsExactly("lint.js");
    assertThat(result.behaviour().systems()).isEmpty();
  }

  @Test
  void aPackageAmongStaticFilesIsACopyUnlessTheProjectNamesIt() {
    repo.file("package.json", "{\"name\": \"shop\", \"workspaces\": [\"public/widgets/*\"]}")
        .file("Makefile", "all:\n\tcd static/admin && npm ci")
        .file("src/till.js", "export class Till {}");
    for (String folder : List.of("public/widgets/cart", "static/admin", "static/plugins/editor")) {
      String name = folder.substring(folder.lastIndexOf('/') + 1);
      repo.file(folder + "/package.json", "{\"name\": \"" + name + "\"}")
          .file(folder + "/src/main.js", "export function start() {}");
    }
    assertThat(repo.analyze().codebase().modules())
        .extracting(module -> module.path())
        .containsExactlyInAnyOrder(".", "public/widgets/cart", "static/admin");
  }

  @Test
  void aDoctestIsNoDescription() {
    repo.file("pyproject.toml", "[project]\nname = \"shop\"\n")
        .file(
            "shop/till.py",
            "class Till:\n    \"\"\"\n    >>> Till()\n    \"\"\"\n\nclass Bag:\n    \"\"\"Holds goods\n    >>> Bag()\n    \"\"\"\n");
    assertThat(repo.analyze().codebase().types())
        .extracting(type -> type.name() + ":" + type.summary())
        .contains("Till:", "Bag:Holds goods");
  }
}
