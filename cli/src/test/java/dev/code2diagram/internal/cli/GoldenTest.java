package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the output for the fixtures with reviewed copies. After reviewing a change, accept it
 * with {@code CODE2DIAGRAM_ACCEPT=1 mvn verify}.
 */
class GoldenTest {
  @ParameterizedTest
  @CsvSource({
    "throttle, model.json",
    "throttle, ARCHITECTURE.md",
    "throttle, diagrams/modules.excalidraw",
    "bookshop, diagrams/overview.svg",
    "bookshop, diagrams/overview.mmd",
    "bookshop, diagrams/classes-orders.mmd",
    "bookshop, diagrams/flow-post-api-orders.mmd",
    "bookshop, diagrams/entities.mmd",
    "bookshop, diagrams/data-flow.mmd",
    "bookshop, diagrams/mind-map.mmd",
    "bookshop, diagrams/states-order-status.mmd",
    "parcels, model.json",
    "parcels, ARCHITECTURE.md",
    "parcels, diagrams/overview.mmd",
    "parcels, diagrams/modules.mmd",
    "parcels, diagrams/classes-rates.mmd",
    "ticketing, model.json",
    "ticketing, ARCHITECTURE.md",
    "ticketing, diagrams/overview.mmd",
    "ticketing, diagrams/data-flow.mmd",
    "ticketing, diagrams/flow-post-bookings.mmd"
  })
  void outputIsAsReviewed(String fixture, String file) throws IOException {
    Path out = SharedOutput.of(Fixtures.named(fixture)).folder();
    Path golden = Fixtures.PROJECT_ROOT.resolve("cli/src/test/golden").resolve(fixture);
    if (System.getenv("CODE2DIAGRAM_ACCEPT") != null) {
      FileTrees.write(golden, Map.of(file, Files.readString(out.resolve(file))));
    }
    assertThat(out.resolve(file))
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(golden.resolve(file), UTF_8);
  }
}
