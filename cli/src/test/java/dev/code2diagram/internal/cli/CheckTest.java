package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code check} command: rules from the configuration file, baselines and reports for CI. */
class CheckTest {
  private static final String ORDER =
      "package shop.model;\npublic class Order {\n  shop.web.Page page;\n}";
  @TempDir Path scratch;
  private Path repo;

  @BeforeEach
  void writeLayers() throws IOException {
    repo =
        FileTrees.write(
            scratch.resolve("the repo"),
            Map.of(
                "shop/web/Page.java",
                "package shop.web; public class Page { shop.service.Orders orders; shop.model.Order order; }",
                "shop/web/Form.java",
                "package shop.web; public class Form { shop.service.Orders orders; shop.model.Order order; }",
                "shop/service/Orders.java",
                "package shop.service; public class Orders { shop.model.Order order; shop.model.Line line; }",
                "shop/model/Line.java",
                "package shop.model; public class Line {}",
                "shop/model/Order.java",
                ORDER));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{from: {packages: [shop.model]}, forbid: {packages: ['**.web']}}",
        "{from: {types: [Order]}, allowOnly: {packages: [shop.service]}}",
        "{layers: [{packages: [shop.web]}, {packages: [shop.service]}, {packages: [shop.model]}]}",
        "{noCycles: packages}",
        "{from: {domains: [Core]}, forbid: {domains: [front]}}",
        "{noCycles: domains}"
      })
  void eachKindOfRuleFailsAtTheLineAndPassesWhenMended(String rule) throws IOException {
    CommandResult run = check(rule);
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out().lines())
        .hasSize(2)
        .first()
        .asString()
        .startsWith(repo + "/shop/model/Order.java:3: error: Order uses shop.web.Page");
    FileTrees.write(
        repo, Map.of("shop/model/Order.java", "package shop.model; public class Order {}"));
    assertThat(check(rule).succeeded().out()).startsWith("Passed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{noCycles: packages}", "{from: {packages: [shop.model]}, allowOnly: {}}"})
  void aBaselineSurvivesLineShiftsAndLetsNothingNewPass(String rule) throws IOException {
    check(rule, "--update-baseline").succeeded();
    FileTrees.write(repo, Map.of("shop/model/Order.java", "\n\n" + ORDER));
    assertThat(check(rule).succeeded().out()).contains("the baseline lets");
    FileTrees.write(
        repo,
        Map.of(
            "shop/model/Line.java",
            "package shop.model;\npublic class Line { shop.service.Orders orders; }"));
    assertThat(check(rule).out())
        .contains("Line.java:2: error", "Failed")
        .doesNotContain("Order.java");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{forbid: {packages: [shop.wbe]}} | did you mean 'shop.web'",
        "{forbid: {domains: [back]}} | no domain 'back'",
        "{forbid: {}} | names no",
        "{from: {types: [Order]}} | exactly one of",
        "{forbid: shop.web} | as in {packages",
        "{layers: [{types: [Page]}]} | two or more",
        "{from: {types: [Order]}, forbid: {packages: [shop]}} | forbids nothing",
        "{noCycles: types} | packages",
        "{noCycles: modules} | fewer than two",
        "{from: {packages: [shop]}, allowOnly: {}} | allows all",
        "{from: {types: [Page]}, layers: [{types: [Page]}, {types: [Order]}]} | below the top layer"
      })
  void aRuleThatMatchesOrSaysNothingIsAnErrorWithItsLine(String rule, String cause)
      throws IOException {
    CommandResult run = check(rule, "-q");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("code2diagram.yaml:5: ", cause).hasLineCount(1);
  }

  @Test
  void ciGetsPathsFromTheTopOfTheWorkTree() throws Exception {
    TestGitRepository.start(scratch, "git@github.com:acme/shop.git").close();
    CommandResult run =
        check(
            "{name: 'Web, last: 100%', because: It is drawn anew, noCycles: packages}",
            "--format", "github", "-o", scratch.resolve("out.sarif"));
    assertThat(run.out())
        .startsWith(
            "::error file=the repo/shop/model/Order.java,line=3,title=Web%2C last%3A 100%25::Order uses")
        .contains("shop.model → shop.web → shop.model", "It is drawn anew.");
    JsonNode log = new ObjectMapper().readTree(scratch.resolve("out.sarif").toFile());
    assertThat(log.path("version").asText()).isEqualTo("2.1.0");
    assertThat(log.at("/runs/0/results/0/ruleId"))
        .isEqualTo(log.at("/runs/0/tool/driver/rules/0/id"));
    assertThat(log.at("/runs/0/results/0/locations/0/physicalLocation").toString())
        .contains("\"uri\":\"the%20repo/shop/model/Order.java\"", "\"startLine\":3");
  }

  @Test
  void committedDiagramsMustFollowTheCodeButNotItsLines() throws IOException {
    Path docs = repo.resolve("docs");
    Commands.run(repo, "-o", docs, "--formats", "svg,excalidraw").succeeded();
    FileTrees.write(
        repo,
        Map.of(
            "shop/model/Order.java",
            "\n" + ORDER,
            "docs/diagrams/overview.excalidraw",
            "edited by hand"));
    Commands.run("check", repo, "--up-to-date", docs).succeeded();
    FileTrees.write(repo, Map.of("shop/model/Tax.java", "package shop.model; class Tax {}"));
    CommandResult run = Commands.run("check", repo, "--up-to-date", docs);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("docs/diagrams/overview.excalidraw:1: error: This diagram is out of date");
  }

  @Test
  void aCheckWithoutRulesIsAnError() {
    assertThat(Commands.run("check", repo).err()).contains("nothing to check");
  }

  private CommandResult check(String rule, Object... more) throws IOException {
    FileTrees.write(
        repo,
        Map.of(
            "code2diagram.yaml",
            "domains:\n  - {name: Front, packages: [shop.web]}\n  - {name: Core, packages: [shop.model, shop.service]}\nrules:\n  - "
                + rule));
    return Commands.run(Stream.concat(Stream.of("check", repo), Stream.of(more)).toArray());
  }
}
