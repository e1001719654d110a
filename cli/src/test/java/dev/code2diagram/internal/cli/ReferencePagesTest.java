package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** What the site's reference pages say about the bookshop and the ticketing services. */
class ReferencePagesTest {
  @Test
  void endpointsAreListedByDomainWithHandlerAndBodyAndLeadToTheirWalkthroughs() throws IOException {
    Document page = bookshop("endpoints");
    assertThat(page.select("main h2").eachText())
        .containsExactly("Orders", "Catalog", "Customers", "Other ways in");
    assertThat(HtmlTables.rows(page, "table"))
        .containsExactly(
            "POST /api/orders Writes to book and orders; triggers the listeners of OrderPlaced; reads from customer. | OrderController.place OrderController.java:21 | takes Checkout",
            "GET /api/books Reads from book. | BookController.search BookController.java:25 | gives List<BookView>",
            "PUT /api/customers/{id}/address Writes to customer. | CustomerController.move CustomerController.java:18 | takes Address",
            "event OrderPlaced | Shipping.on Shipping.java:16",
            "main BookshopApplication | BookshopApplication.main BookshopApplication.java:7");
    assertThat(page.select("#in-orders + div a").eachAttr("href"))
        .contains(
            "../walkthroughs/post-api-orders.html", "../reference/wire-formats.html#body-Checkout");
  }

  @Test
  void aWireFormatShowsItsRouteItsFieldsAndItsJson() throws IOException {
    Document page = bookshop("wire-formats");
    assertThat(page.select(".payload h2").eachText())
        .containsExactly("Address", "Checkout", "List<BookView>");
    Element checkout = page.expectFirst("section:has(#body-Checkout)");
    assertThat(checkout.expectFirst("p").text()).startsWith("Sent to POST /api/orders.");
    assertThat(HtmlTables.rows(checkout, "table"))
        .containsExactly(
            "customerId | integer", "basket | object", "key | integer", "cardToken | string");
    assertThat(checkout.select("pre").text())
        .isEqualToIgnoringWhitespace(
            "{\"customerId\": 0, \"basket\": {\"key\": 0}, \"cardToken\": \"string\"}");
  }

  @Test
  void dataListsEachTableWithItsColumnsClassAndRepository() throws IOException {
    Document page = bookshop("data");
    assertThat(HtmlTables.rows(page, "#tables + div"))
        .hasSize(7)
        .contains(
            "book A title on sale. id, title, isbn, stock, cents and category_id | Book Book.java:11 | Written by CatalogService.reserve Also used by BookRepository",
            "order_line Some copies of one book. id, book_id and copies | OrderLine OrderLine.java:10 |",
            "orders Books that one customer buys at once. id, customer_id and status | Order Order.java:14 | Written by OrderService.place, Shipping.on Also used by OrderRepository");
    assertThat(page.select("#entities + figure").text()).contains("order_line", "customer_id");
    assertThat(page.select("#reads-and-writes + figure").text())
        .contains("OrderController", "SQL database");
    assertThat(page.select("#states + figure").text()).contains("PAID", "SHIPPED");
  }

  @Test
  void errorsShowTheirStatusWhereTheyAreThrownAndWhichFlowsTheyEnd() throws IOException {
    assertThat(HtmlTables.rows(bookshop("errors"), "table"))
        .hasSize(4)
        .first()
        .asString()
        .startsWith(
            "NotFoundException Nothing is stored under an id. It becomes status 404. ErrorResponses.java:14")
        .contains("It can end Place an order, Move a customer")
        .endsWith(
            "| CatalogService.reserve CatalogService.java:21 CustomerService.find CustomerService.java:16");
  }

  @Test
  void configurationShowsWhoReadsAKeyThatNoFileDefines() throws IOException {
    assertThat(HtmlTables.rows(bookshop("configuration"), "table"))
        .containsExactly("payments.url | CardGateway CardGateway.java:14");
  }

  @Test
  void configurationShowsWhereAKeyIsDefinedButNotItsValue() throws IOException {
    Document page = ticketing("configuration");
    assertThat(HtmlTables.rows(page, "table"))
        .anySatisfy(
            row ->
                assertThat(row)
                    .startsWith("spring.datasource.url")
                    .contains("application.properties:3"));
    assertThat(page.text()).doesNotContain("jdbc:");
  }

  @Test
  void systemsListTheCallsBetweenTheRepositorysOwnServices() throws IOException {
    assertThat(HtmlTables.rows(ticketing("systems"), "#links + div"))
        .containsExactly(
            "bookings | mailer | Kafka booking.confirmed | BookingService.java:31",
            "bookings | seats | HTTP POST /seats/{seat}/hold | BookingService.java:26",
            "gateway | bookings | HTTP gateway route | gateway/…/application.yaml:8",
            "gateway | seats | HTTP gateway route | gateway/…/application.yaml:12");
  }

  @Test
  void modulesShowTheirSizeDomainAndDependenciesAndLibrariesTheirVersions() throws IOException {
    Document page = bookshop("modules");
    assertThat(page.select("#unmatched ~ p").text())
        .contains(
            "spring-data-commons 3.4.0", "declared only for tests or development are not listed");
    assertThat(HtmlTables.rows(page, "#modules + div"))
        .hasSize(7)
        .contains(
            "bookshop-app app/pom.xml Starts the shop and turns its errors into HTTP responses. | 3 | App | bookshop-common and bookshop-orders");
    assertThat(HtmlTables.rows(page, "#libraries + div"))
        .hasSize(3)
        .contains(
            "spring-web org.springframework 6.2.0 | Serves HTTP requests | BookController, CustomerController, OrderController and 2 more | bookshop, bookshop-app, bookshop-catalog and 4 more");
  }

  @Test
  void theGlossaryQuotesTheCommentsOfConcepts() throws IOException {
    Document page = bookshop("glossary");
    assertThat(page.select("main dt").eachText())
        .isSorted()
        .contains("Book", "Money", "Order Line")
        .noneMatch(term -> term.endsWith("Service") || term.endsWith("Controller"));
    assertThat(page.select("#term-Customer dd").text())
        .startsWith("Someone with an account.")
        .contains("Stored in customer");
  }

  private static Document bookshop(String page) throws IOException {
    return SharedOutput.of(Fixtures.BOOKSHOP).page("reference/" + page + ".html");
  }

  private static Document ticketing(String page) throws IOException {
    return SharedOutput.of(Fixtures.TICKETING).page("reference/" + page + ".html");
  }
}
