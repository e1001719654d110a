package dev.code2diagram.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.checks.changes.CodebaseComparison;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What {@code diff} and {@code snapshot} report as changed between two codebases. */
class CodebaseComparisonTest {
  private final SampleCodebase before = new SampleCodebase();
  private final SampleCodebase after = new SampleCodebase();

  @Test
  void typesAndDomainsThatComeAndGoAreListed() {
    before.type("shop.Cart").type("mail.Sender");
    after.type("shop.Cart").type("stock.Shelf");
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "domain added Stock",
            "domain removed Mail",
            "type added stock.Shelf: in Stock",
            "type removed mail.Sender: from Mail");
  }

  @Test
  void aRenamedDomainKeepsItsTypes() {
    before.type("shop.Cart");
    after.type("shop.Cart").domainName("shop", "Checkout");
    assertThat(changes()).containsExactly("domain changed Checkout: was called Shop");
  }

  @Test
  void aTypeWithANewNameAndTheSameMembersIsRenamedAndKeepsItsDependencies() {
    before.type("shop.Cart", "add", "remove", "total").uses("shop.Cart > stock.Shelf");
    after.type("shop.Basket", "add", "remove", "total").uses("shop.Basket > stock.Shelf");
    assertThat(changes()).containsExactly("type moved shop.Basket: was called Cart");
  }

  @Test
  void typesWithTooFewOrDifferentMembersAreNotTakenForARename() {
    before.type("shop.Cart", "add", "remove", "total").type("shop.Tiny", "run");
    after.type("shop.Basket", "add", "remove", "weigh").type("shop.Small", "run");
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "type added shop.Basket: in Shop",
            "type added shop.Small: in Shop",
            "type removed shop.Cart: from Shop",
            "type removed shop.Tiny: from Shop");
  }

  @Test
  void aMoveNamesTheOldPackageOrDomain() {
    before.type("shop.Cart").type("shop.Tax").type("billing.Invoice");
    after.type("shop.model.Cart").typeInDomain("billing", "shop.Tax").type("billing.Invoice");
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "type moved shop.model.Cart: from package shop",
            "type moved shop.Tax: from Shop to Billing");
  }

  @Test
  void dependenciesBetweenDomainsAreCountedAndThoseInsideOneAreNot() {
    List.of(before, after).forEach(side -> side.type("a.A").type("a.B").type("b.C").type("c.D"));
    before.uses("a.A > b.C", "b.C > c.D");
    after.uses("a.A > b.C", "a.B > b.C", "a.A > c.D", "a.A > a.B");
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "dependency changed A → B: 1 new use, 2 in all",
            "dependency added A → C: 1 use",
            "dependency removed B → C: 1 use");
  }

  @Test
  void aDependencysEvidenceSaysOnWhichSideItsLineIs() {
    before.type("a.B").uses("a.A > b.C");
    after.type("a.A").uses("a.B > b.C");
    assertThat(CodebaseComparison.of(before.build(), after.build()).changes())
        .singleElement()
        .extracting(Change::evidence)
        .isEqualTo(
            List.of(
                new Change.Place("B → C", "a/B.java", 1, false),
                new Change.Place("A → C", "a/A.java", 1, true)));
  }

  @Test
  void modulesAreFollowedThroughMovesAndRenames() {
    before
        .module("core", "core", List.of())
        .module("web", "web", List.of("core"))
        .module("cli", "cli", List.of("web"));
    after
        .module("kernel", "core", List.of())
        .module("web", "apps/web", List.of("kernel"))
        .module("cli", "cli", List.of("kernel"));
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "module moved kernel: was called core",
            "module moved web: from web to apps/web",
            "module changed cli: now depends on kernel; no longer depends on web");
  }

  @Test
  void librariesAreComparedByNameAndVersion() {
    before.module(
        "app",
        "app",
        List.of(),
        new Library("g:json", "1"),
        new Library("g:old", "3"),
        new Library("g:log", "2"));
    after.module(
        "app",
        "app",
        List.of(),
        new Library("g:json", "2"),
        new Library("g:new", "1"),
        new Library("g:log", ""));
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "library changed g:json: from 1 to 2",
            "library changed g:log: from 2 to a version set elsewhere",
            "library added g:new: 1",
            "library removed g:old: 3");
  }

  @Test
  void anEndpointIsFollowedByItsRouteOrItsHandler() {
    List.of(before, after).forEach(side -> side.type("web.Orders").type("web.Admin"));
    before
        .endpoint("/orders", "web.Orders#all")
        .endpoint("/stats", "web.Orders#stats")
        .endpoint("/old", "web.Admin#old");
    after
        .endpoint("/v2/orders", "web.Orders#all")
        .endpoint("/stats", "web.Admin#stats")
        .endpoint("/new", "web.Admin#fresh");
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "endpoint changed GET /v2/orders: was GET /orders",
            "endpoint moved GET /stats: from Orders to Admin",
            "endpoint added GET /new: in Admin",
            "endpoint removed GET /old: from Admin");
  }

  @Test
  void aTableIsFollowedByItsNameInAnyCaseOrByItsColumns() {
    before
        .table("orders", "id", "total")
        .table("users", "id", "name", "mail", "city")
        .table("tags", "id");
    after
        .table("ORDERS", "ID", "paid")
        .table("people", "id", "name", "mail", "city", "zip")
        .table("labels", "id");
    assertThat(changes())
        .containsExactlyInAnyOrder(
            "table changed ORDERS: gains paid; loses total",
            "table moved people: was called users; gains zip",
            "table added labels",
            "table removed tags");
  }

  @Test
  void cyclesThatShareAMemberAreTheSameCycle() {
    before.packageCycle("a", "b").packageCycle("x", "y");
    after.packageCycle("a", "b", "c").packageCycle("m", "n");
    assertThat(changes())
        .satisfiesExactlyInAnyOrder(
            grown ->
                assertThat(grown).startsWith("cycle changed packages a, b").endsWith(": gains c"),
            added -> assertThat(added).isEqualTo("cycle added packages m and n"),
            removed -> assertThat(removed).isEqualTo("cycle removed packages x and y"));
  }

  @Test
  void aCycleThatMergesIntoAnotherIsNotReportedAsRemoved() {
    before.packageCycle("a", "b").packageCycle("c", "d");
    after.packageCycle("a", "b", "c", "d");
    assertThat(changes()).singleElement().asString().endsWith("gains c and d");
  }

  @Test
  void aCycleSurvivesTheRenameOfItsPackage() {
    before.type("shop.a.Cart").type("shop.b.Line").packageCycle("shop.a", "shop.b");
    after.type("shop.c.Cart").type("shop.b.Line").packageCycle("shop.c", "shop.b");
    assertThat(changes()).containsExactly("type moved shop.c.Cart: from package shop.a");
  }

  @Test
  void aTypeThatIsMissingFromAnUnreadableFileIsReportedWithDoubt() {
    before.type("shop.Cart").type("shop.Tax");
    after.type("shop.Cart").unreadable("shop.Tax");
    assertThat(changes())
        .containsExactly(
            "type removed shop.Tax: from Shop; perhaps only because its file cannot be read in full");
  }

  @Property(tries = 100, seed = "20261221")
  void movingLinesIsNoChange(@ForAll long seed) {
    var random = new Random(seed);
    List<String> uses = SampleCodebase.randomUses(random);
    List<String> onOtherLines = new ArrayList<>(uses);
    Collections.shuffle(onOtherLines, random);
    assertThat(
            CodebaseComparison.of(
                    SampleCodebase.withUses(uses), SampleCodebase.withUses(onOtherLines))
                .changes())
        .isEmpty();
  }

  @Property(tries = 100, seed = "20261221")
  void everyUseAcrossDomainsThatComesOrGoesIsCountedOnce(@ForAll long seed) {
    var random = new Random(seed);
    List<String> older = SampleCodebase.randomUses(random);
    List<String> newer = SampleCodebase.randomUses(random);
    List<Change> changes =
        CodebaseComparison.of(SampleCodebase.withUses(older), SampleCodebase.withUses(newer))
            .changes();
    assertThat(changes.stream().mapToLong(Change::came).sum())
        .isEqualTo(countAcrossDomains(newer, older));
    assertThat(changes.stream().mapToLong(Change::went).sum())
        .isEqualTo(countAcrossDomains(older, newer));
  }

  private static long countAcrossDomains(List<String> uses, List<String> except) {
    return uses.stream()
        .filter(use -> !except.contains(use) && !use.matches("(p\\d)\\..* > \\1\\..*"))
        .count();
  }

  /** Returns each change as {@code kind verb name: detail}. */
  private List<String> changes() {
    return CodebaseComparison.of(before.build(), after.build()).changes().stream()
        .map(CodebaseComparisonTest::describe)
        .toList();
  }

  private static String describe(Change change) {
    String what =
        English.word(change.kind()) + " " + English.word(change.verb()) + " " + change.name();
    return change.detail().isEmpty() ? what : what + ": " + change.detail();
  }
}
