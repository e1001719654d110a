package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.List;

/**
 * A module, package or type of a domain that is drawn as one box.
 *
 * @param types the part's types, the most important first
 */
public record DomainPart(Kind kind, String id, String title, List<CodeType> types) {
  /** The level at which a domain was split into parts. */
  public enum Kind {
    MODULE,
    PACKAGE,
    TYPE
  }

  public CodeType keyType() {
    return types.get(0);
  }

  /** Returns the role or kind of a single type, or the size of a larger part. */
  String subtitle(CodebaseIndex index) {
    if (kind != Kind.TYPE) {
      return CodeSize.of(types);
    }
    long endpoints = index.endpoints(types);
    String job = FactPhrases.role(keyType());
    return endpoints == 0
        ? job
        : job.replace("REST controller", "REST") + " · " + English.count(endpoints, "endpoint");
  }

  /**
   * Returns the names of the part's packages, starting with the package of its most important type.
   */
  List<String> packages() {
    return types.stream().map(CodeType::packageName).distinct().toList();
  }

  Box box(CodebaseIndex index, Domain domain) {
    return Box.of(id, Box.Style.CARD, title, subtitle(index), domain.accent(), link(index));
  }

  /**
   * Returns the link to the part's type, or for a larger part to the package of its most important
   * type.
   */
  String link(CodebaseIndex index) {
    return kind == Kind.TYPE
        ? index.linkTo(keyType())
        : index.typePages().linkToPackage(keyType().packageName());
  }
}
