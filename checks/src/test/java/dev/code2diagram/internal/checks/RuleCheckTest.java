package dev.code2diagram.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.code2diagram.internal.checks.rules.ArchitectureRule;
import dev.code2diagram.internal.checks.rules.RuleCheckResult;
import dev.code2diagram.internal.checks.rules.RuleScope;
import dev.code2diagram.internal.checks.rules.RuleViolation;
import dev.code2diagram.internal.checks.rules.ServiceReference;
import dev.code2diagram.internal.checks.rules.ViolationBaseline;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.model.TypeSelector;
import dev.code2diagram.internal.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of architecture rule reports, and what a baseline excuses. */
class RuleCheckTest {
  private static final RuleScope EVERYTHING = new RuleScope(List.of(), List.of());
  private static final ArchitectureRule NO_PACKAGE_CYCLES =
      rule(EVERYTHING, new ArchitectureRule.NoCycles(ArchitectureRule.Level.PACKAGES));

  /** Three layers, with one dependency that runs upwards from the model to the web. */
  private static final Codebase SHOP =
      new SampleCodebase()
          .uses(
              "web.Page > service.Orders",
              "web.Form > service.Orders",
              "web.Form > web.Page",
              "service.Orders > model.Order",
              "service.Orders > model.Line",
              "model.Order > model.Line",
              "model.Order > web.Page")
          .build();

  @Test
  void forbidReportsUsesFromOutsideTheForbiddenScopeWithTheirPlace() {
    assertThat(
            check(SHOP, rule(EVERYTHING, new ArchitectureRule.Forbid(packages("web"))))
                .violations())
        .extracting(RuleViolation::file, RuleViolation::line, RuleViolation::message)
        .containsExactly(
            tuple(
                "model/Order.java",
                7,
                "Order uses web.Page. Other code must not use package web."));
  }

  @Test
  void fromLimitsARuleToItsScope() {
    assertThat(
            violations(
                SHOP, rule(packages("service"), new ArchitectureRule.Forbid(packages("web")))))
        .isEmpty();
  }

  @Test
  void allowOnlyLetsCodeUseItselfAndTheAllowedScope() {
    assertThat(
            violations(
                SHOP, rule(packages("web"), new ArchitectureRule.AllowOnly(packages("service")))))
        .isEmpty();
    assertThat(
            violations(SHOP, rule(packages("model"), new ArchitectureRule.AllowOnly(EVERYTHING))))
        .containsExactly("model.Order > web.Page");
  }

  @Test
  void layersReportOnlyUsesThatRunUpwards() {
    assertThat(
            check(SHOP, layers(packages("web"), packages("service"), packages("model")))
                .violations())
        .singleElement()
        .extracting(RuleViolation::finding)
        .isEqualTo("Order uses web.Page, upwards from package model to package web");
  }

  @Test
  void aTypeInTwoLayersBelongsToTheSmaller() {
    Codebase codebase =
        new SampleCodebase()
            .uses("shop.Page > shop.model.Order", "shop.model.Order > shop.Page")
            .build();
    assertThat(violations(codebase, layers(packages("shop"), packages("shop.model"))))
        .containsExactly("shop.model.Order > shop.Page");
  }

  @ParameterizedTest
  @CsvSource({
    "PACKAGES, model → web → service → model",
    "MODULES, model → web → service → model",
    "DOMAINS, Model → Web → Service → Model"
  })
  void aCycleIsReportedAtItsLightestStep(ArchitectureRule.Level level, String cycle) {
    assertThat(check(SHOP, rule(EVERYTHING, new ArchitectureRule.NoCycles(level))).violations())
        .extracting(RuleCheckTest::describe, RuleViolation::finding)
        .containsExactly(
            tuple(
                "model.Order > web.Page", "Order uses web.Page, which closes the cycle " + cycle));
  }

  @Test
  void aCycleThatLeavesTheScopeIsNotReported() {
    assertThat(violations(SHOP, rule(packages("web", "model"), NO_PACKAGE_CYCLES.constraint())))
        .isEmpty();
  }

  @Test
  void aScopeMayNameDomainsModulesAndTypes() {
    List<RuleScope> scopes =
        List.of(
            new RuleScope(List.of(new RuleScope.DomainReference("WEB", 3)), List.of()),
            new RuleScope(List.of(), List.of(new TypeSelector(TypeSelector.Kind.MODULE, "w*", 3))),
            new RuleScope(List.of(), List.of(new TypeSelector(TypeSelector.Kind.TYPE, "Pa*", 3))));
    assertThat(scopes)
        .allSatisfy(
            scope ->
                assertThat(
                        violations(
                            SHOP, rule(packages("model"), new ArchitectureRule.Forbid(scope))))
                    .containsExactly("model.Order > web.Page"));
  }

  @Test
  void aRulesNameAndReasonAppearInItsMessages() {
    var rule =
        new ArchitectureRule(
            "Keep the model pure",
            "It is shared",
            2,
            EVERYTHING,
            new ArchitectureRule.Forbid(packages("web")));
    assertThat(check(SHOP, rule).violations())
        .map(RuleViolation::message)
        .containsExactly("Order uses web.Page. Keep the model pure. It is shared.");
  }

  @Test
  void aNameThatMatchesNothingIsRefusedWithItsLine() {
    var noDomain = new RuleScope(List.of(new RuleScope.DomainReference("back", 4)), List.of());
    assertRefused(
        rule(EVERYTHING, new ArchitectureRule.Forbid(noDomain)),
        "rules.yaml:4: there is no domain 'back'");
    assertRefused(
        rule(EVERYTHING, new ArchitectureRule.Forbid(packages("servise"))),
        "rules.yaml:3: no package of the production code matches 'servise'; did you mean 'service'?");
  }

  @Test
  void aRuleThatCouldNeverFailIsRefused() {
    String forbidsNothing = "rules.yaml:2: this rule forbids nothing";
    assertRefused(
        rule(packages("web"), new ArchitectureRule.Forbid(packages("web"))), forbidsNothing);
    assertRefused(
        rule(packages("web"), new ArchitectureRule.AllowOnly(packages("service", "model"))),
        forbidsNothing);
    assertRefused(rule(packages("web"), NO_PACKAGE_CYCLES.constraint()), forbidsNothing);
    assertRefused(
        layers(packages("web"), packages("web")),
        "rules.yaml:2: the layer package web has only types of other layers");
  }

  @Test
  void aBaselineExcusesMoreUsesAlongAKnownStepOfACycleButNoNewStep() {
    ViolationBaseline baseline =
        check(new SampleCodebase().uses("a.A > b.B", "b.B > a.A").build(), NO_PACKAGE_CYCLES).all();
    Codebase moreUses =
        new SampleCodebase().uses("a.A > b.B", "b.B > a.A", "b.Other > a.A").build();
    Codebase newStep =
        new SampleCodebase().uses("a.A > b.B", "b.B > a.A", "b.B > c.C", "c.C > a.A").build();
    assertThat(check(moreUses, NO_PACKAGE_CYCLES, baseline).violations()).isEmpty();
    assertThat(check(newStep, NO_PACKAGE_CYCLES, baseline).violations())
        .map(RuleCheckTest::describe)
        .containsExactly("b.B > c.C", "c.C > a.A");
  }

  @Property(tries = 200, seed = "20261221")
  void aCycleIsReportedExactlyWhenThereIsOneAndRemovingTheReportedUsesBreaksAll(@ForAll long seed) {
    List<String> uses = new ArrayList<>(SampleCodebase.randomUses(new Random(seed)));
    List<String> reported = violations(SampleCodebase.withUses(uses), NO_PACKAGE_CYCLES);
    assertThat(!reported.isEmpty()).isEqualTo(hasPackageCycle(uses));
    uses.removeAll(reported);
    assertThat(hasPackageCycle(uses)).isFalse();
  }

  @Property(tries = 100, seed = "20261221")
  void layersReportExactlyTheUsesOfAHigherPackage(@ForAll long seed) {
    List<String> uses = SampleCodebase.randomUses(new Random(seed));
    var rule =
        layers(packages("p0"), packages("p1"), packages("p2"), packages("p3"), packages("p4"));
    assertThat(violations(SampleCodebase.withUses(uses), rule))
        .containsExactlyInAnyOrderElementsOf(
            uses.stream().filter(use -> targetPackage(use) < sourcePackage(use)).toList());
  }

  @Property(tries = 100, seed = "20261221")
  void aFreshBaselineExcusesEverything(@ForAll long seed) {
    Codebase codebase = SampleCodebase.withUses(SampleCodebase.randomUses(new Random(seed)));
    for (ArchitectureRule rule :
        List.of(
            NO_PACKAGE_CYCLES,
            layers(packages("p0"), packages("p1", "p2")),
            rule(EVERYTHING, new ArchitectureRule.Forbid(packages("p3"))))) {
      assertThat(check(codebase, rule, check(codebase, rule).all()).violations()).isEmpty();
    }
  }

  /** Decides by Warshall's transitive closure, independently of the code under test. */
  private static boolean hasPackageCycle(List<String> uses) {
    boolean[][] reaches = new boolean[5][5];
    uses.forEach(
        use ->
            reaches[sourcePackage(use)][targetPackage(use)] =
                sourcePackage(use) != targetPackage(use));
    for (int via = 0; via < 5; via++) {
      for (int from = 0; from < 5; from++) {
        for (int to = 0; to < 5; to++) {
          reaches[from][to] |= reaches[from][via] && reaches[via][to];
        }
      }
    }
    return IntStream.range(0, 5).anyMatch(number -> reaches[number][number]);
  }

  private static int sourcePackage(String use) {
    return use.charAt(1) - '0';
  }

  private static int targetPackage(String use) {
    return use.charAt(use.lastIndexOf('p') + 1) - '0';
  }

  @Test
  void aLikelyLinkGivesAWarningAndNoViolation() {
    List<Service> services =
        Stream.of("a", "b")
            .map(
                id ->
                    new Service(
                        id,
                        id,
                        Service.Kind.APPLICATION,
                        List.of(),
                        "pom.xml",
                        1,
                        id,
                        List.of(),
                        "",
                        false,
                        false,
                        "",
                        ""))
            .toList();
    var link = new ServiceLink("a", "b", ServiceLink.Kind.CALL, "", "compose.yaml", 4, true);
    var target =
        new RuleScope(List.of(), List.of(), List.of(new ServiceReference("b", 3)), List.of());
    RuleCheckResult result =
        check(
            SHOP.withBehaviour(SHOP.behaviour().withSystem(services, List.of(link)), List.of()),
            rule(EVERYTHING, new ArchitectureRule.Forbid(target)));
    assertThat(result.violations()).isEmpty();
    assertThat(result.all().size()).isZero();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("compose.yaml:4: a connects to b.", "only likely");
  }

  private static void assertRefused(ArchitectureRule rule, String message) {
    assertThatThrownBy(() -> check(SHOP, rule))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  private static List<String> violations(Codebase codebase, ArchitectureRule rule) {
    return check(codebase, rule).violations().stream().map(RuleCheckTest::describe).toList();
  }

  private static String describe(RuleViolation violation) {
    return violation.key().replace("->", ">");
  }

  private static RuleCheckResult check(Codebase codebase, ArchitectureRule rule) {
    return check(codebase, rule, ViolationBaseline.empty());
  }

  private static RuleCheckResult check(
      Codebase codebase, ArchitectureRule rule, ViolationBaseline baseline) {
    return RuleCheckResult.of(codebase, List.of(rule), baseline, "rules.yaml");
  }

  private static ArchitectureRule rule(RuleScope from, ArchitectureRule.Constraint demand) {
    return new ArchitectureRule("", "", 2, from, demand);
  }

  private static ArchitectureRule layers(RuleScope... fromTheTop) {
    return rule(EVERYTHING, new ArchitectureRule.Layers(List.of(fromTheTop)));
  }

  private static RuleScope packages(String... names) {
    return new RuleScope(
        List.of(),
        Stream.of(names)
            .map(name -> new TypeSelector(TypeSelector.Kind.PACKAGE, name, 3))
            .toList());
  }
}
