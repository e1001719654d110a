package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds documented commands that name a script, a target or a file that the repository lacks. The
 * whole repository is searched, since the folder in which a command runs is often not written down.
 * Gradle tasks and Maven profiles are not checked, because plugins and parent builds declare them
 * out of sight.
 */
final class StaleCommands {
  private static final Pattern NPM_SCRIPT = Pattern.compile("npm run ([\\w][\\w:.-]*)(?: .*)?");
  private static final Pattern MAKE_TARGET = Pattern.compile("make ([a-z][\\w-]*)(?: .*)?");
  private static final Pattern COMPOSE =
      Pattern.compile("docker[ -]compose (?:up|watch)(?: -\\S+)*");
  private static final Pattern IMAGE = Pattern.compile("(?m)^ *image: *[\"']?([^\\s\"']+)");
  private static final Pattern BUILDS = Pattern.compile("(?m)^ *(?:build|extends|include):");
  private static final Pattern STORE_IMAGE =
      Pattern.compile("(?:postgres|mysql|mariadb|mongo|redis|memcached|rabbitmq)(?::[\\w.-]+)?");
  private static final Pattern NAMED_FILE =
      Pattern.compile(
          "(?:docker[ -]compose -f |pip3? install -r |(?:ba)?sh |\\./)(\\w[\\w./-]*\\.(?:sh|ya?ml|txt))(?: .*)?");

  /** Matches a command that may bring files which the repository does not have. */
  private static final Pattern BRINGS_FILES =
      Pattern.compile(
          "(?m)^\\W*(?:curl|wget|tar|unzip|npx|npm (?:create|init)|cmake|git submodule|\\./configure) ");

  private final Repository repository;
  private final Map<String, List<String>> textsByName = new HashMap<>();

  StaleCommands(Repository repository) {
    this.repository = repository;
  }

  /** Returns a sentence on what the first stale command of some lines lacks, or an empty string. */
  String doubt(String lines, DocumentSection section) {
    return CommandPurpose.commandsIn(lines).stream()
        .flatMap(command -> lack(command, section).stream())
        .findFirst()
        .orElse("");
  }

  /** Returns a sentence on what a single command needs and the repository lacks. */
  Optional<String> lack(String command, DocumentSection section) {
    if (section.blocks().stream().anyMatch(StaleCommands::bringsFiles)) {
      return Optional.empty();
    }
    Matcher script = NPM_SCRIPT.matcher(command);
    Matcher target = MAKE_TARGET.matcher(command);
    Matcher file = NAMED_FILE.matcher(command);
    if (script.matches() && noneContains("package\\.json", '"' + script.group(1) + '"')) {
      return Optional.of("The repository has no npm script `" + script.group(1) + "`.");
    } else if (target.matches() && lacksTarget(target.group(1))) {
      return Optional.of("The repository has no make target `" + target.group(1) + "`.");
    } else if (file.matches() && lacksFile(file.group(1), section)) {
      return Optional.of("The repository has no file `" + file.group(1) + "`.");
    }
    return COMPOSE.matcher(command).matches() ? lackOfCompose() : Optional.empty();
  }

  /** A Compose file that holds only databases does not run the project, whatever a README says. */
  private Optional<String> lackOfCompose() {
    List<String> files = texts(".*compose.*\\.ya?ml.*");
    if (files.isEmpty()) {
      return Optional.of("The repository has no Compose file.");
    }
    String all = String.join("\n", files);
    List<String> images =
        IMAGE.matcher(all).results().map(image -> image.group(1)).distinct().toList();
    boolean areAllStores =
        !images.isEmpty()
            && !BUILDS.matcher(all).find()
            && images.stream().allMatch(STORE_IMAGE.asMatchPredicate());
    return areAllStores
        ? Optional.of(
            "The Compose file starts only `"
                + String.join("`, `", images)
                + "`, and not the project itself.")
        : Optional.empty();
  }

  /** A block of YAML is most likely a file that the reader is asked to save. */
  private static boolean bringsFiles(DocumentSection.Block block) {
    return block.kind() == DocumentSection.Kind.CODE
        && (block.language().matches("ya?ml") || BRINGS_FILES.matcher(block.text()).find());
  }

  /** A Makefile that includes others or has pattern rules may have targets that it never names. */
  private boolean lacksTarget(String target) {
    String makefiles = "(?i)(gnu)?makefile|.*\\.mk";
    return Stream.of(target, "include ", "%:", "% :", "$(eval")
        .allMatch(text -> noneContains(makefiles, text));
  }

  /** A file that the section names twice may be made by its earlier step. */
  private boolean lacksFile(String path, DocumentSection section) {
    String name = RepoPaths.name(path);
    long mentions =
        section.blocks().stream()
            .flatMap(block -> block.text().lines())
            .filter(line -> line.contains(name))
            .count();
    return mentions == 1
        && repository.named(name).isEmpty()
        && repository.lacks(path)
        && !path.matches("(.*/)?(build|target|dist|bin|out)/.*");
  }

  private boolean noneContains(String fileName, String text) {
    List<String> texts = texts(fileName);
    return !texts.isEmpty() && texts.stream().noneMatch(content -> content.contains(text));
  }

  private List<String> texts(String fileName) {
    return textsByName.computeIfAbsent(
        fileName,
        name -> {
          Predicate<String> isWanted = Pattern.compile(name).asMatchPredicate();
          return repository.paths().stream()
              .filter(path -> isWanted.test(RepoPaths.name(path)))
              .map(path -> repository.text(path, null).orElse(""))
              .toList();
        });
  }
}
