package dev.code2diagram.internal.analyzer.files;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The customary names of deployment files. People keep these files in {@code build} and in a few
 * hidden folders, from which nothing else is read.
 */
public final class DeploymentFileNames {
  private static final Set<String> SEARCHED_FOLDERS =
      Set.of("build", ".docker", ".deploy", ".deployment", ".k8s", ".kubernetes", ".helm");
  private static final Pattern WRITTEN_BY_TOOLS =
      Pattern.compile(
          "\\..*|node_modules|classes|resources|generated.*|intermediates|outputs|tmp|libs?|reports"
              + "|test-results|install|distributions|kotlin|static|_deps|CMakeFiles");
  private static final Pattern DOCKERFILE =
      Pattern.compile("(docker|container)file([._-].+)?|.+[.-](docker|container)file");
  private static final Pattern OTHER_EXTENSION =
      Pattern.compile(
          ".*\\.(dockerignore|md|txt|rst|adoc|html|java|kt|kts|scala|groovy|class|go|py|pyc|rs|rb"
              + "|[cm]?[jt]sx?|json|ya?ml|toml|xml|sh|svg|png|snap|bak|orig|j2|jinja2?|ejs|mustache)");
  private static final Pattern TEMPLATE_ENDING = Pattern.compile("\\.(template|tmpl|tpl|j2|in)$");

  private DeploymentFileNames() {}

  public static boolean isYaml(String name) {
    return name.endsWith(".yml") || name.endsWith(".yaml");
  }

  public static boolean isDockerfile(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return lowerCase.contains("erfile")
        && DOCKERFILE.matcher(lowerCase).matches()
        && !OTHER_EXTENSION.matcher(lowerCase).matches();
  }

  /** Tells whether a file may configure a web server, a proxy or Logstash. */
  public static boolean isServerConfiguration(String name) {
    return (name.contains(".conf") || name.contains(".cfg") || name.contains("addyfile"))
        ? TEMPLATE_ENDING
            .matcher(name)
            .replaceFirst("")
            .matches(".*\\.(conf|cfg|[cC]addyfile)|Caddyfile([.-](?!go$)\\w+)?")
        : name.endsWith(".nginx") || name.endsWith(".vhost") || name.endsWith(".template");
  }

  static boolean isEnvFile(String name) {
    return name.endsWith(".env")
        || ((name.startsWith(".env.") || name.startsWith(".env-"))
            && !OTHER_EXTENSION.matcher(name).matches());
  }

  public static boolean mayDescribeDeployment(String name) {
    return isEnvFile(name)
        || (!name.startsWith(".")
            && (isYaml(name) || isDockerfile(name) || isServerConfiguration(name)));
  }

  /** Tells whether a folder that is otherwise skipped is searched for deployment files. */
  public static boolean isSearchedFolder(String name) {
    return SEARCHED_FOLDERS.contains(name);
  }

  /** Tells whether a folder inside a searched one holds what a build has copied or generated. */
  static boolean isWrittenByTools(String name) {
    return WRITTEN_BY_TOOLS.matcher(name).matches();
  }
}
