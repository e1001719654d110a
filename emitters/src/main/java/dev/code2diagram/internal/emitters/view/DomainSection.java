package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A domain, or a piece of one, that has a diagram of its own. A part with several packages becomes
 * a nested section, and so do the parts that did not fit in the diagram. In this way every package
 * has a box in some diagram, unless well over a hundred lie side by side.
 */
public final class DomainSection {
  private static final int MOST_PARTS = 13;

  /** Nobody follows "the rest of" more often than this, and each time all the rest is listed. */
  private static final int MOST_CONTINUATIONS = 10;

  private static final String REST = "The rest of ";

  /** The name of the section's diagram. */
  public final String name;

  public final String title;
  public final Domain domain;
  public final @Nullable DomainSection parent;
  public final List<CodeType> types;

  final List<DomainPart> shown;
  final List<DomainPart> folded;

  private final Map<String, DomainSection> byPart = new LinkedHashMap<>();
  private @Nullable DomainSection rest;

  private DomainSection(
      String name,
      String title,
      Domain domain,
      @Nullable DomainSection parent,
      List<DomainPart> parts) {
    this.name = name;
    this.title = title;
    this.domain = domain;
    this.parent = parent;
    this.types = parts.stream().flatMap(part -> part.types().stream()).toList();
    int room = parts.size() <= MOST_PARTS ? parts.size() : MOST_PARTS - 1;
    this.shown = parts.subList(0, room);
    this.folded = parts.subList(room, parts.size());
  }

  /**
   * Returns the section for the whole domain and all nested sections, each parent before its
   * children.
   */
  static List<DomainSection> of(CodebaseIndex index, Domain domain, Set<String> names) {
    List<DomainSection> all =
        new ArrayList<>(
            List.of(
                new DomainSection(
                    OutputPaths.domainDiagram(domain),
                    domain.name(),
                    domain,
                    null,
                    index.partsOf(domain))));
    for (int at = 0; at < all.size(); at++) {
      all.get(at).createInnerSections(names);
      all.addAll(all.get(at).inner());
    }
    return all;
  }

  public List<DomainSection> inner() {
    return Stream.concat(byPart.values().stream(), Stream.ofNullable(rest)).toList();
  }

  public String page() {
    return parent == null ? OutputPaths.page(domain) : OutputPaths.partPage(name);
  }

  /** Returns the most important type of each of the section's largest parts. */
  public List<CodeType> keyTypes(int most) {
    return shown.stream().limit(most).map(DomainPart::keyType).toList();
  }

  /**
   * Returns whether this section continues its parent, with the leftover parts or the same types by
   * package, instead of opening one of the parent's parts.
   */
  boolean continuesParent() {
    return parent != null && equals(parent.rest);
  }

  private int continuations() {
    return parent != null && continuesParent() ? 1 + parent.continuations() : 0;
  }

  /** Returns the link for the box of one of this section's parts. */
  String linkTo(CodebaseIndex index, DomainPart part) {
    DomainSection own = byPart.get(part.id());
    if (own != null) {
      return own.page();
    }
    return part.link(index);
  }

  String linkToFolded() {
    return rest == null ? OutputPaths.page(domain) + "#contents" : rest.page();
  }

  DomainPart.Kind kind() {
    return shown.get(0).kind();
  }

  private void createInnerSections(Set<String> names) {
    String stem = "inside-" + domain.id() + "-";
    if (kind() == DomainPart.Kind.TYPE) {
      if (types.stream().map(CodeType::packageName).distinct().count() > 1) {
        rest =
            new DomainSection(
                Words.unique(stem + "packages", names),
                "Packages of " + title,
                domain,
                this,
                DomainSplitter.byPackage(types, MOST_PARTS));
      }
      return;
    }
    for (DomainPart part : shown) {
      if (part.packages().size() > 1) {
        String slug = Words.slug(part.title());
        byPart.put(
            part.id(),
            new DomainSection(
                Words.unique(stem + (slug.isEmpty() ? "part" : slug), names),
                part.title(),
                domain,
                this,
                DomainSplitter.byPackage(part.types(), MOST_PARTS)));
      }
    }
    if (!folded.isEmpty() && continuations() < MOST_CONTINUATIONS) {
      rest =
          new DomainSection(
              Words.unique(stem + "more", names),
              title.startsWith(REST) ? title : REST + title,
              domain,
              this,
              folded);
    }
  }
}
