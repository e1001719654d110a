package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Requests to other services are recognised for each documented client library. */
class OutgoingRequestsTest {
  @TempDir Path root;

  @Test
  void restTemplateCallsGiveTheirHostVerbAndPath() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import org.springframework.http.HttpMethod;
            import org.springframework.web.client.RestTemplate;

            class Stock {
              private final RestTemplate rest = new RestTemplate();
              String read() { return rest.getForObject("https://stock.example.com/items/{id}", String.class, 1); }
              void drop() { rest.exchange("https://stock.example.com/items", HttpMethod.DELETE, null, Void.class); }
            }"""));
    assertThat(facts.connections())
        .containsExactly(
            "read > system:stock.example.com via HTTP: GET /items/{id}",
            "drop > system:stock.example.com via HTTP: DELETE /items");
    assertThat(facts.systems()).containsExactly("service stock.example.com");
  }

  @Test
  void restClientTakesItsHostFromTheBaseUrl() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import org.springframework.web.client.RestClient;

            class Stock {
              private final RestClient client;
              Stock(RestClient.Builder builder) { client = builder.baseUrl("https://stock.example.com").build(); }
              void reserve(String item) { client.post().uri("/reservations").body(item).retrieve(); }
            }"""));
    assertThat(facts.connections())
        .containsExactly("reserve > system:stock.example.com via HTTP: POST /reservations");
  }

  @Test
  void webClientTakesItsHostFromASetting() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/resources/application.properties",
                    """
            stock.url=https://stock.example.com""")
                .type(
                    "shop.Stock",
                    """
            import org.springframework.beans.factory.annotation.Value;
            import org.springframework.web.reactive.function.client.WebClient;
            import reactor.core.publisher.Mono;

            class Stock {
              @Value("${stock.url}") private String url;
              private WebClient client;
              Mono<String> read() { return client.get().uri(url + "/items").retrieve().bodyToMono(String.class); }
            }"""));
    assertThat(facts.connections())
        .containsExactly("read > system:stock.example.com via HTTP: GET /items");
  }

  @Test
  void theJdksHttpClientIsRecognised() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import java.net.URI;
            import java.net.http.HttpClient;
            import java.net.http.HttpRequest;
            import java.net.http.HttpResponse;

            class Stock {
              void read() throws Exception {
                HttpRequest request = HttpRequest.newBuilder().GET().uri(URI.create("https://stock.example.com/items")).build();
                HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
              }
            }"""));
    assertThat(facts.connections())
        .containsExactly("read > system:stock.example.com via HTTP: GET /items");
  }

  @Test
  void okHttpRequestsLoseTheirCredentialsAndQuery() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import okhttp3.OkHttpClient;
            import okhttp3.Request;
            import okhttp3.RequestBody;

            class Stock {
              private final OkHttpClient client = new OkHttpClient();
              void add(RequestBody body) throws Exception {
                Request request = new Request.Builder().post(body).url("https://me:pw@stock.example.com/items?key=1").build();
                client.newCall(request).execute();
              }
            }"""));
    assertThat(facts.connections())
        .containsExactly("add > system:stock.example.com via HTTP: POST /items");
  }

  @Test
  void okHttpRequestsThatNameTheirUrlFirstReachTheirHost() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import okhttp3.OkHttpClient;
            import okhttp3.Request;

            class Stock {
              void read(OkHttpClient client) throws Exception {
                client.newCall(new Request.Builder().url("https://stock.example.com/items").build()).execute();
              }
            }"""));
    assertThat(facts.systems()).containsExactly("service stock.example.com");
  }

  @Test
  void aJaxRsClientReachesItsTarget() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import jakarta.ws.rs.client.Client;
            import jakarta.ws.rs.client.ClientBuilder;

            class Stock {
              private final Client client = ClientBuilder.newClient();
              String read() { return client.target("https://stock.example.com/items").request().get(String.class); }
            }"""));
    assertThat(facts.systems()).containsExactly("service stock.example.com");
  }

  @Test
  void aGrpcCallToAnUnknownServerIsNoted() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import com.acme.stock.InventoryGrpc;
            import com.acme.stock.ReserveRequest;
            import io.grpc.ManagedChannel;

            class Stock {
              private InventoryGrpc.InventoryBlockingStub stub;
              Stock(ManagedChannel channel) { stub = InventoryGrpc.newBlockingStub(channel); }
              void prepare() { stub = stub.withWaitForReady(); }
              void reserve(ReserveRequest request) { stub.reserve(request); }
            }"""));
    assertOnlyNoted(facts, "Stock.java");
  }

  @Test
  void aFeignClientTakesItsUrlFromASetting() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/resources/application.properties",
                    """
            stock.url=https://stock.example.com""")
                .type(
                    "shop.Stock",
                    """
            import org.springframework.cloud.openfeign.FeignClient;
            import org.springframework.web.bind.annotation.PutMapping;

            @FeignClient(name = "stock", url = "${stock.url}", path = "/v1")
            interface Stock { @PutMapping("/items/{id}") void put(long id); }""")
                .type(
                    "shop.Orders",
                    """
            class Orders { Stock stock; void place() { stock.put(1); } }"""));
    assertThat(facts.connections())
        .containsExactly("place > system:stock.example.com via HTTP: PUT /v1/items/{id}");
    assertThat(facts.routes()).isEmpty();
  }

  @Test
  void aMicroProfileRestClientIsARequestAndNoRoute() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import jakarta.ws.rs.GET;
            import jakarta.ws.rs.Path;
            import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

            @Path("/items")
            @RegisterRestClient(baseUri = "https://stock.example.com")
            interface Stock { @GET @Path("/{id}") String read(long id); }""")
                .type(
                    "shop.Orders",
                    """
            import org.eclipse.microprofile.rest.client.inject.RestClient;

            class Orders { @RestClient Stock stock; void place() { stock.read(1); } }"""));
    assertThat(facts.connections())
        .containsExactly("place > system:stock.example.com via HTTP: GET /items/{id}");
    assertThat(facts.routes()).isEmpty();
  }

  @Test
  void aMicronautClientIsARequestAndNoRoute() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import io.micronaut.http.annotation.Post;
            import io.micronaut.http.client.annotation.Client;

            @Client(id = "stock", path = "/v1")
            interface Stock { @Post("/items") void add(String item); }""")
                .type(
                    "shop.Orders",
                    """
            class Orders { Stock stock; void place() { stock.add("pen"); } }"""));
    assertThat(facts.connections())
        .containsExactly("place > system:stock via HTTP: POST /v1/items");
    assertThat(facts.routes()).isEmpty();
  }

  @Test
  void aSpringHttpInterfaceIsARequestAndNoRoute() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import org.springframework.web.service.annotation.GetExchange;
            import org.springframework.web.service.annotation.HttpExchange;

            @HttpExchange("/items")
            interface Stock { @GetExchange("/{id}") String read(long id); }""")
                .type(
                    "shop.Orders",
                    """
            class Orders { Stock stock; void place() { stock.read(1); } }"""));
    assertOnlyNoted(facts, "Orders.java");
    assertThat(facts.routes()).isEmpty();
  }

  @Test
  void aRetrofitInterfaceIsARequest() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Stock",
                    """
            import retrofit2.Call;
            import retrofit2.http.GET;
            import retrofit2.http.Path;

            interface Stock { @GET("items/{id}") Call<String> read(@Path("id") long id); }""")
                .type(
                    "shop.Orders",
                    """
            class Orders { Stock stock; void place() { stock.read(1); } }"""));
    assertOnlyNoted(facts, "Orders.java");
  }

  @Test
  void aThirdPartyPathThatMayHoldATokenIsDropped() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Chat",
                    """
            import org.springframework.web.client.RestTemplate;

            class Chat {
              void post(RestTemplate rest) { rest.postForObject("https://hooks.example.com/T024BE7LD/x9Yz81Qw", "hi", String.class); }
            }"""));
    assertThat(facts.connections())
        .containsExactly("post > system:hooks.example.com via HTTP: POST");
  }

  @Test
  void aRequestReachesAModuleByApplicationNamePortOrRoute() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .pom("web", "web", "")
                .pom("stock", "stock", "")
                .file(
                    "stock/src/main/resources/application.properties",
                    """
            spring.application.name=inventory
            server.port=8082""")
                .type(
                    "stock/src/main/java",
                    "shop.Items",
                    """
            import org.springframework.web.bind.annotation.GetMapping;
            import org.springframework.web.bind.annotation.RestController;

            @RestController class Items { @GetMapping("/items") String all() { return ""; } }""")
                .type(
                    "web/src/main/java",
                    "shop.Orders",
                    """
            import org.springframework.web.client.RestTemplate;

            class Orders {
              RestTemplate rest;
              void byName() { rest.getForObject("http://inventory/a", String.class); }
              void byPort() { rest.getForObject("http://localhost:8082/b", String.class); }
              void byRoute() { rest.getForObject("http://backend/items", String.class); }
              void publicHost() { rest.getForObject("https://api.example.com/items", String.class); }
            }"""));
    assertThat(facts.connections())
        .containsExactly(
            "byName > stock via HTTP: GET /a",
            "byPort > stock via HTTP: GET /b",
            "byRoute > stock via HTTP: GET /items",
            "publicHost > system:api.example.com via HTTP: GET /items");
  }

  @Test
  void aGatewayRouteInTheSettingsConnectsTwoModules() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .pom("gateway", "gateway", "")
                .plain("gateway/src/main/java", "shop.Gateway")
                .pom("stock", "stock", "")
                .plain("stock/src/main/java", "shop.Stock")
                .file("stock/src/main/resources/application.yml", "server.port: 8081")
                .file(
                    "gateway/src/main/resources/application.yml",
                    """
            spring.cloud.gateway.routes:
              - id: items
                uri: lb://stock"""));
    assertThat(facts.connections()).containsExactly("> stock via HTTP: gateway route");
  }

  private static void assertOnlyNoted(RuntimeFacts facts, String file) {
    assertThat(facts.connections()).isEmpty();
    assertThat(facts.result().diagnostics())
        .singleElement()
        .asString()
        .contains(file, "where this request goes is not written out");
  }
}
