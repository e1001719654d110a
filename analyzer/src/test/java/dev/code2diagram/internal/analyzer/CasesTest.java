package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.support.English;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The cases of dependencies, settings and flows. Each lists the facts that the model must have
 * ({@code +}), and those of which none may begin so ({@code -}).
 */
class CasesTest {
  @TempDir Path root;

  static Stream<CaseFile> cases() {
    return Stream.of("dependencies", "flows", "settings")
        .flatMap(folder -> CaseFile.in(folder).stream());
  }

  static Stream<CaseFile> casesOfCode() {
    return cases().filter(sample -> sample.name().matches("flows-in-.*|vue-.*"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theModelHasTheFactsOfTheCaseHoweverItsFilesAreSaved(CaseFile sample) {
    List<String> facts = factsOf(sample.writeTo(root).analyze().codebase());

    assertThat(facts).containsAll(sample.marked("+ "));
    sample
        .marked("- ")
        .forEach(start -> assertThat(facts).noneMatch(fact -> fact.startsWith(start)));
    assertThat(factsOf(sample.writeAsWindowsTo(root, "UTF-16LE").analyze().codebase()))
        .isEqualTo(facts);
  }

  @ParameterizedTest
  @MethodSource("casesOfCode")
  void noDamageCrashesOrHangsTheAnalysis(CaseFile sample) {
    sample.assertSurvivesDamage(root, 10);
  }

  private static List<String> factsOf(Codebase codebase) {
    List<String> facts = new ArrayList<>();
    for (BuildModule module : codebase.modules()) {
      String user = "module " + module.id() + " uses ";
      facts.add("module " + module.id() + " is " + English.word(module.role()));
      module.dependsOn().forEach(used -> facts.add(user + used));
      module
          .libraries()
          .forEach(
              library ->
                  facts.add(
                      (user + "library " + library.name() + " " + library.version()).strip()));
    }
    codebase
        .types()
        .forEach(type -> facts.add("type " + type.id() + " is " + English.word(type.role())));
    codebase.dependencies().forEach(use -> facts.add("type " + use.from() + " uses " + use.to()));
    codebase
        .behaviour()
        .calls()
        .forEach(call -> facts.add("method " + call.from() + " calls " + call.to()));
    codebase.behaviour().systems().forEach(system -> facts.add("system " + system.name()));
    codebase
        .behaviour()
        .services()
        .forEach(
            service ->
                facts.add("service " + service.name() + " is " + English.word(service.kind())));
    codebase.behaviour().entities().forEach(entity -> facts.add("table " + entity.table()));
    for (Setting setting : codebase.behaviour().settings()) {
      setting.definedAt().forEach(place -> facts.add("setting " + setting.key() + " is defined"));
      setting.readAt().forEach(place -> facts.add("setting " + setting.key() + " is read"));
    }
    for (Flow flow : codebase.behaviour().flows()) {
      for (Flow.Step step : flow.steps()) {
        String access = step.access() == null ? "" : English.word(step.access());
        facts.add(
            Stream.of(
                    "flow",
                    flow.title() + ":",
                    English.word(step.kind()),
                    Ids.shortName(step.to()),
                    step.detail(),
                    access,
                    step.note())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")));
        step.blocks()
            .forEach(block -> facts.add("flow " + flow.title() + ": when " + block.label()));
      }
    }
    for (Diagnostic diagnostic : codebase.diagnostics()) {
      String kind =
          diagnostic.missing() == null
              ? English.word(diagnostic.severity())
              : "gap in " + English.word(diagnostic.missing());
      facts.add(kind + " at " + diagnostic.place());
    }
    return facts;
  }
}
