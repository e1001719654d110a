package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.FileImports;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the code that imports a library, by comparing the imports with the library's name. */
public final class LibraryUsers {
  /** The words of an artifact's name that its packages seldom have. */
  private static final Set<String> PACKAGING_WORDS =
      CommonWords.words("api core java jvm client clients starter library all");

  /**
   * What is known of a library's use.
   *
   * @param types one type for each file that imports the library, the most important first
   * @param purpose what the library is for, or only a heading such as "Web"; empty if it is not a
   *     known one
   */
  public record Use(List<CodeType> types, String purpose) {}

  private final CodebaseIndex index;
  private final NavigableMap<String, List<CodeType>> usersByImport = new TreeMap<>();

  public LibraryUsers(CodebaseIndex index) {
    this.index = index;
    Map<String, CodeType> leadingByFile = new HashMap<>();
    for (CodeType type : index.types()) {
      leadingByFile.merge(
          type.file(),
          type,
          (first, next) ->
              next.kind() == TypeKind.FILE && next.language().isOrganisedInFiles() ? next : first);
    }
    for (FileImports imports : index.codebase().imports()) {
      CodeType user = leadingByFile.get(imports.file());
      if (user != null) {
        for (String name : imports.names().keySet()) {
          usersByImport.computeIfAbsent(name, key -> new ArrayList<>()).add(user);
        }
      }
    }
  }

  /** Returns the use of a library, which is named as a build file names it. */
  public Use of(String library) {
    List<String> imports =
        library.contains(":") ? importsOfArtifact(library) : importsOfPackage(library);
    Set<String> seen = new HashSet<>();
    return new Use(
        imports.stream()
            .flatMap(name -> usersByImport.getOrDefault(name, List.of()).stream())
            .sorted(
                Comparator.comparingDouble((CodeType type) -> -index.rank(type))
                    .thenComparing(CodeType::id))
            .filter(type -> seen.add(type.id()))
            .toList(),
        LibraryPurposes.of(library)
            .orElseGet(() -> imports.isEmpty() ? "" : purposeOf(imports.get(0))));
  }

  /**
   * An import must lie in the artifact's group, and have the words of its name. Or it lies beside
   * the group and is named by those words, as those of a framework's starters do.
   */
  private List<String> importsOfArtifact(String library) {
    String group = library.substring(0, library.indexOf(':')).replace('-', '.');
    String artifact = library.substring(library.indexOf(':') + 1);
    List<String> words =
        Stream.of(artifact.toLowerCase(Locale.ROOT).split("[-_.]", -1))
            .filter(word -> !PACKAGING_WORDS.contains(word) && !group.contains(word))
            .toList();
    // An artifact such as spring-core is only one part of its group.
    List<String> written = List.of(artifact.split("[-.]", -1));
    boolean isPart = words.isEmpty() && !written.contains(Ids.simpleOwner(group));
    List<String> inGroup =
        Stream.concat(
                below(isPart ? group + "." + written.get(written.size() - 1) : group, "."),
                below(artifact, "."))
            .filter(name -> words.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains))
            .toList();
    boolean hasSiblings = Words.segments(group).size() > 2 && !words.isEmpty();
    List<String> beside =
        hasSiblings
            ? below(Ids.parentPackage(group) + "." + String.join(".", words), ".").toList()
            : List.of();
    return beside.isEmpty() ? inGroup : beside;
  }

  /** Python and Rust import a name with underscores, and Python often without its prefix. */
  private List<String> importsOfPackage(String library) {
    String module = library.toLowerCase(Locale.ROOT).replace('-', '_');
    return Stream.of(
            below(library, "/"),
            below(module, "."),
            below(module.replaceFirst("^py(thon_)?", ""), "."))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private Stream<String> below(String root, String separator) {
    return usersByImport
        .subMap(root, true, root + separator + Character.MAX_VALUE, true)
        .keySet()
        .stream()
        .filter(name -> name.equals(root) || name.startsWith(root + separator));
  }

  private String purposeOf(String imported) {
    return usersByImport.getOrDefault(imported, List.of()).stream()
        .limit(1)
        .flatMap(user -> Technologies.ofImport(imported, user.language().platform()).stream())
        .map(Technology::purpose)
        .filter(purpose -> !purpose.equals("Library"))
        .findFirst()
        .orElse("");
  }
}
