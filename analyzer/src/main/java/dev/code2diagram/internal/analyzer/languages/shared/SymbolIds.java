package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gives each file and each of its declarations an id in the model. A file is a type of its own,
 * unless all its code is in types and one of them can stand for it.
 */
final class SymbolIds {
  private static final Pattern SOURCE_FOLDER =
      Pattern.compile("^(src/main/(webapp|[jt]s|javascript|typescript|frontend)|src|lib)(/|$)");
  private static final Pattern NAMED_BY_FOLDER =
      Pattern.compile("index(\\.d)?\\.[cm]?[jt]sx?|__(init|main)__\\.py|(mod|lib)\\.rs");
  private static final Pattern NOT_IN_AN_ID = Pattern.compile("[^\\p{L}\\p{N}_$-]");
  private static final Pattern BARE_TYPE =
      Pattern.compile("[*&\\[\\].]*+(?:mut |dyn |impl )?(?:[\\w.:]*[.:])?(\\w*+)");

  /** A member together with the file that declares it. */
  record MemberInFile(ParsedSource file, SourceFacts.DeclaredMember member) {}

  private final Map<Symbol, String> ids = new HashMap<>();
  private final Map<ParsedSource, String> packages = new HashMap<>();
  private final Set<ParsedSource> withOwnType = new HashSet<>();
  private final Map<List<String>, ParsedSource> fileByFolderAndType = new HashMap<>();
  private final Map<ParsedSource, List<MemberInFile>> membersElsewhere = new HashMap<>();
  private final Set<String> taken;

  /** Assigns all ids, and adds them to the set of those that are taken. */
  SymbolIds(
      List<ParsedSource> sources,
      Set<String> taken,
      boolean foldersAreNamespaces,
      boolean packagesAreGlobal) {
    this.taken = taken;
    for (ParsedSource source : sources) {
      packages.put(source, packageName(source, packagesAreGlobal));
      String fileId = packageOf(source) + "." + sanitised(source.stem());
      for (SourceFacts.DeclaredType type : source.facts.types()) {
        String wanted = (foldersAreNamespaces ? packageOf(source) : fileId) + "." + type.name();
        ids.computeIfAbsent(source.symbol(type.name()), key -> claim(wanted, source));
        if (foldersAreNamespaces) {
          fileByFolderAndType.putIfAbsent(List.of(source.folder(), type.name()), source);
        }
      }
      Optional<SourceFacts.DeclaredType> head = typeStandingFor(source);
      if (head.isEmpty()) {
        withOwnType.add(source);
      }
      ids.put(
          source.symbol(""),
          head.isEmpty() ? claim(fileId, source) : ofType(source.symbol(head.get().name())));
    }
    for (ParsedSource source : sources) {
      for (SourceFacts.DeclaredMember member : source.facts.members()) {
        ParsedSource home = fileOfType(source, member.owner());
        if (!home.equals(source)) {
          membersElsewhere
              .computeIfAbsent(home, key -> new ArrayList<>())
              .add(new MemberInFile(source, member));
        }
      }
    }
  }

  /**
   * Returns the type that the file is named after, or else its first public type if it offers
   * nothing but types. No type can stand for a file that has functions of its own or starts a
   * program.
   */
  private static Optional<SourceFacts.DeclaredType> typeStandingFor(ParsedSource source) {
    SourceFacts facts = source.facts;
    Set<String> typeNames =
        facts.types().stream().map(SourceFacts.DeclaredType::name).collect(Collectors.toSet());
    List<SourceFacts.DeclaredMember> loose =
        facts.members().stream().filter(member -> !typeNames.contains(member.owner())).toList();
    if (facts.mainLine() > 0
        || loose.stream().anyMatch(member -> member.kind() == Member.Kind.METHOD)) {
      return Optional.empty();
    }
    for (SourceFacts.DeclaredType type : facts.types()) {
      if (Words.key(type.name()).equals(Words.key(source.stem()))) {
        return Optional.of(type);
      }
    }
    return loose.stream().anyMatch(SourceFacts.DeclaredMember::isPublic)
        ? Optional.empty()
        : facts.types().stream().min(Comparator.comparing(type -> !type.isPublic()));
  }

  /**
   * Returns the id of a type. For any other symbol it is the id of the type that stands for its
   * file.
   */
  String ofType(Symbol symbol) {
    String id = ids.get(symbol);
    return id == null ? ofFile(symbol.file()) : id;
  }

  String ofFile(ParsedSource file) {
    return Objects.requireNonNull(ids.get(file.symbol("")));
  }

  String ofMember(ParsedSource file, SourceFacts.DeclaredMember member) {
    String name =
        member.kind() == Member.Kind.CONSTRUCTOR
            ? BoundMethod.CONSTRUCTOR
            : sanitised(member.name());
    String id = ofType(fileOfType(file, member.owner()).symbol(member.owner())) + "#" + name;
    return member.isFunction()
        ? id
            + member.parameters().stream()
                .map(SymbolIds::simpleType)
                .collect(Collectors.joining(",", "(", ")"))
        : id;
  }

  boolean isType(Symbol symbol) {
    return !symbol.name().isEmpty() && ids.containsKey(symbol);
  }

  boolean hasTypeOfItsOwn(ParsedSource file) {
    return withOwnType.contains(file);
  }

  /** Returns the methods of a file's types that other files of the same Go package declare. */
  List<MemberInFile> membersDeclaredElsewhere(ParsedSource file) {
    return membersElsewhere.getOrDefault(file, List.of());
  }

  /** Returns the file that declares a type which this file adds members to. */
  ParsedSource fileOfType(ParsedSource file, String typeName) {
    return fileByFolderAndType.isEmpty() || file.names().contains(typeName)
        ? file
        : fileByFolderAndType.getOrDefault(List.of(file.folder(), typeName), file);
  }

  String packageOf(ParsedSource source) {
    return Objects.requireNonNull(packages.get(source));
  }

  /**
   * Returns the file's name, after its folder's name if it is an index file: {@code cart/index.ts}.
   */
  String labelOf(ParsedSource source) {
    String folder = Ids.simpleOwner(packageOf(source));
    return (standsForItsFolder(source) && !folder.equals(source.stem()) ? folder + "/" : "")
        + RepoPaths.name(source.path);
  }

  /** Tells whether a file is imported by the name of its folder, as {@code index.ts} is. */
  static boolean standsForItsFolder(ParsedSource source) {
    return NAMED_BY_FOLDER.matcher(RepoPaths.name(source.path)).matches();
  }

  private static String packageName(ParsedSource source, boolean packagesAreGlobal) {
    String inModule = RepoPaths.below(source.module.folder, source.folder());
    List<String> segments =
        new ArrayList<>(RepoPaths.segments(SOURCE_FOLDER.matcher(inModule).replaceFirst("")));
    if (!packagesAreGlobal || segments.isEmpty()) {
      segments.add(0, source.module.id());
    }
    return segments.stream().map(SymbolIds::sanitised).collect(Collectors.joining("."));
  }

  private static String simpleType(Member.Parameter parameter) {
    Matcher type = BARE_TYPE.matcher(parameter.type());
    return type.lookingAt() && !type.group(1).isEmpty() ? type.group(1) : "_";
  }

  private String claim(String id, ParsedSource source) {
    return taken.add(id) ? id : Words.unique(id + "@" + source.module.id(), taken);
  }

  private static String sanitised(String name) {
    return NOT_IN_AN_ID.matcher(name).replaceAll("_");
  }
}
