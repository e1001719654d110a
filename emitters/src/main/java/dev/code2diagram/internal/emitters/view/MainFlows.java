package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses the flows that get a diagram file: first those that the user configured, then the most
 * important ones. Each choice lowers the score of the flows that would tell the same story, and the
 * last places go to the domains that have no flow yet.
 */
final class MainFlows {
  private static final int MOST_DRAWN = 12;

  // After each choice, the score of every other flow is multiplied by those of these that apply.
  private static final double SAME_DOMAIN = 0.88;
  private static final double SAME_TYPE = 0.8;
  private static final double SAME_NAME = 0.7;
  private static final double SAME_TITLE = 0.4;
  private static final double SAME_STEPS = 0.1;

  /** Flows that share less than this part of their steps only use the same helpers. */
  private static final double LEAST_LIKENESS = 0.4;

  private static final class Candidate {
    final Flow flow;
    final String title;
    final Optional<Domain> domain;
    final Set<String> steps;
    final Set<String> details;
    double score;

    Candidate(Flow flow, String title, Optional<Domain> domain, double score) {
      this.flow = flow;
      this.title = title;
      this.domain = domain;
      this.score = score;
      steps = flow.steps().stream().map(Flow.Step::to).collect(Collectors.toSet());
      details = flow.steps().stream().map(Flow.Step::detail).collect(Collectors.toSet());
    }
  }

  private final List<Candidate> open = new ArrayList<>();
  private final List<Flow> chosen = new ArrayList<>();
  private final Set<Optional<Domain>> uncovered = new HashSet<>();

  private MainFlows() {}

  static List<Flow> of(CodebaseIndex index, RepositoryContent content) {
    List<Flow> flows = index.codebase().behaviour().flows();
    if (flows.isEmpty()) {
      return flows;
    }
    var importance =
        new FlowImportance(index, new DocumentMentions(content, index.codebase().description()));
    Set<String> configured =
        index.codebase().behaviour().entryPoints().stream()
            .filter(entry -> entry.kind() == EntryPoint.Kind.CONFIGURED)
            .map(EntryPoint::handler)
            .collect(Collectors.toCollection(HashSet::new));
    var choice = new MainFlows();
    List<Candidate> demanded = new ArrayList<>();
    for (Flow flow : flows) {
      var candidate =
          new Candidate(
              flow,
              FlowTitle.of(index, flow).words(),
              index.domainOfId(flow.entry()),
              importance.of(flow));
      if (configured.remove(flow.entry())) {
        demanded.add(candidate);
      } else if (candidate.score > 0) {
        choice.open.add(candidate);
        candidate.domain.ifPresent(domain -> choice.uncovered.add(candidate.domain));
      }
    }
    demanded.forEach(choice::take);
    choice.fill();
    return List.copyOf(choice.chosen);
  }

  private void fill() {
    while (chosen.size() < MOST_DRAWN && !open.isEmpty()) {
      // With very many domains, the first half of the places still goes by importance alone.
      boolean mustCover =
          chosen.size() >= MOST_DRAWN / 2 && uncovered.size() >= MOST_DRAWN - chosen.size();
      take(
          open.stream()
              .max(
                  Comparator.<Candidate, Boolean>comparing(
                          candidate -> mustCover && uncovered.contains(candidate.domain))
                      .thenComparingDouble(candidate -> candidate.score))
              .orElseThrow());
    }
  }

  private void take(Candidate taken) {
    chosen.add(taken.flow);
    uncovered.remove(taken.domain);
    open.removeIf(other -> other.equals(taken) || isCopy(other, taken));
    for (Candidate other : open) {
      double excess = Math.max(0, likeness(taken, other) - LEAST_LIKENESS) / (1 - LEAST_LIKENESS);
      boolean isSameType = Ids.owner(other.flow.entry()).equals(Ids.owner(taken.flow.entry()));
      other.score *=
          (other.domain.equals(taken.domain) ? SAME_DOMAIN : 1)
              * (isSameType ? SAME_TYPE : 1)
              * (hasSameName(taken, other) ? SAME_NAME : 1)
              * (other.title.equals(taken.title) && taken.title.contains(" ") ? SAME_TITLE : 1)
              * (1 - excess * (1 - SAME_STEPS));
    }
  }

  /** A name such as "create" is shared by chance, but one such as "createOrder" is not. */
  private static boolean hasSameName(Candidate one, Candidate other) {
    List<String> words = Words.lowerCase(Ids.memberName(one.flow.entry()));
    return words.size() > 1 && words.equals(Words.lowerCase(Ids.memberName(other.flow.entry())));
  }

  /** Tells whether two flows of one class would be drawn the same, as overloads often are. */
  private static boolean isCopy(Candidate one, Candidate other) {
    return one.steps.equals(other.steps)
        && one.details.equals(other.details)
        && Ids.owner(one.flow.entry()).equals(Ids.owner(other.flow.entry()));
  }

  /** Returns the part of two flows' steps that both have. */
  private static double likeness(Candidate one, Candidate other) {
    long shared = one.steps.stream().filter(other.steps::contains).count();
    return shared / (double) Math.max(1, one.steps.size() + other.steps.size() - shared);
  }
}
