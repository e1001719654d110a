package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.List;

/**
 * A piece of a domain that gets a box.
 *
 * @param types the most important first
 */
public record DomainPart(Kind kind, String id, String title, List<CodeType> types) {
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
  String subtitle(CodebaseIndex atlas) {
    if (kind != Kind.TYPE) {
      return CodeSize.of(types);
    }
    long endpoints = atlas.endpoints(types);
    String job = FactPhrases.job(keyType());
    return endpoints == 0
        ? job
        : job.replace("REST controller", "REST") + " · " + English.count(endpoints, "endpoint");
  }

  /** That of its key type first. */
  List<String> packages() {
    return types.stream().map(CodeType::packageName).distinct().toList();
  }

  Box box(CodebaseIndex atlas, Domain domain) {
    return Box.of(id, Box.Style.CARD, title, subtitle(atlas), domain.accent(), link(atlas));
  }

  /** To the type, or to the package of the key type. */
  String link(CodebaseIndex atlas) {
    return kind == Kind.TYPE
        ? atlas.linkTo(keyType())
        : atlas.catalogue().linkToPackage(keyType().packageName());
  }
}
