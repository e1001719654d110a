package dev.code2diagram.internal.emitters.site;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Connection;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Failure;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Prose;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The data of {@code reference.html}: ways in, data, errors, settings and outside systems. */
final class ReferencePage {
  private static final int MOST_PLACES = 3;
  private static final int MOST_ERRORS = 60;

  private ReferencePage() {}

  static boolean hasContent(Behaviour behaviour) {
    return Stream.of(
            behaviour.endpoints(),
            behaviour.entryPoints(),
            behaviour.entities(),
            behaviour.stateMachines(),
            behaviour.errors(),
            behaviour.settings(),
            behaviour.systems())
        .anyMatch(list -> !list.isEmpty());
  }

  static Data data(Atlas atlas, Gallery gallery) {
    Behaviour behaviour = atlas.codebase().behaviour();
    Map<String, String> flowByEntry = new HashMap<>();
    behaviour.flows().stream()
        .filter(flow -> gallery.scenes().containsKey(Links.flowDiagram(flow)))
        .forEach(
            flow ->
                atlas
                    .domainOfId(flow.entry())
                    .ifPresent(
                        domain ->
                            flowByEntry.putIfAbsent(
                                flow.entry(), Links.page(domain) + "#" + Links.flowDiagram(flow))));
    Function<String, Data> handler =
        id ->
            new Data()
                .with("handler", Ids.brief(id))
                .with("flow", flowByEntry.getOrDefault(id, ""));
    List<Failure> errors =
        behaviour.errors().stream()
            .sorted(
                Comparator.comparing((Failure failure) -> failure.status() == 0)
                    .thenComparingInt(failure -> -failure.thrownAt().size()))
            .toList();
    return new Data()
        .withList(
            "endpoints",
            behaviour.endpoints().stream()
                .map(
                    endpoint ->
                        handler
                            .apply(endpoint.handler())
                            .with("method", endpoint.method())
                            .with("path", endpoint.path())
                            .with("request", endpoint.request())
                            .with("response", endpoint.response())
                            .with(
                                "places", List.of(gallery.place(endpoint.file(), endpoint.line()))))
                .toList())
        .withList(
            "entries",
            behaviour.entryPoints().stream()
                .map(
                    entry ->
                        handler
                            .apply(entry.handler())
                            .with("kind", Prose.word(entry.kind()))
                            .with("trigger", entry.trigger())
                            .with("places", List.of(gallery.place(entry.file(), entry.line()))))
                .toList())
        .withList(
            "payloads",
            behaviour.payloads().stream()
                .map(
                    payload ->
                        new Data()
                            .with("type", payload.type())
                            .with("json", indented(payload.json())))
                .toList())
        .withList(
            "dataFlows", gallery.where(diagram -> diagram.kind() == Diagram.Kind.DATA_FLOW, ""))
        .withList(
            "entityDiagrams", gallery.where(diagram -> diagram.kind() == Diagram.Kind.ENTITIES, ""))
        .withList(
            "stateDiagrams", gallery.where(diagram -> diagram.kind() == Diagram.Kind.STATES, ""))
        .with(
            "errorNote",
            errors.size() > MOST_ERRORS
                ? "The first " + MOST_ERRORS + " of " + errors.size() + "; model.json has all."
                : "")
        .withList(
            "errors",
            errors.stream()
                .limit(MOST_ERRORS)
                .map(
                    failure ->
                        new Data()
                            .with("name", Ids.simpleOwner(failure.exception()))
                            .with("status", failure.status() == 0 ? "" : "" + failure.status())
                            .with("places", places(gallery, failure.thrownAt())))
                .toList())
        .withList(
            "settings",
            behaviour.settings().stream()
                .map(
                    setting ->
                        new Data()
                            .with("key", setting.key())
                            .with("defined", places(gallery, setting.definedAt()))
                            .with("places", places(gallery, setting.readAt())))
                .toList())
        .withList(
            "systems",
            behaviour.systems().stream()
                .map(
                    system ->
                        new Data()
                            .with("name", system.name())
                            .with("kind", Prose.word(system.kind()))
                            .with("topics", String.join(", ", system.topics()))
                            .with("places", places(gallery, system.evidence())))
                .toList())
        .withList(
            "links",
            behaviour.connections().stream()
                .filter(link -> !link.to().startsWith(Connection.SYSTEM))
                .map(
                    link ->
                        new Data()
                            .with("from", link.from())
                            .with("to", link.to())
                            .with("via", link.via())
                            .with("detail", link.detail())
                            .with("places", List.of(gallery.place(link.file(), link.line()))))
                .toList());
  }

  private static List<Data> places(Gallery gallery, List<Evidence> all) {
    List<Data> places =
        new ArrayList<>(
            all.stream()
                .limit(MOST_PLACES)
                .map(place -> gallery.place(place.file(), place.line()))
                .toList());
    if (all.size() > MOST_PLACES) {
      places.add(
          new Data()
              .with("file", "")
              .with("source", "")
              .with("place", "and " + Prose.number((long) all.size() - MOST_PLACES) + " more"));
    }
    return places;
  }

  private static String indented(String json) {
    try {
      return new ObjectMapper().readTree(json).toPrettyString().replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
