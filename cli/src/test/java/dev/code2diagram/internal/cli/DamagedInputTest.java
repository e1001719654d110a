package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Randomly damaged input never crashes or hangs a run. With {@code -Dmutations=N}, each test tries
 * N times as many seeds.
 */
class DamagedInputTest {
  private static final int TIMES = Integer.getInteger("mutations", 1);

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"depot, 30", "parcels, 12"})
  void noDamageToAnyKindOfFileStopsTheWholePipeline(String fixture, int seeds) throws IOException {
    Map<String, String> files = FileTrees.read(Fixtures.named(fixture));
    files.remove("code2diagram.yaml");
    List<String> paths = List.copyOf(files.keySet());
    for (int seed = 0; seed < seeds * TIMES; seed++) {
      var random = new Random(seed * 7919L);
      Path repo = FileTrees.write(scratch.resolve("repo"), files);
      for (String path : paths) {
        if (random.nextInt(3) == 0) {
          Files.writeString(repo.resolve(path), TextMutator.of(files.get(path), random));
        }
      }
      CommandResult run =
          assertTimeoutPreemptively(
              Commands.HANG_LIMIT,
              () -> Commands.run(repo, "-o", scratch.resolve("out"), "--regroup", "-q"),
              "seed " + seed);

      assertThat(run.status()).as("seed %d: %s", seed, run.err()).isZero();
      assertThat(Files.readString(scratch.resolve("out/model.json")))
          .as("seed %d", seed)
          .doesNotContain("fault of code2diagram");
    }
  }

  @Test
  void aDamagedConfigurationIsUsedOrRefusedByName() throws IOException {
    String whole =
        Files.readString(
            Fixtures.PROJECT_ROOT.resolve("cli/src/test/formats/v1/code2diagram.yaml"));
    Path file = scratch.resolve("code2diagram.yaml");
    int refused = 0;
    for (int seed = 0; seed < 600 * TIMES; seed++) {
      Files.writeString(file, TextMutator.of(whole, new Random(seed * 7919L)));
      try {
        assertTimeoutPreemptively(
            Commands.HANG_LIMIT, () -> ConfigFile.load(scratch, null), "seed " + seed);
      } catch (InputException e) {
        assertThat(e.getMessage()).as("seed %d", seed).contains("code2diagram.yaml");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 600 * TIMES - 1);
  }
}
