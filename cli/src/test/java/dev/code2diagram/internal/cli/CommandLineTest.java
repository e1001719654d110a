package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the main commands write and print, and how they answer bad usage. */
class CommandLineTest {
  @TempDir Path scratch;

  @Test
  void aRunWritesEverythingAndSaysWhatItDid() throws IOException {
    SharedOutput output = SharedOutput.of(Fixtures.BOOKSHOP);
    CommandResult run = output.result();
    assertThat(run.out())
        .contains(
            "Read     33 files",
            "Skipped  1 file: test code",
            "Orders, Catalog",
            "Open     " + output.file("index.html"));
    assertThat(run.err()).contains("Reading sources (33 files)\n").doesNotContain("\r");
    assertThat(FileTrees.read(output.folder()))
        .containsKeys(
            "index.html",
            "ARCHITECTURE.md",
            "model.json",
            "domains/orders.html",
            "diagrams/overview.svg",
            "diagrams/modules.excalidraw",
            "diagrams/domain-orders.mmd",
            "diagrams/classes-orders.svg");
  }

  @Test
  void aTerminalGetsABarThatIsClearedAway() {
    assertThat(Commands.runOnTerminal(Fixtures.THROTTLE, "-o", scratch).succeeded().err())
        .contains("█ 7/7")
        .doesNotContain("\n")
        .endsWith("\r\u001B[K");
  }

  @Test
  void theModelMatchesItsSchema() throws IOException {
    SharedOutput output = SharedOutput.ofAwkwardRepository();
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(output.file("model.schema.json")));
    assertThat(schema.validate(Files.readString(output.file("model.json")), InputFormat.JSON))
        .isEmpty();
    assertThat(
            schema.validate(
                Commands.run("analyze", Fixtures.BOOKSHOP, "--include-tests").out(),
                InputFormat.JSON))
        .isEmpty();
    assertThat(schema.validate("{\"formatVersion\": 1}", InputFormat.JSON)).isNotEmpty();
  }

  @Test
  void analyzeWritesTheSameModelAndReplacesOnlyAModel() throws IOException {
    SharedOutput output = SharedOutput.of(Fixtures.THROTTLE);
    Commands.run("analyze", Fixtures.BOOKSHOP, "-o", scratch.resolve("new/m.json")).succeeded();
    Commands.run("analyze", Fixtures.THROTTLE, "--no-cache", "-o", scratch.resolve("new/m.json"))
        .succeeded();
    assertThat(scratch.resolve("new/m.json")).hasSameBinaryContentAs(output.file("model.json"));

    Path other = Files.writeString(scratch.resolve("package.json"), "{}");
    assertThat(Commands.run("analyze", Fixtures.THROTTLE, "-o", other).status()).isEqualTo(2);
    assertThat(other).hasContent("{}");
  }

  @ParameterizedTest
  @CsvSource({
    "missing, does not exist",
    "empty, no sources",
    "--frob, Unknown option",
    "empty --group-by size, --group-by",
    "empty --domains 0, from 1 to 12",
    "empty --theme slat, did you mean 'slate'",
    "empty --formats pdf, --formats",
    "empty --scale NaN, --scale",
    "empty --background sky, --background",
    "empty --config missing, no such file",
    "analyze, REPO",
    "analyze empty -o m.svg, .json",
    "-q, name the repository",
    "-q analyze empty, before any option"
  })
  void badUsageIsOneLineAndExitTwo(String arguments, String cause) throws IOException {
    Files.createDirectory(scratch.resolve("empty"));
    CommandResult run =
        Commands.run(
            Stream.of(arguments.split(" ", -1))
                .map(
                    word ->
                        Set.of("missing", "empty").contains(word) ? scratch.resolve(word) : word)
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .startsWith("code2diagram: ")
        .contains(cause);
    assertThat(Path.of("code2diagram-out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"svg, data-kind", "mmd, sequenceDiagram", "excalidraw, elements"})
  void sequenceDrawsAnyMethodInTheFormatOfTheExtension(String extension, String mark)
      throws IOException {
    Path file = scratch.resolve("reserve." + extension);
    for (int run = 0; run < 2; run++) {
      Commands.run("sequence", Fixtures.BOOKSHOP, "CatalogService#reserve", "-o", file).succeeded();
    }
    assertThat(Files.readString(file)).contains(mark, "BookRepository", "OutOfStockException");
  }

  @Test
  void aMisspeltMethodListsCandidates() {
    CommandResult run = Commands.run("sequence", Fixtures.BOOKSHOP, "OrderServce#plaec", "-q");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("the nearest are example.bookshop.orders.OrderService#place(long,Map,String)");
  }

  @Test
  void noSecretReachesAnyOutput() throws IOException {
    Path repo =
        FileTrees.write(
            scratch.resolve("repo"),
            Map.of(
                "src/main/resources/application.yml",
                "spring.datasource.url: jdbc:mysql://root:S3CRET@db/shop?password=S3CRET\napi:\n  token: S3CRET\n  url: https://me:S3CRET@api.example.org/S3CRET99/x?key=S3CRET\n",
                "src/main/resources/application.properties",
                "app.api-keys.sk_S3CRET=admin\npem=-----BEGIN KEY-----\nS3CRET==\n-----END KEY-----\npay=https://S3CRET:pa#s/s@pay.example/charge",
                "src/main/java/a/Bot.java",
                "package a; import org.springframework.beans.factory.annotation.Value; import org.springframework.web.bind.annotation.PostMapping; import org.springframework.web.bind.annotation.RestController; import org.springframework.web.client.RestTemplate; @RestController class Bot { static final String TOKEN = \"S3CRET\"; final String pay; RestTemplate http; Bot(@Value(\"${pay}\") String pay) {} @PostMapping(\"/bot/\" + TOKEN) void on() { http.delete(pay); } }",
                "src/main/resources/application-bad.yml",
                "password: 'S3CRET\n",
                "src/main/resources/schema.sql",
                "create table t (a int default 'S3CRET'); create table u (((, 'S3CRET');",
                "pom.xml",
                "<project><artifactId>a</artifactId><description>Use password=S3CRET</description></project>",
                "README.md",
                "Run it with `-Dapi.token=S3CRET` against https://me:S3CRET@example.org, as the wiki says.",
                "compose.yml",
                "services:\n  db:\n    image: mysql\n    environment: [MYSQL_PASSWORD=S3CRET]",
                ".git/config",
                "[remote \"origin\"]\n url = https://me:S3CRET@example.org/shop.git",
                "src/main/java/a/Api.java",
                """
          package a; import org.springframework.beans.factory.annotation.Value; import org.springframework.kafka.core.KafkaTemplate; import org.springframework.web.bind.annotation.GetMapping; import org.springframework.web.bind.annotation.RestController; import org.springframework.web.client.RestTemplate;
          /** Talks to jdbc:mysql://root:S3CRET@db/shop with password=S3CRET by default. */
                @RestController class Api {
            static final String KEY = "S3CRET";
            @Value("${api.url}") String url;
            @Value("${api.password:S3CRET}") String password;
            RestTemplate http; KafkaTemplate<String, String> kafka;
            @GetMapping("/a/${api.token}") void get(String given) {
              if ("S3CRET".equals(given)) { http.getForObject(url, String.class); }
              http.put("https://hooks.example.org/services/S3CRET?token=" + KEY, password);
              kafka.send(password, KEY);
            }
          }"""));
    CommandResult run = Commands.run(repo, "-o", scratch.resolve("out")).succeeded();
    assertThat(run.out() + run.err() + FileTrees.read(scratch.resolve("out")))
        .contains("api.example.org", "pay.example", "api.token", "MySQL")
        .doesNotContainIgnoringCase("S3CRET");
  }

  @Test
  void helpAndVersionAnswer() {
    assertThat(Commands.run("--help").succeeded().out())
        .contains("--include-tests", "analyze", "Exit status");
    assertThat(Commands.run("analyze", "--help").succeeded().out()).contains("--exclude");
    assertThat(Commands.run("--version").succeeded().out())
        .matches("code2diagram \\d+\\.\\d+\\.\\d+\\s*");
  }

  @Test
  void markdownKeepsTheRepositorysTextAsText() throws IOException {
    SharedOutput output = SharedOutput.ofAwkwardRepository();
    assertThat(Files.readString(output.file("ARCHITECTURE.md")))
        .contains("&lt;script&gt;")
        .doesNotContain("<script", "<img", "[x](");
    assertThat(
            FileTrees.read(output.folder()).keySet().stream()
                .map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z0-9./-]+"));
  }
}
