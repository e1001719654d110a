package dev.code2diagram.internal.emitters;

import static dev.code2diagram.internal.emitters.SampleSystem.arrowsOf;
import static dev.code2diagram.internal.emitters.SampleSystem.node;
import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How the overview shows the stores and services that its domains use. */
class OverviewSystemsTest {
  private final SampleSystem shop = new SampleSystem().applications("orders", "stock");

  @Test
  void eachDomainHasAnArrowToWhatItUses() {
    shop.system("MySQL", OutsideSystem.Kind.DATABASE, "orders", "stock")
        .system("Stripe", OutsideSystem.Kind.SERVICE, "orders");
    assertThat(arrowsOf(overview()))
        .containsExactlyInAnyOrder("orders > MySQL", "stock > MySQL", "orders > Stripe");
  }

  @Test
  void manySystemsOfOneKindShareABox() {
    List.of("MySQL", "Cassandra", "MongoDB", "Neo4j")
        .forEach(name -> shop.system(name, OutsideSystem.Kind.DATABASE, "orders"));
    shop.system("Stripe", OutsideSystem.Kind.SERVICE, "stock");
    assertThat(arrowsOf(overview())).containsExactlyInAnyOrder("orders > Stores", "stock > Stripe");
    assertThat(node(overview(), "Stores").subtitle())
        .contains("MySQL", "Cassandra", "MongoDB", "Neo4j");
  }

  @Test
  void aSettingGivesAnArrowOnlyFromADomainThatHoldsAllOfItsModule() {
    shop.system("MySQL", OutsideSystem.Kind.DATABASE);
    shop.connections.add(new ModuleConnection("orders", "system:MySQL", "SQL", "", "", "", 1));
    assertThat(arrowsOf(overview())).containsExactly("orders > MySQL");

    shop.type("orders", "Report", "stock");
    assertThat(overview().arrows()).isEmpty();
    assertThat(((Zone) node(overview(), "Outside systems")).boxes())
        .extracting(Box::title)
        .containsExactly("MySQL");
  }

  @Test
  void aSingleDomainHasArrowsToo() {
    Diagram overview =
        new SampleSystem()
            .applications("orders")
            .system("MySQL", OutsideSystem.Kind.DATABASE, "orders")
            .diagram(OutputPaths.OVERVIEW);
    assertThat(arrowsOf(overview)).containsExactly("orders > MySQL");
  }

  @Test
  void oneBoxForSeveralInstancesSaysThatTheyAreSeparate() {
    shop.system("MySQL", OutsideSystem.Kind.DATABASE, "orders", "stock");
    for (String id : List.of("orders-db", "stock-db")) {
      shop.services.add(
          new Service(
              id,
              id,
              Service.Kind.DATABASE,
              List.of(),
              "",
              1,
              "",
              List.of(),
              "MySQL",
              false,
              false,
              "",
              ""));
    }
    assertThat(node(overview(), "MySQL").subtitle()).isEqualTo("2 separate databases");
  }

  private Diagram overview() {
    return shop.diagram(OutputPaths.OVERVIEW);
  }

  @Test
  void aFileStoreIsNotCalledADatabase() {
    shop.system("local files", OutsideSystem.Kind.DATABASE, "orders");
    assertThat(node(overview(), "local files").subtitle()).isEqualTo("file store");
  }

  @Test
  void clientsComeToTheDomainWithMostRoutesAndNotToOneWithAStrayRoute() {
    var mail =
        new SampleSystem()
            .applications("server")
            .own("pages", Service.Kind.FRONTEND, "pages")
            .type("metrics", "Api", "metrics")
            .link("pages", "server", ServiceLink.Kind.CALL, "")
            .endpoint("metrics", "/metrics");
    IntStream.range(0, 10).forEach(at -> mail.endpoint("server", "/messages" + at));
    assertThat(arrowsOf(mail.diagram(OutputPaths.OVERVIEW)))
        .containsExactlyInAnyOrder("Clients > server", "pages > server: HTTP");
  }
}
