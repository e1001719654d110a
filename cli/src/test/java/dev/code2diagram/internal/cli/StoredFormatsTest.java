package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.cli.output.PreviousModelReader;
import dev.code2diagram.internal.model.ModelJson;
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

/**
 * What users stored with a release must open in every later one. The samples in {@code
 * src/test/formats} are never written again: a new version of a format gets a new folder.
 */
class StoredFormatsTest {
  private static final String SNAPSHOT = "history/site-20260101T000000Z";
  @TempDir Path scratch;

  @BeforeEach
  void copySamples() throws IOException {
    FileTrees.write(
        scratch, FileTrees.read(Fixtures.PROJECT_ROOT.resolve("cli/src/test/formats/v1")));
  }

  @Test
  void aStoredModelIsReadCompletelyExceptForItsCalls() throws IOException {
    Path file = scratch.resolve(SNAPSHOT + "/model.json");
    var json = new ObjectMapper();
    JsonNode again = json.readTree(ModelJson.write(PreviousModelReader.readCodebase(file)));
    assertThat(json.readTree(file.toFile()).properties())
        .filteredOn(field -> !field.getKey().equals("calls"))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            field ->
                assertThat(again.path(field.getKey()))
                    .as(field.getKey())
                    .isEqualTo(field.getValue()));
  }

  @Test
  void aStoredHistoryTakesANewSnapshot() throws IOException {
    assertThat(
            Commands.run("snapshot", Fixtures.BOOKSHOP, "-o", scratch.resolve("history"))
                .succeeded()
                .out())
        .contains("Kept     the earlier domains", "Changed ");
    assertThat(
            Jsoup.parse(scratch.resolve("history/index.html")).select(".runs > li").last().text())
        .contains("2026-01-01", "Orders 8");
  }

  @Test
  void aStoredConfigurationAndBaselineStillApply() {
    assertThat(
            Commands.run(
                    "check", Fixtures.BOOKSHOP, "--config", scratch.resolve("code2diagram.yaml"))
                .status())
        .isEqualTo(1);
    assertThat(check().succeeded().out()).contains("the baseline lets");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SNAPSHOT + "/model.json",
        SNAPSHOT + "/metadata.json",
        "code2diagram-baseline.json",
        "code2diagram.yaml"
      })
  void aNewerVersionIsRefusedByNameAndLeftAlone(String file) throws IOException {
    String newer = Files.readString(scratch.resolve(file)).replaceFirst("(ersion\"?: ?)1", "$12");
    FileTrees.write(scratch, Map.of(file, newer));
    CommandResult run =
        file.startsWith("history")
            ? Commands.run(
                "snapshot", Fixtures.BOOKSHOP, "-o", scratch.resolve("history"), "--keep", 1)
            : check();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(file, "format version 2", "upgrade");
    assertThat(scratch.resolve(file)).usingCharset(UTF_8).hasContent(newer);
  }

  private CommandResult check() {
    return Commands.run(
        "check",
        Fixtures.BOOKSHOP,
        "--config",
        scratch.resolve("code2diagram.yaml"),
        "--baseline",
        scratch.resolve("code2diagram-baseline.json"));
  }
}
