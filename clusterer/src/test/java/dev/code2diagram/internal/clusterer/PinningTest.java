package dev.code2diagram.internal.clusterer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.clusterer.stability.SelectorGenerator;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.TypeSelector;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PinningTest {
  private static CodebaseBuilder shop() {
    var builder = new CodebaseBuilder();
    List.of("Orders", "Stock", "Mail", "Users", "Search")
        .forEach(part -> builder.many("m", "shop." + part.toLowerCase(Locale.ROOT), part, 6));
    return builder;
  }

  private static PinnedDomain pin(
      String id, String name, DomainColour accent, TypeSelector.Kind kind, String... patterns) {
    return new PinnedDomain(
        id,
        name,
        accent,
        "",
        Stream.of(patterns).map(pattern -> new TypeSelector(kind, pattern, 7)).toList(),
        "c.yaml",
        5);
  }

  private static Clusterer.Result pinned(CodebaseBuilder builder, PinnedDomain... pins) {
    return builder.cluster(
        new ClusteringOptions(GroupingOptions.AUTO, List.of(pins), PreviousDomains.NONE));
  }

  private static Clusterer.Result after(Codebase earlier, CodebaseBuilder builder) {
    return builder.cluster(
        new ClusteringOptions(GroupingOptions.AUTO, List.of(), PreviousDomains.of(earlier)));
  }

  @Test
  void aNewFeatureGetsADomainWhileThereIsRoomAndElseFollowsItsDependencies() {
    CodebaseBuilder grown =
        shop()
            .many("m", "shop.mail.smtp", "Smtp", 2)
            .many("m", "shop.refunds", "Refund", 9)
            .uses("Smtp0 Refund0", "Orders0 Orders1");
    Codebase six = after(shop().cluster(GroupBy.AUTO), grown).codebase();
    assertThat(CodebaseBuilder.members(six).get("Mail")).contains("Smtp0", "Smtp1");
    assertThat(CodebaseBuilder.members(six).get("Refunds")).hasSize(9);

    Clusterer.Result seven =
        after(six, grown.many("m", "shop.gifts", "Gift", 20).uses("Gift0", "Orders0"));
    assertThat(CodebaseBuilder.members(seven.codebase()).get("Orders")).contains("Gift0", "Gift19");
    assertThat(seven.drift()).isGreaterThan(0.05);
  }

  @Test
  void aMovedTypeFollowsItsPackage() {
    CodebaseBuilder moved = shop().types("m", "shop.stock", "Orders5");
    assertThat(
            CodebaseBuilder.members(after(shop().cluster(GroupBy.AUTO), moved).codebase())
                .get("Stock"))
        .contains("Orders5");
  }

  @Test
  void aPackageOutsideAllPinsIsKnownToBeAGuess() {
    PinnedDomain[] pins =
        SelectorGenerator.of(shop().cluster(GroupBy.AUTO)).toArray(PinnedDomain[]::new);
    assertThat(pinned(shop().types("m", "shop.gifts", "Gift"), pins).guessed())
        .containsExactly("shop.gifts.Gift");
    assertThat(pinned(shop(), pins).guessed()).isEmpty();
  }

  @Test
  void theResultOfOtherCodeOrOtherOptionsIsNotKept() {
    Codebase earlier = shop().cluster(GroupBy.AUTO);
    assertThat(after(earlier, new CodebaseBuilder().many("m", "other", "Thing", 30)).keptPrevious())
        .isFalse();
    assertThat(
            shop()
                .cluster(
                    new ClusteringOptions(
                        new GroupingOptions(GroupBy.AUTO, 3),
                        List.of(),
                        PreviousDomains.of(earlier)))
                .codebase()
                .domains())
        .hasSize(3);
  }

  @Test
  void aPinWithoutMembersRenamesAndRecolours() {
    List<Domain> domains =
        pinned(shop(), pin("users", "People", DomainColour.BLUE, TypeSelector.Kind.TYPE))
            .codebase()
            .domains();
    assertThat(domains)
        .filteredOn(domain -> domain.id().equals("users"))
        .singleElement()
        .returns("People", Domain::name)
        .returns(DomainColour.BLUE, Domain::accent);
    assertThat(domains).hasSize(5).extracting(Domain::accent).doesNotHaveDuplicates();
  }

  @Test
  void theMostSpecificSelectorWins() {
    Map<String, List<String>> domains =
        CodebaseBuilder.members(
            pinned(
                    shop(),
                    pin("one", "One", null, TypeSelector.Kind.TYPE, "Mail0"),
                    pin("rest", "Rest", null, TypeSelector.Kind.MODULE, "*"),
                    pin("post", "Post", null, TypeSelector.Kind.PACKAGE, "shop.mail"),
                    pin("fives", "Fives", null, TypeSelector.Kind.TYPE, "*5"))
                .codebase());
    assertThat(domains.get("One")).containsExactly("Mail0");
    assertThat(domains.get("Post")).containsExactly("Mail1", "Mail2", "Mail3", "Mail4");
    assertThat(domains.get("Fives")).hasSize(5);
    assertThat(domains.get("Rest")).hasSize(20);
  }

  @Test
  void whatMatchesNothingGetsItsLineAndASuggestion() {
    assertThat(
            pinned(
                    shop(),
                    pin("x", "X", null, TypeSelector.Kind.PACKAGE, "shop.ordres"),
                    pin("stok", "", null, TypeSelector.Kind.TYPE))
                .warnings())
        .extracting(warning -> warning.place() + " " + warning.message().replaceFirst(".*;", ""))
        .containsExactly(
            "c.yaml:7  did you mean 'shop.orders'?", "c.yaml:5  did you mean 'stock'?");
  }

  @Property(tries = 60, seed = "20261220")
  void oldCodeKeepsItsDomainNameAndColour(@ForAll long seed) {
    var random = new Random(seed);
    CodebaseBuilder builder = CodebaseBuilder.random(random);
    Codebase earlier = builder.cluster(GroupBy.AUTO);
    assertThat(after(earlier, builder).codebase()).isEqualTo(earlier);

    Codebase later = after(earlier, builder.without(name -> random.nextInt(20) == 0)).codebase();
    assertThat(PreviousDomains.of(earlier).domainByTopLevelType())
        .containsAllEntriesOf(PreviousDomains.of(later).domainByTopLevelType());
    Function<Domain, String> badge = domain -> domain.id() + domain.name() + domain.accent();
    assertThat(later.domains().stream().map(badge))
        .isSubsetOf(earlier.domains().stream().map(badge).toList());
  }

  @Property(tries = 60, seed = "20261220")
  void selectorsPinEveryTypeWhereItIs(@ForAll long seed, @ForAll GroupBy groupBy) {
    CodebaseBuilder builder = CodebaseBuilder.random(new Random(seed));
    Codebase wanted = builder.cluster(groupBy);
    Clusterer.Result result =
        pinned(builder, SelectorGenerator.of(wanted).toArray(PinnedDomain[]::new));
    assertThat(CodebaseBuilder.members(result.codebase()))
        .isEqualTo(CodebaseBuilder.members(wanted));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aNewModuleBecomesADomainWhileThereIsRoomAndElseStaysTogether() {
    Function<Integer, CodebaseBuilder> services =
        count -> {
          var builder = new CodebaseBuilder();
          Stream.of("Orders", "Stock", "Mail", "Users", "Search", "Billing", "Chat")
              .limit(count)
              .forEach(
                  part -> {
                    String module = part.toLowerCase(Locale.ROOT);
                    builder
                        .many(module, module + ".web", part + "Page", 4)
                        .many(module, module + ".store", part + "Row", 4);
                  });
          return builder;
        };
    Codebase six = after(services.apply(5).cluster(GroupBy.AUTO), services.apply(6)).codebase();
    assertThat(CodebaseBuilder.members(six).get("Billing")).hasSize(8);
    assertThat(six.domains()).extracting(Domain::accent).hasSize(6).doesNotHaveDuplicates();

    Codebase seven =
        after(six, services.apply(7).uses("ChatPage0", "OrdersRow0").uses("ChatRow0", "MailRow0"))
            .codebase();
    assertThat(seven.domains()).hasSize(6);
    assertThat(
            seven.types().stream()
                .filter(type -> type.module().equals("chat"))
                .map(type -> type.domain())
                .distinct())
        .hasSize(1);
  }
}
