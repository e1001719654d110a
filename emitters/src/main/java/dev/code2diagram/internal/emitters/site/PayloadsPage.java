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
 * Request and response bodies, each as a table of fields and as JSON, on as many pages as they
 * need.
 */
final class PayloadsPage {
  private static final int OF_A_PAGE = 30;
  private static final int MOST_FIELDS = 80;
  private static final int LONGEST_JSON = 8000;
  private static final int ROUTES = 4;
  private static final ObjectMapper JSON = new ObjectMapper();

  private PayloadsPage() {}

  static List<SitePage> pages(PageContext site) {
    List<Payload> all = site.behaviour().payloads();
    List<List<Payload>> sheets =
        IntStream.iterate(0, from -> from < all.size(), from -> from + OF_A_PAGE)
            .mapToObj(from -> all.subList(from, Math.min(all.size(), from + OF_A_PAGE)))
            .toList();
    return IntStream.range(0, sheets.size())
        .mapToObj(
            at ->
                new SitePage(
                    path(at),
                    "payloads",
                    "Wire formats",
                    at == 0 ? "Reference" : "",
                    OutputPaths.PAYLOADS,
                    "",
                    () -> data(site, sheets, at)))
        .toList();
  }

  /** For the template {@code link}; none for no body. */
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
    return path(position / OF_A_PAGE) + "#body-" + OutputPaths.anchor(type);
  }

  private static String path(int sheet) {
    return sheet == 0
        ? OutputPaths.PAYLOADS
        : OutputPaths.PAYLOADS.replace(".html", "-" + (sheet + 1) + ".html");
  }

  /** Without the qualified name that tells it from a namesake. */
  private static String plain(String type) {
    return type.replaceFirst(" \\(.*", "");
  }

  private static TemplateData data(PageContext site, List<List<Payload>> sheets, int own) {
    return new TemplateData()
        .withEach(
            "sheets",
            IntStream.range(0, sheets.size() == 1 ? 0 : sheets.size()).boxed().toList(),
            at ->
                TemplateData.link(
                    "From " + plain(sheets.get(at).get(0).type()), at == own ? "" : path(at)))
        .withEach("payloads", sheets.get(own), payload -> payload(site, payload));
  }

  private static TemplateData payload(PageContext site, Payload payload) {
    try {
      JsonNode json = JSON.readTree(payload.json());
      var indenter = new DefaultIndenter("  ", "\n");
      String text =
          JSON.writer(
                  new DefaultPrettyPrinter(
                          Separators.createDefaultInstance()
                              .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                      .withObjectIndenter(indenter)
                      .withArrayIndenter(indenter))
              .writeValueAsString(json);
      List<TemplateData> fields = new ArrayList<>();
      addFields(
          json,
          0,
          site.atlas().types().stream()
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
          .withFirst("takers", routes(site, payload, Endpoint::request), ROUTES, route -> route)
          .withFirst("givers", routes(site, payload, Endpoint::response), ROUTES, route -> route);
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
   * The members are those of the body's own class, whose comments describe its outermost fields.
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
                      .filter(
                          member ->
                              member.kind() == Member.Kind.FIELD
                                  && member.name().equals(field.getKey()))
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
