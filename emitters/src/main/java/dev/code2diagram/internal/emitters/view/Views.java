package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Lists every diagram that is generated for a codebase. A view that has nothing to show returns no
 * diagram.
 *
 * <p>To add a view, write a class that builds a {@link Diagram} with a unique name, and add one
 * line to {@link #all}. The diagram is then written in every format. Unless a page already has a
 * place for it, the site and {@code ARCHITECTURE.md} show it under "More diagrams".
 */
public final class Views {
  private Views() {}

  /** Returns the views in the order in which they are shown. Each can run on its own thread. */
  public static List<Supplier<List<Diagram>>> all(CodebaseIndex index) {
    List<Supplier<List<Diagram>>> views = new ArrayList<>();
    views.add(() -> List.of(OverviewView.of(index)));
    views.add(() -> SystemView.of(index));
    views.add(() -> MindMapView.of(index).stream().toList());
    views.add(() -> ModulesView.of(index).stream().toList());

    for (Domain domain : index.codebase().domains()) {
      index
          .sectionsOf(domain)
          .forEach(section -> views.add(() -> List.of(DomainSectionView.of(index, section))));
      views.add(() -> List.of(ClassView.of(index, index.memberUsage(), domain)));
    }
    views.add(() -> CycleView.of(index));
    views.add(() -> index.mainFlows().stream().map(flow -> SequenceView.of(index, flow)).toList());
    views.add(() -> DataFlowView.of(index));
    views.add(() -> EntityView.of(index));
    views.add(() -> StateView.of(index));
    return views;
  }

  /** Returns the diagrams of the running system's changes and of the code's, if they show any. */
  public static List<Diagram> ofChanges(CodebaseIndex index, CodebaseDiff difference) {
    List<Diagram> diagrams = new ArrayList<>();
    if (difference.changes().stream().anyMatch(change -> change.kind().isOfTheRunningSystem())) {
      diagrams.add(SystemChangeView.of(index, difference));
    }
    if (difference.changes().stream().anyMatch(change -> !change.domain().isEmpty())) {
      diagrams.add(ChangeView.of(index.codebase(), difference));
    }
    return diagrams;
  }
}
