package dev.code2diagram.internal.clusterer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.Grouping;
import dev.code2diagram.internal.model.Previous;
import dev.code2diagram.internal.model.Selector;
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
  private static Sketch shop() {
    var sketch = new Sketch();
    List.of("Orders", "Stock", "Mail", "Users", "Search")
        .forEach(part -> sketch.many("m", "shop." + part.toLowerCase(Locale.ROOT), part, 6));
    return sketch;
  }

  private static Pin pin(
      String id, String name, Accent accent, Selector.Kind kind, String... patterns) {
    return new Pin(
        id,
        name,
        accent,
        "",
        Stream.of(patterns).map(pattern -> new Selector(kind, pattern, 7)).toList(),
        "c.yaml",
        5);
  }

  private static Clusterer.Result pinned(Sketch sketch, Pin... pins) {
    return sketch.cluster(new Guidance(Grouping.AUTO, List.of(pins), Previous.NONE));
  }

  private static Clusterer.Result after(Codebase earlier, Sketch sketch) {
    return sketch.cluster(new Guidance(Grouping.AUTO, List.of(), Previous.of(earlier)));
  }

  @Test
  void newCodeFollowsItsParentOrElseItsDependencies() {
    Sketch grown =
        shop()
            .many("m", "shop.mail.smtp", "Smtp", 2)
            .many("m", "shop.refunds", "Refund", 9)
            .uses("Smtp0 Refund0", "Orders0 Orders1");
    Clusterer.Result result = after(shop().cluster(GroupBy.AUTO), grown);

    Map<String, List<String>> domains = Sketch.members(result.codebase());
    assertThat(domains).containsOnlyKeys("Orders", "Stock", "Mail", "Users", "Search");
    assertThat(domains.get("Mail")).contains("Smtp0", "Smtp1");
    assertThat(domains.get("Orders")).contains("Refund0", "Refund8");
    assertThat(result.drift()).isGreaterThan(0.1);
  }

  @Test
  void theResultOfOtherCodeOrOtherOptionsIsNotKept() {
    Codebase earlier = shop().cluster(GroupBy.AUTO);
    assertThat(after(earlier, new Sketch().many("m", "other", "Thing", 30)).keptPrevious())
        .isFalse();
    assertThat(
            shop()
                .cluster(
                    new Guidance(new Grouping(GroupBy.AUTO, 3), List.of(), Previous.of(earlier)))
                .codebase()
                .domains())
        .hasSize(3);
  }

  @Test
  void aPinWithoutMembersRenamesAndRecolours() {
    List<Domain> domains =
        pinned(shop(), pin("users", "People", Accent.BLUE, Selector.Kind.TYPE))
            .codebase()
            .domains();
    assertThat(domains)
        .filteredOn(domain -> domain.id().equals("users"))
        .singleElement()
        .returns("People", Domain::name)
        .returns(Accent.BLUE, Domain::accent);
    assertThat(domains).hasSize(5).extracting(Domain::accent).doesNotHaveDuplicates();
  }

  @Test
  void theMostSpecificSelectorWins() {
    Map<String, List<String>> domains =
        Sketch.members(
            pinned(
                    shop(),
                    pin("one", "One", null, Selector.Kind.TYPE, "Mail0"),
                    pin("rest", "Rest", null, Selector.Kind.MODULE, "*"),
                    pin("post", "Post", null, Selector.Kind.PACKAGE, "shop.mail"),
                    pin("fives", "Fives", null, Selector.Kind.TYPE, "*5"))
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
                    pin("x", "X", null, Selector.Kind.PACKAGE, "shop.ordres"),
                    pin("stok", "", null, Selector.Kind.TYPE))
                .warnings())
        .extracting(warning -> warning.place() + " " + warning.message().replaceFirst(".*;", ""))
        .containsExactly(
            "c.yaml:7  did you mean 'shop.orders'?", "c.yaml:5  did you mean 'stock'?");
  }

  @Property(tries = 60, seed = "20261220")
  void oldCodeKeepsItsDomainNameAndColour(@ForAll long seed) {
    var random = new Random(seed);
    Sketch sketch = Sketch.random(random);
    Codebase earlier = sketch.cluster(GroupBy.AUTO);
    assertThat(after(earlier, sketch).codebase()).isEqualTo(earlier);

    Codebase later = after(earlier, sketch.without(name -> random.nextInt(20) == 0)).codebase();
    assertThat(Previous.of(earlier).domainByTopLevelType())
        .containsAllEntriesOf(Previous.of(later).domainByTopLevelType());
    Function<Domain, String> badge = domain -> domain.id() + domain.name() + domain.accent();
    assertThat(later.domains().stream().map(badge))
        .isSubsetOf(earlier.domains().stream().map(badge).toList());
  }

  @Property(tries = 60, seed = "20261220")
  void selectorsPinEveryTypeWhereItIs(@ForAll long seed, @ForAll GroupBy groupBy) {
    Sketch sketch = Sketch.random(new Random(seed));
    Codebase wanted = sketch.cluster(groupBy);
    Clusterer.Result result = pinned(sketch, Selectors.of(wanted).toArray(Pin[]::new));
    assertThat(Sketch.members(result.codebase())).isEqualTo(Sketch.members(wanted));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aNewModuleBecomesADomainWhileThereIsRoomAndElseStaysTogether() {
    Function<Integer, Sketch> services =
        count -> {
          var sketch = new Sketch();
          Stream.of("Orders", "Stock", "Mail", "Users", "Search", "Billing", "Chat")
              .limit(count)
              .forEach(
                  part -> {
                    String module = part.toLowerCase(Locale.ROOT);
                    sketch
                        .many(module, module + ".web", part + "Page", 4)
                        .many(module, module + ".store", part + "Row", 4);
                  });
          return sketch;
        };
    Codebase six = after(services.apply(5).cluster(GroupBy.AUTO), services.apply(6)).codebase();
    assertThat(Sketch.members(six).get("Billing")).hasSize(8);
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
