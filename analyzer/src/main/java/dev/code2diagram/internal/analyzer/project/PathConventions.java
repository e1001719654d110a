package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.SourceRole;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that people customarily give to tests, examples, benchmarks and copied-in code. */
public final class PathConventions {
  private static final Map<SourceRole, Set<String>> WORDS_BY_ROLE =
      new EnumMap<>(
          Map.of(
              SourceRole.TEST,
              words(
                  "test tests testsuite testsuites testing testcases testdata unittest unittests"
                      + " it its itest itests e2e playwright fixture fixtures tck"),
              SourceRole.EXAMPLE,
              words(
                  "example examples sample samples demo demos showcase playground quickstart"
                      + " quickstarts tutorial tutorials doc docs documentation"),
              SourceRole.BUILD,
              words("xtask buildscript buildscripts"),
              SourceRole.BENCHMARK,
              words("benchmark benchmarks bench microbench microbenchmarks jmh perf jcstress")));

  private static final Pattern TEST_FILE =
      Pattern.compile(
          String.join(
              "|",
              "(^|/)(tests?|tests_\\w+|(e2e|unit|integration)_tests|__(tests|mocks|(test_?)?fixtures)__|(test|bench)[_-]?data|e2e(-\\w+)?|cypress|fixtures|fuzz)/",
              "(^|/)((mocks|specs?)/.*|setupTests)\\.[jt]sx?$",
              "[.-](test|spec|stories|cy)(-d)?\\.[cm]?[jt]sx?$",
              "(^|/)(testing|testutils?|(test)?mocks?|\\w+(?<!la|con|at|pro|speed|back)test)/.*\\.go$",
              "(^|/)(test_[^/]*|conftest|tests?)\\.(py|rs)$",
              "_test\\.(py|go)$",
              "^t/"));
  private static final Pattern BUILD_SCRIPT =
      Pattern.compile(
          String.join(
              "|",
              "(scripts?|tools|webpack|xtask|docker|hack|ci)/.*",
              "(.*/)?(migrations/\\d[^/]*|migrations/__init__\\.py|(alembic|migrations)/(versions/.*|env\\.py)|templates/.*\\.py)",
              "build/.*(?<!\\.go)",
              "misc/[^/]*\\.py",
              "[^/]*(\\.conf(ig)?(\\.\\w+)?\\.[cm]?[jt]s|(gulp|Grunt)file\\.js)",
              "(setup|noxfile)\\.py",
              "build\\.rs"));
  private static final Pattern BUILD_LOGIC_FOLDER =
      Pattern.compile(
          "(?i)(^|[/-])(buildSrc|build-?logic|build-?tools|build-conventions|build-support|dev-?tools/?$)(/|$)|^gradle/");
  private static final Pattern NESTED_EXAMPLE = Pattern.compile("(^|/)_?examples?/.*\\.go$");
  private static final String OUTSIDE_FEATURES =
      "^(?!(.*/)?src/(?!(.*/)?(lib|static|public|assets|js|resources|webapp)/)[^/]+/(.*/)?(vendor|coverage)/)(.*/)?";

  private static final Pattern VENDORED =
      Pattern.compile(
          String.join(
              "|",
              // Deep in a project's sources, "vendor" and "coverage" are words of its business.
              "(^|/)(_vendor|vendored|third[-_]?party|bower_components|site-packages|venv)/",
              OUTSIDE_FEATURES + "vendor/",
              OUTSIDE_FEATURES + "(dist|coverage)/(.*\\.[cm]?[jt]sx?|(.*/)?package\\.json)$",
              "[.-](min|bundle)\\.js$",
              "-\\d+\\.\\d+\\.\\d+(\\.\\w+)?\\.js$"));
  private static final Pattern SERVED_AS_IS =
      Pattern.compile(
          "(^|/)(resources|static|public|assets|webapp|templates)/.*\\.js$|(^|/)static/.*\\.ts$");

  private PathConventions() {}

  /** Tells whether a file is a test, in a language that keeps its tests beside the code. */
  public static boolean isTestFile(String path) {
    return TEST_FILE.matcher(path).find();
  }

  /** Tells whether a file was copied in from another project, or written by a bundler. */
  public static boolean isVendored(String path) {
    return VENDORED.matcher(path).find();
  }

  /** Returns the role that any of these lower-case words names, or else production. */
  static SourceRole roleNamedBy(Collection<String> words) {
    for (Map.Entry<SourceRole, Set<String>> role : WORDS_BY_ROLE.entrySet()) {
      if (!Collections.disjoint(role.getValue(), words)) {
        return role.getKey();
      }
    }
    return SourceRole.PRODUCTION;
  }

  /** The go command leaves out the files and folders whose names begin with an underscore. */
  static boolean isIgnoredByGo(String pathInModule) {
    return pathInModule.endsWith(".go")
        && (pathInModule.startsWith("_") || pathInModule.contains("/_"))
        && !isNestedExample(pathInModule);
  }

  static boolean isBuildScript(String pathInModule) {
    return BUILD_SCRIPT.matcher(pathInModule).matches();
  }

  static boolean isBuildLogic(String moduleFolder) {
    return BUILD_LOGIC_FOLDER.matcher(moduleFolder).find();
  }

  /** Tells whether a file is one of the examples that Go projects keep beside any package. */
  static boolean isNestedExample(String pathInModule) {
    return NESTED_EXAMPLE.matcher(pathInModule).find();
  }

  /** Tells whether a script lies where web servers hand files to the browser unchanged. */
  static boolean isServedAsIs(String pathInModule) {
    return SERVED_AS_IS.matcher(pathInModule).find();
  }

  static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
