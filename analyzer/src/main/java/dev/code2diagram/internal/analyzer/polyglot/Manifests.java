package dev.code2diagram.internal.analyzer.polyglot;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code package.json}, {@code pyproject.toml}, {@code go.mod} and {@code Cargo.toml}. */
public final class Manifests {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();
  private static final Pattern REQUIREMENT =
      Pattern.compile(
          "\\s*+([A-Za-z0-9][\\w.-]*+)(?![:+])\\s*+(?:\\[[^]]*+])?\\s*+([<>=~!][^;#]*+)?.*");
  private static final Pattern GO_REQUIREMENT =
      Pattern.compile("(?m)^(?:require)?\\h++([\\w.~/-]++)\\h++(v\\S++)\\h*+$");

  private static final Pattern SETUP_NAME =
      Pattern.compile("(?mi)(?:^name\\h*+=\\h*+|\\bsetup\\(\\s*+name\\h*+=\\h*+[\"'])([\\w.-]++)");

  /** A list in a script, or the indented lines of a settings file. */
  private static final Pattern SETUP_NEEDS =
      Pattern.compile(
          "(?s)\\binstall_requires\\h*+=\\h*+(\\[.*?]\\h*+,?\\h*+\\R|\\R.*?(?=\\R\\S|\\z))");

  private Manifests() {}

  public static boolean isManifest(String file) {
    return Stream.of(Language.values())
        .anyMatch(language -> language.manifests().contains(RepoPaths.name(file)));
  }

  /** By folder. */
  static Map<String, Project> read(
      Repository repository, Language language, Predicate<String> isWanted) {
    Map<String, Project> projects = new TreeMap<>();
    for (String name : language.manifests()) {
      repository.named(name).stream()
          .filter(isWanted)
          .forEach(
              file ->
                  projects.computeIfAbsent(
                      RepoPaths.parent(file), folder -> project(repository, language, file)));
    }
    // One that only says which kind of modules a folder has is no package.
    projects
        .values()
        .removeIf(
            project ->
                !project.folder.isEmpty()
                    && project.manifest.size() == 1
                    && project.manifest.has("type"));
    Map<String, Project> byName = new HashMap<>();
    projects.values().forEach(project -> byName.putIfAbsent(project.name, project));
    byName.remove("");
    for (Project project : projects.values()) {
      if (language == Language.RUST) {
        crates(project, projects);
      } else {
        Stream.concat(
                project.needs.keySet().stream(),
                project.manifest.path("devDependencies").propertyStream().map(Map.Entry::getKey))
            .filter(byName::containsKey)
            .forEach(name -> project.neighbours.put(name, byName.get(name)));
      }
    }
    return projects;
  }

  /** JSON, which may have comments, or TOML. Missing, with a warning, when it is malformed. */
  public static JsonNode document(Repository repository, String file) {
    try {
      return (file.endsWith(".toml") ? new TomlMapper() : JSON)
          .readTree(repository.text(file, null).orElse(""));
    } catch (JsonProcessingException e) {
      repository
          .findings()
          .failInPart(
              file,
              e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr()),
              "not valid "
                  + (file.endsWith(".toml") ? "TOML" : "JSON")
                  + ", so what it declares is unknown");
      return MissingNode.getInstance();
    }
  }

  private static Project project(Repository repository, Language language, String file) {
    boolean isDocument = file.endsWith(".json") || file.endsWith(".toml");
    JsonNode manifest = isDocument ? document(repository, file) : MissingNode.getInstance();
    String text = isDocument ? "" : repository.text(file, null).orElse("");
    var project = new Project(language, RepoPaths.parent(file), file, manifest);
    JsonNode about =
        Stream.of(manifest.path("package"), manifest.path("project"), manifest.at("/tool/poetry"))
            .filter(table -> table.has("name"))
            .findFirst()
            .orElse(manifest);
    project.name = about.path("name").asText("");
    project.description = about.path("description").asText("").strip();
    switch (language) {
      case SCRIPT ->
          Stream.of("dependencies", "peerDependencies", "optionalDependencies")
              .flatMap(table -> manifest.path(table).propertyStream())
              .forEach(need -> project.needs.put(need.getKey(), need.getValue().asText()));
      case PYTHON -> {
        Stream.of("setup.cfg", "setup.py")
            .map(name -> RepoPaths.join(project.folder, name))
            .filter(repository::hasFile)
            .forEach(setup -> readSetup(project, repository.text(setup, null).orElse("")));
        project.name = normal(project.name);
        addNeeds(
            project,
            Stream.concat(
                about
                    .path("dependencies")
                    .valueStream()
                    .filter(need -> about.path("dependencies").isArray())
                    .map(JsonNode::asText),
                file.endsWith(".txt") ? text.lines() : Stream.empty()));
        manifest
            .at("/tool/poetry/dependencies")
            .propertyStream()
            .filter(need -> !need.getKey().equals("python"))
            .forEach(need -> project.needs.put(normal(need.getKey()), need.getValue().asText()));
      }
      case GO -> {
        project.name =
            Pattern.compile("(?m)^module\\h++\"?([^\\s\"]++)")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
        GO_REQUIREMENT
            .matcher(text)
            .results()
            .forEach(need -> project.needs.put(need.group(1), need.group(2)));
      }
      case RUST -> {}
    }
    return project;
  }

  /** What setuptools is told in plain words, in its script or its settings. */
  private static void readSetup(Project project, String text) {
    Matcher name = SETUP_NAME.matcher(text);
    if (project.name.isEmpty() && name.find()) {
      project.name = name.group(1);
    }
    Matcher needs = SETUP_NEEDS.matcher(text);
    if (needs.find()) {
      addNeeds(project, Stream.of(needs.group(1).split("[\"'\\n]", -1)));
    }
  }

  private static void addNeeds(Project project, Stream<String> requirements) {
    requirements
        .map(REQUIREMENT::matcher)
        .filter(Matcher::matches)
        .forEach(
            need ->
                project.needs.put(
                    normal(need.group(1)), Objects.requireNonNullElse(need.group(2), "").strip()));
  }

  /** A crate of the repository is one that is needed by its path, which the workspace may give. */
  private static void crates(Project crate, Map<String, Project> all) {
    Project workspace =
        all.values().stream()
            .filter(
                other ->
                    other.manifest.has("workspace")
                        && RepoPaths.within(other.folder, crate.manifestFile))
            .reduce((outer, inner) -> inner)
            .orElse(crate);
    Stream.concat(Stream.of(crate.manifest), crate.manifest.path("target").valueStream())
        .flatMap(table -> Stream.of(table.path("dependencies"), table.path("build-dependencies")))
        .flatMap(JsonNode::propertyStream)
        .forEach(
            need -> {
              boolean inherits = need.getValue().path("workspace").asBoolean();
              JsonNode declared =
                  inherits
                      ? workspace.manifest.at("/workspace/dependencies").path(need.getKey())
                      : need.getValue();
              crate.needs.put(
                  need.getKey(),
                  (declared.isObject() ? declared.path("version") : declared).asText());
              Optional.of(declared.path("path"))
                  .filter(JsonNode::isTextual)
                  .flatMap(
                      path ->
                          RepoPaths.resolve((inherits ? workspace : crate).folder, path.asText()))
                  .map(all::get)
                  .ifPresent(other -> crate.neighbours.put(need.getKey(), other));
            });
  }

  private static String normal(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_.]+", "-");
  }
}
