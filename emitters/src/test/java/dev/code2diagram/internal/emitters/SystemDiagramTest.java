package dev.code2diagram.internal.emitters;

import static dev.code2diagram.internal.emitters.SampleSystem.arrowsOf;
import static dev.code2diagram.internal.emitters.SampleSystem.node;
import static dev.code2diagram.internal.model.Service.Kind.APPLICATION;
import static dev.code2diagram.internal.model.Service.Kind.BROKER;
import static dev.code2diagram.internal.model.Service.Kind.DATABASE;
import static dev.code2diagram.internal.model.Service.Kind.DISCOVERY;
import static dev.code2diagram.internal.model.Service.Kind.EXTERNAL;
import static dev.code2diagram.internal.model.Service.Kind.FRONTEND;
import static dev.code2diagram.internal.model.Service.Kind.GATEWAY;
import static dev.code2diagram.internal.model.ServiceLink.Kind.CALL;
import static dev.code2diagram.internal.model.ServiceLink.Kind.CONSUME;
import static dev.code2diagram.internal.model.ServiceLink.Kind.PUBLISH;
import static dev.code2diagram.internal.model.ServiceLink.Kind.REGISTER;
import static dev.code2diagram.internal.model.ServiceLink.Kind.ROUTE;
import static dev.code2diagram.internal.model.ServiceLink.Kind.STORE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.layout.DiagramLayout;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules by which the system diagram chooses its boxes and arrows and puts them in rows. */
class SystemDiagramTest {
  private final SampleSystem shop = new SampleSystem().applications("orders");

  @Test
  void aLibraryHasNoSystemDiagram() {
    var library =
        new SampleSystem()
            .type("client", "Api", "client")
            .other("app", APPLICATION)
            .other("db", DATABASE)
            .link("app", "db", STORE, "reads");
    assertThat(library.diagrams())
        .extracting(Diagram::name)
        .contains("overview")
        .doesNotContain("system");
  }

  @Test
  void aSingleProgramWithoutLinksHasNoSystemDiagram() {
    shop.endpoint("orders", "/orders").other("db", DATABASE);
    assertThat(shop.diagrams())
        .extracting(Diagram::name)
        .contains("overview")
        .doesNotContain("system");
  }

  @Test
  void aServiceHasItsDomainsColourItsEndpointsAndItsPage() {
    shop.endpoint("orders", "/a")
        .endpoint("orders", "/b")
        .other("db", DATABASE)
        .link("orders", "db", STORE, "reads");
    DiagramNode orders = node(system(), "orders");
    assertThat(orders.id()).isEqualTo("service:orders");
    assertThat(orders.subtitle()).isEqualTo("Spring Boot · 2 endpoints");
    assertThat(orders.accent()).isEqualTo(shop.codebase().domains().get(0).accent());
    assertThat(orders.link()).isEqualTo("services/orders.html");
    assertThat(((Box) node(system(), "db")).style()).isEqualTo(Box.Style.STORE);
    assertThat(node(system(), "db").link()).isEmpty();
    assertThat(arrowsOf(system())).containsExactly("Users > orders", "orders > db: reads");
  }

  @Test
  void peopleReachAGatewayThroughItsFrontEnd() {
    shop.own("web", FRONTEND, "web")
        .own("edge", GATEWAY, "edge")
        .link("web", "edge", CALL, "HTTP")
        .link("edge", "orders", ROUTE, "HTTP");
    assertThat(arrowsOf(system()))
        .filteredOn(arrow -> arrow.startsWith("Users"))
        .containsExactly("Users > web");
  }

  @Test
  void peopleReachAFrontEndThroughTheGatewayThatServesIt() {
    shop.own("web", FRONTEND, "web")
        .own("edge", GATEWAY, "edge")
        .link("web", "edge", CALL, "HTTP")
        .link("edge", "web", ROUTE, "HTTP");
    assertThat(arrowsOf(system()))
        .filteredOn(arrow -> arrow.startsWith("Users"))
        .containsExactly("Users > edge");
  }

  @Test
  void theLinksOfOnePairBecomeOneArrowThatClaimsOnlyWhatIsProven() {
    shop.applications("stock")
        .link("orders", "stock", CALL, "HTTP /items")
        .link("orders", "stock", CALL, "HTTP /holds");
    shop.links.add(new ServiceLink("orders", "stock", CALL, "HTTP /maybe", "", 1, true));
    assertThat(arrowsOf(system())).containsExactly("orders > stock: HTTP /holds, /items");
    assertThat(system().arrows().get(0).line()).isEqualTo(Arrow.Line.SOLID);
  }

  @Test
  void aLikelyLinkIsDashedAndExplained() {
    shop.applications("stock")
        .links
        .add(new ServiceLink("orders", "stock", CALL, "HTTP", "", 1, true));
    assertThat(system().arrows()).extracting(Arrow::line).containsExactly(Arrow.Line.DASHED);
    assertThat(system().legend())
        .extracting(Diagram.LegendEntry::meaning)
        .contains("likely, but not proven");
  }

  @Test
  void arrowsFollowAMessageThroughItsBroker() {
    shop.applications("mailer")
        .other("kafka", BROKER)
        .link("orders", "kafka", PUBLISH, "publishes placed")
        .link("mailer", "kafka", CONSUME, "consumes placed");
    assertThat(arrowsOf(system()))
        .containsExactlyInAnyOrder(
            "orders > kafka: publishes placed", "kafka > mailer: delivers placed");
  }

  @Test
  void whatMostServicesUseIsABandWithoutArrows() {
    shop.applications("stock", "mailer")
        .other("eureka", DISCOVERY)
        .link("orders", "eureka", REGISTER, "");
    assertThat(arrowsOf(system())).containsExactly("orders > eureka: registers");

    shop.link("stock", "eureka", REGISTER, "").link("mailer", "eureka", REGISTER, "");
    assertThat(system().arrows()).isEmpty();
    assertThat(node(system(), "Shared infrastructure").band()).isTrue();
    assertThat(node(system(), "eureka").subtitle()).endsWith("for 3 services");
  }

  @Test
  void onlyAlternativesWithTheSameUsersShareAZone() {
    shop.applications("stock");
    List.of("mysql", "postgres", "mongo").forEach(id -> shop.other(id, id, DATABASE, true));
    shop.link("orders", "mysql", STORE, "reads")
        .link("orders", "postgres", STORE, "writes")
        .link("stock", "mongo", STORE, "reads");
    assertThat(((Zone) node(system(), "One of")).boxes())
        .extracting(Box::title)
        .containsExactly("mysql", "postgres");
    assertThat(arrowsOf(system()))
        .containsExactly("orders > One of: reads, writes", "stock > mongo: reads");
  }

  @Test
  void theCaptionNamesAStoreThatNothingUses() {
    shop.applications("stock").other("redis", DATABASE);
    assertThat(system().nodes()).extracting(DiagramNode::title).containsExactly("orders", "stock");
    assertThat(system().caption()).isEqualTo("Not drawn for lack of a known user: redis");
  }

  @Test
  void aLargeSystemFoldsADomainAndDrawsItOneClickDeeper() {
    for (int at = 0; at < 13; at++) {
      shop.own("pay" + at, APPLICATION, "billing").other("db" + at, DATABASE);
      shop.link("orders", "pay" + at, CALL, "HTTP").link("pay" + at, "db" + at, STORE, "reads");
    }
    assertThat(arrowsOf(system())).containsExactly("orders > billing: HTTP");
    assertThat(node(system(), "billing").subtitle()).isEqualTo("13 services · 13 stores");
    assertThat(node(system(), "billing").link()).isEqualTo("domains/billing.html");
    assertThat(arrowsOf(shop.diagram("system-billing"))).contains("pay9 > db9: reads");
  }

  @Test
  void theRowsRunFromPeopleToStoresAndThenOutsideServices() {
    shop.own("web", FRONTEND, "web").other("db", DATABASE).other("stripe", EXTERNAL);
    shop.link("web", "orders", CALL, "HTTP")
        .link("orders", "db", STORE, "reads")
        .link("web", "stripe", CALL, "HTTPS");
    List<PlacedNode> placed =
        new ArrayList<>(DiagramLayout.compose(system(), DiagramStyle.Direction.AUTO).placedNodes());
    placed.sort(Comparator.comparingDouble(box -> box.bounds().y()));
    assertThat(placed)
        .extracting(box -> box.node().title())
        .containsExactly("Users", "web", "orders", "db", "stripe");
  }

  @Test
  void aToolThatTalksToNothingIsNotTheWayIn() {
    shop.endpoint("orders", "/orders").own("converter", Service.Kind.CLIENT, "tools");

    assertThat(arrowsOf(system())).containsExactly("Users > orders");
  }

  @Test
  void peopleLikelyUseTheTwoApplicationsThatNothingCalls() {
    shop.applications("reports").endpoint("orders", "/orders").endpoint("reports", "/reports");

    assertThat(arrowsOf(system())).containsExactly("Users > orders", "Users > reports");
    assertThat(system().arrows()).extracting(Arrow::line).containsOnly(Arrow.Line.DASHED);
  }

  @Test
  void topicsThatDoNotFitAreCountedAndPathsAreCutBetweenWords() {
    shop.applications("stock")
        .other("kafka", BROKER)
        .link("orders", "kafka", PUBLISH, "publishes order-was-placed, order-was-cancelled")
        .link("stock", "kafka", CONSUME, "consumes order-was-placed, order-was-cancelled, …")
        .link("orders", "stock", CALL, "")
        .link("orders", "stock", CALL, "HTTP /holds, /items, …");

    assertThat(arrowsOf(system()))
        .containsExactlyInAnyOrder(
            "orders > kafka: publishes 2 topics",
            "kafka > stock: delivers 2+ topics",
            "orders > stock: HTTP /holds, /items,…");
  }

  @Test
  void thePathOfOneOutsideServiceDoesNotLabelItsGroup() {
    List.of("maps", "pay", "sms").forEach(id -> shop.other(id, EXTERNAL));
    shop.link("orders", "maps", CALL, "HTTP /reverse")
        .link("orders", "pay", CALL, "")
        .link("orders", "sms", CALL, "");

    assertThat(arrowsOf(system())).containsExactly("orders > Outside services: calls");
  }

  @Test
  void aBoxSaysNothingTwice() {
    shop.other("smtp", "Mail server", Service.Kind.MAIL, false).link("orders", "smtp", CALL, "");
    shop.services.add(
        new Service(
            "h2",
            "orders H2",
            DATABASE,
            List.of(),
            "",
            1,
            "",
            List.of(),
            "H2",
            false,
            true,
            "",
            ""));
    shop.link("orders", "h2", STORE, "reads");

    assertThat(node(system(), "Mail server").subtitle()).isEmpty();
    assertThat(node(system(), "H2").subtitle()).isEqualTo("embedded database");
  }

  @Test
  void anIdentityProviderThatOnlyAuthenticatesJoinsTheBand() {
    shop.applications("stock", "mailer").other("keycloak", Service.Kind.AUTH);
    List.of("orders", "stock", "mailer")
        .forEach(id -> shop.link(id, "keycloak", ServiceLink.Kind.AUTH, ""));

    assertThat(system().arrows()).isEmpty();
    assertThat(node(system(), "keycloak").subtitle()).endsWith("for 3 services");
  }

  private Diagram system() {
    return shop.diagram(OutputPaths.SYSTEM);
  }
}
