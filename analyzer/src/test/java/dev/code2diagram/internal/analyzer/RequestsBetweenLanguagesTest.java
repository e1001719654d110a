package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Behaviour;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A request finds the module that serves it, whichever two languages they are written in. */
class RequestsBetweenLanguagesTest {
  /**
   * A module that serves {@code GET /NAME/today}, and the code with which it asks for an address.
   */
  enum Service {
    JAVA(
        "pom.xml",
        "<project><groupId>g</groupId><artifactId>NAME</artifactId></project>",
        "src/main/java/NAME/Api.java",
        """
        package NAME;
        import org.springframework.web.bind.annotation.*;
        import org.springframework.web.client.RestTemplate;
        @RestController class Api {
          RestTemplate http;
          @GetMapping("/NAME/today") String today() { return ""; }
          void ask() { CALLS }
        }
        """,
        "http.getForObject(\"ADDRESS\", String.class);"),
    KOTLIN(
        "build.gradle.kts",
        "",
        "src/main/kotlin/NAME/Api.kt",
        """
        package NAME
        import io.ktor.server.application.*
        import io.ktor.server.routing.*
        import org.springframework.web.client.RestTemplate
        fun Application.module() {
          routing {
            get("/NAME/today") { println() }
          }
        }
        fun ask(http: RestTemplate) {
          CALLS
        }
        """,
        "http.getForObject(\"ADDRESS\", String::class.java)"),
    TYPESCRIPT(
        "package.json",
        "{\"name\": \"NAME\"}",
        "src/api.ts",
        """
        import express from 'express';
        const server = express();
        server.get('/NAME/today', () => 1);
        export async function ask() { CALLS }
        """,
        "await fetch('ADDRESS');"),
    PYTHON(
        "pyproject.toml",
        "[project]\nname = \"NAME\"\n",
        "NAME/api.py",
        """
        import httpx
        from fastapi import FastAPI
        server = FastAPI()
        @server.get("/NAME/today")
        def today(): return 1
        def ask():
            with httpx.Client() as client:
                pass
                CALLS
        """,
        "client.get(\"ADDRESS\");"),
    GO(
        "go.mod",
        "module example.com/NAME\n",
        "api.go",
        """
        package NAME
        import "net/http"
        func Serve() { http.HandleFunc("GET /NAME/today", today) }
        func today(w http.ResponseWriter, r *http.Request) { r.Header.Get("a/b") }
        func ask() { CALLS }
        """,
        "http.NewRequest(http.MethodGet, \"ADDRESS\", nil);"),
    RUST(
        "Cargo.toml",
        "[package]\nname = \"NAME\"\n[dependencies]\naxum = \"1\"\nreqwest = \"1\"\n",
        "src/lib.rs",
        """
        use axum::{routing::get, Router};
        pub fn routes() -> Router { Router::new().route("/NAME/today", get(today)) }
        async fn today() {}
        async fn ask() { let client = reqwest::Client::new(); CALLS }
        """,
        "client.get(\"ADDRESS\").send().await;");

    private final String buildFile;
    private final String build;
    private final String sourceFile;
    private final String source;
    private final String request;

    Service(String buildFile, String build, String sourceFile, String source, String request) {
      this.buildFile = buildFile;
      this.build = build;
      this.sourceFile = sourceFile;
      this.source = source;
      this.request = request;
    }

    String module() {
      return name().toLowerCase(Locale.ROOT) + "side";
    }

    void write(Repo repo, String name, List<String> addresses) {
      String calls =
          addresses.stream()
              .map(address -> request.replace("ADDRESS", address))
              .collect(Collectors.joining(this == KOTLIN ? "\n" : " "));
      repo.file(name + "/" + buildFile, build.replace("NAME", name))
          .file(
              name + "/" + sourceFile.replace("NAME", name),
              source.replace("NAME", name).replace("CALLS", calls));
    }
  }

  @TempDir Path root;

  @ParameterizedTest
  @EnumSource
  void aRequestFindsItsModuleByTheHost(Service caller) {
    assertReachesAll(caller, module -> "http://" + module + ":8080/" + module + "/today");
  }

  @ParameterizedTest
  @EnumSource
  void aRequestFindsItsModuleByTheRoute(Service caller) {
    assertReachesAll(caller, module -> "http://localhost/" + module + "/today");
  }

  @Test
  void aDecoratorOfAnotherLibraryIsNoRoute() {
    var repo = new Repo(root);
    Service.PYTHON.write(repo, "rates", List.of());
    repo.file(
        "rates/rates/memo.py",
        "import diskmemo\napp = diskmemo.Store()\n@app.get(\"/disk/prices\")\ndef prices(): return 1\n");
    assertThat(repo.analyze().routes()).containsExactly("GET /rates/today api.today");
  }

  @Test
  void aRouteThatTwoModulesServeDecidesNothing() {
    var repo = new Repo(root);
    for (String name : List.of("first", "second")) {
      repo.file(name + "/requirements.txt", "flask\n")
          .file(
              name + "/app.py",
              "from flask import Flask\napp = Flask(__name__)\n@app.route(\"/users\")\ndef users(): pass\n");
    }
    Service.TYPESCRIPT.write(repo, "caller", List.of("/users"));
    assertThat(repo.analyze().behaviour().connections()).isEmpty();
  }

  private void assertReachesAll(Service caller, UnaryOperator<String> addressOf) {
    var repo = new Repo(root);
    List<String> modules = Stream.of(Service.values()).map(Service::module).toList();
    Stream.of(Service.values())
        .forEach(service -> service.write(repo, service.module(), List.of()));
    caller.write(repo, "caller", modules.stream().map(addressOf).toList());

    Behaviour behaviour = repo.analyze().behaviour();
    assertThat(behaviour.connections())
        .extracting(found -> found.from() + " > " + found.to() + " " + found.detail())
        .containsExactlyInAnyOrderElementsOf(
            modules.stream()
                .map(module -> "caller > " + module + " GET /" + module + "/today")
                .toList());
    assertThat(behaviour.systems()).isEmpty();
  }
}
