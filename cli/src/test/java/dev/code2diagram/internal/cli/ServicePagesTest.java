package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.config.Configuration;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.PipelineOptions;
import dev.code2diagram.internal.cli.pipeline.SiteRequest;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the site and {@code ARCHITECTURE.md} say of the running system. The code is that of the
 * ticketing fixture, but the services and links are given here, so that each kind of them occurs.
 */
class ServicePagesTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)> | *x*";
  private static final Service BOOKINGS = own("bookings", Service.Kind.APPLICATION, "");
  private static final Service DATABASE = other("database", "PostgreSQL", Service.Kind.DATABASE);
  private static final List<Service> SERVICES =
      List.of(
          BOOKINGS,
          own("gateway", Service.Kind.GATEWAY, ""),
          own("mailer", Service.Kind.APPLICATION, ""),
          own("seats", Service.Kind.APPLICATION, "Holds seats " + MARKUP),
          new Service(
              "printer",
              "printer",
              Service.Kind.APPLICATION,
              List.of(),
              "compose.yaml",
              1,
              "printer",
              List.of(),
              "C#",
              false,
              false,
              "",
              "a; b"),
          DATABASE,
          other("kafka", "Kafka", Service.Kind.BROKER),
          other("zipkin", "Zipkin", Service.Kind.MONITORING),
          other("bank", MARKUP, Service.Kind.EXTERNAL));
  private static final ServiceLink STORE =
      link("bookings", "database", ServiceLink.Kind.STORE, "reads, writes");
  private static final List<ServiceLink> LINKS =
      List.of(
          link("bookings", "zipkin", ServiceLink.Kind.TELEMETRY, ""),
          link("bookings", "seats", ServiceLink.Kind.CALL, "HTTP /seats"),
          new ServiceLink("bookings", "bank", ServiceLink.Kind.CALL, MARKUP, "pom.xml", 2, true),
          STORE,
          link("bookings", "kafka", ServiceLink.Kind.PUBLISH, "publishes booking.confirmed"),
          link("gateway", "bookings", ServiceLink.Kind.ROUTE, "HTTP /bookings"),
          link("mailer", "kafka", ServiceLink.Kind.CONSUME, ""),
          link("seats", "zipkin", ServiceLink.Kind.TELEMETRY, ""));

  private static Map<String, byte[]> files = Map.of();

  @BeforeAll
  static void draw() {
    List<Diagnostic> notes = new ArrayList<>();
    for (int line = 1; line <= 40; line++) {
      notes.add(Diagnostic.info("A.java", line, "no source for Type" + line));
    }
    notes.add(Diagnostic.info("Z.java", 7, "the target of this request is unknown"));
    notes.add(Diagnostic.info("Z.java", 9, "the target of this request is unknown"));
    notes.add(Diagnostic.info("seats/pom.xml", 3, "the routes of this framework are not read"));
    notes.add(Diagnostic.info("k8s/all.yaml", 4, "this template is not understood"));
    files = site(Fixtures.TICKETING, SERVICES, LINKS, notes);
  }

  @Test
  void aServicesPageGivesItsPurposeCallersStoresEndpointsAndSettings() {
    Document page = page(files, "services/bookings.html");

    assertThat(page.select(".lead").text())
        .isEqualTo("It serves /bookings. It calls seats. It publishes to Kafka.");
    assertThat(HtmlTables.rows(page, "[aria-label=Callers]"))
        .containsExactly("gateway gateway Spring Boot | HTTP /bookings compose.yaml:1");
    assertThat(HtmlTables.rows(page, "[aria-label=Stores]"))
        .containsExactly(
            "PostgreSQL database | reads, writes compose.yaml:1",
            "Kafka broker | publishes booking.confirmed compose.yaml:1");
    assertThat(page.select("[aria-label=Tables] code").eachText()).containsExactly("booking");
    assertThat(page.select(".route").eachText()).containsExactly("/bookings");
    assertThat(page.select("th code").eachText())
        .contains("payments.url", "server.port")
        .doesNotContain("spring.mail.host");
    assertThat(page.select("main .place").eachAttr("title"))
        .noneMatch(file -> file.startsWith("seats/"));
  }

  @Test
  void aLikelyLinkIsMarkedAndSupportingLinksComeLast() {
    assertThat(HtmlTables.rows(page(files, "services/bookings.html"), "#uses + div"))
        .containsExactly(
            "seats application Spring Boot | HTTP /seats compose.yaml:1",
            MARKUP + " outside service | " + MARKUP + " likely pom.xml:2",
            "Zipkin monitoring | traces, metrics or logs compose.yaml:1");
  }

  @Test
  void aServiceIsStartedByItsOwnCommandsOnly() {
    assertThat(page(files, "services/seats.html").select(".command").eachText())
        .allMatch(command -> command.contains("seats"))
        .endsWith("docker compose up seats");
    assertThat(page(files, "services/seats.html").select(".command + p .place").eachText())
        .contains("compose.yaml:7");
  }

  @Test
  void aPageHasNoEmptySectionsAndSaysWhenNoCodeWasRead() {
    Document printer = page(files, "services/printer.html");

    assertThat(printer.select("main h2, main table, .command")).isEmpty();
    assertThat(printer.text()).contains("None of its source code was read");
    assertThat(page(files, "services/mailer.html").select("main h2").eachText())
        .containsExactly("How to start it", "Stores and brokers", "Ways in", "Settings");
  }

  @Test
  void theIndexListsStoresAndOutsideServicesWithTheirUsers() {
    Document page = page(files, "reference/systems.html");

    assertThat(page.select("#own + div tbody th > a").eachText())
        .containsExactly("bookings", "gateway", "mailer", "printer", "seats");
    assertThat(HtmlTables.rows(page, "#stores + div"))
        .contains(
            "Kafka broker Topics: booking.confirmed | bookings, mailer In BookingService, ConfirmationListener | compose.yaml:1",
            "PostgreSQL database | bookings In BookingService | compose.yaml:1");
    assertThat(HtmlTables.rows(page, "#ready-made + div"))
        .containsExactly("Zipkin monitoring | bookings, seats | compose.yaml:1");
    assertThat(HtmlTables.rows(page, "#outside + div"))
        .contains(MARKUP + " outside service | bookings likely | compose.yaml:1");
    assertThat(page.select("main img")).isEmpty();
  }

  @Test
  void withoutServicesTheIndexListsTheOutsideSystemsWithTheTypesThatUseThem() {
    Document page =
        page(site(Fixtures.TICKETING, List.of(), List.of(), List.of()), "reference/systems.html");

    assertThat(page.select("h1").text()).isEqualTo("Outside systems");
    assertThat(HtmlTables.rows(page, "#outside + div"))
        .anyMatch(
            row ->
                row.startsWith(
                    "api.payments.example service | PaymentClient | PaymentClient.java:15"));
    assertThat(HtmlTables.rows(page, "#stores + div"))
        .anyMatch(row -> row.startsWith("Redis cache | SeatHolds |"));
  }

  @Test
  void theIndexLeavesOutACallWhoseLinkIsHidden() {
    assertThat(HtmlTables.rows(page(files, "reference/systems.html"), "#links + div"))
        .noneMatch(row -> row.startsWith("gateway | seats"))
        .anyMatch(row -> row.startsWith("gateway | bookings"))
        .anyMatch(row -> row.startsWith("bookings | mailer"));
  }

  @Test
  void theMenuAndTheSearchLeadToEachService() {
    assertThat(page(files, "index.html").select("nav p:containsOwn(Services) + ul a").eachText())
        .containsExactly("All services", "bookings", "gateway", "mailer", "printer", "seats");
    assertThat(text(files, "assets/search-index.js"))
        .contains(
            "[\"seats\",\"service\",\"services/seats.html\",\"Spring Boot\"]",
            "[\"Kafka\",\"broker\",\"reference/systems.html#service-kafka\",\"\"]");
    assertThat(page(files, "reference/systems.html").select("#service-kafka")).hasSize(1);
  }

  @Test
  void theSystemDiagramLeadsTheHomePageAndOpensTheServices() {
    Document home = page(files, "index.html");

    assertThat(home.select("figure").eachAttr("id"))
        .containsExactly("figure-system", "figure-overview");
    assertThat(home.select("#figure-system a").eachAttr("href")).contains("services/seats.html");
    assertThat(files).doesNotContainKey("more-diagrams.html");
  }

  @Test
  void theMarkdownLeadsWithTablesOfServicesAndLinks() {
    assertThat(text(files, "ARCHITECTURE.md"))
        .containsSubsequence(
            "## The running system",
            "diagrams/system.svg",
            "| gateway | gateway, Spring Boot | It passes requests on to bookings. | `compose.yaml:1` |",
            "| bookings | seats | HTTP /seats | `compose.yaml:1` |",
            "*(likely)*",
            "| bookings and seats | Zipkin | traces, metrics or logs |",
            "## The code",
            "diagrams/overview.svg")
        .doesNotContain("<img");
  }

  @Test
  void aSingleProgramFollowsTheOverview() {
    Map<String, byte[]> single =
        site(Fixtures.TICKETING, List.of(BOOKINGS, DATABASE), List.of(STORE), List.of());

    assertThat(text(single, "ARCHITECTURE.md"))
        .containsSubsequence("diagrams/overview.svg", "## The running system");
    assertThat(page(single, "index.html").select("nav p").eachText()).doesNotContain("Services");
    assertThat(page(single, "index.html").select("figure").eachAttr("id"))
        .containsExactly("figure-overview", "figure-system");
    assertThat(page(single, "reference/systems.html").select("#own + div a").attr("href"))
        .isEqualTo("../services/bookings.html");
  }

  @Test
  void aLibraryHasNoRunningSystem() throws IOException {
    Map<String, String> library = FileTrees.read(SharedOutput.of(Fixtures.THROTTLE).folder());

    assertThat(library.keySet())
        .noneMatch(path -> path.matches("services/.*|diagrams/system\\..*"));
    assertThat(library.get("ARCHITECTURE.md")).doesNotContain("running system");
    assertThat(Jsoup.parse(library.get("index.html")).select("figure").eachAttr("id"))
        .containsExactly("figure-overview");
  }

  @Test
  void theCoveragePageGroupsNotesAndPutsTheRareKindsFirst() {
    Document page = page(files, "coverage.html");

    assertThat(HtmlTables.rows(page, "[aria-label='In deployment and settings files']"))
        .contains("This template is not understood. | k8s/all.yaml:4");
    assertThat(HtmlTables.rows(page, "[aria-label='In build files']"))
        .contains("The routes of this framework are not read. | seats/pom.xml:3");
    assertThat(HtmlTables.rows(page, "[aria-label='In the code']"))
        .containsSubsequence(
            "The target of this request is unknown. | Z.java:7 Z.java:9",
            "No source for Type1. | A.java:1",
            "And 10 more like these, which model.json has.");
  }

  @Test
  void aConfigurationServersFileCountsForTheServiceThatItIsNamedAfter(@TempDir Path repo)
      throws IOException {
    String pom = "<project><artifactId>%s</artifactId></project>";
    FileTrees.write(
        repo,
        Map.of(
            "config/pom.xml", pom.formatted("config"),
            "config/src/main/java/c/Server.java", "package c; class Server {}",
            "config/src/main/resources/application.yml", "server.port: 8888",
            "config/src/main/resources/shared/orders.yml", "orders.limit: 3",
            "orders/pom.xml", pom.formatted("orders"),
            "orders/src/main/java/o/Order.java", "package o; class Order {}"));
    List<Service> services =
        List.of(
            own("config", Service.Kind.CONFIG, ""), own("orders", Service.Kind.APPLICATION, ""));

    Map<String, byte[]> site = site(repo, services, List.of(), List.of());

    assertThat(page(site, "services/orders.html").select("th code").eachText())
        .containsExactly("orders.limit");
    assertThat(page(site, "services/config.html").select("th code").eachText())
        .containsExactly("server.port");
  }

  @Test
  void aReadmeGivesThePurposeOnlyWhereItHasASentence(@TempDir Path repo) throws IOException {
    FileTrees.write(repo, FileTrees.read(Fixtures.TICKETING));
    String readme =
        """
      # Ticketing

      | Service | About |
      |---|---|
      | seats | Holds a seat while its buyer pays. |
      | bookings | 8080 (the port of its API) |
      """;
    FileTrees.write(repo, Map.of("README.md", readme));

    Map<String, byte[]> site =
        site(
            repo,
            List.of(BOOKINGS, own("seats", Service.Kind.APPLICATION, "")),
            List.of(),
            List.of());

    assertThat(page(site, "services/seats.html").select(".lead").text())
        .isEqualTo("Holds a seat while its buyer pays.");
    assertThat(page(site, "services/bookings.html").select(".lead").text())
        .isEqualTo("It serves /bookings.");
  }

  @Test
  void theSummaryCountsTheRepositorysOwnServices(@TempDir Path scratch) throws IOException {
    String yaml =
        """
        services:
          - {name: gateway, kind: gateway, path: gateway}
          - {name: bookings, kind: application, path: bookings}
          - {name: seats, kind: application, path: seats}
          - {name: mailer, kind: application, path: mailer}
          - {name: Mainframe, kind: external}
        """;
    FileTrees.write(scratch, Map.of("my.yaml", yaml));

    CommandResult run =
        Commands.run(
            "analyze",
            Fixtures.TICKETING,
            "--config",
            scratch.resolve("my.yaml"),
            "-o",
            scratch.resolve("model.json"));

    assertThat(run.succeeded().out()).contains("Found    4 services, 2 endpoints");
  }

  private static Map<String, byte[]> site(
      Path repo, List<Service> services, List<ServiceLink> links, List<Diagnostic> notes) {
    Configuration configuration = ConfigFile.load(repo, null);
    var options =
        new PipelineOptions(repo, configuration, List.of(), null, false, false, false, "");
    var pipeline = new Pipeline(options, Progress.SILENT, warning -> {});
    Codebase found = pipeline.analyze(PreviousDomains.NONE, "");
    return pipeline.draw(
        found.withBehaviour(found.behaviour().withSystem(services, links), notes),
        GitCheckout.NONE,
        new SiteRequest(configuration.output(), SiteOptions.USUAL, (path, fresh) -> fresh));
  }

  private static String text(Map<String, byte[]> site, String path) {
    return new String(site.get(path), UTF_8);
  }

  private static Document page(Map<String, byte[]> site, String path) {
    return Jsoup.parse(text(site, path));
  }

  private static Service own(String id, Service.Kind kind, String description) {
    return new Service(
        id,
        id,
        kind,
        List.of(id),
        "compose.yaml",
        1,
        id,
        List.of(id),
        "Spring Boot",
        false,
        false,
        description,
        id);
  }

  private static Service other(String id, String name, Service.Kind kind) {
    return new Service(
        id, name, kind, List.of(), "compose.yaml", 1, "", List.of(), "", false, false, "", "");
  }

  private static ServiceLink link(String from, String to, ServiceLink.Kind kind, String label) {
    return new ServiceLink(from, to, kind, label, "compose.yaml", 1, false);
  }
}
