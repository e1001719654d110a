package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Endpoint;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes of the languages that are not for the JVM, and the requests that reach them. */
class OtherRoutesTest {
  @TempDir Path root;
  Repo repo;

  @BeforeEach
  void createRepo() {
    repo = new Repo(root.resolve("repo"));
  }

  @Test
  void expressRoutersAreMountedOneByOneOrFromATable() {
    repo.file("package.json", "{\"name\": \"shop\"}")
        .file(
            "src/app.js",
            """
            const app = require('express')();
            const orders = require('./orders');
            app.use('/v1', require('./api'));
            app.use('/orders', orders);
            """)
        .file(
            "src/api.js",
            """
            const express = require('express');
            const users = require('./users');
            const router = express.Router();
            const table = [{ path: '/users', route: users }];
            table.forEach((row) => router.use(row.path, row.route));
            module.exports = router;
            """)
        .file(
            "src/users.js",
            """
            const router = require('express').Router();
            function one() {}
            router.route('/:id').get(one).delete(() => {});
            module.exports = router;
            """)
        .file(
            "src/orders.js",
            """
            const router = require('express').Router();
            function place() {}
            router.post('/', place);
            module.exports = router;
            """);
    assertThat(routes())
        .containsExactly("POST /orders", "DELETE /v1/users/{id}", "GET /v1/users/{id}");
    assertThat(repo.analyze().routes())
        .anyMatch(route -> route.startsWith("POST /orders orders.place"));
  }

  @Test
  void nestHasAGlobalPrefixAndVersions() {
    repo.file("package.json", "{\"name\": \"shop\"}")
        .file(
            "src/main.ts",
            "async function start(app) { app.setGlobalPrefix('api', { exclude: ['/'] }); }")
        .file(
            "src/cats.ts",
            """
            @Controller({ path: 'cats', version: '2' })
            export class Cats {
              @Get(':id') one() {}
            }
            """);
    assertThat(routes()).containsExactly("GET /api/v2/cats/{id}");
  }

  @Test
  void whatIsNotWrittenOutIsReportedAndNotGuessed() {
    repo.file("Cargo.toml", "[package]\nname = \"shop\"\n")
        .file(
            "src/lib.rs",
            """
            pub fn routes(base: &str, other: &str) -> Router {
                let inner = Router::new().route("/me", get(me)).route(other, get(me));
                Router::new().nest(base, inner)
            }
            fn me() {}
            """);
    assertThat(routes()).containsExactly("GET /me");
    assertThat(repo.analyze().diagnostics())
        .containsExactly(
            "warning src/lib.rs:2 the path of this route is not written out as a string, so it is not listed",
            "warning src/lib.rs:3 this prefix is not written out, so its routes are listed without it");
  }

  @Test
  void flaskBlueprintsTakeThePrefixThatTheyAreRegisteredWith() {
    repo.file("requirements.txt", "flask\n")
        .file(
            "blog/posts.py",
            """
            bp = Blueprint("posts", __name__, url_prefix="/ignored")
            @bp.route("/<int:id>", methods=["GET", "PUT"])
            def post(id): pass
            """)
        .file(
            "blog/app.py",
            """
            from blog import posts
            def health(): pass
            app.register_blueprint(posts.bp, url_prefix="/posts")
            app.add_url_rule("/health", view_func=health)
            """);
    assertThat(routes()).containsExactly("GET /health", "GET /posts/{id}", "PUT /posts/{id}");
  }

  @Test
  void aSubclassOfFastApisRouterKeepsItsPrefix() {
    repo.file(
        "shop/api.py",
        """
        router = PrivateRouter(prefix="/orders")
        @router.post("/")
        def place(): pass
        """);
    assertThat(routes()).containsExactly("POST /orders");
  }

  @Test
  void ginGroupsPassThroughFunctions() {
    repo.file("go.mod", "module shop\n")
        .file(
            "main.go",
            """
            package main
            import "shop/users"
            func main() {
              r := gin.Default()
              v1 := r.Group("/v1")
              users.Register(v1.Group("/users"))
            }
            """)
        .file(
            "users/routes.go",
            """
            package users
            func Register(group *gin.RouterGroup) { group.GET("/:id", One) }
            func One(c *gin.Context) {}
            """);
    assertThat(routes()).containsExactly("GET /v1/users/{id}");
  }

  @Test
  void axumRoutersNestAcrossModules() {
    repo.file("Cargo.toml", "[package]\nname = \"shop\"\n")
        .file(
            "src/main.rs",
            "mod users;\nfn main() { Router::new().nest(\"/api\", users::router()); }\n")
        .file(
            "src/users.rs",
            """
            pub fn router() -> Router { Router::new().route("/users/:id", get(one).put(save)) }
            async fn one() {}
            async fn save() {}
            """);
    assertThat(routes()).containsExactly("GET /api/users/{id}", "PUT /api/users/{id}");
  }

  @Test
  void requestsReachTheRoutesThatTheyName() {
    repo.file("api/requirements.txt", "fastapi\n")
        .file(
            "api/main.py",
            """
            @app.get("/api/vets")
            def vets(): pass
            @app.get("/api/pets/{id}")
            def pet(id): pass
            @app.delete("/api/pets/{id}")
            def remove(id): pass
            """)
        .file("web/package.json", "{\"name\": \"web\"}")
        .file(
            "web/src/vets.ts",
            "export function all() { const address = '/api/vets'; return fetch(address); }")
        .file("web/src/other.ts", "export function any(address: string) { return fetch(address); }")
        .file(
            "web/src/pets.ts",
            """
            const base = '/api';
            const paths = { pet: (id: string) => `${base}/pets/${id}?full=1` };
            export const remove = (id: string) => axios.delete(paths.pet(id));
            export const one = (id) => request({ path: `/api/pets/{id}`.replace('{id}', id), method: 'GET' });
            export const lost = () => axios.post('/api/vets');
            """)
        .file(
            "web/src/handlers.ts",
            "import { http } from 'msw';\nhttp.get('/api/pets/:id', () => {});");
    assertThat(repo.analyze().behaviour().connections())
        .extracting(talk -> talk.file() + " " + talk.to() + " " + talk.detail())
        .containsExactlyInAnyOrder(
            "web/src/vets.ts api GET /api/vets",
            "web/src/pets.ts api GET /api/pets/{id}",
            "web/src/pets.ts api DELETE /api/pets/{id}");
  }

  private List<String> routes() {
    return repo.analyze().behaviour().endpoints().stream().map(Endpoint::route).toList();
  }
}
