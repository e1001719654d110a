package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.RoutePath;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises Django's URL patterns, through their includes and the routers of its REST framework.
 */
public final class DjangoRoutes implements Recogniser.OfRoutes {
  private static final Pattern PATTERN_FUNCTION =
      Pattern.compile("django\\.(conf\\.)?urls\\.(path|re_path|url)");
  private static final Pattern ROOT_SETTING =
      Pattern.compile("\\bROOT_URLCONF\\b.*[\"']([\\w.]++)[\"']");
  private static final Pattern ROUTER_LIST =
      Pattern.compile("(?:[=+*]|extend\\()\\s*+[\\w.]+\\.(?:urls|get_urls)\\b");
  private static final int MOST_NESTING = 8;

  /** A call of {@code path} or its kin, or the registration of a view set with a router. */
  private record Entry(BoundMethod method, BodyStep.Invoke call, String file) {
    boolean isViewSet() {
      return call.name().equals("register");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry
          && entry.file.equals(file)
          && entry.call.arguments().equals(call.arguments());
    }

    @Override
    public int hashCode() {
      return call.arguments().hashCode();
    }
  }

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.PYTHON, "django", "rest_framework");
  }

  @Override
  public Stream<HttpRoute> routes(RecogniserContext context) {
    List<Entry> entries = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      method.invocations().stream()
          .filter(DjangoRoutes::isEntry)
          .forEach(call -> entries.add(new Entry(method, call, context.program().fileOf(method))));
    }
    return new Search(context, entries).routes().stream();
  }

  private static boolean isEntry(BodyStep.Invoke call) {
    Expression source = call.name().equals("register") ? call.receiver() : call.callee();
    if (source == null
        || call.arguments().isEmpty()
        || !call.name().matches("(re_)?path|url|register")) {
      return false;
    }
    return ValueTracer.trace(source, Trail.START).stream()
        .anyMatch(
            value ->
                call.name().equals("register")
                    ? ValueTracer.libraryTypes(value).stream()
                        .anyMatch(type -> type.matches("rest_framework.*\\.(Default|Simple)Router"))
                    : PATTERN_FUNCTION.matcher(value.libraryName()).matches());
  }

  /** One search for routes, which starts from the entries that nothing includes. */
  private static final class Search {
    private final RecogniserContext context;
    private final List<Entry> entries;
    private final DjangoViews views;
    private final List<String> rootModules;
    private final Map<String, RoutePath> startsByFile = new HashMap<>();
    private final Map<String, Boolean> usesRouterListByFile = new HashMap<>();
    private final Map<Entry, List<Entry>> included = new HashMap<>();
    private final List<HttpRoute> routes = new ArrayList<>();

    Search(RecogniserContext context, List<Entry> entries) {
      this.context = context;
      this.entries = entries;
      this.views = new DjangoViews(context.program());
      this.rootModules =
          context.program().types().stream()
              .filter(
                  type ->
                      type.model().members().stream()
                          .anyMatch(member -> member.name().equals("ROOT_URLCONF")))
              .flatMap(
                  type ->
                      ROOT_SETTING
                          .matcher(context.resources().textIfReadable(type.model().file()))
                          .results())
              .map(setting -> setting.group(1))
              .toList();
    }

    List<HttpRoute> routes() {
      Set<Entry> nested = new HashSet<>();
      for (Entry entry : entries) {
        List<Entry> ofRouter = registeredWith(argumentOfInclude(entry));
        includedBy(entry).addAll(ofRouter);
        if (ofRouter.isEmpty()) {
          targets(entry).forEach(target -> includedBy(entry).addAll(listedIn(target)));
        }
      }
      narrowWrappers();
      included.values().forEach(nested::addAll);
      // The entries of a file that are in no included list make up its "urlpatterns".
      List<Entry> ofFiles =
          entries.stream()
              .filter(entry -> !nested.contains(entry) && mayBeInUrlpatterns(entry))
              .toList();
      for (Entry entry : entries) {
        for (Value target : targets(entry)) {
          List<Entry> inFile = ofFiles.stream().filter(other -> isFileOf(target, other)).toList();
          includedBy(entry).addAll(inFile);
          nested.addAll(inFile);
        }
      }
      entries.stream()
          .filter(entry -> !nested.contains(entry))
          .forEach(entry -> add(entry, startOf(entry), 0));
      return routes;
    }

    /** Only the patterns of the module that the settings name are served without being included. */
    private RoutePath startOf(Entry entry) {
      boolean isRoot =
          !entry.isViewSet() && rootModules.stream().anyMatch(module -> isModule(module, entry));
      return isRoot
          ? RoutePath.ROOT
          : startsByFile.computeIfAbsent(entry.file(), file -> placeOf(entry).notMounted());
    }

    private RoutePath.Place placeOf(Entry entry) {
      return new RoutePath.Place(context, entry.method(), entry.call().line());
    }

    private List<Entry> includedBy(Entry entry) {
      return included.computeIfAbsent(entry, key -> new ArrayList<>());
    }

    /**
     * In {@code urlpatterns = [path(prefix, include(urlpatterns))]}, the list seems to hold its own
     * wrapper. That holds only what came before it, from the previous such wrapper on.
     */
    private void narrowWrappers() {
      List<Entry> wrappers =
          entries.stream()
              .filter(entry -> included.getOrDefault(entry, List.of()).contains(entry))
              .toList();
      for (Entry wrapper : wrappers) {
        int end = wrapper.call().line();
        int start =
            wrappers.stream()
                .filter(other -> other.file().equals(wrapper.file()))
                .mapToInt(other -> other.call().line())
                .filter(line -> line < end)
                .max()
                .orElse(0);
        includedBy(wrapper)
            .removeIf(
                inner ->
                    inner.file().equals(wrapper.file())
                        && (inner.call().line() < start || inner.call().line() >= end));
      }
      // What "+=" adds to the list is not traced, and belongs to the next wrapper in its file.
      for (Entry entry : wrappers.isEmpty() ? List.<Entry>of() : entries) {
        if (included.values().stream().noneMatch(inner -> inner.contains(entry))) {
          wrappers.stream()
              .filter(
                  wrapper ->
                      wrapper.file().equals(entry.file())
                          && wrapper.call().line() > entry.call().line())
              .findFirst()
              .ifPresent(wrapper -> includedBy(wrapper).add(entry));
        }
      }
    }

    /** Returns what an entry includes: modules, their names, routers' lists and single patterns. */
    private static List<Value> targets(Entry entry) {
      return Stream.ofNullable(argumentOfInclude(entry))
          .flatMap(written -> ValueTracer.trace(written, Trail.START).stream())
          .flatMap(value -> ValueTracer.elements(value).stream())
          .flatMap(value -> ValueTracer.elements(value).stream())
          .toList();
    }

    private static @Nullable Expression argumentOfInclude(Entry entry) {
      BodyStep.Invoke include = includeOf(entry);
      return include == null ? null : include.argument(0, "arg");
    }

    /** A view set is among its file's patterns only if the file uses a router's list as it is. */
    private boolean mayBeInUrlpatterns(Entry entry) {
      return !entry.isViewSet()
          || usesRouterListByFile.computeIfAbsent(
              entry.file(),
              file -> ROUTER_LIST.matcher(context.resources().textIfReadable(file)).find());
    }

    private static BodyStep.@Nullable Invoke includeOf(Entry entry) {
      Expression view = entry.isViewSet() ? null : entry.call().argument(1, "view");
      BodyStep.Invoke call = view == null ? null : view.call();
      return call != null && call.name().equals("include") ? call : null;
    }

    private List<Entry> listedIn(Value target) {
      BodyStep.Invoke call = target.call();
      return call == null
          ? registeredWith(target.origin())
          : entries.stream()
              .filter(entry -> entry.call().arguments().equals(call.arguments()))
              .toList();
    }

    /**
     * Returns the entries of a list such as {@code router.urls}: the router's view sets, and the
     * patterns that the methods of its own class make.
     */
    private List<Entry> registeredWith(@Nullable Expression list) {
      if (list == null
          || !(list.form() instanceof Form.MemberAccess urls)
          || !urls.name().equals("urls")) {
        return List.of();
      }
      List<Expression> routers = origins(urls.object());
      String ownClass = urls.object().type().id();
      return entries.stream()
          .filter(
              entry ->
                  entry.isViewSet()
                      ? !Collections.disjoint(origins(entry.call().receiver()), routers)
                      : entry.method().owner().equals(ownClass))
          .toList();
    }

    private static List<Expression> origins(@Nullable Expression router) {
      return Stream.ofNullable(router)
          .flatMap(written -> ValueTracer.trace(written, Trail.START).stream())
          .map(Value::origin)
          .toList();
    }

    private static boolean isFileOf(Value target, Entry entry) {
      if (target.form() instanceof Form.Type module) {
        return module.typeId().equals(entry.method().owner());
      }
      return target.form() instanceof Form.StringLiteral name && isModule(name.text(), entry);
    }

    private static boolean isModule(String dottedName, Entry entry) {
      String file = "/" + entry.file().replaceFirst("(/__init__)?\\.py$", "");
      return file.endsWith("/" + dottedName.replace('.', '/'));
    }

    private void add(Entry entry, RoutePath prefix, int depth) {
      BodyStep.Invoke call = entry.call();
      TracedText written =
          RoutePath.texts(call.argument(0, "route"), Trail.START).stream()
              .findFirst()
              .orElse(new TracedText("", Trail.START));
      Expression view = call.argument(1, "view", "viewset");
      boolean includes = includeOf(entry) != null;
      RoutePath own =
          includes ? placeOf(entry).prefix(written) : placeOf(entry).path(written).orElse(null);
      if (own == null) {
        return;
      }
      RoutePath path =
          prefix.thenDirectly(
              call.name().equals("path")
                  ? own
                  : new RoutePath(withoutRegex(own.text()), own.doubt()));
      if (includes) {
        includedBy(entry).stream()
            .distinct()
            .filter(inner -> depth < MOST_NESTING)
            .forEach(inner -> add(inner, path, depth + 1));
        if (includedBy(entry).isEmpty()) {
          placeOf(entry)
              .reportGap(
                  "the patterns that are included here come from a package or are made at run time, so they are not listed");
        }
      } else if (view != null && !view.source().endsWith(".urls")) {
        List<DjangoViews.Answer> answers =
            entry.isViewSet()
                ? ClassValues.classOf(view, context.program())
                    .map(views::ofViewSet)
                    .orElse(List.of())
                : views.ofView(view, path.text(), entry.method(), call.line());
        if (answers.isEmpty()) {
          placeOf(entry)
              .reportGap(
                  "no action of this view is found in the repository, so its routes are not listed");
        }
        for (DjangoViews.Answer answer : answers) {
          String whole =
              HttpRoute.withBracedParameters(path.text() + "/" + withoutRegex(answer.path()));
          routes.add(
              new HttpRoute(
                      answer.verb(),
                      whole,
                      context.program().ownerOf(answer.handler()),
                      answer.handler(),
                      false,
                      context.at(entry.method(), call.line()))
                  .doubting(path.doubt()));
        }
      }
    }

    /** Writes a regular expression as a path, with its named groups as parameters. */
    private static String withoutRegex(String pattern) {
      return pattern
          .replaceAll("\\(\\?P<(\\w++)>(?:[^()]++|\\([^()]*+\\))*+\\)", "{$1}")
          .replaceAll("^\\^|\\$$|(?<=/)\\?|\\\\(?=[.-])", "");
    }
  }
}
