package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.LineSearch;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the places where code reads a setting that the model does not list, so that the list of
 * settings can say that it is incomplete.
 */
final class UnlistedSettings {
  /** A way of reading settings, with a word that each line of that kind contains. */
  private record Reading(List<String> cues, Pattern call, String message) {}

  private static final List<Reading> READINGS =
      List.of(
          new Reading(
              List.of("env", "Env"),
              Pattern.compile(
                  "\\b(?:os\\.(?:[gG]etenv\\(|LookupEnv\\(|environ(?:\\[|\\.get\\())|System\\.getenv\\((?!\\))|(?:process|import\\.meta)\\.env[.\\[](?!NODE_ENV|(?:DEV|PROD|MODE|SSR|BASE_URL)\\b)|(?:[=(,] ?)(?:process|import\\.meta)\\.env(?![\\w.?\\[])|env::var(?:_os)?\\(|Deno\\.env\\.get\\()"),
              "the environment variables that are read here are not listed"),
          new Reading(
              List.of("Propert"),
              Pattern.compile(
                  "\\bget(?:Required|Int|Long|Boolean|String|Array)?Property\\((?:\"[\\w.-]+\"|[\\w.]*[A-Z_]{3}\\b)"),
              "the properties that are read here are not listed"),
          new Reading(
              List.of("viper", "env", "onfig", "ettings"),
              Pattern.compile(
                  "\\bviper\\.Get\\w*\\(|\\(BaseSettings\\)|`[^`]*\\benv(?:config)?:\"|#\\[(?:arg|clap)\\(.*\\benv\\b|\\benviron\\.Env\\(|\\benvy::|\\bConfig::builder\\(|\\bConfigFactory\\.load\\(|\\bextends (?:io\\.dropwizard\\S+)?Configuration \\{|\\b(?:[cC]onfig(?:Service)?|settings)\\.get(?:[A-Za-z]{3,8})?(?:<\\w+>)?\\([\"']"),
              "the settings that are read here, through a library or a settings object, are not listed"));

  private static final LineSearch CUED_LINES =
      new LineSearch(READINGS.stream().flatMap(reading -> reading.cues().stream()).toList());

  private UnlistedSettings() {}

  /** Returns the first such place of each kind in each file. */
  static List<Diagnostic> of(Repository repository, Codebase codebase) {
    Set<String> listedPlaces =
        codebase.behaviour().settings().stream()
            .flatMap(setting -> setting.readAt().stream())
            .map(place -> place.file() + ":" + place.line())
            .collect(Collectors.toSet());
    List<String> files =
        codebase.types().stream()
            .filter(type -> type.domain() != null && !type.generated())
            .map(CodeType::file)
            .distinct()
            .sorted()
            .toList();
    return Workers.map(
            files, file -> inFile(file, repository.text(file, null).orElse(""), listedPlaces))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Diagnostic> inFile(String file, String text, Set<String> listedPlaces) {
    List<Diagnostic> places = new ArrayList<>();
    List<LineSearch.Line> lines = CUED_LINES.in(text);
    for (Reading reading : READINGS) {
      for (LineSearch.Line line : lines) {
        String code = line.text();
        if (reading.cues().stream().anyMatch(code::contains)
            && !DeprecationMarker.isComment(code.strip())
            && reading.call().matcher(code).find()
            && !listedPlaces.contains(file + ":" + line.number())) {
          places.add(Diagnostic.info(file, line.number(), reading.message()));
          break;
        }
      }
    }
    return places;
  }
}
