package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.HashMap;
import java.util.Map;

/** Reads where the routes of a static Envoy configuration lead. */
final class EnvoyReader {
  private final Map<String, YamlNode> clustersByName = new HashMap<>();
  private final Addresses addresses;

  private EnvoyReader(Addresses addresses) {
    this.addresses = addresses;
  }

  static void read(DeploymentFiles files, YamlIndex yaml, Addresses addresses) {
    for (String file : yaml.withKey("static_resources")) {
      var reader = new EnvoyReader(addresses);
      YamlNode resources = files.firstDocument(file).get("static_resources");
      for (YamlNode cluster : resources.get("clusters").items()) {
        reader.clustersByName.put(cluster.get("name").text(), cluster);
      }
      reader.findRoutes(resources.get("listeners"));
    }
  }

  private void findRoutes(YamlNode node) {
    if (node.has("route")) {
      YamlNode match = node.get("match");
      String path = match.get("prefix").or(match.get("path")).text();
      addCluster(node.get("route", "cluster"), path);
      for (YamlNode weighted : node.get("route", "weighted_clusters", "clusters").items()) {
        addCluster(weighted.get("name"), path);
      }
    } else if (node.has("stat_prefix")) {
      // A TCP proxy names its cluster directly.
      addCluster(node.get("cluster"), "");
    }
    node.children().forEach(this::findRoutes);
  }

  private void addCluster(YamlNode name, String path) {
    addSockets(clustersByName.getOrDefault(name.text(), YamlNode.MISSING), path);
  }

  private void addSockets(YamlNode node, String path) {
    YamlNode host = node.get("socket_address", "address");
    if (host.isScalar()) {
      String address = host.text() + ":" + node.get("socket_address", "port_value").text();
      addresses.add("Envoy", ServiceLink.Kind.ROUTE, path, host.withText(address));
    }
    node.children().forEach(child -> addSockets(child, path));
  }
}
