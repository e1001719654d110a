package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.TypePageIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.LanguageTraits;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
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
 * Builds the index of packages, and each package's pages, which list its types with their members,
 * what they use and what uses them.
 */
final class PackagePages {
  private static final int MOST_MEMBERS_UNFOLDED = 12;
  private static final int FEWEST_TYPES_FOR_AN_INDEX = 4;
  private static final int MOST_FLOWS = 4;
  private static final int MOST_NAMED = 3;
  private static final int MOST_PACKAGES = 2500;
  private static final String FOLDER = "packages/";

  private final PageContext site;
  private final CodebaseIndex index;
  private final Map<String, List<Flow>> flowsByType = new HashMap<>();

  private PackagePages(PageContext site) {
    this.site = site;
    this.index = site.index();
    for (Domain domain : site.codebase().domains()) {
      for (Flow flow : site.guide().flowsOf(domain)) {
        Stream.concat(Stream.of(flow.entry()), flow.steps().stream().map(Flow.Step::to))
            .flatMap(id -> index.topLevelOf(Ids.owner(id)).stream())
            .map(CodeType::id)
            .distinct()
            .forEach(type -> flowsByType.computeIfAbsent(type, key -> new ArrayList<>()).add(flow));
      }
    }
  }

  static List<SitePage> pages(PageContext site) {
    var writer = new PackagePages(site);
    List<SitePage> pages = new ArrayList<>();
    pages.add(
        SitePage.inMenu(
            "Reference",
            "Packages",
            OutputPaths.PACKAGES,
            "packages",
            () ->
                new TemplateData()
                    .with("mindMap", site.gallery().named(OutputPaths.MIND_MAP, "../"))
                    .withFirst("packages", rows(site), MOST_PACKAGES, row -> row)));
    for (List<TypePageIndex.PackagePage> packagePages :
        site.index().typePages().pagesByPackage().values()) {
      for (TypePageIndex.PackagePage page : packagePages) {
        pages.add(
            SitePage.below(
                OutputPaths.PACKAGES,
                title(page.packageName()),
                page.path(),
                "package",
                () -> writer.packagePage(page, packagePages)));
      }
    }
    return pages;
  }

  /** Returns a row of the index for each package. */
  private static List<TemplateData> rows(PageContext site) {
    var outline = new PackageOutline(site);
    List<TemplateData> rows = new ArrayList<>();
    site.index().types().stream()
        .sorted(Comparator.comparingDouble(type -> -site.index().rank(type)))
        .collect(Collectors.groupingBy(CodeType::packageName, TreeMap::new, Collectors.toList()))
        .forEach(
            (name, ranked) ->
                rows.add(
                    TemplateData.link(
                            PackageOutline.title(name, ranked),
                            site.index().typePages().linkToPackage(name))
                        .with("accent", site.accent(ranked.get(0).id()))
                        .with("about", TemplateData.prose(outline.describe(ranked, ranked)))
                        .with(
                            "names",
                            String.join(", ", FactPhrases.names(ranked, MOST_NAMED))
                                + (ranked.size() > MOST_NAMED
                                    ? " and "
                                        + English.number((long) ranked.size() - MOST_NAMED)
                                        + " more"
                                    : ""))));
    return rows;
  }

  static String title(String packageName) {
    return packageName.isEmpty() ? "(default package)" : packageName;
  }

  private TemplateData packagePage(
      TypePageIndex.PackagePage page, List<TypePageIndex.PackagePage> all) {
    List<CodeType> types = all.stream().flatMap(own -> own.types().stream()).toList();
    List<String> modules = types.stream().map(CodeType::module).distinct().toList();
    return new TemplateData()
        .with("about", index.summaryOfPackage(page.packageName()))
        .with("modules", site.codebase().modules().size() > 1 ? English.list(modules, 3) : "")
        .withEach(
            "domains", types.stream().map(index::domainOf).distinct().toList(), TemplateData::of)
        .withEach(
            "sheets",
            all.size() == 1 ? List.of() : all,
            own ->
                TemplateData.link(
                    own.types().get(0).name()
                        + " to "
                        + own.types().get(own.types().size() - 1).name(),
                    own.path().equals(page.path()) ? "" : own.path()))
        .with("hasIndex", page.types().size() >= FEWEST_TYPES_FOR_AN_INDEX)
        .withEach("types", page.types(), type -> type(type, page));
  }

  private TemplateData type(CodeType type, TypePageIndex.PackagePage page) {
    List<TypeUsage> users = index.usesOf(type);
    List<TypeUsage> subtypes =
        users.stream()
            .filter(use -> index.supertypes(use.from().id()).contains(type.id()))
            .toList();
    List<CodeType> parts = index.typePages().withNested(type);
    List<TemplateData> members = parts.stream().flatMap(this::members).toList();
    List<TemplateData> relations = new ArrayList<>();
    addRelation("Subtypes", subtypes, TypeUsage::from, page, relations);
    addRelation("Uses", index.usesBy(type), TypeUsage::to, page, relations);
    addRelation("Used by", users, TypeUsage::from, page, relations);
    return site.type(type)
        .with("anchor", OutputPaths.anchorOf(index.linkTo(type)))
        .with("lines", site.sources().toLinesOf(type.file()))
        .with("supertypes", String.join(", ", type.supertypes()))
        .with("generated", type.generated())
        .with("memberCount", English.count(members.size(), "member"))
        .with("unfolded", members.size() <= MOST_MEMBERS_UNFOLDED)
        .withFirst("members", members, TypePageIndex.MOST_ROWS_PER_LIST, member -> member)
        .withEach(
            "lateAnchors",
            members.stream()
                .skip(TypePageIndex.MOST_ROWS_PER_LIST)
                .filter(member -> member.containsKey("nested"))
                .toList(),
            member -> member)
        .with("relations", relations)
        .withFirst(
            "flows",
            flowsByType.getOrDefault(type.id(), List.of()),
            MOST_FLOWS,
            flow ->
                TemplateData.link(FlowTitle.of(index, flow).words(), OutputPaths.walkthrough(flow))
                    .with("deprecated", Deprecation.of(index, flow.entry())));
  }

  /** Returns the rows of a type's members. For a nested type, they start with a heading row. */
  private Stream<TemplateData> members(CodeType type) {
    Stream<TemplateData> own =
        TypePageIndex.visibleMembers(type).stream()
            .map(
                member ->
                    new TemplateData()
                        .with("member", member.name())
                        .with("deprecated", Deprecation.of(member))
                        .with("line", member.file().isEmpty() ? member.line() : type.line())
                        .with("signature", signature(member, type.language()))
                        .with("summary", member.summary()));
    return type.topLevel()
        ? own
        : Stream.concat(
            Stream.of(
                new TemplateData()
                    .with("nested", type.name())
                    .with("deprecated", Deprecation.of(type))
                    .with("anchor", OutputPaths.anchorOf(index.linkTo(type)))
                    .with("job", FactPhrases.role(type))
                    .with("summary", type.summary())),
            own);
  }

  /** Returns the part of a member's signature that follows its name. */
  private static String signature(Member member, LanguageTraits language) {
    boolean isCallable =
        member.kind() == Member.Kind.METHOD || member.kind() == Member.Kind.CONSTRUCTOR;
    return (isCallable
            ? member.parameters().stream()
                .map(language::declaration)
                .collect(Collectors.joining(", ", "(", ")"))
            : "")
        + (member.type().isEmpty() || member.type().equals("void") ? "" : ": " + member.type());
  }

  /** Adds a list of related types, such as "Used by", grouped by their domains. */
  private void addRelation(
      String heading,
      List<TypeUsage> uses,
      Function<TypeUsage, CodeType> other,
      TypePageIndex.PackagePage page,
      List<TemplateData> relations) {
    if (uses.isEmpty()) {
      return;
    }
    Map<Domain, List<TypeUsage>> byDomain =
        uses.stream()
            .sorted(Comparator.comparing(use -> other.apply(use).name()))
            .limit(TypePageIndex.MOST_ROWS_PER_LIST)
            .collect(Collectors.groupingBy(use -> index.domainOf(other.apply(use))));
    relations.add(
        new TemplateData()
            .with("heading", heading)
            .with("count", English.number(uses.size()))
            .with(
                "beyond",
                uses.size() > TypePageIndex.MOST_ROWS_PER_LIST
                    ? English.number((long) uses.size() - TypePageIndex.MOST_ROWS_PER_LIST)
                    : "")
            .withEach(
                "groups",
                site.codebase().domains().stream().filter(byDomain::containsKey).toList(),
                domain ->
                    TemplateData.of(domain)
                        .withEach(
                            "others",
                            byDomain.getOrDefault(domain, List.of()),
                            use ->
                                shortLink(other.apply(use), page)
                                    .with("line", use.evidence().line()))));
  }

  /** Links to a type by the shortest relative address, since a site can have 100,000 such links. */
  private TemplateData shortLink(CodeType type, TypePageIndex.PackagePage from) {
    String link = index.linkTo(type);
    int start = link.startsWith(from.path() + "#") ? from.path().length() : FOLDER.length();
    return TemplateData.link(type.name(), link.substring(start))
        .with("deprecated", Deprecation.of(type));
  }
}
