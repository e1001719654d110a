package dev.code2diagram.internal.emitters.site.markdown;

import static dev.code2diagram.internal.emitters.site.markdown.MarkdownEscaper.text;

import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.RunningSystem;
import dev.code2diagram.internal.emitters.site.guide.ServicePhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the section of {@code ARCHITECTURE.md} on the services and the links between them. */
record SystemMarkdown(OnboardingGuide guide, MarkdownPageBuilder page) {
  private static final int MOST_SERVICES = 60;
  private static final int MOST_LINKS = 80;
  private static final int MOST_NAMES = 12;

  /** Adds the section, unless the repository deploys nothing. */
  void write() {
    RunningSystem system = guide.system;
    if (system.own().isEmpty()) {
      return;
    }
    page.add("## The running system");
    page.pictures("", diagram -> diagram.name().equals(OutputPaths.SYSTEM), 1);
    page.table(
        "",
        List.of("Service", "Kind", "About", "Source"),
        Stream.concat(system.own().stream(), system.others().stream()).toList(),
        MOST_SERVICES,
        this::serviceRow);
    page.table(
        "", List.of("From", "To", "What travels", "Source"), linkRows(), MOST_LINKS, this::linkRow);
  }

  private List<String> serviceRow(Service service) {
    String kind =
        Stream.of(
                ServicePhrases.kind(service),
                ServicePhrases.technology(service),
                service.optional() ? "optional" : "",
                service.embedded() ? "embedded" : "")
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(", "));
    return List.of(
        text(service.name()),
        text(kind),
        text(ServicePhrases.purpose(guide, service)),
        page.place(service.file(), service.line()));
  }

  /** Nearly every service has the same supporting links, so those that are alike share a row. */
  private List<List<ServiceLink>> linkRows() {
    Map<List<Object>, List<ServiceLink>> rows = new LinkedHashMap<>();
    for (ServiceLink link : guide.system.links()) {
      String from = RunningSystem.isSupporting(link) ? "" : link.from();
      List<Object> key = List.of(from, link.to(), ServicePhrases.label(link), link.likely());
      rows.computeIfAbsent(key, absent -> new ArrayList<>()).add(link);
    }
    return List.copyOf(rows.values());
  }

  private List<String> linkRow(List<ServiceLink> alike) {
    ServiceLink first = alike.get(0);
    List<String> sources =
        alike.stream().map(link -> guide.system.service(link.from()).name()).distinct().toList();
    return List.of(
        text(English.list(sources, MOST_NAMES)),
        text(guide.system.service(first.to()).name()),
        text(ServicePhrases.label(first)) + (first.likely() ? " *(likely)*" : ""),
        page.place(first.file(), first.line()));
  }
}
