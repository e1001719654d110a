package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Recognises the endpoints of Jakarta WebSocket, which a client opens with a GET request. */
public final class WebSocketEndpoints implements Recogniser.OfRoutes {
  @Override
  public Libraries libraries() {
    return Libraries.onJvm("jakarta.websocket");
  }

  @Override
  public Stream<HttpRoute> routes(RecogniserContext context) {
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      type.annotation("ServerEndpoint")
          .ifPresent(
              endpoint ->
                  Stream.of("OnMessage", "OnOpen")
                      .flatMap(
                          event ->
                              context.program().methodsOf(type).stream()
                                  .filter(method -> method.has(event)))
                      .limit(1)
                      .forEach(
                          handler ->
                              routes.add(
                                  new HttpRoute(
                                      "GET",
                                      HttpRoute.join(endpoint.first("value")),
                                      type,
                                      handler,
                                      false,
                                      context.at(handler, 0)))));
    }
    return routes.stream();
  }
}
