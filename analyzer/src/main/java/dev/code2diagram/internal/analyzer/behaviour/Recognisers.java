package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.frameworks.clients.BrokerClients;
import dev.code2diagram.internal.analyzer.frameworks.clients.DeclarativeHttpClients;
import dev.code2diagram.internal.analyzer.frameworks.clients.GrpcClients;
import dev.code2diagram.internal.analyzer.frameworks.clients.GrpcStubs;
import dev.code2diagram.internal.analyzer.frameworks.clients.HttpClientLibrary;
import dev.code2diagram.internal.analyzer.frameworks.clients.HttpClients;
import dev.code2diagram.internal.analyzer.frameworks.clients.MessageSenders;
import dev.code2diagram.internal.analyzer.frameworks.clients.NestMessages;
import dev.code2diagram.internal.analyzer.frameworks.clients.ScriptRequests;
import dev.code2diagram.internal.analyzer.frameworks.data.DataRepositories;
import dev.code2diagram.internal.analyzer.frameworks.data.DirectStoreAccess;
import dev.code2diagram.internal.analyzer.frameworks.data.ManagedEntityChanges;
import dev.code2diagram.internal.analyzer.frameworks.data.MongooseModels;
import dev.code2diagram.internal.analyzer.frameworks.data.QuerydslQueries;
import dev.code2diagram.internal.analyzer.frameworks.data.SeaOrmQueries;
import dev.code2diagram.internal.analyzer.frameworks.data.SequelizeModels;
import dev.code2diagram.internal.analyzer.frameworks.data.SqlAlchemyCommits;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.AndroidComponents;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.ArgparseCommands;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.BackgroundLoops;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.ClapCommands;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.CommandEntryPoints;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.ConsumersInCode;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.GqlgenResolvers;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.GrpcServers;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.GrpcServiceClasses;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.InProcessEvents;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.JvmGraphQlResolvers;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.MainFunctions;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.MessageListeners;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.NodeGrpcServers;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.RepeatingTasks;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.ScheduledJobs;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.ScriptCommands;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.ScriptGraphQlResolvers;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.TrpcProcedures;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.UrfaveCommands;
import dev.code2diagram.internal.analyzer.frameworks.routers.ActixRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.AiohttpRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.AxumRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.ChiRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.DjangoRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.EchoRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.ElysiaRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.ExpressRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.FastApiRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.FastifyRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.FiberRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.FlaskRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.GinRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.GojiRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.HonoRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.JavalinRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.KoaRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.NestRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.NetHttpRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.NextRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.RocketRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routers.VertxRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.ArmeriaRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.JaxRsRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.KtorRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.MicronautRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.OpenApiRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.ServletRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.SpringFunctionalRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.SpringMvcRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.WebSocketEndpoints;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lists the frameworks that are known, and applies each to the modules that use it. */
final class Recognisers {
  /**
   * A new framework is one class and one line here. Of those that know a call, the first is
   * believed.
   */
  private final List<Recogniser> all =
      Stream.concat(
              Stream.concat(BrokerClients.all(), RepeatingTasks.all()),
              Stream.of(
                  new SpringMvcRoutes(),
                  new SpringFunctionalRoutes(),
                  new KtorRoutes(),
                  new JaxRsRoutes(),
                  new MicronautRoutes(),
                  new ServletRoutes(),
                  new OpenApiRoutes(),
                  new WebSocketEndpoints(),
                  new ArmeriaRoutes(),
                  new VertxRoutes(),
                  new JavalinRoutes(),
                  new ExpressRoutes(),
                  new KoaRoutes(),
                  new HonoRoutes(),
                  new ElysiaRoutes(),
                  new FastifyRoutes(),
                  new NestRoutes(),
                  new NextRoutes(),
                  new DjangoRoutes(),
                  new FastApiRoutes(),
                  new FlaskRoutes(),
                  new AiohttpRoutes(),
                  new NetHttpRoutes(),
                  new GinRoutes(),
                  new EchoRoutes(),
                  new ChiRoutes(),
                  new GojiRoutes(),
                  new FiberRoutes(),
                  new AxumRoutes(),
                  new ActixRoutes(),
                  new RocketRoutes(),
                  new MessageListeners(),
                  new ConsumersInCode(),
                  new InProcessEvents(),
                  new ScheduledJobs(),
                  new BackgroundLoops(),
                  new AndroidComponents(),
                  new ScriptCommands(),
                  new ArgparseCommands(),
                  new UrfaveCommands(),
                  new ClapCommands(),
                  new GrpcServers(),
                  GrpcServiceClasses.inGo(),
                  GrpcServiceClasses.inPython(),
                  GrpcServiceClasses.inRust(),
                  new NodeGrpcServers(),
                  new JvmGraphQlResolvers(),
                  new ScriptGraphQlResolvers(),
                  new GqlgenResolvers(),
                  new TrpcProcedures(),
                  new CommandEntryPoints(),
                  new MainFunctions(),
                  new DataRepositories(),
                  new DirectStoreAccess(),
                  new ManagedEntityChanges(),
                  new SqlAlchemyCommits(),
                  new SeaOrmQueries(),
                  new QuerydslQueries(),
                  new SequelizeModels(),
                  new MongooseModels(),
                  new DeclarativeHttpClients(),
                  new GrpcStubs(),
                  new GrpcClients(),
                  new HttpClients(),
                  new ScriptRequests(),
                  new HttpClientLibrary(
                      Libraries.of(Language.PYTHON, "requests", "httpx", "aiohttp", "urllib")),
                  new HttpClientLibrary(
                      Libraries.of(Language.GO, "net/http", "github.com/go-resty/resty")),
                  new HttpClientLibrary(Libraries.of(Language.RUST, "reqwest", "ureq")),
                  new MessageSenders(),
                  new NestMessages()))
          .toList();

  private final RecogniserContext context;

  Recognisers(RecogniserContext context) {
    this.context = context;
  }

  Recognition run() {
    Supplier<List<Recognition.FoundCall>> calls = Workers.startInBackground(this::calls);
    List<HttpRoute> routes = new ArrayList<>();
    List<EntryTrigger> triggers = new ArrayList<>();
    for (Recogniser recogniser : all) {
      RecogniserContext own = context.restrictedTo(recogniser.libraries());
      if (own.program().types().isEmpty()) {
        continue;
      }
      if (recogniser instanceof Recogniser.OfRoutes ofRoutes) {
        ofRoutes.routes(own).forEach(routes::add);
      }
      if (recogniser instanceof Recogniser.OfTriggers ofTriggers) {
        ofTriggers.triggers(own).forEach(triggers::add);
      }
    }

    routes.sort(
        Comparator.comparing(HttpRoute::path)
            .thenComparing(HttpRoute::method)
            .thenComparing(route -> route.handler().id()));
    return new Recognition(routes.stream().distinct().toList(), triggers, calls.get());
  }

  private List<Recognition.FoundCall> calls() {
    Map<String, List<Recogniser.OfCalls>> byModule = new HashMap<>();
    for (Recogniser recogniser : all) {
      if (recogniser instanceof Recogniser.OfCalls ofCalls) {
        for (String module : context.usage().modulesUsing(recogniser.libraries())) {
          byModule.computeIfAbsent(module, key -> new ArrayList<>()).add(ofCalls);
        }
      }
    }
    List<Recognition.FoundCall> found = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      List<Recogniser.OfCalls> recognisers =
          byModule.getOrDefault(type.model().module(), List.of());
      for (BoundMethod method : recognisers.isEmpty() ? List.<BoundMethod>of() : type.methods()) {
        for (BodyStep.Invoke call : method.invocations()) {
          effects(recognisers, type, call)
              .forEach(effect -> found.add(new Recognition.FoundCall(method, call, effect)));
        }
      }
    }
    return found;
  }

  private List<ExternalCall> effects(
      List<Recogniser.OfCalls> recognisers, BoundType caller, BodyStep.Invoke call) {
    for (Recogniser.OfCalls recogniser : recognisers) {
      List<ExternalCall> effects = recogniser.effects(context, caller, call);
      if (!effects.isEmpty()) {
        return effects;
      }
    }
    return List.of();
  }
}
