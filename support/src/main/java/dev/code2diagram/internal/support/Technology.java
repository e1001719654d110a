package dev.code2diagram.internal.support;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of technologies: a framework, a library, or a product such as a database.
 *
 * @param purpose the heading under which the site lists it; empty if the site does not list it
 * @param imports the packages or modules by which code imports it
 * @param platform the only platform on which its imports mean it; empty if they do on any
 * @param unread what it defines that no recogniser reads, such as "routes"; empty if nothing
 * @param declares what code declares with it that a recogniser reads, "routes" or "tables"; empty
 *     if neither
 * @param routeFiles a regular expression for the files in which it expects routes; empty if they
 *     may be in any file
 * @param product how to tell that a program talks to it, or null if it is only a library
 */
public record Technology(
    String name,
    String purpose,
    List<String> imports,
    String platform,
    String unread,
    String declares,
    String routeFiles,
    @Nullable Product product) {

  /**
   * The signs by which a product that programs talk to is known. The head of {@code
   * technologies.toml} explains each.
   *
   * @param id the id of its outside system; all relational databases share one
   * @param kind its job in the running system, such as "database" or "discovery"
   */
  public record Product(
      String name,
      String id,
      String kind,
      Pattern clients,
      Pattern drivers,
      Pattern automatic,
      Pattern servers,
      Pattern settings,
      Pattern images,
      Pattern hosts,
      Pattern strings,
      String protocol,
      boolean isEmbedded,
      boolean isGeneric) {

    /**
     * Tells whether code that names this product may mean the other, as "SQL database" may mean
     * MySQL.
     */
    public boolean includes(Product other) {
      return id.equals(other.id)
          || (isGeneric
              && kind.equals(other.kind)
              && (id.equals(Technologies.ANY_BROKER) || kind.equals("auth")));
    }
  }

  /** Tells whether an imported package or module belongs to this technology. */
  public boolean isImportedAs(String imported, String onPlatform) {
    if (!platform.isEmpty() && !platform.equals(onPlatform)) {
      return false;
    }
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
