package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Compares the third-party notice with what the packaged jar really holds. */
class ThirdPartyNoticeIT {
  private static final String FOLDER = "META-INF/third-party/";
  private static final String EDITOR = "dev/code2diagram/internal/editor/editor";
  private static final Pattern TEXT_REFERENCE = Pattern.compile("(?m)^Text (\\d+):");

  /** These words are in the full text of a licence, and not in a mere pointer to it. */
  private static final Pattern GRANT =
      Pattern.compile(
          "(?i)hereby grant|permission to use|redistribution and use|TERMS AND CONDITIONS|Statement of Purpose");

  private ZipFile jar;

  /** The texts of each entry, by the entry's name and version. */
  private final Map<String, String> entries = new HashMap<>();

  @BeforeEach
  void readTheNotice() throws IOException {
    jar = new ZipFile(Fixtures.PROJECT_ROOT.resolve("cli/target/code2diagram.jar").toFile());
    String[] parts = read(FOLDER + "THIRD-PARTY.txt").split("\n##### Text \\d+\n", -1);
    Stream.of(parts[0].split("\n=== ", -1))
        .skip(1)
        .forEach(
            entry ->
                entries.put(
                    entry.substring(0, entry.indexOf('\n')),
                    TEXT_REFERENCE
                        .matcher(entry)
                        .results()
                        .map(reference -> parts[Integer.parseInt(reference.group(1))])
                        .collect(Collectors.joining())));
  }

  @AfterEach
  void closeTheJar() throws IOException {
    jar.close();
  }

  @Test
  void everyLibraryWithAClassInTheJarHasAnEntry() throws IOException, URISyntaxException {
    Set<String> libraries = new TreeSet<>();
    for (String name : names()) {
      if (name.endsWith(".class") && !name.startsWith("dev/code2diagram/")) {
        var source = (JarURLConnection) ClassLoader.getSystemResource(name).openConnection();
        Path version = Path.of(source.getJarFileURL().toURI()).getParent();
        libraries.add(version.getParent().getFileName() + " " + version.getFileName());
      }
    }

    assertThat(libraries).hasSizeGreaterThan(50);
    entries.keySet().forEach(key -> libraries.remove(key.substring(key.indexOf(':') + 1)));
    assertThat(libraries).as("libraries without an entry").isEmpty();
  }

  @Test
  void everyEntryHasTheFullTextOfALicence() {
    assertThat(entries)
        .isNotEmpty()
        .allSatisfy(
            (name, texts) ->
                assertThat(texts).as(name).containsPattern(GRANT).doesNotContain("${copyright"));
  }

  @Test
  void theEditorsPackagesAndFontsHaveEntries() throws IOException {
    assumeTrue(jar.getEntry(EDITOR + ".js") != null, "The jar was built without the editor");
    String bundle = read(EDITOR + ".js") + read(EDITOR + ".css");
    Set<String> expected =
        new TreeSet<>(
            List.of("@excalidraw/excalidraw", "react", "react-dom", "roughjs", "harfbuzzjs"));
    Path fonts =
        Fixtures.PROJECT_ROOT.resolve("node_modules/@excalidraw/excalidraw/dist/prod/fonts");
    try (Stream<Path> files = Files.walk(fonts)) {
      for (Path font : files.filter(Files::isRegularFile).toList()) {
        if (bundle.contains(Base64.getEncoder().encodeToString(Files.readAllBytes(font)))) {
          expected.add("font-" + font.getParent().getFileName());
        }
      }
    }

    assertThat(expected).contains("font-Excalifont", "font-Assistant");
    assertThat(entries.keySet())
        .map(key -> key.substring(0, key.indexOf(' ')))
        .containsAll(expected);
  }

  @Test
  void noLibrarysLicencePassesForThatOfTheJar() {
    assertThat(names())
        .contains(FOLDER + "jsqlparser/LICENSE", FOLDER + "jackson-core/META-INF/NOTICE")
        .filteredOn(name -> !name.startsWith(FOLDER) && !name.endsWith(".class"))
        .filteredOn(name -> name.matches("(?i).*(licen[cs]e|notice|copying|about.*\\.html).*"))
        .isEmpty();
  }

  private List<String> names() {
    return jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
  }

  private String read(String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
