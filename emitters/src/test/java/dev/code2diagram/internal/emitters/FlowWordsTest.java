package dev.code2diagram.internal.emitters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.site.guide.FailureSentences;
import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FlowFailure;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.RepositoryContent;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The titles of flows and the sentences of their walkthroughs. */
class FlowWordsTest {
  private final SampleFlows shop = new SampleFlows();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POST /r | ReleaseController.publish | | Publish a release
          GET /o | OrderResource.list | | List orders
          POST /o | Shop.place_order_handler | | Place an order
          GET /u | Shop.findUserByName | | Find a user by name
          POST /s | Shop.uploadSpans | | Upload spans
          Bag.borrow | Bag.borrow | | Borrow
          Walk.next | Walk.next | | Walk.next
          POST /o | Shop.a | Places an order and sends a mail. | Place an order and send a mail
          POST /m | Shop.CreateMemo | CreateMemo creates a note | Create a note
          POST /o | Shop.addItem | The heart of the shop. | Add an item
          POST /o | PlaceOrderHandler.handle | | Place an order
          POST /x | Hooks.handle | | POST /x
          GET /qr | Pages.getqr | | GET /qr
          POST /admin/{id} | Pages.post_admin | | POST /admin/{id}
          GET /s | Shares.getFromOwner | | GET /s
          GET /r | Setup.handleResult | | GET /r
          GET /e | Setup.handleShowError | | Show an error
          GET /h | Web.history | Query the entries associated with this | History
          POST /e | Server.entryPost | | Post an entry
          GET /out | Pages.doLogout | | Logout
          POST /notes/{id}/archive | Web.archive | | Archive a note
          POST /bookings | Web.book | | Book
          GET /n | Note.get | GET handler for the text of a note. | Get a note
          Command backup | Commands.run | | Run the backup command
          Importer.main | Importer.main | | Start Importer
          """)
  void aTitleComesFromTheSummaryOrTheNames(
      String title, String entry, String summary, String words) {
    shop.summaries.put(entry, summary == null ? "" : summary);
    Flow flow = shop.flow(title, entry, "");

    assertThat(FlowTitle.of(shop.index(), flow).words()).isEqualTo(words);
  }

  @Test
  void aBareVerbTakesTheTypeThatItReturnsBeforeTheSubjectOfItsClass() {
    Flow called = shop.flow("CatalogService.reserve", "CatalogService.reserve", "Book.reserve");
    var flow =
        new Flow(
            called.id(),
            called.entry(),
            called.caller(),
            called.title(),
            "Book",
            false,
            called.steps());

    assertThat(FlowTitle.of(shop.index(), flow).words()).isEqualTo("Reserve a book");
  }

  @Test
  void anOperationIdIsNoSummary() {
    shop.summaries.put("Topics.list", "getAllTopics");
    Flow flow = shop.flow("GET /t", "Topics.list", "");

    assertThat(FlowTitle.of(shop.index(), flow).about()).isEmpty();
  }

  @Test
  void theRouteStandsBeneathTheTitleWithoutItsPatterns() {
    Flow flow = shop.flow("GET /apps/{id:.+}/{year:\\d{4}}", "AppController.show", "");
    Diagram diagram = SequenceView.of(shop.index(), flow);

    assertThat(diagram.title()).isEqualTo("Show an app");
    assertThat(diagram.subtitle()).isEqualTo("GET /apps/{id}/{year}");
    assertThat(diagram.name()).isEqualTo("flow-" + flow.id());
  }

  @Test
  void sentencesHoldTheirConditionsAndFailuresAreToldApart() {
    shop.flow("GET /tickets", "Ticket.show", "");
    Flow flow =
        shop.flow(
            "POST /orders",
            "Orders.place",
            """
            throw NotFound [1 cart == null]
            Stock.reserveItems :Ticket [2 unless !cart.isPaid()]
            Orders.createInvoice [2 unless !cart.isPaid()] [3 total > 0]
             store Rows.save @invoices
            Shelf.reserve :Book [2 unless !cart.isPaid()]
            Card.charge (one of 3 implementations) [2 unless !cart.isPaid()]
            """);
    CodebaseIndex index = shop.index();

    assertThat(
            FlowNarration.of(
                index,
                OnboardingInfo.EMPTY.content(),
                flow,
                SequenceView.draw(index, flow).steps()))
        .extracting(FlowNarration.NarratedStep::sentence)
        .containsExactly(
            "`Orders.place()`",
            "Orders asks Stock to reserve items, and gets back `Ticket`.",
            "If `total > 0`, Orders creates an invoice. That call writes to `invoices`.",
            "`Orders.createInvoice()` writes to `invoices` with `Rows.save()`.",
            "Orders asks Shelf to reserve a book.",
            "Orders calls `Card.charge()`. This is one of 3 implementations, and the one that is followed here.");
    assertThat(FlowFailure.of(index, flow))
        .extracting(failure -> new FailureSentences(index, new RepositoryContent() {}).of(failure))
        .containsExactly("If `cart == null`, `Orders.place()` throws `NotFound`.");
  }

  @Test
  void aFlowIsSummedUpByWhatItWritesAndReads() {
    Flow flow =
        shop.flow(
            "POST /orders",
            "Orders.place",
            """
      store Rows.findAll @stock
      store Rows.save @orders [1 cart.isPaid()]
      store Rows.execute @jobs
      """);

    assertThat(FlowNarration.describeEffects(shop.index(), flow))
        .isEqualTo("May write to `orders`; reads from `stock`; uses `jobs`.");
  }

  @Test
  void aCallThatOnlyFetchesAValueIsNoStepBesideAnEffect() {
    Flow flow =
        shop.flow(
            "GET /roles",
            "Roles.list",
            """
      Dao.query :QueryFactory
      Guard.admit
       throw Error
      store Rows.findAll @roles
      """);
    CodebaseIndex index = shop.index();

    assertThat(
            FlowNarration.of(
                index,
                OnboardingInfo.EMPTY.content(),
                flow,
                SequenceView.draw(index, flow).steps()))
        .extracting(FlowNarration.NarratedStep::sentence)
        .containsExactly(
            "`Roles.list()`",
            "Roles calls `Guard.admit()`.",
            "`Roles.list()` reads from `roles` with `Rows.findAll()`.");
  }

  @Test
  void aMonitorThatBringsStoredDataIsNoHousekeeping() {
    Flow flow =
        shop.flow(
            "GET /m",
            "Pages.view",
            """
            Filter.prepare
            Page.render
            Page.send
            QueueMonitor.latest :Message
             store Rows.findAll @messages
            """);

    assertThat(SequenceView.draw(shop.index(), flow).steps())
        .extracting(drawn -> drawn.step().detail())
        .contains("messages");
  }

  @Test
  void aFlowHasAStoryOnlyIfItDoesMoreThanOneRowCouldSay() {
    Flow lookUp = shop.flow("GET /a", "Pages.about", "store Rows.findAll @pages\nthrow NotFound");
    Flow guarded =
        shop.flow(
            "GET /b", "Pages.secret", "throw Forbidden\nstore Rows.findAll @pages\nthrow NotFound");
    Flow saving =
        shop.flow(
            "POST /c", "Pages.add", "Form.clean\nTax.rate\nPage.fill\nstore Rows.save @pages");

    assertThat(List.of(lookUp, guarded, saving))
        .filteredOn(FlowNarration::hasStory)
        .containsExactly(guarded, saving);
  }

  @Test
  void aChangingRequestThatOnlyReadsSaysThatAWriteMayBeMissing() {
    Flow flow = shop.flow("PUT /pages", "Pages.rename", "store Rows.findAll @pages");

    assertThat(FlowNarration.describeEffects(shop.index(), flow))
        .isEqualTo("Reads from `pages`; any write that it makes was not recognised.");
  }
}
