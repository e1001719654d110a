package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Describes the types of one file, with their members, as the model stores them. */
final class FileTypeBuilder {
  private static final Pattern TYPE_NAME = Pattern.compile("[\\p{L}_]\\w*+(?:(?:\\.|::)\\w++)*+");
  private static final Pattern COLLECTION =
      Pattern.compile(
          "(?i)\\[]|\\b(list|set|dict|map|vec|\\w+(set|map|deque)|array|record|sequence|iterable)[<\\[]");
  private static final Pattern OPTIONAL =
      Pattern.compile("\\b(Option|Optional|None|null|undefined)\\b");
  private static final Pattern FUNCTION_TYPE =
      Pattern.compile("=>|\\bfunc\\b|\\bFn\\w*\\(|Callable");

  private final ParsedSource file;
  private final ImportResolver resolver;
  private final SymbolIds ids;

  FileTypeBuilder(ParsedSource file, ImportResolver resolver, SymbolIds ids) {
    this.file = file;
    this.resolver = resolver;
    this.ids = ids;
  }

  List<CodeType> types() {
    Map<String, Map<String, Member>> membersByType = new HashMap<>();
    Consumer<Member> add =
        member ->
            membersByType
                .computeIfAbsent(Ids.owner(member.id()), id -> new LinkedHashMap<>())
                .putIfAbsent(member.id(), member);
    for (SourceFacts.DeclaredMember member : file.facts.members()) {
      if (ids.hasTypeOfItsOwn(file) || !member.owner().isEmpty()) {
        add.accept(member(file, member));
      }
    }
    ids.membersDeclaredElsewhere(file)
        .forEach(found -> add.accept(member(found.file(), found.member())));

    List<SourceFacts.DeclaredType> declared = new ArrayList<>(file.facts.types());
    if (ids.hasTypeOfItsOwn(file)) {
      declared.add(
          0,
          new SourceFacts.DeclaredType(
              "", TypeKind.FILE, "", 1, file.facts.lines(), true, file.facts.summary(), List.of()));
    }
    Map<String, CodeType> types = new LinkedHashMap<>();
    for (SourceFacts.DeclaredType type : declared) {
      types.computeIfAbsent(
          ids.ofType(file.symbol(type.name())),
          id -> type(id, type, membersByType.getOrDefault(id, Map.of()).values()));
    }
    return List.copyOf(types.values());
  }

  private CodeType type(String id, SourceFacts.DeclaredType type, Collection<Member> members) {
    return new CodeType(
        id,
        type.name().isEmpty() ? ids.labelOf(file) : type.name(),
        file.module.id(),
        ids.packageOf(file),
        type.kind(),
        file.path,
        type.line(),
        type.endLine(),
        null,
        "",
        file.role,
        file.facts.generated(),
        Stereotype.ofKeyword(type.keyword()),
        type.summary(),
        type.isPublic() || isExportedSeparately(type.name()) ? List.of("public") : List.of(),
        List.of(),
        type.supertypes(),
        id.equals(ids.ofFile(file)) ? importedLibraries() : List.of(),
        List.copyOf(members));
  }

  private Member member(ParsedSource declaredIn, SourceFacts.DeclaredMember member) {
    boolean isPublic =
        member.isPublic() || (member.owner().isEmpty() && isExportedSeparately(member.name()));
    return new Member(
        ids.ofMember(declaredIn, member),
        member.kind(),
        member.name(),
        declaredIn.equals(file) ? "" : declaredIn.path,
        member.line(),
        member.type(),
        member.parameters(),
        List.of(isPublic ? "public" : "private"),
        List.of(),
        member.summary(),
        member.kind() == Member.Kind.FIELD ? associations(member.type()) : List.of());
  }

  /** Returns the repository's types that a field of this type holds. */
  private List<Member.Association> associations(String type) {
    if (type.isEmpty() || FUNCTION_TYPE.matcher(type).find()) {
      return List.of();
    }
    Member.Multiplicity single =
        OPTIONAL.matcher(type).find() ? Member.Multiplicity.OPTIONAL : Member.Multiplicity.ONE;
    Member.Multiplicity multiplicity =
        COLLECTION.matcher(type).find() ? Member.Multiplicity.MANY : single;
    return TYPE_NAME
        .matcher(type)
        .results()
        .flatMap(
            name ->
                resolver
                    .named(file, Words.segments(name.group().replace("::", ".")), true)
                    .stream())
        .filter(ids::isType)
        .distinct()
        .map(held -> new Member.Association(ids.ofType(held), multiplicity))
        .toList();
  }

  /**
   * Tells whether a statement apart from its declaration exports a name, as {@code export {a}}
   * does.
   */
  private boolean isExportedSeparately(String name) {
    return file.facts.imports().stream()
        .anyMatch(export -> export.source().isEmpty() && export.name().equals(name));
  }

  /** Returns those libraries of the file's module that the file imports. */
  private List<String> importedLibraries() {
    List<String> sources =
        file.facts.imports().stream()
            .map(imported -> hyphenated(imported.source()))
            .distinct()
            .toList();
    List<String> imported = new ArrayList<>();
    for (Library library : file.module.libraries) {
      String name = hyphenated(library.name());
      if (sources.stream().anyMatch(source -> LibraryImport.names(source, name))) {
        imported.add(library.name());
      }
    }
    return imported;
  }

  /** A manifest may write a library's name with hyphens where imports have underscores. */
  private static String hyphenated(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
