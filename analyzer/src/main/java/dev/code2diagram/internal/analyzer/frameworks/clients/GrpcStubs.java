package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.GrpcServers;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.List;

/**
 * Recognises calls on the stubs that gRPC generates for Java, by their names: {@code
 * StockGrpc.StockBlockingStub}.
 */
public final class GrpcStubs implements Recogniser.OfCalls {
  @Override
  public Libraries libraries() {
    // A module may import nothing but the generated classes.
    return Libraries.onJvm();
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    String stub = call.on().name();
    if (!stub.endsWith("Stub")
        || !stub.contains("Grpc.")
        || call.name().startsWith("with")
        || call.name().startsWith("<")) {
      return List.of();
    }
    String service = stub.replaceFirst(".*?(\\w+)Grpc\\..*", "$1");
    return List.of(
        new ExternalCall.Request("gRPC", "", "", "", GrpcServers.key(service, call.name()), true));
  }
}
