package dev.code2diagram.internal.analyzer.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.TextDecoder;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.SourceRole;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A module as its build file declares it: a Maven module, a Gradle project, an npm package, a
 * Python distribution, a Go module or a crate. A {@link BuildReader} fills in the fields. Modules
 * refer to each other by folder, because names are unique only within one build.
 */
public final class DeclaredModule {
  /** The platform of Java and Kotlin. */
  public static final String JVM = Language.JAVA.traits().platform();

  /** Matches the places where builds keep sample projects and templates that they do not build. */
  private static final Pattern TEST_DATA =
      Pattern.compile("(^|/)src/(it|test|[^/]+/(java|resources|projects))/");

  public final String platform;
  public final String folder;

  /** The path of the build file, which is empty for sources that no build file claims. */
  public final String buildFile;

  /** The name by which other modules depend on this one. It may be empty. */
  public String name;

  /** A name for people, where the build has one. */
  public String title = "";

  public String description = "";

  /** Whether the module only helps to build the others, as a Gradle plugin does. */
  public boolean buildLogic;

  /** Whether the build file is there to hold other modules together, as a workspace's does. */
  public boolean isWorkspaceRoot;

  public @Nullable Charset encoding;

  /** The content of a JSON or TOML build file, in which import resolvers look up entry files. */
  public JsonNode manifest = MissingNode.getInstance();

  public final Set<String> mainRoots = new TreeSet<>();
  public final Set<String> testRoots = new TreeSet<>();

  /** The names of the main classes that the build itself runs, such as code generators. */
  public final Set<String> programsOfTheBuild = new TreeSet<>();

  public final Set<String> dependsOn = new TreeSet<>();
  public final Set<String> testsDependOn = new TreeSet<>();
  public final List<Library> libraries = new ArrayList<>();

  /** The parent, bills of materials and plugins from outside that set its libraries' versions. */
  public final List<Library> platforms = new ArrayList<>();

  /** The modules of the repository that this one depends on, by the name that its imports use. */
  public final Map<String, DeclaredModule> importableModules = new TreeMap<>();

  SourceRole role = SourceRole.PRODUCTION;
  String id = "";

  /** Creates a module of Java or Kotlin code. */
  public DeclaredModule(String name, String folder, String buildFile) {
    this(JVM, name, folder, buildFile);
  }

  public DeclaredModule(String platform, String name, String folder, String buildFile) {
    this.platform = platform;
    this.name = name;
    this.folder = folder;
    this.buildFile = buildFile;
  }

  /** Tells whether a build file that no build lists is test data or a template, not a project. */
  public static boolean isTestData(String buildFile) {
    return TEST_DATA.matcher(buildFile).find();
  }

  /** Returns the module's id in the model. Ids are assigned once all build files have been read. */
  public String id() {
    return id;
  }

  boolean isOnJvm() {
    return platform.equals(JVM);
  }

  /** Records a dependency on another module of the repository, which imports call by this name. */
  public void dependOn(String importName, DeclaredModule other) {
    importableModules.put(importName, other);
    dependsOn.add(other.folder);
  }

  public void declareEncoding(String charsetName, DiagnosticLog log) {
    encoding = TextDecoder.charset(charsetName).orElse(null);
    if (encoding == null) {
      log.warn(
          buildFile,
          0,
          "unknown source encoding '" + charsetName + "'; reading its sources as UTF-8");
    }
  }
}
