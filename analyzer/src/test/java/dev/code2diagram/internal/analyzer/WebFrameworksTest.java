package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Routes, bodies, error statuses and settings are read as each web framework defines them. */
class WebFrameworksTest {
  @TempDir Path root;

  @Test
  void composedSpringAnnotationsCountAsWhatTheyStandFor() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Api",
                    """
            import org.springframework.web.bind.annotation.RestController;

            @RestController @interface Api {}""")
                .type(
                    "shop.JsonPost",
                    """
            import org.springframework.web.bind.annotation.RequestMapping;
            import org.springframework.web.bind.annotation.RequestMethod;

            @RequestMapping(method = RequestMethod.POST) @interface JsonPost { String value(); }""")
                .type(
                    "shop.Orders",
                    """
            @Api class Orders { @JsonPost("/orders") void place() {} }"""));
    assertThat(facts.routes()).containsExactly("POST /orders Orders.place");
  }

  @Test
  void aWebFluxBodyIsWhatItsMonoHolds() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Orders",
                    """
            import org.springframework.web.bind.annotation.GetMapping;
            import org.springframework.web.bind.annotation.RestController;
            import reactor.core.publisher.Mono;

            record Order(long id) {}
            @RestController class Orders { @GetMapping("/orders/{id}") Mono<Order> one() { return Mono.empty(); } }"""));
    assertThat(facts.routes()).containsExactly("GET /orders/{id} Orders.one");
    assertThat(facts.payloads()).containsExactly("Order {'id':0}");
  }

  @Test
  void routerFunctionsLeadToTheirHandlers() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Routes",
                    """
            import org.springframework.web.reactive.function.server.RouterFunction;
            import org.springframework.web.reactive.function.server.RouterFunctions;
            import org.springframework.web.reactive.function.server.ServerRequest;
            import org.springframework.web.reactive.function.server.ServerResponse;
            import reactor.core.publisher.Mono;

            class Routes {
              RouterFunction<ServerResponse> routes() { return RouterFunctions.route().GET("/orders", this::all).build(); }
              Mono<ServerResponse> all(ServerRequest request) { return ServerResponse.ok().build(); }
            }"""));
    assertThat(facts.routes()).containsExactly("GET /orders Routes.all");
  }

  @Test
  void quarkusTakesItsApplicationPathFromTheSettings() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/resources/application.properties",
                    """
            quarkus.rest.path=/api""")
                .type(
                    "shop.Orders",
                    """
            import javax.ws.rs.GET;
            import javax.ws.rs.Path;

            @Path("orders") public class Orders { @GET public String all() { return ""; } }"""));
    assertThat(facts.routes()).containsExactly("GET /api/orders Orders.all");
  }

  @Test
  void micronautTemplatesLoseTheirQueryParameters() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Orders",
                    """
            import io.micronaut.http.annotation.Controller;
            import io.micronaut.http.annotation.Delete;
            import io.micronaut.http.annotation.Get;

            @Controller("/orders") class Orders {
              @Get("{?max}") String all(Integer max) { return ""; }
              @Delete("{/id}") void drop(Long id) {}
            }"""));
    assertThat(facts.routes())
        .containsExactly("GET /orders Orders.all", "DELETE /orders/{id} Orders.drop");
  }

  @Test
  void ktorRoutesAreFollowedThroughNestsAndExtensionFunctions() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/kotlin/shop/Routes.kt",
                    """
            package shop

            import io.ktor.server.application.Application
            import io.ktor.server.response.respondText
            import io.ktor.server.routing.*

            fun Application.module() {
                routing {
                    route("/api") { orders() }
                }
            }

            fun Route.orders() {
                get("/orders/{id?}") { call.respondText("pen") }
                post("/orders") { call.respondText("placed") }
            }"""));
    assertThat(facts.behaviour().endpoints())
        .extracting(endpoint -> endpoint.route())
        .containsExactly("POST /api/orders", "GET /api/orders/{id}");
  }

  @Test
  void jacksonAnnotationsShapeTheSampleOfABody() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Order",
                    """
            import com.fasterxml.jackson.annotation.JsonBackReference;
            import com.fasterxml.jackson.annotation.JsonFormat;
            import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
            import com.fasterxml.jackson.annotation.JsonUnwrapped;
            import com.fasterxml.jackson.annotation.JsonValue;
            import com.fasterxml.jackson.databind.PropertyNamingStrategies;
            import com.fasterxml.jackson.databind.annotation.JsonNaming;
            import java.time.LocalDate;

            @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
            @JsonIgnoreProperties("internal")
            class Order {
              public Sku itemCode;
              public String internal;
              @JsonFormat(pattern = "dd.MM.yyyy") public LocalDate placedOn;
              @JsonUnwrapped public Address address;
              @JsonBackReference public Order parent;
            }
            record Sku(@JsonValue String text) {}
            record Address(String city) {}""")
                .type(
                    "shop.Orders",
                    """
            import org.springframework.web.bind.annotation.GetMapping;
            import org.springframework.web.bind.annotation.RestController;

            @RestController class Orders { @GetMapping("/order") Order one() { return null; } }"""));
    assertThat(facts.payloads())
        .containsExactly("Order {'item_code':'string','placed_on':'dd.MM.yyyy','city':'string'}");
  }

  @Test
  void springHandlersAndAnnotationsGiveStatuses() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Errors",
                    """
            import org.springframework.http.HttpStatus;
            import org.springframework.web.bind.annotation.ExceptionHandler;
            import org.springframework.web.bind.annotation.ResponseStatus;
            import org.springframework.web.bind.annotation.RestControllerAdvice;
            import org.springframework.web.server.ResponseStatusException;

            class Locked extends RuntimeException {}
            @ResponseStatus(code = HttpStatus.CONFLICT) class Taken extends RuntimeException {}
            @RestControllerAdvice class Errors {
              @ExceptionHandler @ResponseStatus(HttpStatus.LOCKED) void on(Locked e) {}
              void take() { throw new Taken(); }
              void find() { throw new ResponseStatusException(HttpStatus.NOT_FOUND, "no order"); }
            }"""));
    assertThat(facts.statuses())
        .containsExactly("Locked 423", "ResponseStatusException 404", "Taken 409");
  }

  @Test
  void jaxRsQuarkusAndMicronautExceptionsGiveStatuses() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Errors",
                    """
            import jakarta.ws.rs.NotFoundException;
            import jakarta.ws.rs.WebApplicationException;
            import jakarta.ws.rs.core.Response;
            import jakarta.ws.rs.ext.ExceptionMapper;
            import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

            class Bad extends RuntimeException {}
            class Taken extends RuntimeException {}
            class Errors implements ExceptionMapper<Bad> {
              @Override public Response toResponse(Bad e) { return Response.status(Response.Status.BAD_REQUEST).build(); }
              @ServerExceptionMapper Response on(Taken e) { return Response.status(409).build(); }
              void find() { throw new NotFoundException(); }
              void pay() { throw new WebApplicationException(402); }
            }""")
                .type(
                    "shop.Old",
                    """
            import io.micronaut.http.HttpStatus;
            import io.micronaut.http.exceptions.HttpStatusException;

            class Old { void read() { throw new HttpStatusException(HttpStatus.GONE, "gone"); } }"""));
    assertThat(facts.statuses())
        .containsExactly(
            "Bad 400",
            "HttpStatusException 410",
            "NotFoundException 404",
            "Taken 409",
            "WebApplicationException 402");
  }

  @Test
  void settingsAreReadThroughMicroProfileTheEnvironmentAndTheSystem() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/resources/bootstrap-dev.yml",
                    """
            shop.unread: 1""")
                .type(
                    "shop.Shop",
                    """
            import org.eclipse.microprofile.config.inject.ConfigProperty;
            import org.springframework.core.env.Environment;

            class Shop {
              @ConfigProperty(name = "shop.currency") String currency;
              String name(Environment environment) { return environment.getProperty("shop.name"); }
              String home() { return System.getProperty("shop.home"); }
            }"""));
    assertThat(facts.settings())
        .containsExactly(
            "shop.currency [currency]", "shop.home [home]", "shop.name [name]", "shop.unread []");
  }

  @Test
  void aPrimaryBeanOrAFieldsNamePicksTheImplementation() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Shop",
                    """
            import org.springframework.context.annotation.Primary;
            import org.springframework.stereotype.Component;
            import org.springframework.web.bind.annotation.PostMapping;
            import org.springframework.web.bind.annotation.RestController;

            interface Payment { void pay(); }
            @Component class Cash implements Payment { public void pay() {} }
            @Component @Primary class Card implements Payment { public void pay() {} }
            interface Carrier { void ship(); }
            @Component class Post implements Carrier { public void ship() {} }
            @Component class Courier implements Carrier { public void ship() {} }
            @RestController class Shop {
              Payment payment;
              Carrier courier;
              @PostMapping("/orders") void place() { payment.pay(); courier.ship(); }
            }"""));
    assertThat(facts.flow("POST /orders")).containsExactly("call Card.pay", "call Courier.ship");
  }
}
