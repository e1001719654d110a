package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The data of one domain's page. */
final class DomainPage {
  private static final int KEY_TYPES = 8;
  private static final int EXAMPLES = 4;
  private static final int FEW_TYPES = 40;

  private DomainPage() {}

  static Data data(Atlas atlas, Domain domain, Gallery gallery) {
    List<CodeType> types = atlas.typesOf(domain);
    return Data.of(domain)
        .with("size", Phrases.size(types))
        .with("about", domain.description())
        .with("neighbours", Phrases.neighbours(atlas, domain))
        .with("diagram", gallery.named(Links.domainDiagram(domain), "../"))
        .withList("inner", PartPage.links(atlas.areasOf(domain).get(0).inner()))
        .with(
            "parts",
            domain.parts().stream()
                .map(
                    part ->
                        new Data()
                            .with("name", part.name())
                            .with("types", Prose.number(part.types()))
                            .with("reason", part.reason()))
                .toList())
        .with("classes", gallery.named(Links.classDiagram(domain), "../"))
        .with(
            "keyTypes",
            types.stream().limit(KEY_TYPES).map(type -> gallery.type(type, domain)).toList())
        .withList("flows", flows(atlas, domain, gallery))
        .withList(
            "needs",
            neighbours(atlas, gallery, domain, "uses-", other -> atlas.uses(domain, other)))
        .withList(
            "offers",
            neighbours(atlas, gallery, domain, "used-by-", other -> atlas.uses(other, domain)))
        .with("unfolded", types.size() <= FEW_TYPES)
        .with("packages", packages(atlas, gallery, domain));
  }

  private static List<Data> neighbours(
      Atlas atlas,
      Gallery gallery,
      Domain domain,
      String anchor,
      Function<Domain, List<Use>> usesWith) {
    return atlas.codebase().domains().stream()
        .filter(other -> !other.equals(domain) && !usesWith.apply(other).isEmpty())
        .sorted(Comparator.comparingInt(other -> -usesWith.apply(other).size()))
        .map(
            other ->
                Data.of(other)
                    .with("anchor", anchor + other.id())
                    .with("count", Prose.count(usesWith.apply(other).size(), "dependency"))
                    .with("examples", examples(atlas, gallery, usesWith.apply(other))))
        .toList();
  }

  /** The types that are used most, each with one place that uses it. */
  private static List<Data> examples(Atlas atlas, Gallery gallery, List<Use> uses) {
    List<Data> examples = new ArrayList<>();
    for (CodeType type : Atlas.mostUsed(uses, EXAMPLES)) {
      List<Use> own = uses.stream().filter(use -> use.to().id().equals(type.id())).toList();
      Dependency first = own.get(0).evidence();
      examples.add(
          gallery
              .type(type, atlas.domainOf(type))
              .with("places", List.of(gallery.place(first.file(), first.line())))
              .with(
                  "others",
                  own.size() == 1 ? "" : " and " + Prose.number(own.size() - 1L) + " more"));
    }
    return examples;
  }

  private static List<Data> packages(Atlas atlas, Gallery gallery, Domain domain) {
    Map<List<String>, String> summaries = new HashMap<>();
    atlas
        .codebase()
        .packages()
        .forEach(found -> summaries.put(List.of(found.name(), found.module()), found.summary()));
    boolean severalModules = atlas.codebase().modules().size() > 1;
    return atlas.typesOf(domain).stream()
        .sorted(
            Comparator.comparing(CodeType::packageName)
                .thenComparing(CodeType::module)
                .thenComparing(CodeType::name))
        .collect(
            Collectors.groupingBy(
                type -> List.of(type.packageName(), type.module()),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            entry -> {
              CodeType first = entry.getValue().get(0);
              return new Data()
                  .with("anchor", Links.packageAnchor(first))
                  .with(
                      "name",
                      first.packageName().isEmpty() ? "(default package)" : first.packageName())
                  .with(
                      "size",
                      Prose.count(entry.getValue().size(), "type")
                          + (severalModules ? " in " + first.module() : ""))
                  .with("summary", summaries.getOrDefault(entry.getKey(), ""))
                  .with(
                      "types",
                      entry.getValue().stream().map(type -> gallery.type(type, domain)).toList());
            })
        .toList();
  }

  private static List<Data> flows(Atlas atlas, Domain domain, Gallery gallery) {
    Set<String> own =
        atlas.codebase().behaviour().flows().stream()
            .filter(flow -> atlas.domainOfId(flow.entry()).equals(Optional.of(domain)))
            .map(Links::flowDiagram)
            .collect(Collectors.toSet());
    return gallery.where(diagram -> own.contains(diagram.name()), "../");
  }
}
