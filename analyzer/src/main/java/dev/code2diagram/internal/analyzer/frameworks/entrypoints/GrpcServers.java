package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises the methods of a class that extends the base class which gRPC generates for a service.
 */
public final class GrpcServers implements Recogniser.OfTriggers {
  private static final Pattern BASE_CLASS = Pattern.compile("(\\w+?)(Coroutine)?ImplBase");

  /** Returns the key by which a call on a stub and the method that serves it find each other. */
  public static String key(String service, String method) {
    return service + "/" + method;
  }

  @Override
  public Libraries libraries() {
    return Libraries.onJvm();
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      for (TypeReference ancestor : type.ancestors()) {
        Matcher base =
            ancestor.name().endsWith("ImplBase") ? BASE_CLASS.matcher(ancestor.simpleName()) : null;
        if (base != null
            && base.matches()
            && ancestor.name().contains("Grpc")
            && type.isConcrete()) {
          type.methods().stream()
              .filter(GrpcServers::servesCalls)
              .forEach(method -> triggers.add(trigger(base.group(1), method)));
        }
      }
    }
    return triggers.stream();
  }

  private static boolean servesCalls(BoundMethod method) {
    return method.has("Override")
        || method.modifiers().contains("override")
        || method.parameters().stream()
            .anyMatch(parameter -> parameter.type().isNamed("StreamObserver"));
  }

  private static EntryTrigger trigger(String service, BoundMethod method) {
    String key = key(service, method.name());
    return new EntryTrigger(EntryPoint.Kind.RPC, key, "", List.of(key), method, method.line());
  }
}
