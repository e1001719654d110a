package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.TextDecoder;
import dev.code2diagram.internal.model.Library;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A module as its build file declares it; a reader fills it in. Modules refer to each other by
 * folder, because names are unique only within one build.
 */
public final class DeclaredModule {
  /** Where build tools keep sample projects and templates that are not part of the build. */
  private static final Pattern TEST_DATA =
      Pattern.compile("(^|/)src/(it|test|[^/]+/(java|resources|projects))/");

  public final String folder;
  public final String buildFile;
  public String name;

  /** A name for people, where the build has one. */
  public String title = "";

  public String description = "";
  public boolean buildLogic;
  public @Nullable Charset encoding;
  public final Set<String> mainRoots = new TreeSet<>();
  public final Set<String> testRoots = new TreeSet<>();
  public final Set<String> dependsOn = new TreeSet<>();
  public final Set<String> testsDependOn = new TreeSet<>();
  public final List<Library> libraries = new ArrayList<>();

  public DeclaredModule(String name, String folder, String buildFile) {
    this.name = name;
    this.folder = folder;
    this.buildFile = buildFile;
  }

  /** Whether a build file that no build lists is test data or a template, not a project. */
  public static boolean isTestData(String buildFile) {
    return TEST_DATA.matcher(buildFile).find();
  }

  public void declareEncoding(String charsetName, DiagnosticLog findings) {
    encoding = TextDecoder.charset(charsetName).orElse(null);
    if (encoding == null) {
      findings.warn(
          buildFile,
          0,
          "unknown source encoding '" + charsetName + "'; reading its sources as UTF-8");
    }
  }
}
