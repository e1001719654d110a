package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code diff} and {@code snapshot} say of the running system, of platforms and of cycles. */
class SystemChangesTest {
  private static final String SHOP = "src/main/java/shop/";
  private static final String POM =
      """
      <project><artifactId>shop</artifactId>
      <parent><groupId>org.acme</groupId><artifactId>base</artifactId><version>%s</version></parent>
      </project>""";

  @TempDir Path scratch;
  private Path older;
  private Path newer;

  @BeforeEach
  void writeTwoCopies() throws IOException {
    Map<String, String> files =
        Map.of(
            SHOP + "orders/Orders.java",
            """
            package shop.orders;
            import org.springframework.web.bind.annotation.*;
            @RestController public class Orders {
              shop.billing.Bills bills;
              @GetMapping("/orders") String all() { return ""; }
            }""",
            SHOP + "billing/Bills.java",
            "package shop.billing; public class Bills {}",
            "code2diagram.yaml",
            "domains: [{name: Orders, packages: [shop.orders]}, {name: Billing, packages: [shop.billing]}]");
    older = FileTrees.write(scratch.resolve("old"), files);
    newer = FileTrees.write(scratch.resolve("new"), files);
  }

  @Test
  void newSystemsLinksAndEntryPointsAreChangesAndGetASnapshot() throws IOException {
    addIntegrations(newer, "0 0 * * * *");
    CommandResult run = Commands.run("diff", older, newer, "--exit-code");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "+ Kafka: message broker",
            "+ Redis: cache",
            "+ api.carrier.example.com",
            "→ Kafka: consumes returns",
            "+ listener on returns",
            "+ schedule cron 0 0 * * * *");
    assertThat(Commands.run("diff", newer, older).succeeded().out())
        .contains("3 outside systems removed, 3 links removed, 2 entry points removed");

    Path history = scratch.resolve("history");
    Commands.run("snapshot", older, "-o", history).succeeded();
    assertThat(Commands.run("snapshot", newer, "-o", history, "--if-changed").succeeded().out())
        .contains("Added ");
    assertThat(Jsoup.parse(history.resolve("latest/changes.html")).select("svg").text())
        .contains("+ Kafka", "new link");
  }

  @Test
  void thePictureOfTheSystemShowsWhatIsGone() throws IOException {
    addIntegrations(older, "0 0 * * * *");
    Path picture = scratch.resolve("changes.svg");
    Commands.run("diff", older, newer, "-o", picture, "--view", "system").succeeded();
    assertThat(picture).content().contains("− Kafka", "link that is gone");
  }

  @Test
  void anotherScheduleOfOneMethodIsOneChange() throws IOException {
    addIntegrations(older, "0 0 * * * *");
    addIntegrations(newer, "0 30 * * * *");
    assertThat(Commands.run("diff", older, newer).succeeded().out())
        .contains(
            "\n1 entry point changed.",
            "~ schedule cron 0 30 * * * *: was schedule cron 0 0 * * * *");
  }

  @Test
  void theVersionOfAParentIsAChange() throws IOException {
    FileTrees.write(older, Map.of("pom.xml", POM.formatted("4.0.6")));
    FileTrees.write(newer, Map.of("pom.xml", POM.formatted("4.1.0")));
    assertThat(Commands.run("diff", older, newer).succeeded().out())
        .contains("\n1 platform changed.", "~ org.acme:base: from 4.0.6 to 4.1.0");
  }

  @Test
  void theVersionsOfGradlesPlatformsAndFrameworkPluginsAreChanges() throws IOException {
    String script =
        """
        plugins { id 'org.springframework.boot' version '%s' }
        dependencies { implementation platform('org.acme:bom:%s') }""";
    FileTrees.write(older, Map.of("build.gradle", script.formatted("3.5.0", "1")));
    FileTrees.write(newer, Map.of("build.gradle", script.formatted("4.0.0", "2")));
    assertThat(Commands.run("diff", older, newer).succeeded().out())
        .contains("~ org.springframework.boot: from 3.5.0 to 4.0.0", "~ org.acme:bom: from 1 to 2");
  }

  @Test
  void aNewCycleIsBlamedOnTheNewUseAndDrawnWhole() throws IOException {
    FileTrees.write(
        newer,
        Map.of(
            SHOP + "billing/Refund.java",
            "package shop.billing; class Refund { shop.orders.Orders orders; }"));
    assertThat(Commands.run("diff", older, newer).succeeded().out())
        .contains("+ domains Billing and Orders\n      + Refund → Orders")
        .doesNotContain("Orders → Bills");
    assertThat(Commands.run("diff", older, newer, "--format", "markdown").succeeded().out())
        .containsPattern("-->\\|\"?cycle");
  }

  @Test
  void aModelOfAnEarlierReleaseDoesNotMakeEverythingNew() throws IOException {
    Path history = scratch.resolve("history");
    FileTrees.write(
        history, FileTrees.read(Fixtures.PROJECT_ROOT.resolve("cli/src/test/formats/v1/history")));
    assertThat(
            Commands.run("snapshot", Fixtures.BOOKSHOP, "-o", history, "--if-changed")
                .succeeded()
                .out())
        .contains("No architectural change.", "Added ");
    assertThat(history.resolve("latest/changes.html")).content().contains("An earlier release");
    assertThat(
            Commands.run("snapshot", Fixtures.BOOKSHOP, "-o", history, "--if-changed")
                .succeeded()
                .out())
        .contains("Skipped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"md", "txt"})
  void anEditedReportIsKeptAndAnUneditedOneIsReplaced(String extension) throws IOException {
    Path report = scratch.resolve("changes." + extension);
    Path kept = scratch.resolve("changes.edited." + extension);
    Commands.run("diff", older, newer, "-o", report).succeeded();
    Commands.run("diff", newer, older, "-o", report).succeeded();
    assertThat(kept).doesNotExist();
    Files.writeString(report, Files.readString(report) + "my note\n");
    Commands.run("diff", older, newer, "-o", report).succeeded();
    assertThat(kept).content().endsWith("my note\n");
  }

  private static void addIntegrations(Path repository, String cron) throws IOException {
    FileTrees.write(
        repository,
        Map.of(
            "docker-compose.yml",
            "services:\n  redis:\n    image: redis\n",
            SHOP + "billing/Bills.java",
            """
            package shop.billing;
            public class Bills {
              org.springframework.web.client.RestTemplate http;
              @org.springframework.kafka.annotation.KafkaListener(topics = "returns") void on(String message) {}
              @org.springframework.scheduling.annotation.Scheduled(cron = "%s") void sweep() {
                http.getForObject("https://api.carrier.example.com/labels", String.class);
              }
            }"""
                .formatted(cron)));
  }
}
