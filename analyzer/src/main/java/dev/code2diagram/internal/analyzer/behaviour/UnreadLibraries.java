package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports the web, RPC and data libraries that the product's code uses, and of which nothing was
 * read.
 */
final class UnreadLibraries {
  private static final String TABLES = "tables";
  private static final Set<EntryPoint.Kind> SERVED =
      Set.of(
          EntryPoint.Kind.RPC,
          EntryPoint.Kind.GRAPHQL,
          EntryPoint.Kind.PROCEDURE,
          EntryPoint.Kind.MESSAGE);

  /** The first place where a module uses a technology. */
  private record Use(Technology technology, String file, int line) {}

  private UnreadLibraries() {}

  static void report(RecogniserContext context, Recognition found, List<Entity> tables) {
    DiagnosticLog log = context.resources().diagnostics();
    // A web framework may also serve RPC, GraphQL or messages, and a gap with its cause says more
    // than this one would.
    Set<String> platformsWithRoutes =
        Stream.of(
                found.routes().stream().map(route -> context.program().fileOf(route.handler())),
                found.triggers().stream()
                    .filter(trigger -> SERVED.contains(trigger.kind()))
                    .map(trigger -> context.program().fileOf(trigger.handler())),
                log.diagnostics().stream()
                    .filter(gap -> gap.missing() == Diagnostic.Subject.ROUTES)
                    .map(Diagnostic::file))
            .flatMap(files -> files)
            .map(UnreadLibraries::platformOf)
            .collect(Collectors.toSet());
    for (Use use : uses(context)) {
      Technology technology = use.technology();
      String start = technology.name() + " is in use, and ";
      for (String unread : technology.unread().split(", ", -1)) {
        if (!unread.isEmpty() && mayExist(context, technology, unread)) {
          log.reportGap(
              subjectOf(technology, unread),
              use.file(),
              use.line(),
              start + "its " + unread + " are not read");
        }
      }
      String declared = technology.declares();
      boolean isNoneFound =
          declared.equals(TABLES)
              ? tables.isEmpty()
              : !platformsWithRoutes.contains(platformOf(use.file()));
      if (!declared.isEmpty()
          && isNoneFound
          && Language.isSource(use.file())
          && mayExist(context, technology, declared)) {
        log.reportGap(
            subjectOf(technology, declared),
            use.file(),
            use.line(),
            start + "no " + declared + " were found");
      }
    }
  }

  /** A framework that expects its routes in certain files has none if there is no such file. */
  private static boolean mayExist(RecogniserContext context, Technology technology, String what) {
    return technology.routeFiles().isEmpty()
        || subjectOf(technology, what) != Diagnostic.Subject.ROUTES
        || context.program().types().stream()
            .map(type -> type.model().file())
            .anyMatch(Pattern.compile(technology.routeFiles()).asPredicate());
  }

  private static Collection<Use> uses(RecogniserContext context) {
    List<Technology> watched =
        Technologies.ALL.stream()
            .filter(
                technology -> !technology.unread().isEmpty() || !technology.declares().isEmpty())
            .toList();
    Map<List<String>, Use> byModuleAndName = new LinkedHashMap<>();
    for (LibraryImport imported : context.program().libraryImports()) {
      for (Technology technology : watched) {
        if (technology.isImportedAs(imported.name(), imported.type().language().platform())
            && imported.type().role() == SourceRole.PRODUCTION) {
          byModuleAndName.putIfAbsent(
              List.of(imported.type().module(), technology.name()),
              new Use(technology, imported.type().file(), imported.line()));
        }
      }
    }
    // A framework that finds the code by the names of its files need not be imported anywhere.
    for (BuildModule module : context.modules()) {
      for (Technology technology : watched) {
        if (module.role() == SourceRole.PRODUCTION
            && technology.purpose().equals("Framework")
            && module.libraries().stream()
                .anyMatch(library -> technology.imports().contains(library.name()))) {
          byModuleAndName.putIfAbsent(
              List.of(module.id(), technology.name()), new Use(technology, module.buildFile(), 0));
        }
      }
    }
    return byModuleAndName.values();
  }

  private static Diagnostic.Subject subjectOf(Technology technology, String what) {
    if (what.endsWith("imports")) {
      return Diagnostic.Subject.DEPENDENCIES;
    }
    return what.equals(TABLES) || technology.purpose().equals("Data")
        ? Diagnostic.Subject.TABLES
        : Diagnostic.Subject.ROUTES;
  }

  private static String platformOf(String file) {
    return Language.of(file).map(language -> language.traits().platform()).orElse("");
  }
}
