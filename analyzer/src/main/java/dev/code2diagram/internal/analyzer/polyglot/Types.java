package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The types and dependencies of one file. */
final class Types {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_]\\w*+(?:(?:\\.|::)\\w++)*+");
  private static final Pattern MANY =
      Pattern.compile(
          "(?i).*(\\[]|\\b(list|set|dict|map|vec|\\w+(set|map|deque)|array|record|sequence|iterable)[<\\[]).*");
  private static final Pattern OPTIONAL =
      Pattern.compile(".*\\b(Option|Optional|None|null|undefined)\\b.*");

  private final Source file;
  private final Resolver resolver;
  private final Catalogue catalogue;
  private final Map<List<String>, Dependency> dependencies = new LinkedHashMap<>();

  Types(Source file, Resolver resolver, Catalogue catalogue) {
    this.file = file;
    this.resolver = resolver;
    this.catalogue = catalogue;
  }

  /**
   * A use leads to the file that is imported. Only inheritance is followed on to the declaration,
   * for class diagrams.
   */
  Collection<Dependency> dependencies() {
    Set<Source> reached = new HashSet<>();
    for (Facts.Mention mention : file.facts.mentions()) {
      boolean inherits =
          mention.kind() == Dependency.Kind.EXTENDS || mention.kind() == Dependency.Kind.IMPLEMENTS;
      resolver
          .named(file, Words.segments(mention.path()), inherits)
          .ifPresent(
              target -> {
                reached.add(target.file());
                add(
                    mention.owner(),
                    target,
                    inherits && !catalogue.isType(target) ? Dependency.Kind.USES : mention.kind(),
                    mention.line());
              });
    }
    file.facts
        .imports()
        .forEach(
            imported ->
                resolver
                    .imported(file, imported)
                    .filter(target -> !reached.contains(target.file()))
                    .ifPresent(target -> add("", target, Dependency.Kind.USES, imported.line())));
    return dependencies.values();
  }

  /** The members include these, which stand for handlers that have no name. */
  List<CodeType> types(List<Facts.Part> handlers) {
    Map<String, Map<String, Member>> members = new HashMap<>();
    Stream.concat(
            Stream.concat(file.facts.parts().stream(), handlers.stream())
                .filter(part -> catalogue.hasTypeOfItsOwn(file) || !part.owner().isEmpty())
                .map(part -> member(file, part)),
            catalogue.guestsOf(file).stream()
                .map(guest -> member(guest.getKey(), guest.getValue())))
        .forEach(
            member ->
                members
                    .computeIfAbsent(Ids.owner(member.id()), id -> new LinkedHashMap<>())
                    .putIfAbsent(member.id(), member));
    Map<String, CodeType> types = new LinkedHashMap<>();
    Stream<Facts.Declared> own =
        catalogue.hasTypeOfItsOwn(file)
            ? Stream.of(
                new Facts.Declared(
                    "",
                    TypeKind.FILE,
                    "",
                    1,
                    file.facts.lines(),
                    true,
                    file.facts.summary(),
                    List.of()))
            : Stream.empty();
    Stream.concat(own, file.facts.types().stream())
        .forEach(
            type ->
                types.computeIfAbsent(
                    catalogue.typeOf(file.symbol(type.name())),
                    id ->
                        new CodeType(
                            id,
                            type.name().isEmpty() ? Catalogue.labelOf(file) : type.name(),
                            file.project.id,
                            Catalogue.packageOf(file),
                            type.kind(),
                            file.path,
                            type.line(),
                            type.endLine(),
                            null,
                            "",
                            file.role,
                            file.facts.generated(),
                            stereotype(type),
                            type.summary(),
                            type.isPublic() || isOffered(type.name())
                                ? List.of("public")
                                : List.of(),
                            List.of(),
                            type.supertypes(),
                            id.equals(catalogue.typeOf(file.symbol(""))) ? libraries() : List.of(),
                            List.copyOf(members.getOrDefault(id, Map.of()).values()))));
    return List.copyOf(types.values());
  }

  private void add(String owner, Source.Symbol target, Dependency.Kind kind, int line) {
    String from = catalogue.typeOf(file.symbol(owner));
    String to = catalogue.typeOf(target);
    if (!from.equals(to)) {
      dependencies.merge(
          List.of(from, to),
          new Dependency(from, to, List.of(kind), file.path, line),
          (first, next) ->
              new Dependency(
                  from,
                  to,
                  Stream.concat(first.kinds().stream(), Stream.of(kind)).toList(),
                  file.path,
                  Math.min(first.line(), line)));
    }
  }

  private Member member(Source place, Facts.Part part) {
    Member.Multiplicity multiplicity =
        MANY.matcher(part.type()).matches()
            ? Member.Multiplicity.MANY
            : OPTIONAL.matcher(part.type()).matches()
                ? Member.Multiplicity.OPTIONAL
                : Member.Multiplicity.ONE;
    List<Member.Association> holds =
        part.kind() != Member.Kind.FIELD
                || part.type().matches(".*(=>|\\bfunc\\b|\\bFn\\w*\\(|Callable).*")
            ? List.of()
            : NAME.matcher(part.type())
                .results()
                .flatMap(
                    name ->
                        resolver
                            .named(file, Words.segments(name.group().replace("::", ".")), true)
                            .stream())
                .filter(catalogue::isType)
                .distinct()
                .map(held -> new Member.Association(catalogue.typeOf(held), multiplicity))
                .toList();
    return new Member(
        catalogue.memberOf(place, part),
        part.kind(),
        part.name(),
        place.equals(file) ? "" : place.path,
        part.line(),
        part.type(),
        part.parameters(),
        List.of(
            part.isPublic() || (part.owner().isEmpty() && isOffered(part.name()))
                ? "public"
                : "private"),
        List.of(),
        part.summary(),
        holds);
  }

  /** Whether a statement apart from its declaration exports it. */
  private boolean isOffered(String name) {
    return file.project.language == Language.SCRIPT
        && file.facts.imports().stream()
            .anyMatch(offer -> offer.source().isEmpty() && offer.name().equals(name));
  }

  private Stereotype stereotype(Facts.Declared type) {
    Predicate<Facts.Web.Kind> has =
        kind ->
            file.facts.web().stream()
                .anyMatch(web -> web.kind() == kind && web.owner().equals(type.name()));
    if (has.test(Facts.Web.Kind.MAIN)) {
      return Stereotype.APPLICATION;
    }
    return has.test(Facts.Web.Kind.ROUTE)
        ? (type.name().isEmpty() ? Stereotype.ROUTES : Stereotype.CONTROLLER)
        : Stereotype.ofKeyword(type.keyword());
  }

  /** Those of its project's that it imports. */
  private List<String> libraries() {
    List<String> sources =
        file.facts.imports().stream()
            .map(imported -> hyphenated(imported.source()))
            .distinct()
            .toList();
    return file.project.needs.keySet().stream()
        .filter(name -> !file.project.neighbours.containsKey(name))
        .filter(
            name -> {
              String wanted = hyphenated(name);
              return sources.stream()
                  .anyMatch(
                      source ->
                          source.equals(wanted)
                              || source.startsWith(wanted + "/")
                              || source.startsWith(wanted + "."));
            })
        .toList();
  }

  /** A manifest and an import may spell one library differently. */
  static String hyphenated(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
