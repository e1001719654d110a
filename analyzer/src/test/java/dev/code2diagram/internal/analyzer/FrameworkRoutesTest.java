package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Endpoint;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes of frameworks that put a path together from several places. */
class FrameworkRoutesTest {
  @TempDir Path root;

  @Test
  void djangoFollowsIncludesOfModulesAndLists() {
    Repo repo =
        new Repo(root)
            .file(
                "requirements.txt",
"""
django
""")
            .file(
                "shop/__init__.py",
"""

""")
            .file(
                "shop/urls.py",
"""
from django.urls import include, path
urlpatterns = [path("store/", include("shop.pots.urls"))]
""")
            .file(
                "shop/pots/__init__.py",
"""

""")
            .file(
                "shop/pots/urls.py",
"""
from django.urls import include, path, re_path
from django.views import View
from django.views.decorators.http import require_POST
@require_POST
def fire(request, code): pass
def index(request): pass
class Glaze(View):
    def get(self, request): pass
    def put(self, request): pass
of_pot = [path("fire/", fire), path("glaze/", Glaze.as_view())]
urlpatterns = [path("pots/<uuid:code>/", include(of_pot)), re_path(r"^year/(?P<year>[0-9]{4})/$", index)]
""");
    assertThat(routesOf(repo))
        .containsExactlyInAnyOrder(
            "POST /store/pots/{code}/fire",
            "GET /store/pots/{code}/glaze",
            "PUT /store/pots/{code}/glaze",
            "ANY /store/year/{year}");
  }

  @Test
  void aRestFrameworkRouterMakesTheRoutesOfAViewSet() {
    Repo repo =
        new Repo(root)
            .file(
                "requirements.txt",
"""
django
""")
            .file(
                "shop/__init__.py",
"""

""")
            .file(
                "shop/urls.py",
"""
from django.urls import include, path
from rest_framework import routers, viewsets
from rest_framework.decorators import action
class Pots(viewsets.ReadOnlyModelViewSet):
    def create(self, request): pass
    @action(detail=True, methods=["post"])
    def fire(self, request, pk): pass
router = routers.DefaultRouter()
router.register(r"pots", Pots)
urlpatterns = [path("api/", include(router.urls))]
""");
    assertThat(routesOf(repo))
        .containsExactlyInAnyOrder(
            "GET /api/pots", "POST /api/pots", "GET /api/pots/{pk}", "POST /api/pots/{pk}/fire");
  }

  @Test
  void aFlaskViewClassAnswersWithItsMethodsAndAFastApiSocketIsARoute() {
    Repo repo =
        new Repo(root)
            .file(
                "requirements.txt",
"""
flask
fastapi
""")
            .file(
                "shop/__init__.py",
"""

""")
            .file(
                "shop/old.py",
"""
from flask import Flask
from flask.views import MethodView
class Pots(MethodView):
    def get(self): pass
    def post(self): pass
app = Flask(__name__)
app.add_url_rule("/pots", view_func=Pots.as_view("pots"))
""")
            .file(
                "shop/new.py",
"""
from fastapi import FastAPI
site = FastAPI()
@site.websocket("/rain")
async def rain(socket): pass
""");
    assertThat(routesOf(repo)).containsExactlyInAnyOrder("GET /pots", "POST /pots", "GET /rain");
  }

  @Test
  void chiNestsRoutersThroughCallbacksAndMounts() {
    Repo repo =
        new Repo(root)
            .file(
                "go.mod",
"""
module shop
require github.com/go-chi/chi/v5 v1.0.0
""")
            .file(
                "main.go",
"""
package main
import "github.com/go-chi/chi/v5"
func list() {}
func admin() chi.Router { r := chi.NewRouter(); r.Delete("/kiln", list); return r }
func main() {
  r := chi.NewRouter()
  r.Route("/pots", func(r chi.Router) {
    r.Get("/", list)
    r.Route("/{id}", func(r chi.Router) { r.With(list).Put("/", list) })
  })
  r.Group(func(r chi.Router) { r.Post("/login", list) })
  r.Mount("/admin", admin())
}
""");
    assertThat(routesOf(repo))
        .containsExactlyInAnyOrder(
            "GET /pots", "PUT /pots/{id}", "POST /login", "DELETE /admin/kiln");
  }

  @Test
  void fiberGroupsItsRoutes() {
    Repo repo =
        new Repo(root)
            .file(
                "go.mod",
"""
module shop
require github.com/gofiber/fiber/v2 v1.0.0
""")
            .file(
                "main.go",
"""
package main
import "github.com/gofiber/fiber/v2"
func read(c *fiber.Ctx) error { c.Get("Accept", "none"); return nil }
func main() { app := fiber.New(); api := app.Group("/api"); api.Get("/pots/:id", read) }
""");
    assertThat(routesOf(repo)).containsExactlyInAnyOrder("GET /api/pots/{id}");
  }

  @Test
  void fastifyPutsAPlugInBelowItsPrefix() {
    Repo repo =
        new Repo(root)
            .file(
                "package.json",
"""
{"name": "shop", "dependencies": {"fastify": "1"}}
""")
            .file(
                "src/pots.js",
"""
export default async function (fastify) {
  fastify.get('/:id', { schema: {} }, async () => 1)
  fastify.route({ method: ['PUT', 'PATCH'], url: '/:id', handler: async () => 2 })
}
""")
            .file(
                "src/main.js",
"""
import Fastify from 'fastify'
import pots from './pots.js'
const app = Fastify()
app.register(pots, { prefix: '/pots' })
""");
    assertThat(routesOf(repo))
        .containsExactlyInAnyOrder("GET /pots/{id}", "PUT /pots/{id}", "PATCH /pots/{id}");
  }

  @Test
  void nextTakesItsRoutesFromItsFiles() {
    Repo repo =
        new Repo(root)
            .file(
                "package.json",
"""
{"name": "shop", "dependencies": {"next": "1"}}
""")
            .file(
                "src/app/(shop)/api/pots/[id]/route.ts",
"""
export async function GET() {}
export const DELETE = guarded(() => 1)
""")
            .file(
                "src/app/page.tsx",
"""
export default function Page() { return <p/> }
""")
            .file(
                "pages/api/kilns/index.ts",
"""
export default function handler() {}
""");
    assertThat(routesOf(repo))
        .containsExactlyInAnyOrder("GET /api/pots/{id}", "DELETE /api/pots/{id}", "ANY /api/kilns");
  }

  @Test
  void nestAppliesModulePathsVersionsAndExclusions() {
    Repo repo =
        new Repo(root)
            .file(
                "package.json",
"""
{"name": "shop", "dependencies": {"@nestjs/core": "1"}}
""")
            .file(
                "src/main.ts",
"""
import { Controller, Get, Module, Sse, Version } from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
@Controller({ path: 'seeds', version: ['4', '5'] })
export class Seeds { @Get() all() {} @Version('6') @Sse('rare') rare() {} }
@Controller() export class Health { @Get('health') check() {} }
@Module({ controllers: [Seeds] }) export class Admin {}
@Module({ imports: [RouterModule.register([{ path: 'admin', module: Admin }])] }) export class All {}
export function start(app) { app.setGlobalPrefix('api', { exclude: ['health'] }); app.enableVersioning(); }
""");
    assertThat(routesOf(repo))
        .containsExactlyInAnyOrder(
            "GET /api/v4/admin/seeds",
            "GET /api/v5/admin/seeds",
            "GET /api/v6/admin/seeds/rare",
            "GET /health");
  }

  @Test
  void jaxRsIsServedWhereWebXmlMapsItsServlet() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/java/shop/Seeds.java",
"""
package shop; import jakarta.ws.rs.*; @Path("/seeds") public class Seeds { @GET public String all() { return ""; } }
""")
            .file(
                "src/main/webapp/WEB-INF/web.xml",
"""
<web-app>
<servlet><servlet-name>rest</servlet-name><servlet-class>org.glassfish.jersey.servlet.ServletContainer</servlet-class></servlet>
<servlet-mapping><servlet-name>rest</servlet-name><url-pattern>/shop/*</url-pattern></servlet-mapping>
</web-app>
""");
    assertThat(routesOf(repo)).containsExactlyInAnyOrder("GET /shop/seeds");
  }

  @Test
  void jaxRsIsServedBelowDropwizardsRootPath() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/java/shop/Seeds.java",
"""
package shop; import jakarta.ws.rs.*; @Path("/seeds") public class Seeds { @GET public String all() { return ""; } }
""")
            .file(
                "config.yml",
"""
server:
  rootPath: /shop/*
""");
    assertThat(routesOf(repo)).containsExactlyInAnyOrder("GET /shop/seeds");
  }

  @Test
  void anAuthenticatedCallerIsNoRequestBody() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/java/shop/Tiles.java",
"""
package shop; import jakarta.ws.rs.*; import io.dropwizard.auth.Auth;
@Path("/tiles") public class Tiles { record Caller() {} record Tile() {} @POST public void add(@Auth Caller caller, Tile tile) {} }
""");
    assertThat(repo.analyze().behaviour().endpoints().stream().map(Endpoint::request))
        .containsExactlyInAnyOrder("Tile");
  }

  @Test
  void armeriaAndWebSocketAnnotationsAreRoutes() {
    Repo repo =
        new Repo(root)
            .file(
                "src/main/java/shop/Pots.java",
"""
package shop; import com.linecorp.armeria.server.annotation.*; @PathPrefix("/v2") class Pots { @Get("/pots/:id") void read() {} }
""")
            .file(
                "src/main/java/shop/Frost.java",
"""
package shop; import jakarta.websocket.*; import jakarta.websocket.server.ServerEndpoint; @ServerEndpoint("/frost") class Frost { @OnMessage void on(String text) {} }
""");
    assertThat(routesOf(repo)).containsExactlyInAnyOrder("GET /v2/pots/{id}", "GET /frost");
  }

  private static List<String> routesOf(Repo repo) {
    return repo.analyze().behaviour().endpoints().stream().map(Endpoint::route).toList();
  }

  @Test
  void theDefaultOfAPathIsUsedEvenIfItsKeySoundsSecret() {
    Repo repo =
        new Repo(root)
            .type(
                "shop.Login",
                "import org.springframework.web.bind.annotation.*; @RestController class Login { @PostMapping(\"${api.token-path:/token}\") void token() {} }");
    assertThat(routesOf(repo)).containsExactly("POST /token");
  }

  @Test
  void fastifysAutoloadNamesRoutesAfterTheirFolders() {
    Repo repo =
        new Repo(root)
            .file(
                "package.json",
                "{\"name\": \"shop\", \"dependencies\": {\"fastify\": \"5\", \"@fastify/autoload\": \"6\"}}")
            .file(
                "src/routes/api/pots/_id/index.js",
                "export default async function (fastify) { fastify.get('/lid', async () => 1) }");
    assertThat(routesOf(repo)).containsExactly("GET /api/pots/{id}/lid");
  }

  @Test
  void djangoPatternsMayWrapThemselvesInAPrefix() {
    Repo repo =
        new Repo(root)
            .file("requirements.txt", "django")
            .file("shop/__init__.py", "")
            .file(
                "shop/urls.py",
                """
        from django.urls import include, path
        def index(request): pass
        urlpatterns = [path("pots", index)]
        urlpatterns = [path("shop/", include(urlpatterns))]
        urlpatterns += [path("login", index)]
        urlpatterns = [path("site/", include(urlpatterns))]
        """);
    assertThat(routesOf(repo)).containsExactly("ANY /site/login", "ANY /site/shop/pots");
  }
}
