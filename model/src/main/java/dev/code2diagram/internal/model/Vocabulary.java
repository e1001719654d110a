package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.CapitalisationRestorer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the words of module, package and file names as the authors of a codebase do. */
public final class Vocabulary {
  private final CapitalisationRestorer capitalisation;
  private final Map<String, String> spelled = new ConcurrentHashMap<>();

  public Vocabulary(Codebase codebase) {
    List<String> names = new ArrayList<>();
    List<String> prose = new ArrayList<>();
    for (CodeType type : codebase.types()) {
      // File names are left out, since they show word breaks no better than folder names do.
      if (type.kind() != TypeKind.FILE || !type.language().isOrganisedInFiles()) {
        names.add(type.name());
      }
      prose.add(type.summary());
    }
    Stream.concat(
            codebase.modules().stream().map(BuildModule::title),
            codebase.definitions().stream().map(ReadmeDescription::term))
        .filter(name -> name.contains(" "))
        .forEach(names::add);
    capitalisation = new CapitalisationRestorer(names, prose, codebase.name());
  }

  /** Returns lower-case words as a title, such as "Rate Limiter API". */
  public String title(List<String> words) {
    return words.stream()
        .map(word -> spelled.computeIfAbsent(word, capitalisation::of))
        .collect(Collectors.joining(" "))
        .replaceAll(" (?=\\d)", "");
  }
}
