package dev.code2diagram.internal.emitters;

import static dev.code2diagram.internal.emitters.SampleSystem.arrowsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.SequenceFragment;
import dev.code2diagram.internal.model.Flow;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which steps of a flow its sequence diagram shows. */
class FlowFoldingTest {
  private final SampleFlows shop = new SampleFlows();

  @Test
  void guardsClocksLogsMetricsAndLocksGoFirst() {
    Diagram diagram =
        draw(
            "Pool.take",
            """
            Rules.checkOpen
            PauseLock.acquire
            Clock.now
            Bag.borrow :Entry
             Entry.claim :void
            Metrics.record
            Pool.logState
            """);

    assertThat(arrowsOf(diagram))
        .containsExactly(
            "Caller > Pool: take()",
            "Pool > Bag: borrow()",
            "Bag > Entry: claim()",
            "Bag > Pool: Entry");
    assertThat(diagram.caption()).contains("5 steps folded away");
  }

  @Test
  void observersAndProgressReportsAreLeftOutButAHelperThatSendsIsNot() {
    Diagram diagram =
        draw(
            "Accounts.recover",
            """
            EventListener.started :void
            Bus.announce :void
            Bus.announce :void
            Bus.announce :void
            MailUtils.sendEmail
            Tokens.issue :void
            """);

    assertThat(arrowsOf(diagram))
        .containsExactly(
            "Caller > Accounts: recover()",
            "Accounts > MailUtils: sendEmail()",
            "Accounts > Tokens: issue()");
  }

  @Test
  void theMainPartOfAMethodOutranksItsManyEarlyExits() {
    StringBuilder outline = new StringBuilder();
    String rest = "";
    for (int exit = 1; exit <= 8; exit++) {
      outline.append("Mode" + exit + ".run :void " + rest + "[" + exit + " flag" + exit + "]\n");
      rest += "[" + exit + " otherwise]";
    }
    outline.append("Editor.open :void " + rest + "\n Screen.draw :void\n Files.load :void\n");

    assertThat(arrowsOf(draw("Main.main", outline.toString())))
        .contains("Main > Editor: open()", "Editor > Screen: draw()", "Editor > Files: load()");
  }

  @Test
  void aLockIsNoHousekeepingInAFlowAboutLocks() {
    assertThat(
            arrowsOf(draw("LockApi.acquireLock", "LockTable.reserve\nOwners.notifyAll\nClock.now")))
        .contains("LockApi > LockTable: reserve()")
        .noneMatch(arrow -> arrow.contains("Clock"));
  }

  @Test
  void failuresBecomeOneNoteAndTheirBranchesAreNotDrawn() {
    Diagram diagram =
        draw(
            "Orders.place",
            """
            Alerts.sendWarning [1 cart == null]
            throw NotFound [1 cart == null]
            Stock.reserve
             throw SoldOut [2 left < 1]
             throw Retry (caught)
            Stock.releaseAll [3 on Timeout]
            """);

    assertThat(arrowsOf(diagram))
        .containsExactly(
            "Caller > Orders: place()",
            "Orders > Stock: reserve()",
            "Caller > Stock: Can fail with NotFound or SoldOut");
  }

  @Test
  void aMethodThatASideBranchCallsFirstIsOpenedOnTheMainPath() {
    Diagram diagram =
        draw(
            "Releases.publish",
            """
            Branches.publishBranch [1 isBranch]
             Writer.createRelease
              store Rows.save @releases
            Writer.createRelease (as before) [1 otherwise]
            """);

    assertThat(arrowsOf(diagram))
        .endsWith("Releases > Writer: createRelease()", "Writer > Rows: save()");
  }

  @Test
  void anEarlyExitGetsNoFrameAndALoneOtherwiseNamesItsCondition() {
    Diagram diagram =
        draw(
            "Orders.place",
            """
            Clock.now [1 isDraft]
            Stock.reserve [1 otherwise]
            store Rows.save @orders [2 unless cart == null]
            """);

    assertThat(diagram.fragments())
        .flatExtracting(SequenceFragment::sections)
        .extracting(SequenceFragment.Section::label)
        .containsExactly("unless isDraft");
  }

  @Test
  void theWriteAtTheEndOfALongFlowIsKept() {
    Diagram diagram =
        draw(
            "Orders.place", many("Step%d.prepare\n", 40) + "Books.enter\n store Rows.save @orders");

    assertThat(arrowsOf(diagram))
        .contains("Orders > Books: enter()")
        .anyMatch(arrow -> arrow.contains("save()"));
    assertThat(diagram.nodes()).hasSizeLessThanOrEqualTo(8);
  }

  @Test
  void aWriteBehindTooManyLayersIsDrawnWithTheClassThatMakesIt() {
    String layers =
        IntStream.range(0, 9)
            .mapToObj(depth -> " ".repeat(depth) + "Layer" + depth + ".pass\n")
            .collect(Collectors.joining());

    assertThat(arrowsOf(draw("Orders.place", layers + " ".repeat(9) + "store Rows.save @orders")))
        .anyMatch(arrow -> arrow.matches(".*save\\(\\).* \\(via Layer8\\)"));
  }

  @Test
  void aDiagramHasAtMostThirtyArrows() {
    assertThat(draw("Orders.place", many("Stock.createPart%d :Part\n", 60)).arrows())
        .hasSizeBetween(20, 30);
  }

  @Test
  void aClasssOwnStepsAreShownButNotItsOverloads() {
    assertThat(
            arrowsOf(draw("Crawler.crawl", "Crawler.crawl\n Crawler.createSpider\n Engine.start")))
        .containsExactly(
            "Caller > Crawler: crawl()",
            "Crawler > Crawler: createSpider()",
            "Crawler > Engine: start()");
  }

  @Test
  void theChoiceOfAnImplementationIsShownAlsoWhereTheCallIsRepeated() {
    List<String> arrows =
        arrowsOf(
            draw(
                "Orders.place",
                """
                Card.pay (one of 3 implementations) [1 on Timeout]
                 store Rows.save @payments
                Card.pay (as before)
                """));

    assertThat(arrows)
        .contains("Orders > Card: pay() (one of 3 implementations)", "Card > Rows: save()");
  }

  @Test
  void aBranchThatOnlyMakesAnErrorValueIsAnEarlyExit() {
    Diagram diagram =
        draw(
            "Orders.place",
            """
        Replies.reject :ErrorReply [1 isClosed]
        store Rows.save @orders [1 otherwise]
        """);

    assertThat(arrowsOf(diagram))
        .containsExactly("Caller > Orders: place()", "Orders > Rows: save()");
    assertThat(diagram.fragments()).isEmpty();
  }

  private static String many(String format, int count) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
  }

  private Diagram draw(String entry, String outline) {
    Flow flow = shop.flow(entry, entry, outline);
    return SequenceView.of(shop.index(), flow);
  }
}
