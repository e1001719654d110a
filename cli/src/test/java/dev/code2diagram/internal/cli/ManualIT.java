package dev.code2diagram.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the README and the tutorial in Bash, as they are written there. */
class ManualIT {

  private static final Pattern FENCE = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
  private static final Pattern OUTPUT_PATH =
      Pattern.compile("code2diagram-(out|history)/[\\w./-]*\\w(?=`)");
  private static final String END_OF_BLOCK = "=== end of block ===";
  private static final List<String> LINKED = List.of("code2diagram", "fixtures");

  @TempDir Path home;
  private Path checkout;

  /** The stand-in for a checkout keeps the commands' output out of the real one. */
  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = Files.createDirectory(home.resolve("checkout"));
    for (String name : LINKED) {
      Files.createSymbolicLink(checkout.resolve(name), Fixtures.PROJECT_ROOT.resolve(name));
    }
  }

  /** JUnit would remove the links too, but with a warning for each. */
  @AfterEach
  void removeLinks() throws IOException {
    for (String name : LINKED) {
      Files.delete(checkout.resolve(name));
    }
  }

  @Test
  void theReadmesCommandsWriteASiteAndRunTheTests() throws Exception {
    // This test is itself a part of `mvn verify`, so Maven only says how it was called.
    String maven = "mvn() { echo \"Maven ran $*\"; }\n";

    String printed = bash(maven + String.join("", ManualExamples.fences("../README.md", "sh")));

    assertThat(printed).endsWith("Open     code2diagram-out/index.html\nMaven ran verify\n");
    assertThat(checkout.resolve("code2diagram-out/index.html")).content().contains("Bookshop");
    assertThat(checkout.resolve("code2diagram-out/ARCHITECTURE.md")).isNotEmptyFile();
  }

  @Test
  void theTutorialsCommandsPrintAndWriteWhatItSays() throws Exception {
    String tutorial = Files.readString(Fixtures.PROJECT_ROOT.resolve("docs/tutorial.md"));
    String script =
        ManualExamples.fences("tutorial.md", "sh").stream()
            .map(commands -> commands + "printf '" + END_OF_BLOCK + "'\n")
            .collect(joining());

    var outputs = List.of(bash(script).split(END_OF_BLOCK, -1)).iterator();

    // A text block shows the output of the commands above it.
    String printed = "";
    for (var fence : FENCE.matcher(tutorial).results().toList()) {
      assertThat(fence.group(1)).as("the language of a block").isIn("sh", "text");
      if (fence.group(1).equals("sh")) {
        printed = outputs.next();
      } else {
        assertThat(withoutTimes(printed)).matches(outputPattern(fence.group(2)));
      }
    }
    Path project = home.resolve("tutorial-bookshop");
    assertThat(OUTPUT_PATH.matcher(tutorial).results())
        .isNotEmpty()
        .allSatisfy(path -> assertThat(project.resolve(path.group())).exists());
    assertThat(project.resolve("code2diagram-out/diagrams/overview.svg"))
        .content()
        .contains("Takes an order and collects");
    assertThat(project.resolve("code2diagram-out/walkthroughs.html"))
        .content()
        .contains("POST /api/orders");
    assertThat(project.resolve("code2diagram-history/index.html"))
        .content()
        .contains("2 snapshots");
    assertThat(project.resolve("code2diagram-history/latest/changes.html"))
        .content()
        .contains("Catalog and Checkout");
  }

  /** Returns the standard output of the script, which stops at the first command that fails. */
  private String bash(String script) throws Exception {
    Path gitSettings = home.resolve(".gitconfig");
    Files.writeString(gitSettings, "[user]\nname = Reader\nemail = reader@example.org\n");
    var environment = Map.of("HOME", home.toString(), "GIT_CONFIG_GLOBAL", gitSettings.toString());
    return Commands.runProcess(checkout, environment, "bash", "-ec", script).succeeded().out();
  }

  /** A line of three dots stands for any number of lines. All others must be printed exactly. */
  private static Pattern outputPattern(String shown) {
    return Pattern.compile(
        withoutTimes(shown)
            .lines()
            .map(line -> line.equals("...") ? "(?s:.*\n)?" : Pattern.quote(line) + "\n")
            .collect(joining()));
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("site-\\d{8}T\\d{6}Z", "site-TIME");
  }
}
