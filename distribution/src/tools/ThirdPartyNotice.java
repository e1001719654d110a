import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.model.License;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * Writes the notice of all libraries and fonts in the jar, and copies each one's licence files to a
 * folder of its own. It fails when one has no licence text.
 *
 * <p>The build runs it with the jar's libraries as its class path, and it reads only local files.
 * Its arguments are the output folder, third-party.toml, and the jar of license-maven-plugin, which
 * has the standard texts of the common licences.
 */
final class ThirdPartyNotice {
  private static final String EDITOR = "dev/code2diagram/internal/editor/";
  private static final Pattern LICENCE_FILE =
      Pattern.compile(
          "(?i)(?!.*\\.class$)(licenses/.+|META-INF/(AL|LGPL)[\\d.]+|about[^/]*\\.html|(.*/)?[^/]*(licen[cs]e|notice|copying|third-party)[^/]*)");
  private static final String INTRODUCTION =
      """
      Third-party software in code2diagram

      This file lists the libraries and fonts in code2diagram.jar, and then the texts of their licences and
      notices. It says nothing about the terms of code2diagram itself.

      The licences are named as each library declares them. The source of a Java library is published beside
      its jar, under the coordinates given here, and at the address of its project.
      """;

  /** A library or a font, with the licence files that came with it. */
  record Component(
      String name, String version, List<String> licences, String url, Map<String, String> files) {
    String folder() {
      return name.substring(name.indexOf(':') + 1);
    }
  }

  /** The licences whose text can be supplied for a library that comes without it. */
  enum StandardLicence {
    APACHE_2("Apache.*2", "apache_v2/license.txt", ""),
    BSD_2("BSD.2", "bsd_2/license.txt.ftl", "Redistribution and use"),
    EPL_1("(Eclipse Public|EPL).*1\\.0", "epl_only_v1/license.txt", ""),
    EPL_2("(Eclipse Public|EPL).*2\\.0", "epl_only_v2/license.txt", ""),
    // Version 3 of the LGPL is a set of additions to the GPL, so it needs both texts.
    GPL_3("GPL-3", "gpl_v3/license.txt", ""),
    LGPL_2_1("(Lesser|LGPL).*2\\.1", "lgpl_v2_1/license.txt", ""),
    LGPL_3("LGPL-3", "lgpl_v3/license.txt", ""),
    MIT("\\bMIT\\b", "mit/license.txt.ftl", "Permission is hereby granted"),
    OFL_1_1("(Open Font|OFL).*1\\.1", "", "");

    final Pattern declaredAs;
    final String file;

    /**
     * For a licence that names the copyright holder, the words by which the library's own copy is
     * recognised. It is empty for a licence whose text is the same for all.
     */
    final String opening;

    StandardLicence(String declaredAs, String file, String opening) {
      this.declaredAs = Pattern.compile(declaredAs, Pattern.CASE_INSENSITIVE);
      this.file = file;
      this.opening = opening;
    }
  }

  private final JsonNode supplement;
  private final ZipFile standardTexts;

  private ThirdPartyNotice(JsonNode supplement, ZipFile standardTexts) {
    this.supplement = supplement;
    this.standardTexts = standardTexts;
  }

  public static void main(String[] arguments) throws IOException, XmlPullParserException {
    List<Component> components = javaLibraries();
    components.addAll(editorComponents());
    Path output = Files.createDirectories(Path.of(arguments[0]));
    try (var standardTexts = new ZipFile(arguments[2])) {
      var notice =
          new ThirdPartyNotice(new TomlMapper().readTree(new File(arguments[1])), standardTexts);
      Files.writeString(output.resolve("THIRD-PARTY.txt"), notice.describe(components));
    }
    for (Component component : components) {
      for (Map.Entry<String, String> file : component.files().entrySet()) {
        Path copy = output.resolve(component.folder()).resolve(file.getKey());
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, file.getValue());
      }
    }
  }

  private static List<Component> javaLibraries() throws IOException, XmlPullParserException {
    List<Component> libraries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (!Files.isDirectory(jar) && !jar.getFileName().toString().startsWith("code2diagram-")) {
        libraries.add(javaLibrary(jar));
      }
    }
    libraries.sort(Comparator.comparing(Component::name));
    return libraries;
  }

  /** Describes a jar in Maven's local repository, which also holds its POM and those above it. */
  private static Component javaLibrary(Path jar) throws IOException, XmlPullParserException {
    Path folder = jar.getParent();
    String version = folder.getFileName().toString();
    String artifact = folder.getParent().getFileName().toString();
    Model pom = readPom(folder.resolve(artifact + "-" + version + ".pom"));
    String group = pom.getGroupId() != null ? pom.getGroupId() : pom.getParent().getGroupId();
    Path repository = folder.resolve("../".repeat(group.split("\\.").length + 2)).normalize();

    List<License> licences = List.of();
    String url = "";
    while (true) {
      if (licences.isEmpty()) {
        licences = pom.getLicenses();
      }
      if (url.isEmpty() && pom.getUrl() != null && !pom.getUrl().contains("${")) {
        url = pom.getUrl();
      }
      Parent parent = pom.getParent();
      if (parent == null) {
        break;
      }
      pom =
          readPom(
              repository
                  .resolve(parent.getGroupId().replace('.', '/'))
                  .resolve(parent.getArtifactId())
                  .resolve(parent.getVersion())
                  .resolve(parent.getArtifactId() + "-" + parent.getVersion() + ".pom"));
    }
    List<String> names = licences.stream().map(License::getName).toList();
    return new Component(group + ":" + artifact, version, names, url, licenceFiles(jar));
  }

  private static Model readPom(Path file) throws IOException, XmlPullParserException {
    try (InputStream in = Files.newInputStream(file)) {
      return new MavenXpp3Reader().read(in, false);
    }
  }

  private static Map<String, String> licenceFiles(Path jar) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && LICENCE_FILE.matcher(entry.getName()).matches()) {
          files.put(entry.getName(), read(zip.getInputStream(entry)));
        }
      }
    }
    return files;
  }

  /** Returns the editor's npm packages and fonts, or nothing if it was built without Node. */
  private static List<Component> editorComponents() throws IOException {
    if (ClassLoader.getSystemResource(EDITOR + "editor.js") == null) {
      return List.of();
    }
    return new ObjectMapper()
        .readValue(read(resource(EDITOR + "editor-licenses.json")), new TypeReference<>() {});
  }

  /** Returns the notice. A text that several components share is printed once. */
  private String describe(List<Component> components) throws IOException {
    var notice = new StringBuilder(INTRODUCTION);
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (Component component : components) {
      notice.append("\n=== " + component.name() + " " + component.version() + "\n");
      component.licences().forEach(licence -> notice.append("Licence: " + licence + "\n"));
      if (!component.url().isEmpty()) {
        notice.append("Project: " + component.url() + "\n");
      }
      supplied("notes", component).ifPresent(note -> notice.append("Note: " + note + "\n"));
      for (Map.Entry<String, String> text : textsOf(component).entrySet()) {
        String plain = text.getValue().replace("\r\n", "\n").strip();
        int number = numbers.computeIfAbsent(plain, unused -> numbers.size() + 1);
        notice.append("Text " + number + ": " + text.getKey() + "\n");
      }
    }
    numbers.forEach(
        (text, number) -> notice.append("\n\n##### Text " + number + "\n\n" + text + "\n"));
    return notice.toString();
  }

  /** Returns the component's own licence files and the standard texts that it needs, by title. */
  private Map<String, String> textsOf(Component component) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>(component.files());
    boolean licensed =
        texts.keySet().stream().anyMatch(file -> file.matches("(?i).*(licen[cs]e|about).*"));
    for (StandardLicence licence : StandardLicence.values()) {
      Optional<String> declared =
          component.licences().stream().filter(licence.declaredAs.asPredicate()).findFirst();
      if (declared.isEmpty()) {
        continue;
      }
      licensed = true;
      boolean hasOwnCopy =
          !licence.opening.isEmpty()
              && component.files().values().stream().anyMatch(own -> own.contains(licence.opening));
      if (!hasOwnCopy) {
        texts.put("the standard text of " + declared.get(), standardText(licence, component));
      }
    }
    if (!licensed || component.licences().isEmpty()) {
      throw new IllegalStateException(
          "%s has no licence text. It declares %s; add its licence to StandardLicence."
              .formatted(component.name(), component.licences()));
    }
    return texts;
  }

  private String standardText(StandardLicence licence, Component component) throws IOException {
    if (licence == StandardLicence.OFL_1_1) {
      String inter = read(resource("com/formdev/flatlaf/fonts/inter/LICENSE.txt"));
      return inter.substring(inter.indexOf("This Font Software is licensed"));
    }
    String text =
        read(
            standardTexts.getInputStream(
                standardTexts.getEntry("META-INF/licenses/" + licence.file)));
    if (licence.opening.isEmpty()) {
      return text;
    }
    Optional<String> copyright = supplied("copyrights", component);
    if (copyright.isEmpty()) {
      throw new IllegalStateException(
          component.name() + " comes without its licence. Add its copyright to third-party.toml.");
    }
    return text.replaceFirst("Copyright .*", Matcher.quoteReplacement(copyright.get().strip()));
  }

  /** Looks the component up in a table of third-party.toml, where a key may end in a star. */
  private Optional<String> supplied(String table, Component component) {
    for (Map.Entry<String, JsonNode> entry : supplement.path(table).properties()) {
      String key = entry.getKey();
      if (key.endsWith("*")
          ? component.name().startsWith(key.substring(0, key.length() - 1))
          : component.name().equals(key)) {
        return Optional.of(entry.getValue().asText());
      }
    }
    return Optional.empty();
  }

  private static InputStream resource(String name) throws IOException {
    URL found = ClassLoader.getSystemResource(name);
    return Objects.requireNonNull(found, name + " is not on the class path").openStream();
  }

  /** Reads a text as UTF-8, or as Latin-1 when it is not valid UTF-8, and closes the stream. */
  private static String read(InputStream in) throws IOException {
    try (in) {
      byte[] bytes = in.readAllBytes();
      try {
        return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        return new String(bytes, ISO_8859_1);
      }
    }
  }
}
