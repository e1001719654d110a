package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.CodeNames;
import dev.code2diagram.internal.emitters.site.guide.PackageFamily;
import dev.code2diagram.internal.emitters.site.guide.TypeDescriptions;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the short account of a domain's packages. Many siblings share one row, and the packages of
 * which nothing can be said are only named. The index of packages has a row for each.
 */
record PackageOutline(PageContext site) {
  private static final int MOST_ROWS = 12;

  private static final int MOST_NAMED = 8;
  private static final int MOST_OTHERS = 24;
  private static final int MOST_LEADING_TYPES = 3;

  /** Returns the data for the template {@code package-outline}. */
  TemplateData of(List<CodeType> types) {
    SortedMap<String, List<CodeType>> groups =
        types.stream()
            .collect(
                Collectors.groupingBy(CodeType::packageName, TreeMap::new, Collectors.toList()));
    List<TemplateData> rows = new ArrayList<>();
    List<TemplateData> others = new ArrayList<>();
    fold(groups);
    groups.forEach(
        (name, own) -> {
          List<CodeType> direct =
              own.stream().filter(type -> type.packageName().equals(name)).toList();
          // What a domain's only package does is what the rest of its page says.
          String about =
              groups.size() == 1 && direct.size() == own.size()
                  ? authorsWords(direct)
                  : describe(direct, own);
          SortedMap<String, List<CodeType>> children = childrenOf(name, own);
          TemplateData row =
              TemplateData.link(title(name, own), direct.isEmpty() ? "" : linkTo(name))
                  .with("about", TemplateData.prose(about))
                  .with("family", TemplateData.prose(introduce(children)))
                  .withFirst(
                      "children",
                      children.entrySet(),
                      MOST_NAMED,
                      child ->
                          TemplateData.link(
                              child.getKey(), linkTo(child.getValue().get(0).packageName())));
          (about.isEmpty() && children.isEmpty() ? others : rows).add(row);
        });
    return new TemplateData()
        .with("isOneBareName", rows.isEmpty() && others.size() == 1)
        .withList("rows", rows)
        .withFirst("others", others, MOST_OTHERS, row -> row);
  }

  private String linkTo(String packageName) {
    return site.index().typePages().linkToPackage(packageName);
  }

  /** Merges each family into its parent, and the smallest subtrees until few groups remain. */
  private static void fold(SortedMap<String, List<CodeType>> groups) {
    Map<String, Integer> sizes = new TreeMap<>();
    groups.forEach(
        (name, types) ->
            Stream.iterate(Ids.parentPackage(name), above -> !above.isEmpty(), Ids::parentPackage)
                .forEach(above -> sizes.merge(above, types.size(), Integer::sum)));
    List<String> parents =
        sizes.keySet().stream()
            .sorted(
                Comparator.comparingInt((String name) -> sizes.getOrDefault(name, 0))
                    .thenComparingInt(name -> -name.length()))
            .toList();
    for (String parent : parents) {
      SortedMap<String, List<CodeType>> below = groups.subMap(parent + ".", parent + "/");
      int remaining = groups.size() - below.size() - (groups.containsKey(parent) ? 1 : 0);
      boolean isFamily = PackageFamily.of(below.values()).isPresent();
      // Folding everything into one row would leave nothing to read.
      if (isFamily
          || (groups.size() > MOST_ROWS
              && below.size() > 1
              && remaining > 1
              && (remaining >= MOST_ROWS / 2 || below.size() > MOST_ROWS))) {
        List<CodeType> merged = new ArrayList<>(groups.getOrDefault(parent, List.of()));
        below.values().forEach(merged::addAll);
        below.clear();
        groups.put(parent, merged);
      }
    }
  }

  private static SortedMap<String, List<CodeType>> childrenOf(String parent, List<CodeType> types) {
    return types.stream()
        .filter(type -> !type.packageName().equals(parent))
        .collect(
            Collectors.groupingBy(
                type -> type.packageName().substring(parent.length() + 1).replaceFirst("\\..*", ""),
                TreeMap::new,
                Collectors.toList()));
  }

  private static String introduce(SortedMap<String, List<CodeType>> children) {
    return PackageFamily.of(children.values())
        .map(
            family ->
                family.size()
                    + (family.size() == children.size() ? "" : " of the " + children.size())
                    + " packages below it each have their own `"
                    + family.sharedName()
                    + "`:")
        .orElse("It is divided into");
  }

  /** Returns a package's name. In a language that has folders for packages, it is the folder. */
  static String title(String name, List<CodeType> types) {
    CodeType first = types.get(0);
    if (first.language().runsOnJvm()) {
      return PackagePages.title(name);
    }
    String folder = CodeNames.folderOf(first);
    for (String below = first.packageName();
        below.length() > name.length();
        below = Ids.parentPackage(below)) {
      folder = folder.substring(0, Math.max(0, folder.lastIndexOf('/')));
    }
    return folder.isEmpty() ? "the top folder" : folder;
  }

  /**
   * Returns what the authors say of a package, or else what its code does, or else what one of its
   * leading types is. It may be empty.
   *
   * @param direct the types of the package itself
   * @param all those types, and the types of any packages that are folded into it
   */
  String describe(List<CodeType> direct, List<CodeType> all) {
    TypeDescriptions descriptions = site.guide().descriptions;
    List<CodeType> leading =
        direct.stream()
            .sorted(Comparator.comparingDouble(type -> -site.index().rank(type)))
            .limit(MOST_LEADING_TYPES)
            .toList();
    return Stream.<Supplier<String>>of(
            () -> authorsWords(direct),
            () -> ofFirst(leading, type -> descriptions.quote(type).text()),
            () -> site.guide().duties.of(all),
            () -> ofFirst(leading, descriptions::subtypes),
            () ->
                leading.stream()
                    .filter(type -> type.kind() == TypeKind.FILE)
                    .map(descriptions::documentedMethod)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(""))
        .map(Supplier::get)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String ofFirst(List<CodeType> types, Function<CodeType, String> text) {
    return types.stream()
        .filter(type -> !text.apply(type).isEmpty())
        .map(type -> TypeDescriptions.withSubject(type.name(), text.apply(type)))
        .findFirst()
        .orElse("");
  }

  /** Returns the package's comment or the opening of its folder's README. */
  private String authorsWords(List<CodeType> types) {
    if (types.isEmpty()) {
      return "";
    }
    String name = types.get(0).packageName();
    int size =
        site.index().typePages().pagesByPackage().getOrDefault(name, List.of()).stream()
            .mapToInt(page -> page.types().size())
            .sum();
    // A package's comment does not describe a small part of it.
    if (2 * types.size() <= size) {
      return "";
    }
    String comment = site.guide().descriptions.ofPackage(name);
    String folder = CodeNames.folderOf(types.get(0));
    return comment.isEmpty() && !folder.isEmpty()
        ? site.documents().summaryOf(folder + "/README.md")
        : comment;
  }
}
