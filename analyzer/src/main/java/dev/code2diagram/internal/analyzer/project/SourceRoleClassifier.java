package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads what code is for from the names of modules and source sets, never from package names. */
public final class SourceRoleClassifier {
  private static final Map<SourceRole, Set<String>> WORDS =
      new EnumMap<>(
          Map.of(
              SourceRole.TEST,
              Set.of(
                  "test",
                  "tests",
                  "testsuite",
                  "testsuites",
                  "testing",
                  "testcases",
                  "testdata",
                  "unittest",
                  "unittests",
                  "it",
                  "its",
                  "itest",
                  "itests",
                  "e2e",
                  "fixture",
                  "fixtures",
                  "tck"),
              SourceRole.EXAMPLE,
              Set.of(
                  "example",
                  "examples",
                  "sample",
                  "samples",
                  "demo",
                  "demos",
                  "showcase",
                  "playground",
                  "quickstart",
                  "quickstarts",
                  "tutorial",
                  "tutorials",
                  "docs",
                  "documentation"),
              SourceRole.BUILD,
              Set.of("poet", "buildscript", "buildscripts"),
              SourceRole.BENCHMARK,
              Set.of(
                  "benchmark",
                  "benchmarks",
                  "bench",
                  "microbench",
                  "microbenchmarks",
                  "jmh",
                  "perf",
                  "jcstress")));
  private static final Pattern BUILD_LOGIC =
      Pattern.compile(
          "(?i)(^|[/-])(buildSrc|build-?logic|build-?tools|build-conventions|build-support|dev-?tools/?$)(/|$)|^gradle/");

  /** Words that are as often a subject, as in it-assets and docs-service. */
  private static final Set<String> ONLY_AT_THE_END = Set.of("it", "its", "docs", "documentation");

  /** A module that bundles everything may bundle these too. */
  private static final Pattern INTEGRATION_TESTS = Pattern.compile("[-/]its?$");

  private static final Set<String> SUPPORT =
      Set.of("common", "commons", "shared", "util", "utils", "base");

  private static final Set<String> HARNESSES =
      Set.of("org.openjdk.jmh:jmh-core", "com.google.caliper:caliper");
  private static final int MOST_LIBRARIES_OF_A_BENCHMARK = 4;

  private SourceRoleClassifier() {}

  public static SourceRole ofWords(Collection<String> words) {
    return WORDS.entrySet().stream()
        .filter(entry -> !Collections.disjoint(entry.getValue(), words))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(SourceRole.PRODUCTION);
  }

  /** The role of each module, by folder. */
  static Map<String, SourceRole> ofModules(
      Map<String, DeclaredModule> modules, Set<String> withMainSources) {
    // In a project that is itself called "shop-demo", the word says nothing about a module.
    DeclaredModule root = modules.get("");
    List<String> projectWords =
        root == null || root.buildFile.isEmpty() ? List.of() : Words.lowerCase(root.name);
    Map<String, SourceRole> roles = new HashMap<>();
    modules.forEach(
        (folder, module) -> {
          List<String> words = new ArrayList<>(Words.lowerCase(folder + "/" + module.name));
          words.removeAll(projectWords);
          words.removeIf(
              word ->
                  ONLY_AT_THE_END.contains(word)
                      && !(folder + "/" + module.name + "/")
                          .toLowerCase(Locale.ROOT)
                          .contains(word + "/"));
          roles.put(
              folder,
              module.buildLogic || BUILD_LOGIC.matcher(folder).find()
                  ? SourceRole.BUILD
                  : folder.isEmpty()
                      ? SourceRole.PRODUCTION
                      : isBenchmark(module) ? SourceRole.BENCHMARK : ofWords(words));
        });
    Deque<String> production =
        withMainSources.stream()
            .filter(folder -> roles.get(folder) == SourceRole.PRODUCTION)
            .collect(Collectors.toCollection(ArrayDeque::new));
    // When nothing but helpers would be left, the "demos" are the system.
    if (production.stream()
        .allMatch(folder -> !Collections.disjoint(SUPPORT, Words.lowerCase(folder)))) {
      roles.replaceAll(
          (folder, role) ->
              role == SourceRole.BUILD || (role != SourceRole.EXAMPLE && !production.isEmpty())
                  ? role
                  : SourceRole.PRODUCTION);
    }
    // Whatever production code is built on is production code, whatever it is called.
    while (!production.isEmpty()) {
      for (String needed : Objects.requireNonNull(modules.get(production.poll())).dependsOn) {
        if (modules.containsKey(needed)
            && !INTEGRATION_TESTS.matcher(needed).find()
            && roles.put(needed, SourceRole.PRODUCTION) != SourceRole.PRODUCTION) {
          production.add(needed);
        }
      }
    }
    return roles;
  }

  /** Whatever it is called, a module whose main code is built on a benchmark harness. */
  private static boolean isBenchmark(DeclaredModule module) {
    return module.libraries.size() <= MOST_LIBRARIES_OF_A_BENCHMARK
        && module.libraries.stream().anyMatch(library -> HARNESSES.contains(library.name()));
  }
}
