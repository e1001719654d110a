package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Service;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The services of a repository, and the links between them. */
class RunningSystemTest {
  private static final String CONTROLLER =
      """
      import org.springframework.web.bind.annotation.*;
      import org.springframework.web.client.RestTemplate;
      @RestController class %s { RestTemplate http; @GetMapping("%s") void get() { %s } }""";

  @TempDir Path root;
  private Repo repo;

  @BeforeEach
  void createRepository() {
    repo = new Repo(root);
  }

  @Test
  void composeImagesAreFoundThroughVariablesRegistriesAndVariants() {
    server("shop", "/orders", "")
        .file(
            "compose.yaml",
            """
        services:
          db: { image: "${DB_IMAGE:-postgres:16}" }
          ledger: { image: mcr.microsoft.com/mssql/server:2022-latest }
          cache: { image: redis/redis-stack-server }
          events: { image: apache/kafka-native }""");
    assertThat(links())
        .containsExactly(
            "shop > kafka likely",
            "shop > postgresql likely",
            "shop > redis likely",
            "shop > sql-server likely");
  }

  @Test
  void theDriversOfAServerWithoutSettingsAreLikelyStores() {
    server("shop", "/orders", "")
        .pom(
            "shop",
            "shop",
            """
        <dependencies>
          <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId></dependency>
          <dependency><groupId>redis.clients</groupId><artifactId>jedis</artifactId></dependency>
        </dependencies>""");
    assertThat(links()).containsExactly("shop > postgresql likely", "shop > redis likely");
  }

  @Test
  void aJavaServiceCallsAPythonServiceAndACacheDecoratorIsNoRoute() {
    server("orders", "/orders", "http.getForObject(\"http://rates:8000/rates/EUR\", String.class);")
        .file("rates/pyproject.toml", "[project]\nname = 'rates'\ndependencies = ['fastapi']")
        .file(
            "rates/rates/main.py",
            """
            from fastapi import FastAPI
            from .memo import cache
            app = FastAPI()
            @app.get("/rates/{code}")
            def rate(code): return 1
            @cache.get("/disk/prices")
            def prices(): return 2
            """)
        .file("rates/rates/memo.py", "cache = object()\n");
    assertThat(links()).containsExactly("orders > rates HTTP /rates");
    assertThat(repo.analyze().routes()).hasSize(2).noneMatch(route -> route.contains("/disk"));
    assertThat(repo.analyze().behaviour().systems()).isEmpty();
  }

  @Test
  void theRepositorysOwnGrpcServiceIsNotOutside() {
    server("till", "/sales", "")
        .type(
            "till/src/main/java",
            "till.Counter",
            "import api.StockGrpc; class Counter { StockGrpc.StockBlockingStub stub; void run() { stub.count(null); } }")
        .pom("stock", "stock", "")
        .file(
            "stock/src/main/proto/stock.proto",
            "syntax = \"proto3\";\nservice Stock { rpc Count (Query) returns (Amount); }")
        .type(
            "stock/src/main/java",
            "stock.Server",
            "import api.StockGrpc; import io.grpc.stub.StreamObserver; class Server extends StockGrpc.StockImplBase { @Override public void count(Object query, StreamObserver<Object> answer) {} }");
    assertThat(links()).containsExactly("till > stock gRPC");
    assertThat(RuntimeFacts.of(repo).entryPoints()).singleElement().asString().endsWith("> count");
    assertThat(repo.analyze().behaviour().systems()).isEmpty();
  }

  @Test
  void aSkippedScriptWithRoutesIsSaidToHaveThem() {
    server("shop", "/seeds", "")
        .file("shed/web.py", "from flask import Flask\napp = Flask(__name__)\n");
    assertThat(repo.analyze().skipped())
        .singleElement()
        .asString()
        .endsWith("with routes that are left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"deploy/docker", "build/docker"})
  void serviceNamesIgnoreCaseAndComposeFilesMayBeAnywhere(String folder) {
    server("stock-service", "/stock", "");
    server("caller", "/a", "http.getForObject(\"http://STOCK-SERVICE/stock\", String.class);")
        .file(
            folder + "/docker-compose.yml",
            """
            services:
              caller: { image: acme/caller, depends_on: [cache] }
              cache: { image: redis }""");
    assertThat(links())
        .containsExactly("caller > redis likely", "caller > stock-service HTTP /stock");
  }

  @Test
  void aServiceSeesNeitherTheSettingsNorTheSchemaOfAnother() {
    String account =
        "import jakarta.persistence.*; @Entity class Account { @Id long id; String %s; }";
    server("one", "/one", "")
        .type("one/src/main/java", "one.Account", account.formatted("iban"))
        .file("one/src/main/resources/application.properties", "api.base=/first")
        .file(
            "one/src/main/resources/db/migration/V1__start.sql",
            "create table account (id bigint primary key, iban text);");
    server("two", "${api.base:/two}/x", "")
        .type("two/src/main/java", "two.Account", account.formatted("login"));
    assertThat(repo.analyze().routes()).anyMatch(route -> route.startsWith("GET /two/x"));
    assertThat(repo.analyze().tables())
        .containsExactly("account [id*, iban]", "account [id*, login]");
  }

  @Test
  void aRequestThroughAWrapperReachesTheOtherServiceWithThatRoute() {
    server("admin", "/apps", "");
    server("portal", "/apps", "new Retrying().get(1, \"apps/\");")
        .type(
            "portal/src/main/java",
            "portal.Retrying",
            """
            import org.springframework.web.client.RestTemplate;
            class Retrying { RestTemplate http; void get(int region, String path) { http.getForObject(path, String.class); } }""");
    assertThat(links()).containsExactly("portal > admin HTTP /apps");
  }

  @Test
  void anOpenApiDocumentShowsWhoServesARequest() {
    server(
        "shop",
        "/orders",
        "http.getForObject(System.getenv(\"BASE\") + \"/prices/today\", String.class);");
    server("pricing", "/health", "")
        .file(
            "pricing/openapi.yaml",
            """
        paths:
          /prices/today:
            get: { operationId: today }""");
    assertThat(links()).containsExactly("shop > pricing HTTP /prices");
  }

  @Test
  void aGatewayRoutesByItsSettingsAndClientsRegisterByTheirLibrary() {
    server("stock", "/items", "")
        .pom("stock", "stock", library("spring-cloud-starter-netflix-eureka-client"));
    repo.pom("edge", "edge", library("spring-cloud-starter-gateway"))
        .plain("edge/src/main/java", "edge.Edge")
        .file(
            "edge/src/main/resources/application.yml",
            """
            spring.cloud.gateway.routes:
              - uri: lb://stock
                predicates: [Path=/items/**]""");
    assertThat(links()).containsExactly("edge > stock HTTP /items", "stock > eureka");
    assertThat(repo.analyze().behaviour().services())
        .filteredOn(service -> service.id().equals("edge"))
        .extracting(Service::kind)
        .containsExactly(Service.Kind.GATEWAY);
  }

  @Test
  void djangosDatabaseEnginesAreAlternatives() {
    repo.file("manage.py", "import django\n")
        .file("requirements.txt", "django\n")
        .file("shop/__init__.py", "")
        .file(
            "shop/settings.py",
            """
            A = {"ENGINE": "django.db.backends.sqlite3"}
            B = {"ENGINE": "django.db.backends.postgresql"}
            # C = {"ENGINE": "django.db.backends.mysql"}
            """);
    assertThat(repo.analyze().behaviour().services())
        .filteredOn(Service::optional)
        .extracting(Service::name)
        .containsExactly("PostgreSQL", "SQLite");
  }

  @Test
  void anAddressOfSqliteInPythonNamesIt() {
    repo.file("manage.py", "import flask\n")
        .file("requirements.txt", "flask\n")
        .file("config.py", "DATABASE_URI = 'sqlite:///' + 'app.db'\n");
    assertThat(repo.analyze().behaviour().services()).extracting(Service::name).contains("SQLite");
  }

  @Test
  void samplesAndAdminPagesAreNoPartOfTheSystem() {
    server("shop", "/orders", "")
        .file(
            "shop/src/main/resources/application.properties",
            "spring.datasource.url=jdbc:postgresql://db/shop")
        .file(
            "shop/src/main/resources/application-sample.properties", "spring.data.redis.host=cache")
        .file(
            "compose.yaml",
            """
            services:
              db: { image: postgres }
              admin: { image: acme/inspector, depends_on: [db] }""");
    assertThat(repo.analyze().behaviour().services())
        .extracting(Service::id)
        .containsExactly("postgresql", "shop");
  }

  @Test
  void aContainerNamedAfterAProductIsTheProgramThatServesIt() {
    server("stock", "/items", "")
        .pom("stock", "stock", library("spring-cloud-starter-netflix-eureka-client"));
    server("registry", "/a", "")
        .pom("registry", "registry", library("spring-cloud-starter-netflix-eureka-server"))
        .file("compose.yaml", "services: { eureka: { image: acme/runner } }");
    assertThat(links()).containsExactly("stock > registry");
  }

  @Test
  void proxiesAreKnownByTheirFilesAndByLabels() {
    server("cart", "/cart", "")
        .file("cart/src/main/resources/application.properties", "server.port=8081");
    server("stock", "/items", "")
        .file("stock/src/main/resources/application.properties", "server.port=8082")
        .file(
            "nginx.conf",
            "server { location /cart { proxy_pass http://localhost:8081; }\n location /items { proxy_pass http://localhost:8082; } }")
        .file(
            "compose.yaml",
            """
            services:
              edge: { image: traefik }
              cart: { image: acme/cart, labels: ["traefik.http.routers.cart.rule=Host(`shop`)"] }""");
    assertThat(links())
        .containsExactly(
            "nginx > cart HTTP /cart", "nginx > stock HTTP /items", "traefik > cart HTTP");
  }

  @Test
  void theOnlyHostInAFileThatMakesRequestsIsTheirLikelyTarget() {
    server(
        "shop",
        "/a",
        "String base = \"https://rates.bank.io/v1\"; http.getForObject(signed(base), String.class);");
    assertThat(links()).containsExactly("shop > rates-bank-io likely");
  }

  @Test
  void theComposeFileAtTheRootOfAWorkspaceIsRead() {
    repo.file("package.json", "{\"name\": \"all\", \"workspaces\": [\"api\"]}")
        .file("jest.config.js", "module.exports = {};")
        .file("api/package.json", "{\"name\": \"api\", \"dependencies\": {\"express\": \"5\"}}")
        .file("api/app.js", "const app = require('express')();\napp.get('/a', () => {});")
        .file("compose.yaml", "services: { cache: { image: redis } }");
    assertThat(links()).containsExactly("api > redis likely");
  }

  @Test
  void aStoreThatOnlyASettingNamesIsOnlyLikely() {
    server("shop", "/orders", "")
        .pom(
            "shop",
            "shop",
            """
            <dependencies>
              <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId></dependency>
            </dependencies>""")
        .file(
            "shop/src/main/resources/application.properties",
            "spring.data.mongodb.uri=mongodb://old/shop\nspring.datasource.url=jdbc:postgresql://db/shop");
    assertThat(links()).containsExactly("shop > mongodb likely", "shop > postgresql");
  }

  @Test
  void aLibraryHasNoServices() {
    repo.pom(".", "pool", "")
        .type("pool.Pool", "import redis.clients.jedis.Jedis; class Pool { Jedis client; }");
    assertThat(repo.analyze().behaviour().services()).isEmpty();
  }

  private Repo server(String name, String route, String body) {
    return repo.pom(name, name, "")
        .type(
            name + "/src/main/java",
            name.replace("-", "") + ".Api",
            CONTROLLER.formatted("Api", route, body));
  }

  private static String library(String artifact) {
    return "<dependencies><dependency><groupId>org.springframework.cloud</groupId><artifactId>%s</artifactId></dependency></dependencies>"
        .formatted(artifact);
  }

  /** Returns each link with its label, if it is a request, and with its doubt. */
  private List<String> links() {
    return repo.analyze().behaviour().links().stream()
        .map(
            link ->
                link.from()
                    + " > "
                    + link.to()
                    + (link.label().matches("(HTTP|gRPC).*") ? " " + link.label() : "")
                    + (link.likely() ? " likely" : ""))
        .toList();
  }
}
