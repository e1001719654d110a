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
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.ServiceLink;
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
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds the site's home page: the project's description, the system and overview diagrams, the
 * domains and the technologies used.
 */
final class LandingPage {
  private static final int USES_PER_USE_BACK = 4;
  private static final Pattern BOILERPLATE =
      Pattern.compile("(?i)\\b(parent|root|aggregator|demo) (project|pom|module)\\b");
  private static final int MOST_FLOWS = 3;
  private static final int MOST_KEY_TYPES = 3;
  private static final int MOST_TECHNOLOGIES = 16;
  private static final double REPEATED_WORD_SHARE = 0.7;

  private LandingPage() {}

  static List<SitePage> pages(PageContext site) {
    return List.of(
        SitePage.inMenu("Guide", "Overview", OutputPaths.HOME, "index", () -> data(site)));
  }

  private static TemplateData data(PageContext site) {
    Codebase codebase = site.codebase();
    CodebaseIndex index = site.index();
    Optional<MarkdownDocument> readme = site.documents().readme();
    String opening = readme.map(site.documents()::opening).orElse("");
    GitCheckout checkout = site.guide().onboarding.checkout();
    boolean repeats = repeats(codebase.description(), opening.replaceAll("<[^>]*>", ""));
    List<TemplateData> system = site.gallery().named(OutputPaths.SYSTEM, "");
    return new TemplateData()
        .with(
            "description",
            repeats || (!opening.isEmpty() && BOILERPLATE.matcher(codebase.description()).find())
                ? ""
                : codebase.description())
        .with("opening", opening)
        .with("readme", readme.map(document -> document.page).orElse(""))
        .withList("figures", keyNumbers(site))
        .with(site.guide().system.leads() ? "leadingSystem" : "followingSystem", system)
        .with(
            "overviewHeading",
            site.guide().system.leads() && !system.isEmpty() ? "The code" : "The big picture")
        .with(
            "hasConsumers",
            site.guide().system.links().stream()
                .anyMatch(link -> link.kind() == ServiceLink.Kind.CONSUME))
        .with("story", overviewText(index))
        .with("overview", site.gallery().named(OutputPaths.OVERVIEW, ""))
        .withEach(
            "domains",
            codebase.domains(),
            domain ->
                TemplateData.of(domain)
                    .withFirst(
                        "keyTypes",
                        site.guide().descriptions.keyTypes(domain),
                        MOST_KEY_TYPES,
                        type -> site.named(type.id()))
                    .with("about", TemplateData.prose(site.guide().descriptions.about(domain))))
        .withFirst("flows", site.guide().mainFlows, MOST_FLOWS, site::flow)
        .withList("technology", technology(site))
        .with("subject", checkout.subject())
        .with("branch", checkout.branch())
        .with(
            "changed",
            checkout.changed().isEmpty() ? "" : English.count(checkout.changed().size(), "file"));
  }

  /** Returns whether the README's opening already contains most of the words of the description. */
  private static boolean repeats(String description, String readme) {
    Function<String, List<String>> words =
        text -> List.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1));
    List<String> own = words.apply(description);
    return own.stream().filter(Set.copyOf(words.apply(readme))::contains).count()
        >= REPEATED_WORD_SHARE * own.size();
  }

  private static String overviewText(CodebaseIndex index) {
    List<Domain> domains = index.codebase().domains();

    ToLongFunction<Domain> users =
        used ->
            domains.stream()
                .filter(user -> !user.equals(used) && !index.uses(user, used).isEmpty())
                .count();
    ToIntFunction<Domain> incomingUses =
        used ->
            domains.stream()
                .filter(user -> !user.equals(used))
                .mapToInt(user -> index.uses(user, used).size())
                .sum();
    Domain base =
        Collections.max(domains, Comparator.comparingLong(users).thenComparingInt(incomingUses));

    // A domain that the base itself leans on lies below it, even if it names a few of its types.
    boolean isBaseOfAll =
        domains.size() > 2
            && domains.stream()
                .filter(user -> !user.equals(base))
                .allMatch(
                    user ->
                        index.uses(user, base).size()
                            > USES_PER_USE_BACK * index.uses(base, user).size());
    return isBaseOfAll ? "All other domains build on " + base.name() + "." : "";
  }

  private static List<TemplateData> keyNumbers(PageContext site) {
    record KeyNumber(long amount, String noun, String href) {}
    Map<String, Diagnostic.Subject> lists =
        Map.of(
            OutputPaths.ENDPOINTS,
            Diagnostic.Subject.ROUTES,
            OutputPaths.DATA,
            Diagnostic.Subject.TABLES);
    long modules = site.index().types().stream().map(CodeType::module).distinct().count();
    int services = site.guide().system.own().size();
    return Stream.of(
            new KeyNumber(site.codebase().coverage().lines(), "line", OutputPaths.COVERAGE),
            new KeyNumber(
                CodeSize.count(site.index().types()),
                CodeSize.unit(site.index().types()),
                OutputPaths.PACKAGES),
            new KeyNumber(services > 1 ? services : 0, "service", OutputPaths.SYSTEMS),
            new KeyNumber(modules > 1 ? modules : 0, "module", OutputPaths.BUILD),
            new KeyNumber(site.behaviour().endpoints().size(), "endpoint", OutputPaths.ENDPOINTS),
            new KeyNumber(site.behaviour().entities().size(), "table", OutputPaths.DATA))
        .filter(number -> number.amount() > 0)
        .map(
            number ->
                TemplateData.link(
                        number.amount() == 1 ? number.noun() : English.plural(number.noun()),
                        number.href())
                    .with("amount", English.number(number.amount()))
                    .with(
                        "isPartial",
                        Stream.ofNullable(lists.get(number.href()))
                            .anyMatch(list -> IncompleteLists.hasGaps(site, list))))
        .toList();
  }

  /**
   * Returns the languages, build tools, libraries and outside systems, in one row for each purpose.
   */
  private static List<TemplateData> technology(PageContext site) {
    Map<String, List<TemplateData>> rows = new LinkedHashMap<>();
    BiConsumer<String, TemplateData> add =
        (purpose, item) -> rows.computeIfAbsent(purpose, key -> new ArrayList<>()).add(item);
    site.index().types().stream()
        .map(type -> type.language().name())
        .distinct()
        .sorted()
        .map(name -> name.equals("Java") ? "Java " + site.guide().onboarding.javaVersion() : name)
        .forEach(
            name -> add.accept("Built with", TemplateData.link(name.strip(), "").with("note", "")));
    site.codebase().modules().stream()
        .map(BuildModule::buildFile)
        .filter(file -> file.matches(".*(pom\\.xml|\\.gradle(\\.kts)?|Cargo\\.toml)"))
        .map(file -> file.endsWith(".xml") ? "Maven" : file.endsWith(".toml") ? "Cargo" : "Gradle")
        .distinct()
        .forEach(tool -> add.accept("Built with", TemplateData.link(tool, "").with("note", "")));
    UsedTechnology.usedBy(site.index().types()).stream()
        .limit(MOST_TECHNOLOGIES)
        .sorted(Comparator.comparingInt(found -> UsedTechnology.PURPOSES.indexOf(found.purpose())))
        .forEach(
            found ->
                add.accept(found.purpose(), TemplateData.link(found.name(), "").with("note", "")));
    site.behaviour().systems().stream()
        .filter(OutsideSystem::hasName)
        .limit(MOST_TECHNOLOGIES)
        .forEach(
            system ->
                add.accept(
                    "Talks to",
                    TemplateData.link(system.name(), OutputPaths.SYSTEMS)
                        .with("note", FactPhrases.kind(system))));
    return rows.entrySet().stream()
        .map(row -> new TemplateData().with("purpose", row.getKey()).with("items", row.getValue()))
        .toList();
  }
}
