package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Catalogue;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Languages;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Each package's types, with their members, what they use and what uses them; and the index of
 * packages.
 */
final class PackagePages {
  private static final int FEW_MEMBERS = 12;
  private static final int MANY_TYPES = 4;
  private static final int FLOWS = 4;
  private static final int MOST_PACKAGES = 2500;
  private static final String FOLDER = "packages/";

  private final Materials site;
  private final Atlas atlas;
  private final Map<String, List<Flow>> flowsByType = new HashMap<>();

  private PackagePages(Materials site) {
    this.site = site;
    this.atlas = site.atlas();
    site.codebase().domains().stream()
        .flatMap(domain -> site.guide().flowsOf(domain).stream())
        .forEach(
            flow ->
                Stream.concat(Stream.of(flow.entry()), flow.steps().stream().map(Flow.Step::to))
                    .flatMap(id -> atlas.topLevelOf(Ids.owner(id)).stream())
                    .map(CodeType::id)
                    .distinct()
                    .forEach(
                        type ->
                            flowsByType.computeIfAbsent(type, key -> new ArrayList<>()).add(flow)));
  }

  static List<Page> pages(Materials site) {
    var writer = new PackagePages(site);
    List<Page> pages = new ArrayList<>();
    pages.add(
        Page.listed(
            "Reference",
            "Packages",
            Links.PACKAGES,
            "packages",
            () ->
                new Data()
                    .with("size", Phrases.size(site.atlas().types()))
                    .with("mindMap", site.gallery().named(Links.MIND_MAP, "../"))
                    .withFirst(
                        "packages", rows(site, site.atlas().types()), MOST_PACKAGES, row -> row)));
    site.atlas()
        .catalogue()
        .sheets()
        .forEach(
            (name, sheets) ->
                sheets.forEach(
                    sheet ->
                        pages.add(
                            Page.below(
                                Links.PACKAGES,
                                title(name),
                                sheet.path(),
                                "package",
                                () -> writer.sheet(sheet, sheets)))));
    return pages;
  }

  /** For the template {@code package-table}: the packages of these types. */
  static List<Data> rows(Materials site, List<CodeType> types) {
    Map<String, String> summaries = new HashMap<>();
    site.codebase()
        .packages()
        .forEach(
            found ->
                summaries.merge(
                    found.name(), found.summary(), (one, other) -> one.isEmpty() ? other : one));
    return types.stream()
        .collect(Collectors.groupingBy(CodeType::packageName, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            own -> {
              List<CodeType> ranked =
                  own.getValue().stream()
                      .sorted(Comparator.comparingDouble(type -> -site.atlas().rank(type)))
                      .toList();
              return Data.link(
                      title(own.getKey()), site.atlas().catalogue().linkToPackage(own.getKey()))
                  .with("accent", site.accent(ranked.get(0).id()))
                  .with("count", Prose.number(ranked.size()))
                  .with("summary", summaries.getOrDefault(own.getKey(), ""))
                  .with("names", String.join(", ", Phrases.names(ranked, 3)));
            })
        .toList();
  }

  static String title(String packageName) {
    return packageName.isEmpty() ? "(default package)" : packageName;
  }

  private Data sheet(Catalogue.Sheet sheet, List<Catalogue.Sheet> all) {
    List<CodeType> types = all.stream().flatMap(own -> own.types().stream()).toList();
    List<String> modules = types.stream().map(CodeType::module).distinct().toList();
    return new Data()
        .with(
            "about",
            site.codebase().packages().stream()
                .filter(found -> found.name().equals(sheet.packageName()))
                .map(CodePackage::summary)
                .filter(summary -> !summary.isEmpty())
                .findFirst()
                .orElse(""))
        .with(
            "size",
            Prose.count(types.size(), "type")
                + (site.codebase().modules().size() > 1 ? " in " + Prose.list(modules, 3) : ""))
        .withEach("domains", types.stream().map(atlas::domainOf).distinct().toList(), Data::of)
        .withEach(
            "sheets",
            all.size() == 1 ? List.of() : all,
            own ->
                Data.link(
                    own.types().get(0).name()
                        + " to "
                        + own.types().get(own.types().size() - 1).name(),
                    own.path().equals(sheet.path()) ? "" : own.path()))
        .with("hasIndex", sheet.types().size() >= MANY_TYPES)
        .withEach("types", sheet.types(), type -> type(type, sheet));
  }

  private Data type(CodeType type, Catalogue.Sheet sheet) {
    List<Use> users = atlas.usesOf(type);
    List<Use> subtypes =
        users.stream()
            .filter(use -> atlas.supertypes(use.from().id()).contains(type.id()))
            .toList();
    List<CodeType> parts = atlas.catalogue().withNested(type);
    List<Data> members = parts.stream().flatMap(this::members).toList();
    List<Data> relations = new ArrayList<>();
    relation("Subtypes", subtypes, Use::from, sheet, relations);
    relation("Uses", atlas.usesBy(type), Use::to, sheet, relations);
    relation("Used by", users, Use::from, sheet, relations);
    return site.type(type)
        .with("anchor", Links.anchorOf(atlas.linkTo(type)))
        .with("lines", site.sources().toLinesOf(type.file()))
        .with("supertypes", String.join(", ", type.supertypes()))
        .with("deprecated", type.annotations().contains("java.lang.Deprecated"))
        .with("generated", type.generated())
        .with("memberCount", Prose.count(members.size(), "member"))
        .with("unfolded", members.size() <= FEW_MEMBERS)
        .withFirst("members", members, Catalogue.ROWS_OF_A_LIST, member -> member)
        .withEach(
            "lateAnchors",
            members.stream()
                .skip(Catalogue.ROWS_OF_A_LIST)
                .filter(member -> member.containsKey("nested"))
                .toList(),
            member -> member)
        .with("relations", relations)
        .with("unused", users.isEmpty())
        .withFirst(
            "flows",
            flowsByType.getOrDefault(type.id(), List.of()),
            FLOWS,
            flow -> Data.link(flow.title(), Links.walkthrough(flow)));
  }

  /** A nested type is a heading above its own. */
  private Stream<Data> members(CodeType type) {
    Stream<Data> own =
        Catalogue.offered(type).stream()
            .map(
                member ->
                    new Data()
                        .with("member", member.name())
                        .with("line", member.file().isEmpty() ? member.line() : type.line())
                        .with("signature", signature(member, type.file()))
                        .with("summary", member.summary()));
    return type.topLevel()
        ? own
        : Stream.concat(
            Stream.of(
                new Data()
                    .with("nested", type.name())
                    .with("anchor", Links.anchorOf(atlas.linkTo(type)))
                    .with("job", Phrases.job(type))
                    .with("summary", type.summary())),
            own);
  }

  /** What follows the name. */
  private static String signature(Member member, String file) {
    boolean isCallable =
        member.kind() == Member.Kind.METHOD || member.kind() == Member.Kind.CONSTRUCTOR;
    return (isCallable
            ? member.parameters().stream()
                .map(parameter -> written(parameter, file))
                .collect(Collectors.joining(", ", "(", ")"))
            : "")
        + (member.type().isEmpty() || member.type().equals("void") ? "" : ": " + member.type());
  }

  /** As the language of the file has it. */
  private static String written(Member.Parameter parameter, String file) {
    if (!Languages.isByFile(file) && !file.endsWith(".kt")) {
      return (parameter.type() + " " + parameter.name()).strip();
    }
    return parameter.type().isEmpty()
        ? parameter.name()
        : parameter.name() + (file.endsWith(".go") ? " " : ": ") + parameter.type();
  }

  /** By the domain of the other type. */
  private void relation(
      String heading,
      List<Use> uses,
      Function<Use, CodeType> other,
      Catalogue.Sheet sheet,
      List<Data> relations) {
    if (uses.isEmpty()) {
      return;
    }
    Map<Domain, List<Use>> byDomain =
        uses.stream()
            .sorted(Comparator.comparing(use -> other.apply(use).name()))
            .limit(Catalogue.ROWS_OF_A_LIST)
            .collect(Collectors.groupingBy(use -> atlas.domainOf(other.apply(use))));
    relations.add(
        new Data()
            .with("heading", heading)
            .with("count", Prose.number(uses.size()))
            .with(
                "beyond",
                uses.size() > Catalogue.ROWS_OF_A_LIST
                    ? Prose.number((long) uses.size() - Catalogue.ROWS_OF_A_LIST)
                    : "")
            .withEach(
                "groups",
                site.codebase().domains().stream().filter(byDomain::containsKey).toList(),
                domain ->
                    Data.of(domain)
                        .withEach(
                            "others",
                            byDomain.getOrDefault(domain, List.of()),
                            use -> {
                              // Short, since a large repository has a hundred thousand of these.
                              String link = atlas.linkTo(other.apply(use));
                              return Data.link(
                                      other.apply(use).name(),
                                      link.substring(
                                          link.startsWith(sheet.path() + "#")
                                              ? sheet.path().length()
                                              : FOLDER.length()))
                                  .with("line", use.evidence().line());
                            })));
  }
}
