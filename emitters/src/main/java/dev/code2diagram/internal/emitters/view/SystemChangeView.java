package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds the diagram of what changed in the running system: the services and links that came, went
 * or changed, among the services that they talk to.
 */
public final class SystemChangeView {
  public static final String NAME = "system-changes";
  private static final int MOST_BOXES = 20;
  private static final int MOST_ARROWS = 24;

  /** Unchanged neighbours are added only while the diagram has fewer boxes than this. */
  private static final int COMFORTABLE_BOXES = 9;

  private static final int LONGEST_LABEL = 34;

  private final Behaviour system;
  private final ServiceBoxes boxes;
  private final Map<String, Change> changeByService = new LinkedHashMap<>();
  private final Map<List<String>, List<Change>> changesByEnds = new LinkedHashMap<>();
  private final Set<String> shown = new LinkedHashSet<>();

  private SystemChangeView(CodebaseIndex index, CodebaseDiff difference) {
    system = index.codebase().behaviour();
    boxes = new ServiceBoxes(index);
    for (Change change : difference.changes()) {
      if (change.kind() == Change.Kind.LINK) {
        changesByEnds
            .computeIfAbsent(List.of(change.service(), change.target()), key -> new ArrayList<>())
            .add(change);
      } else if (change.kind().isOfTheRunningSystem()) {
        changeByService.put(change.service(), change);
      }
    }
  }

  public static Diagram of(CodebaseIndex index, CodebaseDiff difference) {
    var view = new SystemChangeView(index, difference);
    view.changeByService.keySet().stream().limit(MOST_BOXES).forEach(view.shown::add);
    int services = view.shown.size();
    List<Arrow> arrows = view.changedArrows();
    String caption =
        FactPhrases.caption(
            FactPhrases.shown(services, view.changeByService.size(), "changed service"),
            FactPhrases.shown(arrows.size(), view.changesByEnds.size(), "changed link"),
            "only some of what is unchanged is drawn");
    view.addContext(arrows);
    return new Diagram(
        NAME,
        Diagram.Kind.SYSTEM,
        "What changed in how " + index.codebase().name() + " runs",
        "From " + difference.from() + " to " + difference.to(),
        English.capitalized(caption),
        view.shown.stream().<DiagramNode>map(view::box).toList(),
        arrows,
        legend(arrows));
  }

  private List<Arrow> changedArrows() {
    List<Arrow> arrows = new ArrayList<>();
    changesByEnds.forEach(
        (ends, changes) -> {
          if (arrows.size() < MOST_ARROWS && makeRoomFor(ends, MOST_BOXES)) {
            arrows.add(arrow(ends, changes));
          }
        });
    return arrows;
  }

  /** Adds the boxes of a link's ends if there is room, and tells whether there was. */
  private boolean makeRoomFor(List<String> ends, int mostBoxes) {
    long missing = ends.stream().filter(id -> !shown.contains(id)).count();
    boolean fits = missing == 0 || shown.size() + missing <= mostBoxes;
    if (fits) {
      shown.addAll(ends);
    }
    return fits;
  }

  private Arrow arrow(List<String> ends, List<Change> changes) {
    Change first = changes.get(0);
    boolean isLinked =
        system.links().stream().anyMatch(link -> ends.equals(List.of(link.from(), link.to())));
    Arrow.Kind kind =
        first.verb() == Change.Verb.ADDED
            ? Arrow.Kind.CAME
            : isLinked ? Arrow.Kind.ALTERED : Arrow.Kind.WENT;
    String label = first.verb().sign() + " " + first.detail().replaceFirst("; was .*", "");
    return new Arrow(
        nodeId(ends.get(0)),
        nodeId(ends.get(1)),
        kind,
        FactPhrases.shortened(label, LONGEST_LABEL),
        kind == Arrow.Kind.WENT ? 0 : 0.3);
  }

  /** Adds unchanged links of the services that are shown, as long as they join what is apart. */
  private void addContext(List<Arrow> arrows) {
    var components = new ConnectedComponents();
    arrows.forEach(arrow -> components.join(arrow.from(), arrow.to()));
    Set<String> touched = Set.copyOf(shown);
    for (ServiceLink link : system.links()) {
      List<String> ends = List.of(link.from(), link.to());
      if (SystemArrows.carriesTheWork(link)
          && !link.likely()
          && !changesByEnds.containsKey(ends)
          && !Collections.disjoint(touched, ends)
          && makeRoomFor(ends, COMFORTABLE_BOXES)
          && components.join(nodeId(link.from()), nodeId(link.to()))) {
        arrows.add(new Arrow(nodeId(link.from()), nodeId(link.to()), Arrow.Kind.ALTERED, "", 0));
      }
    }
  }

  private Box box(String id) {
    Change change = changeByService.get(id);
    Service service =
        system.services().stream().filter(known -> known.id().equals(id)).findFirst().orElse(null);
    if (service == null) {
      String name = change == null ? id : change.name();
      return Box.of(
          nodeId(id),
          Box.Style.FOLDED,
          Change.Verb.REMOVED.sign() + " " + FactPhrases.shortened(name, LONGEST_LABEL),
          "removed",
          null,
          "");
    }
    Box plain = boxes.box(service);
    if (change == null) {
      return plain;
    }
    String what =
        change.verb() == Change.Verb.ADDED
            ? "new " + service.kind().noun()
            : FactPhrases.shortened(change.detail(), LONGEST_LABEL);
    Box marked =
        Box.of(
            plain.id(),
            plain.style(),
            change.verb().sign() + " " + plain.title(),
            what,
            plain.accent(),
            plain.link());
    return ServiceBoxes.withIcon(marked, service.kind());
  }

  private static String nodeId(String serviceId) {
    return ServiceBoxes.NODE_PREFIX + serviceId;
  }

  private static List<Diagram.LegendEntry> legend(List<Arrow> arrows) {
    return Stream.of(
            new Diagram.LegendEntry.Line(Arrow.Kind.CAME, "new link"),
            new Diagram.LegendEntry.Line(Arrow.Kind.ALTERED, "link, with what changed (~)"),
            new Diagram.LegendEntry.Line(Arrow.Kind.WENT, "link that is gone"))
        .filter(entry -> arrows.stream().anyMatch(arrow -> arrow.kind() == entry.kind()))
        .<Diagram.LegendEntry>map(entry -> entry)
        .toList();
  }
}
