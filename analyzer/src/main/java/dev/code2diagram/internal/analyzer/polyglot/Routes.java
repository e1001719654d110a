package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts routes together from the routers that they are mounted on, and finds their handlers. */
final class Routes {
  private static final int DEEPEST = 8;
  private static final int MOST_MOUNTS = 8;

  final List<Endpoint> endpoints = new ArrayList<>();
  final List<EntryPoint> mains = new ArrayList<>();

  /** What was left out because the code does not spell it out. */
  final Set<Diagnostic> unknown = new TreeSet<>();

  /** Members that stand for code without a name. */
  final Map<Source, List<Facts.Part>> handlers = new HashMap<>();

  private final Function<Source, Resolver> resolvers;
  private final Catalogue catalogue;
  private final Map<Object, List<Note>> mounts = new HashMap<>();
  private final Map<Object, Note> prefixes = new HashMap<>();
  private final Map<List<String>, List<Map.Entry<Source, Facts.Part>>> methodsByFolderAndName =
      new HashMap<>();

  /** A fact with its file. */
  record Note(Source file, Facts.Web web) {}

  final List<Note> notes;
  final PathConstants constants = new PathConstants();

  Routes(List<Source> sources, Function<Source, Resolver> resolvers, Catalogue catalogue) {
    this.resolvers = resolvers;
    this.catalogue = catalogue;
    notes =
        sources.stream()
            .filter(file -> file.role != SourceRole.TEST && file.role != SourceRole.BUILD)
            .flatMap(file -> file.facts.web().stream().map(web -> new Note(file, web)))
            .toList();
    sources.forEach(
        file ->
            file.facts.parts().stream()
                .filter(part -> part.kind() == Member.Kind.METHOD)
                .forEach(
                    part ->
                        methodsByFolderAndName
                            .computeIfAbsent(
                                List.of(file.folder(), part.name()), key -> new ArrayList<>())
                            .add(Map.entry(file, part))));
    for (Note note : notes) {
      switch (note.web().kind()) {
        case MOUNT, REMOUNT ->
            mounts
                .computeIfAbsent(router(note.file(), note.web().target()), key -> new ArrayList<>())
                .add(note);
        case PREFIX -> prefixes.put(router(note.file(), note.web().router()), note);
        case CONSTANT -> constants.add(note);
        default -> {}
      }
    }
    for (Note note : notes) {
      Facts.Web web = note.web();
      boolean isRoute =
          web.kind() == Facts.Web.Kind.ROUTE && note.file().role == SourceRole.PRODUCTION;
      if (isRoute && PathConstants.isUnknown(constants.fill(note))) {
        unknown.add(
            Diagnostic.info(
                note.file().path,
                web.line(),
                "the path of this route is not written out, so it is not listed"));
      } else if (isRoute) {
        List<String> paths =
            starts(router(note.file(), web.router()), 0).stream()
                .map(start -> normal(start + "/" + constants.fill(note)))
                .distinct()
                .toList();
        String handler =
            handler(
                note,
                Words.of(web.path()).stream()
                    .map(English::capitalized)
                    .collect(Collectors.joining("", web.method().toLowerCase(Locale.ROOT), "")));
        paths.forEach(
            path ->
                endpoints.add(
                    new Endpoint(
                        web.method(), path, handler, "", "", note.file().path, web.line())));
      } else if (web.kind() == Facts.Web.Kind.MAIN && note.file().role == SourceRole.PRODUCTION) {
        mains.add(
            new EntryPoint(
                EntryPoint.Kind.MAIN,
                Catalogue.nameOf(note.file()),
                handler(note, "main"),
                note.file().path,
                web.line()));
      }
    }
  }

  /** A prefix that is set at run time is most often empty, so the routes stand without it. */
  private String prefix(Note note) {
    String path = constants.fill(note);
    if (!PathConstants.isUnknown(path)) {
      return path;
    }
    unknown.add(
        Diagnostic.info(
            note.file().path,
            note.web().line(),
            "this prefix is not written out, so its routes are listed without it"));
    return "";
  }

  /** The member that a fact stands in, or else its type. */
  String place(Note note) {
    return enclosing(note)
        .map(part -> catalogue.memberOf(note.file(), part))
        .orElse(catalogue.typeOf(note.file().symbol(note.web().owner())));
  }

  /** With one slash between the parts, and each parameter in braces. */
  static String normal(String path) {
    return ("/" + path)
        .replace("${", "{")
        .replaceAll("<(?:[^:>]*+:)?(\\w++)>", "{$1}")
        .replaceAll("(?<=/)[:*](\\w++)\\??", "{$1}")
        .replaceAll("/{2,}", "/")
        .replaceFirst("(?<=.)/$", "");
  }

  private List<String> starts(Object router, int depth) {
    String own = Optional.ofNullable(prefixes.get(router)).map(this::prefix).orElse("");
    List<Note> above = depth < DEEPEST ? mounts.getOrDefault(router, List.of()) : List.of();
    if (above.isEmpty()) {
      // A local router that nothing mounts is what its function gives.
      return router instanceof Source.Symbol local && local.name().contains("/")
          ? starts(local.file().symbol(local.name().replaceFirst("/.*", "")), depth + 1)
          : List.of(own);
    }
    return above.stream()
        .limit(MOST_MOUNTS)
        .flatMap(
            mount ->
                starts(router(mount.file(), mount.web().router()), depth + 1).stream()
                    .map(
                        start ->
                            start
                                + "/"
                                + prefix(mount)
                                + (mount.web().kind() == Facts.Web.Kind.REMOUNT ? "" : "/" + own)))
        .distinct()
        .limit(MOST_MOUNTS)
        .toList();
  }

  private Object router(Source file, String name) {
    if (name.equals(ScriptRoutes.NEST)) {
      return file.project;
    }
    return name.contains("/") || name.isEmpty()
        ? file.symbol(name)
        : declaration(file, name)
            .or(
                () ->
                    method(file, name).map(found -> found.getKey().symbol(found.getValue().name())))
            .orElse(file.symbol(name));
  }

  /** The function that is named; else a new member with the given name. */
  private String handler(Note note, String otherwise) {
    Facts.Web web = note.web();
    Source file = note.file();
    String last = web.target().replaceFirst(".*\\.", "");
    Optional<Map.Entry<Source, Facts.Part>> named =
        web.target().equals("this") || (web.kind() == Facts.Web.Kind.MAIN && !web.part().isEmpty())
            ? enclosing(note).map(part -> Map.entry(file, part))
            : last.isEmpty()
                ? Optional.empty()
                : declaration(file, web.target())
                    .flatMap(
                        symbol ->
                            symbol.file().facts.parts().stream()
                                .filter(
                                    part ->
                                        part.kind() == Member.Kind.METHOD
                                            && (part.name().equals(last)
                                                || part.name().equals(symbol.name())))
                                .findFirst()
                                .map(part -> Map.entry(symbol.file(), part)))
                    .or(() -> method(file, web.target()));
    return named
        .map(found -> catalogue.memberOf(found.getKey(), found.getValue()))
        .orElseGet(
            () -> {
              var part =
                  new Facts.Part(
                      web.owner(),
                      Member.Kind.METHOD,
                      last.isEmpty() ? otherwise : last,
                      web.line(),
                      "",
                      List.of(),
                      false,
                      "");
              handlers.computeIfAbsent(file, key -> new ArrayList<>()).add(part);
              return catalogue.memberOf(file, part);
            });
  }

  private Optional<Source.Symbol> declaration(Source file, String dotted) {
    return resolvers.apply(file).named(file, Words.segments(dotted), true);
  }

  /** For {@code value.name}, whose type is not known: the one method of that name in the folder. */
  private Optional<Map.Entry<Source, Facts.Part>> method(Source file, String dotted) {
    return Optional.ofNullable(
            methodsByFolderAndName.get(List.of(file.folder(), dotted.replaceFirst(".*\\.", ""))))
        .filter(all -> all.size() == 1 && dotted.contains("."))
        .map(all -> all.get(0));
  }

  private static Optional<Facts.Part> enclosing(Note note) {
    return note.file().facts.parts().stream()
        .filter(
            part ->
                part.name().equals(note.web().part())
                    && part.kind() != Member.Kind.FIELD
                    && (part.owner().equals(note.web().owner()) || note.web().owner().isEmpty()))
        .min(Comparator.comparingInt(part -> Math.abs(part.line() - note.web().line())));
  }
}
