package dev.code2diagram.internal.emitters.site;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Payload;
import dev.code2diagram.internal.support.English;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Builds the "Wire formats" pages, which show each request and response body as a table of fields
 * and as JSON.
 */
final class PayloadsPage {
  private static final int PAYLOADS_PER_PAGE = 30;
  private static final int MOST_FIELDS = 80;
  private static final int LONGEST_JSON = 8000;
  private static final int MOST_ROUTES = 4;
  private static final ObjectMapper JSON = new ObjectMapper();

  private PayloadsPage() {}

  static List<SitePage> pages(PageContext site) {
    List<Payload> all = site.behaviour().payloads();
    List<List<Payload>> pages =
        IntStream.iterate(0, from -> from < all.size(), from -> from + PAYLOADS_PER_PAGE)
            .mapToObj(from -> all.subList(from, Math.min(all.size(), from + PAYLOADS_PER_PAGE)))
            .toList();
    return IntStream.range(0, pages.size())
        .mapToObj(
            at ->
                new SitePage(
                    path(at),
                    "payloads",
                    "Wire formats",
                    at == 0 ? "Reference" : "",
                    OutputPaths.PAYLOADS,
                    "",
                    () -> data(site, pages, at)))
        .toList();
  }

  /**
   * Returns a link to a body's entry for the template {@code link}, or an empty list if there is no
   * body.
   */
  static List<TemplateData> mention(PageContext site, String type) {
    List<Payload> all = site.behaviour().payloads();
    return type.isEmpty()
        ? List.of()
        : List.of(
            TemplateData.link(
                plain(type),
                IntStream.range(0, all.size())
                    .filter(at -> all.get(at).type().equals(type))
                    .mapToObj(at -> link(at, type))
                    .findFirst()
                    .orElse("")));
  }

  private static String link(int position, String type) {
    return path(position / PAYLOADS_PER_PAGE) + "#body-" + OutputPaths.anchor(type);
  }

  private static String path(int page) {
    return page == 0
        ? OutputPaths.PAYLOADS
        : OutputPaths.PAYLOADS.replace(".html", "-" + (page + 1) + ".html");
  }

  /**
   * Returns a body's type without the qualified name that sets it apart from types of the same
   * name.
   */
  private static String plain(String type) {
    return type.replaceFirst(" \\(.*", "");
  }

  private static TemplateData data(PageContext site, List<List<Payload>> pages, int own) {
    return new TemplateData()
        .withEach(
            "sheets",
            IntStream.range(0, pages.size() == 1 ? 0 : pages.size()).boxed().toList(),
            at ->
                TemplateData.link(
                    "From " + plain(pages.get(at).get(0).type()), at == own ? "" : path(at)))
        .withEach("payloads", pages.get(own), payload -> payload(site, payload));
  }

  private static TemplateData payload(PageContext site, Payload payload) {
    try {
      JsonNode json = JSON.readTree(payload.json());
      var indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      DefaultPrettyPrinter printer =
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter);
      String text = JSON.writer(printer).writeValueAsString(json);
      List<TemplateData> fields = new ArrayList<>();
      addFields(
          json,
          0,
          site.index().types().stream()
              .filter(type -> type.file().equals(payload.file()))
              .flatMap(type -> type.members().stream())
              .toList(),
          fields);
      return new TemplateData()
          .with("type", payload.type())
          .with("anchor", "body-" + OutputPaths.anchor(payload.type()))
          .with("at", site.place(payload.file(), payload.line()))
          .with(
              "json",
              text.length() > LONGEST_JSON
                  ? text.substring(0, text.lastIndexOf('\n', LONGEST_JSON) + 1) + "…"
                  : text)
          .with("shape", json.isObject() && !fields.isEmpty() ? "" : kind(json))
          .withFirst("fields", fields, MOST_FIELDS, field -> field)
          .withFirst(
              "takers", routes(site, payload, Endpoint::request), MOST_ROUTES, route -> route)
          .withFirst(
              "givers", routes(site, payload, Endpoint::response), MOST_ROUTES, route -> route);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<TemplateData> routes(
      PageContext site, Payload payload, Function<Endpoint, String> body) {
    return site.behaviour().endpoints().stream()
        .filter(endpoint -> body.apply(endpoint).equals(payload.type()))
        .map(
            endpoint ->
                TemplateData.link(
                    endpoint.route(),
                    site.guide().walkthroughOf(endpoint.handler(), endpoint.route())))
        .toList();
  }

  /**
   * Adds a row for each field of a JSON value, recursively.
   *
   * @param members the members of the body's class, whose comments describe the top-level fields
   */
  private static void addFields(
      JsonNode value, int depth, List<Member> members, List<TemplateData> fields) {
    if (value.isArray() && !value.isEmpty()) {
      addFields(value.get(0), depth, members, fields);
    }
    for (var field : value.properties()) {
      fields.add(
          new TemplateData()
              .with("field", field.getKey())
              .with("depth", depth)
              .with("kind", kind(field.getValue()))
              .with(
                  "summary",
                  members.stream()
                      .filter(member -> member.kind() == Member.Kind.FIELD)
                      .filter(member -> member.name().equals(field.getKey()))
                      .map(Member::summary)
                      .findFirst()
                      .orElse("")));
      addFields(field.getValue(), depth + 1, List.of(), fields);
    }
  }

  private static String kind(JsonNode value) {
    if (value.isArray()) {
      return value.isEmpty()
          ? "list"
          : "list of " + kind(value.get(0)).replaceFirst("^\\w+", "$0s");
    } else if (value.isTextual()) {
      return value.asText().equals("string") ? "string" : "string (" + value.asText() + ")";
    }
    return value.isIntegralNumber() ? "integer" : English.word(value.getNodeType());
  }
}
