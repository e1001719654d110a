package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.support.English;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the overview says, and how domains fare when the code grows. */
class OverviewTest {
  private static final String LISTENER =
      "import org.springframework.context.event.EventListener; class Mailer { @EventListener void on(shop.orders.OrderPlacedEvent event) {} }";

  @TempDir Path scratch;

  @Test
  void cardsNameTopicsAndArrowsSayWhatPasses() throws IOException {
    for (String feature : List.of("orders", "stock", "mail", "users")) {
      for (String topic : List.of("north", "south")) {
        addTypes(feature + "." + topic + "side", 4);
      }
    }
    add("orders", "OrderPlacedEvent", "public class OrderPlacedEvent {}");
    add("orders", "Checkout", "class Checkout { shop.stock.Warehouse warehouse; }");
    add("stock", "Warehouse", "public interface Warehouse {}");
    add("mail", "Mailer", LISTENER);
    String overview = overview();
    assertThat(overview).containsOnlyOnce("(\"Northside");
    assertThat(overview)
        .containsPattern(
            idOf(overview, "Orders") + " .*\"Warehouse\".* " + idOf(overview, "Stock") + "\n");
    assertThat(overview)
        .containsPattern(
            idOf(overview, "Orders")
                + " -\\.->.*OrderPlacedEvent.* "
                + idOf(overview, "Mail")
                + "\n");
    assertThat(Files.readString(scratch.resolve("out/diagrams/overview.svg")))
        .contains("<title>4 types</title>");
  }

  @Test
  void aPartThatTheNameDoesNotCoverIsShownAsAGuest() throws IOException {
    for (String feature : List.of("orders", "stock", "mail", "users", "search", "reports")) {
      addTypes(feature, 8);
    }
    addTypes("barcodes", 2);
    add("stock", "Shelf", "class Shelf { shop.barcodes.Barcodes0 code; }");
    assertThat(overview()).containsPattern("(?s)\\[\"Other parts(?:(?!subgraph).)*Barcodes");
  }

  @Test
  void checkAppliesNoDomainsRulesToAPackageThatNoPinCovers() throws IOException {
    List.of("orders", "stock", "mail", "users").forEach(feature -> addTypes(feature, 8));
    Path repo = scratch.resolve("repo");
    Commands.run("init", repo.toString());
    Files.writeString(
        repo.resolve("code2diagram.yaml"),
        "\nrules: [{noCycles: domains}]\n",
        StandardOpenOption.APPEND);
    add(
        "gifts",
        "Gift",
        "public class Gift { shop.stock.Stock0 stock; shop.stock.Stock1 more; shop.orders.Orders0 order; }");
    add("orders", "Basket", "class Basket { shop.stock.Stock0 stock; }");
    CommandResult result = Commands.run("check", repo.toString());
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("no domain of the configuration has shop.gifts");
  }

  private void addTypes(String packageName, int count) {
    String stem = English.capitalized(packageName.replace(".", ""));
    IntStream.range(0, count)
        .forEach(at -> add(packageName, stem + at, "public class " + stem + at + " {}"));
  }

  private void add(String packageName, String name, String source) {
    Path file =
        scratch.resolve(
            "repo/src/main/java/shop/" + packageName.replace('.', '/') + "/" + name + ".java");
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, "package shop." + packageName + "; " + source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String overview() throws IOException {
    Commands.run(scratch.resolve("repo").toString(), "-o", scratch.resolve("out").toString());
    return Files.readString(scratch.resolve("out/diagrams/overview.mmd"));
  }

  private static String idOf(String overview, String domain) {
    return overview.replaceFirst("(?s).*subgraph (\\w+)\\[\"" + domain + ".*", "$1");
  }

  @Test
  void aMainScriptThatJoinsTheLayersClosesNoCycle() throws IOException {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "pyproject.toml",
                "[project]\nname = 'shop'",
                "shop/__init__.py",
                "",
                "shop/main.py",
                "from shop.orders import file0\napp = file0.run"));
    for (int at = 0; at < 8; at++) {
      files.put("shop/model" + at + ".py", "def load(): pass");
      for (String feature : List.of("orders", "stock", "mail")) {
        files.put(
            "shop/" + feature + "/file" + at + ".py",
            "from shop.model" + at + " import load\ndef run(): load()");
      }
    }
    FileTrees.write(scratch.resolve("repo"), files);

    assertThat(overview()).contains("[\"Orders\"]");
    assertThat(Files.readString(scratch.resolve("out/model.json")))
        .doesNotContain("\"level\":\"domain\"");
  }

  @Test
  void aDomainIsNotDescribedByItsHealthChecks() throws IOException {
    List.of("orders", "stock", "mail", "users").forEach(feature -> addTypes(feature, 8));
    add(
        "mail",
        "Probes",
        "import org.springframework.web.bind.annotation.*; @RestController class Probes { @GetMapping(\"/readyz\") void ready() {} }");

    assertThat(overview()).contains("Mail").doesNotContain("readyz");
    assertThat(Files.readString(scratch.resolve("out/diagrams/overview.svg")))
        .doesNotContain("Serves /readyz");
  }

  @Test
  void aGuestInWhichAMainFlowStartsHasABoxAndArrowsOfItsOwn() throws IOException {
    for (String feature : List.of("orders", "stock", "mail", "users", "search", "reports")) {
      addTypes(feature, 8);
    }
    add(
        "stock",
        "Shelf",
        "public class Shelf { public void refill() { count(); } void count() {} }");
    add(
        "nightly",
        "Sweeper",
        "class Sweeper { shop.stock.Shelf shelf; @org.springframework.scheduling.annotation.Scheduled(fixedRate = 9) void updateShelves() { shelf.refill(); } }");
    String overview = overview();
    String box =
        overview.replaceFirst("(?s).*\\s(\\w+)\\(\"Nightly<br><small>Update shelves.*", "$1");
    assertThat(overview)
        .contains(box + " --> " + idOf(overview, "Stock"))
        .doesNotContain("Other parts");
  }
}
