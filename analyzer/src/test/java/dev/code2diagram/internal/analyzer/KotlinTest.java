package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How Kotlin sources are read, alone and together with Java. */
class KotlinTest {
  @TempDir Path root;
  Repo repo;

  @BeforeEach
  void createRepo() {
    repo = new Repo(root.resolve("repo"));
  }

  @Test
  void aSpringFlowRunsThroughKotlinAndJavaToTheTable() {
    Repo.Result result = new Repo(Repo.fixture("parcels")).analyze();
    assertThat(result.flow("POST /api/parcels"))
        .containsExactly(
            "call Tracker.register",
            " call Weights.isAllowed",
            " [Weights.isAllowed(parcel)] store ParcelRepository.save parcels");
    assertThat(result.tables())
        .containsExactlyInAnyOrder(
            "depot [id*, town]", "parcels [id*, grams, depot_id] many-to-one depot");
  }

  @Test
  void syntaxThatTheGrammarStumblesOverIsRead() {
    Repo.Result result =
        repo.file(
                "src/main/kotlin/a/Settings.kt",
                """
                package a
                class Settings(@param:Value($$"${server.port:#{null}}") val port: Int?) {
                  var name: Name?
                    by Delegates.observable(null) { _, _, _ -> }
                }
                class Name
                """)
            .file(
                "src/main/kotlin/a/Paged.kt",
                """
                package a
                @Parameters(Parameter(name = "size"))
                annotation class Paged
                """)
            .analyze();
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.types()).containsExactlyInAnyOrder("a.Name", "a.Paged", "a.Settings");
    assertThat(result.dependencies()).containsExactly("a.Settings > a.Name");
  }

  @Test
  void springsRouterDslNests() {
    repo.file(
        "src/main/kotlin/a/Routes.kt",
        """
        package a
        import org.springframework.context.annotation.Bean
        import org.springframework.http.MediaType.APPLICATION_JSON
        import org.springframework.web.reactive.function.server.ServerRequest
        import org.springframework.web.reactive.function.server.coRouter
        class Talks { suspend fun one(request: ServerRequest) = request }
        class Routes(private val talks: Talks) {
          @Bean
          fun api() = coRouter {
            (accept(APPLICATION_JSON) and "/api").nest {
              "/admin".nest { POST("/talks", talks::one) }
              GET("/talks/{id}") { talks.one(it) }
            }
          }
        }
        """);
    assertThat(repo.analyze().routes())
        .containsExactly("POST /api/admin/talks Talks.one", "GET /api/talks/{id} Talks.one");
  }

  @Test
  void aClassKeepsItsAnnotationsBesideOtherDeclarations() {
    repo.file(
        "src/main/kotlin/a/Labels.kt",
        """
        package a
        import org.springframework.web.bind.annotation.GetMapping
        import org.springframework.web.bind.annotation.RequestMapping
        import org.springframework.web.bind.annotation.RestController
        @RestController
        @RequestMapping("/api")
        class Labels {
          @GetMapping("/labels")
          fun all() = 1
        }

        class Other
        """);
    assertThat(repo.analyze().routes()).containsExactly("GET /api/labels Labels.all");
  }
}
