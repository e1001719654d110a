package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The set of diagrams. One with nothing to say is not drawn. */
public final class Views {
  private Views() {}

  /** In their order. Each can be built on a thread of its own. */
  public static List<Supplier<List<Diagram>>> all(CodebaseIndex atlas) {
    List<Supplier<List<Diagram>>> views = new ArrayList<>();
    views.add(() -> List.of(OverviewView.of(atlas)));
    views.add(() -> MindMapView.of(atlas).stream().toList());
    views.add(() -> ModulesView.of(atlas).stream().toList());
    for (Domain domain : atlas.codebase().domains()) {
      atlas
          .areasOf(domain)
          .forEach(area -> views.add(() -> List.of(DomainSectionView.of(atlas, area))));
      views.add(() -> List.of(ClassView.of(atlas, domain)));
    }
    views.add(() -> CycleView.of(atlas));
    views.add(
        () -> SequenceView.best(atlas).stream().map(flow -> SequenceView.of(atlas, flow)).toList());
    views.add(() -> DataFlowView.of(atlas));
    views.add(() -> EntityView.of(atlas));
    views.add(() -> StateView.of(atlas));
    return views;
  }
}
