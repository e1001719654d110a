package dev.code2diagram.internal.support;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of technologies: a framework, a library, or a product such as a database.
 *
 * @param purpose the heading under which the site lists it; empty if the site does not list it
 * @param imports the packages or modules by which code imports it
 * @param unread what it defines that no recogniser reads, such as "routes"; empty if nothing
 * @param product how to tell that a program talks to it, or null if it is only a library
 */
public record Technology(
    String name, String purpose, List<String> imports, String unread, @Nullable Product product) {

  /**
   * The signs of a database, cache or broker.
   *
   * @param id the id of its outside system; all relational databases share one
   * @param kind "database", "cache" or "broker"
   * @param libraries matches the names of its client libraries, in any ecosystem
   * @param settings is found in a setting that is written as {@code key=value}
   * @param images matches the name of its container image, without registry and tag
   */
  public record Product(
      String name, String id, String kind, Pattern libraries, Pattern settings, Pattern images) {}

  /** Tells whether an imported package or module belongs to this technology. */
  public boolean isImportedAs(String imported) {
    for (String prefix : imports) {
      if (imported.startsWith(prefix)
          && (imported.length() == prefix.length()
              || "./".indexOf(imported.charAt(prefix.length())) >= 0)) {
        return true;
      }
    }
    return false;
  }
}
