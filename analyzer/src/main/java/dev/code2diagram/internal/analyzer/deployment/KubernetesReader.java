package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the workloads and the routes of all Kubernetes manifests and kustomizations. */
final class KubernetesReader {
  private static final Set<String> ROUTE_KINDS =
      Set.of("HTTPRoute", "GRPCRoute", "TCPRoute", "TLSRoute");
  private static final Set<String> OTHER_KINDS = Set.of("Service", "ConfigMap", "Ingress", "List");

  private KubernetesReader() {}

  static List<Workload> read(
      DeploymentFiles files, YamlIndex yaml, Skaffold skaffold, Addresses addresses) {
    var kustomize = new Kustomize(files);
    List<List<Manifest>> groups = new ArrayList<>(kustomize.buildAll());
    Set<String> kinds = new HashSet<>(Manifest.WORKLOAD_KINDS);
    kinds.addAll(ROUTE_KINDS);
    kinds.addAll(OTHER_KINDS);
    List<Manifest> plain = new ArrayList<>();
    for (String file : yaml.ofKind(kinds)) {
      if (!kustomize.uses(file)) {
        files.guarded(file, () -> plain.addAll(Manifest.readAll(files, file)));
      }
    }
    groups.add(plain);
    var anywhere = new ManifestIndex(groups.stream().flatMap(List::stream).toList(), null);
    List<Workload> workloads = new ArrayList<>();
    for (List<Manifest> group : groups) {
      var converter = new KubernetesWorkloads(new ManifestIndex(group, anywhere), skaffold);
      for (Manifest object : group) {
        if (object.isWorkload()) {
          files.guarded(object.node().file(), () -> converter.of(object).ifPresent(workloads::add));
        } else if (object.kind().equals("Ingress")) {
          addIngress(object.node().get("spec"), addresses);
        } else if (ROUTE_KINDS.contains(object.kind())) {
          object.node().get("spec", "rules").items().forEach(rule -> addRule(rule, addresses));
        }
      }
    }
    return workloads;
  }

  private static void addIngress(YamlNode spec, Addresses addresses) {
    addBackend("", spec.get("defaultBackend").or(spec.get("backend")), addresses);
    for (YamlNode rule : spec.get("rules").items()) {
      for (YamlNode path : rule.get("http", "paths").items()) {
        addBackend(path.get("path").text(), path.get("backend"), addresses);
      }
    }
  }

  private static void addBackend(String path, YamlNode backend, Addresses addresses) {
    addRoute(
        path,
        backend.get("service", "name").or(backend.get("serviceName")),
        backend.get("service", "port", "number").or(backend.get("servicePort")),
        addresses);
  }

  private static void addRule(YamlNode rule, Addresses addresses) {
    List<String> paths =
        rule.get("matches").items().stream()
            .map(match -> match.get("path", "value").text())
            .toList();
    for (YamlNode backend : rule.get("backendRefs").items()) {
      if (backend.get("kind").text().matches("|Service")) {
        for (String path : paths.isEmpty() ? List.of("") : paths) {
          addRoute(path, backend.get("name"), backend.get("port"), addresses);
        }
      }
    }
  }

  private static void addRoute(String path, YamlNode service, YamlNode port, Addresses addresses) {
    if (service.isScalar()) {
      String address =
          port.text().matches("\\d+")
              ? service.text() + ":" + port.text()
              : "http://" + service.text();
      addresses.add("Ingress", ServiceLink.Kind.ROUTE, path, service.withText(address));
    }
  }
}
