package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the routes of Flask, of Quart and APIFlask, which have the same interface, and the
 * resources of Flask-RESTful and Flask-RESTX.
 */
public final class FlaskRoutes extends PythonRouterRecogniser {
  public FlaskRoutes() {
    super(
        "((flask|quart|apiflask)\\w*\\.(\\w+\\.)*)?(\\w*Flask|Quart|\\w*Blueprint)|flask_rest(ful|x|plus)\\.(\\w+\\.)?(Api|Namespace)",
        "flask",
        "quart",
        "apiflask",
        "flask_restful",
        "flask_restx");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    Expression blueprint = call.argument(0, "blueprint");
    Expression decorated = call.decorated();
    if (call.name().equals("register_blueprint") && blueprint != null) {
      // A prefix that is given here takes the place of the blueprint's own.
      site.addMount(
          orItsSetting(call.option("url_prefix"), site),
          blueprint,
          call.option("url_prefix") != null);
    } else if (call.name().equals("add_url_rule")) {
      addRule(call, site, call.argument(2, "view_func"));
    } else if (call.name().equals("add_resource") && call.arguments().size() > 1) {
      addResource(
          call.arguments().get(0), call.arguments().subList(1, call.arguments().size()), site);
    } else if (decorated != null
        && decorated.form() instanceof Form.Type
        && call.name().equals("route")) {
      addResource(decorated, call.arguments(), site);
    } else if (call.name().equals("add_namespace") && !call.arguments().isEmpty()) {
      Expression path = call.argument(1, "path");
      site.addMount(path, call.arguments().get(0), path != null);
    } else if (call.name().equals("init_app")) {
      mountApi(call, site);
    } else {
      super.read(call, site);
    }
  }

  /**
   * For {@code app.config["NAME"]}, returns the value of that name if the code defines only one.
   */
  private static @Nullable Expression orItsSetting(
      @Nullable Expression prefix, RouterGraph.Site site) {
    if (prefix == null
        || !(prefix.form() instanceof Form.MemberAccess setting)
        || !setting.object().source().endsWith(".config")) {
      return prefix;
    }
    List<Expression> definitions =
        site.place.context().program().types().stream()
            .flatMap(type -> type.asValue().stream())
            .flatMap(
                value ->
                    value.form() instanceof Form.Type type
                        ? type.member(setting.name()).stream()
                        : Stream.empty())
            .distinct()
            .toList();
    return definitions.size() == 1 ? definitions.get(0) : prefix;
  }

  /** A class-based view answers each HTTP method that it has a method for. */
  private static void addRule(
      BodyStep.Invoke rule, RouterGraph.Site site, @Nullable Expression view) {
    Expression path = rule.argument(0, "rule");
    if (path == null || view == null) {
      return;
    }
    for (Trail use : site.uses(path)) {
      List<Value> classes = viewClasses(view, use);
      if (classes.stream().map(Value::origin).distinct().count() > 1) {
        site.place.reportGap(
            "the view of this route may be one of several classes, so it is not listed");
        continue;
      }
      Map<String, Expression> methods = methodsOf(classes);
      List<String> verbs = verbsIn(rule.option("methods"), use);
      if (methods.isEmpty()) {
        (verbs.isEmpty() ? List.of("GET") : verbs).forEach(verb -> methods.put(verb, view));
      } else if (!Collections.disjoint(verbs, methods.keySet())) {
        methods.keySet().retainAll(verbs);
      }
      methods.forEach((verb, method) -> site.addRoute(verb, path, method, use));
    }
  }

  private static List<Value> viewClasses(Expression view, Trail use) {
    List<Value> classes = new ArrayList<>();
    for (Value value : ValueTracer.trace(view, use)) {
      BodyStep.Invoke creation = value.call();
      if (creation != null && creation.name().equals("as_view") && creation.receiver() != null) {
        classes.addAll(ValueTracer.trace(creation.receiver(), value.trail()));
      }
    }
    return classes;
  }

  private static void addResource(
      Expression resource, List<Expression> paths, RouterGraph.Site site) {
    for (Expression path : paths) {
      for (Trail use : site.uses(path)) {
        Map<String, Expression> methods = methodsOf(ValueTracer.trace(resource, use));
        if (methods.isEmpty()) {
          site.place.reportGap(
              "the class of this resource cannot be followed, so its routes are missing");
        }
        methods.forEach((verb, method) -> site.addRoute(verb, path, method, use));
      }
    }
  }

  /** An API serves below the application or blueprint that it is given later. */
  private void mountApi(BodyStep.Invoke call, RouterGraph.Site site) {
    for (Value parent : routers(call.argument(0, "app"), Trail.START, true)) {
      routers(call.receiver(), Trail.START, false)
          .forEach(api -> site.mount(parent, null, api, false));
    }
  }

  /**
   * Returns the handlers of a class by their HTTP methods, or none if it may be several classes.
   */
  private static Map<String, Expression> methodsOf(List<Value> values) {
    List<Form> classes =
        values.stream().map(Value::form).filter(Form.Type.class::isInstance).distinct().toList();
    Map<String, Expression> methods = new LinkedHashMap<>();
    if (classes.size() == 1 && classes.get(0) instanceof Form.Type type) {
      for (String verb : HttpRoute.VERBS) {
        type.member(verb.toLowerCase(Locale.ROOT)).forEach(method -> methods.put(verb, method));
      }
    }
    return methods;
  }

  @Override
  @Nullable Expression ownPrefix(BodyStep.Invoke creation) {
    Expression given = creation.option("url_prefix", "prefix", "path");
    return given == null && creation.name().matches("[nN]amespace")
        ? creation.argument(0, "name")
        : given;
  }

  @Override
  @Nullable Expression parentOf(BodyStep.Invoke creation) {
    return creation.name().equals("Api")
        ? creation.argument(0, "app")
        : creation.name().equals("namespace") ? creation.receiver() : null;
  }

  @Override
  boolean createsRouter(BodyStep.Invoke call) {
    return call.name().equals("namespace")
        && !routers(call.receiver(), Trail.START, false).isEmpty();
  }

  @Override
  String applicationType() {
    return "\\w*Flask|Quart";
  }
}
