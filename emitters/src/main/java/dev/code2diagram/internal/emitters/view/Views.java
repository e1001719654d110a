package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.model.Domain;
import java.util.ArrayList;
import java.util.List;

/** The set of diagrams. One with nothing to say is not drawn. */
public final class Views {
  private Views() {}

  public static List<Diagram> all(Atlas atlas) {
    List<Diagram> diagrams = new ArrayList<>();
    diagrams.add(OverviewView.of(atlas));
    MindMapView.of(atlas).ifPresent(diagrams::add);
    ModulesView.of(atlas).ifPresent(diagrams::add);
    for (Domain domain : atlas.codebase().domains()) {
      atlas.areasOf(domain).forEach(area -> diagrams.add(AreaView.of(atlas, area)));
      diagrams.add(ClassView.of(atlas, domain));
    }
    diagrams.addAll(CycleView.of(atlas));
    SequenceView.best(atlas).forEach(flow -> diagrams.add(SequenceView.of(atlas, flow)));
    diagrams.addAll(DataFlowView.of(atlas));
    diagrams.addAll(EntityView.of(atlas));
    diagrams.addAll(StateView.of(atlas));
    return diagrams;
  }
}
