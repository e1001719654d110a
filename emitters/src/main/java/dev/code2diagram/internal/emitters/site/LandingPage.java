package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.documents.MarkdownDocument;
import dev.code2diagram.internal.emitters.site.guide.UsedTechnology;
import dev.code2diagram.internal.emitters.view.CodeSize;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the project is, its overview, its domains and what it is built with. */
final class LandingPage {
  private static final Pattern BOILERPLATE =
      Pattern.compile("(?i)\\b(parent|root|aggregator|demo) (project|pom|module)\\b");
  private static final int FLOWS = 3;
  private static final int TECHNOLOGIES = 16;

  private LandingPage() {}

  static List<SitePage> pages(PageContext site) {
    return List.of(
        SitePage.listed("Guide", "Overview", OutputPaths.HOME, "index", () -> data(site)));
  }

  private static TemplateData data(PageContext site) {
    Codebase codebase = site.codebase();
    CodebaseIndex atlas = site.atlas();
    Optional<MarkdownDocument> readme = site.documents().readme();
    String opening = readme.map(site.documents()::opening).orElse("");
    GitCheckout checkout = site.guide().dossier.checkout();
    boolean repeats = repeats(codebase.description(), opening.replaceAll("<[^>]*>", ""));
    return new TemplateData()
        .with(
            "description",
            repeats || (!opening.isEmpty() && BOILERPLATE.matcher(codebase.description()).find())
                ? ""
                : codebase.description())
        .with("opening", opening)
        .with("readme", readme.map(document -> document.page).orElse(""))
        .withList("figures", figures(site))
        .with("story", story(atlas))
        .with("overview", site.gallery().named(OutputPaths.OVERVIEW, ""))
        .withEach(
            "domains",
            codebase.domains(),
            domain ->
                TemplateData.of(domain)
                    .with("size", FactPhrases.size(atlas.typesOf(domain)))
                    .with("about", domain.description())
                    .with("neighbours", FactPhrases.neighbours(atlas, domain)))
        .withFirst("flows", site.guide().mainFlows, FLOWS, site::flow)
        .withList("technology", technology(site))
        .with("subject", checkout.subject())
        .with("branch", checkout.branch())
        .with(
            "changed",
            checkout.changed().isEmpty() ? "" : English.count(checkout.changed().size(), "file"));
  }

  /** Whether the README has most of the description's words. */
  private static boolean repeats(String description, String readme) {
    Function<String, List<String>> words =
        text -> List.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1));
    List<String> own = words.apply(description);
    return own.stream().filter(Set.copyOf(words.apply(readme))::contains).count()
        >= 0.7 * own.size();
  }

  private static String story(CodebaseIndex atlas) {
    List<Domain> domains = atlas.codebase().domains();
    if (domains.size() == 1) {
      return "The code is one domain. Select a box to go deeper.";
    }
    ToLongFunction<Domain> users =
        used ->
            domains.stream()
                .filter(user -> !user.equals(used) && !atlas.uses(user, used).isEmpty())
                .count();
    Domain base =
        Collections.max(
            domains,
            Comparator.comparingLong(users)
                .thenComparingInt(
                    used ->
                        domains.stream()
                            .filter(user -> !user.equals(used))
                            .mapToInt(user -> atlas.uses(user, used).size())
                            .sum()));
    long count = users.applyAsLong(base);
    Domain largest =
        Collections.max(
            domains, Comparator.comparingLong(domain -> CodeSize.count(atlas.typesOf(domain))));
    return "The code falls into "
        + domains.size()
        + " domains, of which "
        + largest.name()
        + " is the largest."
        + (count < 2
            ? ""
            : " "
                + (count == domains.size() - 1 ? "All the others" : count + " of them")
                + " build on "
                + (base.equals(largest) ? "it" : base.name())
                + ".")
        + " Select a box to go deeper.";
  }

  private static List<TemplateData> figures(PageContext site) {
    record Figure(long amount, String noun, String href) {}
    long modules = site.atlas().types().stream().map(CodeType::module).distinct().count();
    return Stream.of(
            new Figure(site.codebase().coverage().lines(), "line", OutputPaths.COVERAGE),
            new Figure(
                CodeSize.count(site.atlas().types()),
                CodeSize.unit(site.atlas().types()),
                OutputPaths.PACKAGES),
            new Figure(modules > 1 ? modules : 0, "module", OutputPaths.BUILD),
            new Figure(site.behaviour().endpoints().size(), "endpoint", OutputPaths.ENDPOINTS),
            new Figure(site.behaviour().entities().size(), "table", OutputPaths.DATA))
        .filter(figure -> figure.amount() > 0)
        .map(
            figure ->
                TemplateData.link(
                        figure.amount() == 1 ? figure.noun() : English.plural(figure.noun()),
                        figure.href())
                    .with("amount", English.number(figure.amount())))
        .toList();
  }

  /** In rows by purpose. */
  private static List<TemplateData> technology(PageContext site) {
    Map<String, List<TemplateData>> rows = new LinkedHashMap<>();
    BiConsumer<String, TemplateData> add =
        (purpose, item) -> rows.computeIfAbsent(purpose, key -> new ArrayList<>()).add(item);
    site.atlas().types().stream()
        .map(type -> type.language().name())
        .distinct()
        .sorted()
        .map(name -> name.equals("Java") ? "Java " + site.guide().dossier.javaVersion() : name)
        .forEach(
            name -> add.accept("Built with", TemplateData.link(name.strip(), "").with("note", "")));
    site.codebase().modules().stream()
        .map(BuildModule::buildFile)
        .filter(file -> file.matches(".*(pom\\.xml|\\.gradle(\\.kts)?|Cargo\\.toml)"))
        .map(file -> file.endsWith(".xml") ? "Maven" : file.endsWith(".toml") ? "Cargo" : "Gradle")
        .distinct()
        .forEach(tool -> add.accept("Built with", TemplateData.link(tool, "").with("note", "")));
    UsedTechnology.usedBy(site.atlas().types()).stream()
        .limit(TECHNOLOGIES)
        .sorted(Comparator.comparingInt(found -> UsedTechnology.PURPOSES.indexOf(found.purpose())))
        .forEach(
            found ->
                add.accept(
                    found.purpose(),
                    TemplateData.link(found.name(), "").with("note", CodeSize.of(found.users()))));
    site.behaviour().systems().stream()
        .filter(OutsideSystem::hasName)
        .limit(TECHNOLOGIES)
        .forEach(
            system ->
                add.accept(
                    "Talks to",
                    TemplateData.link(system.name(), OutputPaths.SYSTEMS)
                        .with("note", English.word(system.kind()))));
    return rows.entrySet().stream()
        .map(row -> new TemplateData().with("purpose", row.getKey()).with("items", row.getValue()))
        .toList();
  }
}
