package dev.code2diagram.internal.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.config.Configuration;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.model.SourceRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the {@code services} and {@code links} of the configuration change what was found. */
class SystemCorrectorTest {
  private static final List<Service> SERVICES =
      List.of(
          service("gateway", "gateway", Service.Kind.GATEWAY, "gateway"),
          service("kafka", "Kafka", Service.Kind.BROKER, ""),
          service("orders", "orders", Service.Kind.APPLICATION, "orders"),
          service("orders-redis", "Redis", Service.Kind.CACHE, ""),
          service("session-redis", "Redis", Service.Kind.CACHE, ""));
  private static final List<ServiceLink> LINKS =
      List.of(
          new ServiceLink("gateway", "orders", ServiceLink.Kind.ROUTE, "/o", "a.yml", 3, true),
          new ServiceLink("orders", "kafka", ServiceLink.Kind.PUBLISH, "out", "A.java", 4, false),
          new ServiceLink("orders", "kafka", ServiceLink.Kind.CONSUME, "in", "A.java", 5, false));

  @TempDir Path scratch;

  @Test
  void anAddedServiceAndLinkHaveTheirLinesAsEvidence() throws IOException {
    Codebase result =
        corrected(
            """
            services:
              - {name: Old Ledger, kind: database, technology: DB2}
            links:
              - {from: orders, to: old ledger, label: writes}
            """);

    Service added = serviceIn(result, "old-ledger");
    assertThat(List.of(added.name(), added.technology(), added.file() + ":" + added.line()))
        .containsExactly("Old Ledger", "DB2", "my.yaml:2");
    assertThat(result.behaviour().links())
        .contains(
            new ServiceLink(
                "orders", "old-ledger", ServiceLink.Kind.STORE, "writes", "my.yaml", 4, false));
    assertThat(result.diagnostics()).isEmpty();
  }

  @Test
  void aChangedServiceKeepsItsIdItsEvidenceAndItsLinks() throws IOException {
    Codebase result = corrected("services: [{id: orders, name: Desk, description: Sells.}]");

    Service orders = serviceIn(result, "orders");
    assertThat(List.of(orders.name(), orders.description(), orders.file(), orders.path()))
        .containsExactly("Desk", "Sells.", "compose.yaml", "orders");
    assertThat(result.behaviour().links()).isEqualTo(LINKS);
  }

  @Test
  void anAddedServiceThatIsFoundAfterAllAppearsOnce() throws IOException {
    Codebase result = corrected("services: [{name: Kafka, kind: broker, description: Events.}]");

    assertThat(result.behaviour().services()).hasSameSizeAs(SERVICES);
    assertThat(serviceIn(result, "kafka").description()).isEqualTo("Events.");
  }

  @Test
  void aPathBringsTheModuleOfThatFolderAndThoseThatItUses() throws IOException {
    Codebase result = corrected("services: [{name: Batch, kind: application, path: ./jobs/}]");

    assertThat(serviceIn(result, "batch").path()).isEqualTo("jobs");
    assertThat(serviceIn(result, "batch").modules()).containsExactly("jobs", "orders", "common");
  }

  @Test
  void hidingAnOutsideServiceHidesItsLinksItsSystemAndTheStepsThatReachIt() throws IOException {
    Behaviour result = corrected("services: [{id: kafka, hide: true}]").behaviour();

    assertThat(result.services()).extracting(Service::id).doesNotContain("kafka");
    assertThat(result.links()).extracting(ServiceLink::to).containsExactly("orders");
    assertThat(result.systems()).extracting(OutsideSystem::name).containsExactly("Redis");
    assertThat(result.connections()).isEmpty();
    assertThat(result.flows().get(0).steps())
        .extracting(step -> step.kind() + step.system())
        .containsExactly("EVENT");
  }

  @Test
  void aSystemThatStandsForTwoServicesFollowsOnlyWhatHoldsForBoth() throws IOException {
    Codebase result =
        corrected("services: [{id: kafka, name: Event bus}, {id: orders-redis, hide: true}]");

    assertThat(result.behaviour().systems())
        .extracting(OutsideSystem::name)
        .containsExactly("Event bus", "Redis");
  }

  @Test
  void aListedLinkBecomesCertainAndAKindPicksOneOfSeveral() throws IOException {
    Codebase result =
        corrected(
            """
            links:
              - {from: gateway, to: orders, label: all requests}
              - {from: orders, to: kafka, kind: consume, hide: true}
            """);

    assertThat(result.behaviour().links())
        .containsExactly(
            new ServiceLink(
                "gateway", "orders", ServiceLink.Kind.ROUTE, "all requests", "a.yml", 3, false),
            LINKS.get(1));
  }

  @Test
  void anEntryThatMatchesNothingGetsAWarningAndChangesNothing() throws IOException {
    Codebase result =
        corrected(
            """
            services:
              - {id: ordres, kind: gateway}
              - {id: session, hide: true}
              - {id: orders, path: gone}
            links:
              - {from: orders, to: Redis}
              - {from: orders, to: gateway, hide: true}
              - {from: orders, to: orders}
            """);

    assertThat(result.diagnostics())
        .extracting(found -> found.place() + " " + found.message())
        .containsExactly(
            "my.yaml:2 there is no service 'ordres'; did you mean 'orders'?",
            "my.yaml:3 there is no service 'session'; the nearest ids are session-redis, gateway and kafka",
            "my.yaml:4 there is no folder 'gone'",
            "my.yaml:6 several services are named 'Redis'; write orders-redis or session-redis",
            "my.yaml:7 there is no link from 'orders' to 'gateway'",
            "my.yaml:8 a link from 'orders' to itself is not drawn");
    assertThat(result.behaviour()).isEqualTo(found().behaviour());
  }

  private Codebase corrected(String yaml) throws IOException {
    Configuration configuration =
        ConfigFile.load(scratch, Files.writeString(scratch.resolve("my.yaml"), yaml));
    return SystemCorrector.apply(
        found(), configuration.services(), configuration.links(), "jobs"::equals);
  }

  private static Service serviceIn(Codebase codebase, String id) {
    return codebase.behaviour().services().stream()
        .filter(service -> service.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static Codebase found() {
    var kafka =
        new OutsideSystem("system:kafka", "Kafka", OutsideSystem.Kind.BROKER, List.of(), List.of());
    var redis =
        new OutsideSystem("system:redis", "Redis", OutsideSystem.Kind.CACHE, List.of(), List.of());
    var send = new ModuleConnection("orders", kafka.id(), "Kafka", "out", "", "A.java", 4);
    List<Flow.Step> steps = List.of(step(Flow.Kind.REMOTE), step(Flow.Kind.EVENT));
    var flow = new Flow("place", "A#place()", "Client", "POST /o", "", false, steps);
    Behaviour behaviour =
        Behaviour.NONE
            .withOutsideSystems(List.of(kafka, redis), List.of(send), List.of(flow))
            .withSystem(SERVICES, LINKS);
    return new Codebase(
        "shop",
        "",
        Codebase.EMPTY.coverage(),
        List.of(module("common"), module("jobs", "orders"), module("orders", "common")),
        GroupingOptions.AUTO,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        behaviour,
        List.of());
  }

  private static Flow.Step step(Flow.Kind kind) {
    return new Flow.Step(
        "A#place()", "B#on()", kind, 0, "", "system:kafka", "out", "", List.of(), "A.java", 4);
  }

  private static BuildModule module(String id, String... dependsOn) {
    return new BuildModule(
        id, id, "", "", "", SourceRole.PRODUCTION, List.of(), List.of(dependsOn), List.of());
  }

  private static Service service(String id, String name, Service.Kind kind, String path) {
    return new Service(
        id, name, kind, List.of(), "compose.yaml", 1, path, List.of(), "", false, false, "", "");
  }
}
