package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.support.Words;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Links to the web pages of a git remote. They are built from the remote's host and path only, so
 * they cannot contain credentials.
 *
 * @param source the link to a source line, with the placeholders {@code {path}} and {@code {line}}
 */
record RemoteWebLinks(String home, String commit, String source) {
  static final RemoteWebLinks NONE = new RemoteWebLinks("", "", "");

  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:(https?|ssh|git)://)?(?:.*@)?([\\w.-]+)(:\\d+(?=/))?[:/]+([\\w.~-]+(?:/[\\w.~-]+?)+?)(?:\\.git)?/?");

  /**
   * Returns the links for a remote URL, or {@code NONE} if the URL has no web host.
   *
   * @param folder the analysed folder, relative to the top of the work tree
   */
  static RemoteWebLinks of(String url, String commit, String folder) {
    Matcher address = ADDRESS.matcher(url.strip().replaceFirst("\\?[^@]*$", ""));
    if (!address.matches() || url.strip().matches("(file:|[./~]|\\w:).*")) {
      return NONE;
    }
    // Drop the prefix or suffix that people add to a host name in their SSH configuration to choose
    // between
    // accounts.
    String host =
        address
            .group(2)
            .toLowerCase(Locale.ROOT)
            .replaceFirst(
                "^(?:[\\w-]+\\.)?(github\\.com|gitlab\\.com|bitbucket\\.org)(?:[-_].*)?$", "$1");
    String scheme = Objects.requireNonNullElse(address.group(1), "ssh");
    if (!scheme.startsWith("http") && !host.contains(".")) {
      // Only the user's SSH configuration knows which host such an alias stands for.
      return NONE;
    }
    String site =
        scheme.startsWith("http")
            ? scheme + "://" + host + Objects.requireNonNullElse(address.group(3), "")
            : "https://" + host;
    String home = site + "/" + address.group(4);
    String path = RepoPaths.join(Words.urlPath(folder), "{path}");
    if (host.contains("github")) {
      return new RemoteWebLinks(
          home, home + "/commit/" + commit, home + "/blob/" + commit + "/" + path + "#L{line}");
    } else if (host.contains("gitlab")) {
      return new RemoteWebLinks(
          home, home + "/-/commit/" + commit, home + "/-/blob/" + commit + "/" + path + "#L{line}");
    } else if (host.equals("bitbucket.org")) {
      return new RemoteWebLinks(
          home,
          home + "/commits/" + commit,
          home + "/src/" + commit + "/" + path + "#lines-{line}");
    } else if (host.contains("bitbucket")) {
      // A server may live below a context path, which stands before "scm" in a clone's URL.
      int scm = address.group(4).lastIndexOf("/scm/");
      String server =
          site
              + (scm < 0 ? "" : "/" + address.group(4).substring(0, scm))
              + "/projects/"
              + RepoPaths.name(RepoPaths.parent(address.group(4)))
              + "/repos/"
              + RepoPaths.name(address.group(4));
      return new RemoteWebLinks(
          home,
          server + "/commits/" + commit,
          server + "/browse/" + path + "?at=" + commit + "#{line}");
    }
    return new RemoteWebLinks(home, "", "");
  }
}
