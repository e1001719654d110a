package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import java.util.List;

/**
 * A piece of a domain that gets a box.
 *
 * @param types the most important first
 */
public record Part(Kind kind, String id, String title, List<CodeType> types) {
  /** What a part is. */
  public enum Kind {
    MODULE,
    PACKAGE,
    TYPE
  }

  public CodeType keyType() {
    return types.get(0);
  }

  /** A type's job or kind, or how many types a larger part has. */
  public String subtitle() {
    return kind == Kind.TYPE ? Phrases.job(keyType()) : Prose.count(types.size(), "type");
  }

  Box box(Domain domain) {
    return Box.of(
        id,
        Box.Style.CARD,
        title,
        subtitle(),
        domain.accent(),
        kind == Kind.TYPE ? Links.type(domain, keyType()) : Links.packageOf(domain, keyType()));
  }
}
