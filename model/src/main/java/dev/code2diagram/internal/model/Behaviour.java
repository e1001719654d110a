package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * What the code does at run time, as far as its sources show: calls, HTTP routes, flows, database
 * tables, errors, settings and external systems.
 */
public record Behaviour(
    List<Call> calls,
    List<Endpoint> endpoints,
    List<EntryPoint> entryPoints,
    List<Flow> flows,
    List<Entity> entities,
    List<Payload> payloads,
    List<StateMachine> stateMachines,
    List<ThrownException> errors,
    List<Setting> settings,
    List<OutsideSystem> systems,
    List<ModuleConnection> connections,
    List<Service> services,
    List<ServiceLink> links,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Evidence> fileWrites) {
  public static final Behaviour NONE =
      new Behaviour(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  /** Returns this behaviour with other outside systems, and the connections and flows to match. */
  public Behaviour withOutsideSystems(
      List<OutsideSystem> newSystems, List<ModuleConnection> newConnections, List<Flow> newFlows) {
    return new Behaviour(
        calls,
        endpoints,
        entryPoints,
        newFlows,
        entities,
        payloads,
        stateMachines,
        errors,
        settings,
        newSystems,
        newConnections,
        services,
        links,
        fileWrites);
  }

  /** Returns this behaviour with another running system. */
  public Behaviour withSystem(List<Service> newServices, List<ServiceLink> newLinks) {
    return new Behaviour(
        calls,
        endpoints,
        entryPoints,
        flows,
        entities,
        payloads,
        stateMachines,
        errors,
        settings,
        systems,
        connections,
        newServices,
        newLinks,
        fileWrites);
  }
}
