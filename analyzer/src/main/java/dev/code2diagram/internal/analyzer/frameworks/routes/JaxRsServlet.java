package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.documents.DocumentNode;
import dev.code2diagram.internal.analyzer.documents.XmlReader;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.RoutePath;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.Diagnostic;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the path to which a module maps the servlet that serves its JAX-RS resources. */
final class JaxRsServlet {
  private static final Pattern SERVLET_CLASS =
      Pattern.compile(
          ".*(ServletContainer|HttpServlet\\w*Dispatcher|CXFNonSpringJaxrsServlet|ws\\.rs\\.core\\.Application)");

  private JaxRsServlet() {}

  static Optional<RoutePath> pathIn(RecogniserContext context, String module) {
    return inWebXml(context, module)
        .map(path -> new RoutePath(path, ""))
        .or(() -> inCode(context, module))
        .or(() -> inDropwizardSettings(context, module).map(path -> new RoutePath(path, "")))
        .map(path -> new RoutePath(path.text().replace("*", ""), path.doubt()));
  }

  static RoutePath unknownPath(RecogniserContext context, String file, int line) {
    context
        .resources()
        .diagnostics()
        .reportGap(
            Diagnostic.Subject.ROUTES,
            file,
            line,
            "the path of this application is not written out, so its routes are listed without it");
    return new RoutePath("", HttpRoute.UNKNOWN_PREFIX);
  }

  static RoutePath notMounted(RecogniserContext context, BoundType resource) {
    context
        .resources()
        .diagnostics()
        .reportGap(
            Diagnostic.Subject.ROUTES,
            resource.model().file(),
            resource.model().line(),
            "the resources of this module are never seen mounted, so their paths may lack a prefix");
    return new RoutePath("", HttpRoute.NOT_MOUNTED);
  }

  private static Optional<String> inWebXml(RecogniserContext context, String module) {
    for (String file : filesOf(context, module, "web\\.xml")) {
      var trouble = new DiagnosticLog();
      Optional<DocumentNode> parsed =
          context.resources().text(file).flatMap(text -> XmlReader.parse(file, text, trouble));
      reportIfBroken(context, file, trouble);
      for (DocumentNode application : parsed.stream().toList()) {
        List<String> names =
            application.all("servlet").stream()
                .filter(servlet -> SERVLET_CLASS.matcher(servlet.text("servlet-class")).matches())
                .map(servlet -> servlet.text("servlet-name"))
                .toList();
        Optional<String> path =
            application.all("servlet-mapping").stream()
                .filter(
                    mapping ->
                        names.contains(mapping.text("servlet-name"))
                            || SERVLET_CLASS.matcher(mapping.text("servlet-name")).matches())
                .map(mapping -> mapping.text("url-pattern"))
                .findFirst();
        if (path.isPresent()) {
          return path;
        }
      }
    }
    return Optional.empty();
  }

  /** An embedded server is given the servlet and its path, and Dropwizard only the path. */
  private static Optional<RoutePath> inCode(RecogniserContext context, String module) {
    for (BoundMethod method :
        context
            .methods()
            .filter(own -> context.program().ownerOf(own).model().module().equals(module))
            .toList()) {
      for (BodyStep.Invoke call : method.invocations()) {
        boolean addsIt = call.name().equals("addServlet") && holdsTheServlet(call.argument(0), 0);
        Expression path =
            addsIt
                ? call.argument(1)
                : call.name().equals("setUrlPattern") ? call.argument(0) : null;
        if (path != null) {
          return Optional.of(
              new RoutePath.Place(context, method, call.line())
                  .prefix(RoutePath.texts(path, Trail.START).get(0)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> inDropwizardSettings(RecogniserContext context, String module) {
    return filesOf(context, module, ".*\\.ya?ml").stream()
        .filter(file -> context.resources().textIfReadable(file).contains("rootPath"))
        .flatMap(
            file -> {
              var trouble = new DiagnosticLog();
              List<DocumentNode> documents =
                  YamlReader.parse(file, context.resources().textIfReadable(file), trouble);
              reportIfBroken(context, file, trouble);
              return documents.stream();
            })
        .flatMap(settings -> settings.all("server").stream())
        .map(server -> server.text("rootPath"))
        .filter(path -> !path.isEmpty())
        .findFirst();
  }

  /** Returns a module's own files of a name, and then those of the modules that package it. */
  private static List<String> filesOf(RecogniserContext context, String module, String name) {
    ResourceFiles files = context.resources();
    // A front end's package.json may lie between a web.xml and the module that packages both.
    UnaryOperator<String> owner =
        file -> files.moduleOf(file.replaceFirst("src/main/webapp/.*", "pom.xml"));
    return files.named(Pattern.compile(name).asMatchPredicate()).stream()
        .filter(file -> context.relations().withDependencies(owner.apply(file)).contains(module))
        .sorted(Comparator.comparing(file -> !owner.apply(file).equals(module)))
        .toList();
  }

  /** Tells whether a value is the servlet or its class, or a holder around either. */
  private static boolean holdsTheServlet(@Nullable Expression servlet, int wrappers) {
    if (servlet == null || wrappers > 1) {
      return false;
    }
    return SERVLET_CLASS.matcher(servlet.type().name()).matches()
        || SERVLET_CLASS.matcher(servlet.text()).matches()
        || ValueTracer.trace(servlet, Trail.START).stream()
            .flatMap(value -> Stream.ofNullable(value.call()))
            .flatMap(holder -> holder.arguments().stream())
            .anyMatch(inner -> holdsTheServlet(inner, wrappers + 1));
  }

  private static void reportIfBroken(
      RecogniserContext context, String file, DiagnosticLog trouble) {
    for (Diagnostic fault : trouble.diagnostics()) {
      context
          .resources()
          .diagnostics()
          .reportGap(
              Diagnostic.Subject.ROUTES,
              file,
              fault.line(),
              "this file cannot be parsed, so the routes of JAX-RS may lack the prefix that it gives");
    }
  }
}
