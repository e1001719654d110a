package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the few parts that a maintainer would write on a whiteboard.
 *
 * @param id lower-case ASCII words joined by hyphens, safe as a file name
 * @param description one sentence, from the repository's own documentation or of plain facts
 * @param parts what it is made of, largest first
 */
public record Domain(
    String id, String name, DomainColour accent, String description, List<Part> parts) {
  /** Beyond this, the overview has no room for two parts of each. */
  public static final int MOST = 12;

  public Domain {
    parts = List.copyOf(parts);
  }

  /** From its first name alone, since a second comes and goes more easily. */
  public static String idFor(String name) {
    String slug = Words.slug(name.replaceFirst(" & .*", ""));
    return slug.isEmpty() ? "domain" : slug;
  }

  /**
   * A piece of a domain, and why it is there.
   *
   * @param name such as "Package shop.orders"
   * @param types how many top-level types it has
   */
  public record Part(String name, int types, String reason) {}

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain domain
        && domain.id.equals(id)
        && domain.name.equals(name)
        && domain.accent == accent
        && domain.description.equals(description)
        && domain.parts.equals(parts);
  }

  /** Domains are keys of many maps, and their parts are slow to hash. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
