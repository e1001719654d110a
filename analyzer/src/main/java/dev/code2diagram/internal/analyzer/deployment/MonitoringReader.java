package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads where Prometheus, Grafana, Kibana, Filebeat and Logstash fetch or send their data. */
final class MonitoringReader {
  private static final Pattern PROMETHEUS_ITSELF =
      Pattern.compile("(localhost|127\\.0\\.0\\.1):9090");
  private static final Pattern LOGSTASH_OUTPUT = Pattern.compile("(?m)^[ \\t]*+output\\s*+\\{");

  private final Addresses addresses;

  MonitoringReader(Addresses addresses) {
    this.addresses = addresses;
  }

  void readYaml(DeploymentFiles files, YamlIndex yaml) {
    for (String file : yaml.withKey("scrape_configs")) {
      readPrometheus(files.firstDocument(file));
    }
    for (String file : yaml.withKey("datasources")) {
      YamlNode document = files.firstDocument(file);
      // Other tools have data sources too, but Grafana's have a type, and no JDBC address.
      for (YamlNode source : document.get("datasources").items()) {
        if (source.has("type") && !source.get("url").text().startsWith("jdbc:")) {
          add("Grafana", source.get("url"));
        }
      }
    }
    for (String file : files.yamlNamed(name -> name.startsWith("filebeat"))) {
      for (String output : List.of("elasticsearch", "logstash", "kafka", "redis")) {
        YamlNode document = files.firstDocument(file);
        if (!setting(document, "output." + output + ".enabled").text().equals("false")) {
          add("Filebeat", setting(document, "output." + output + ".hosts"));
        }
      }
    }
    for (String file : files.yamlNamed(name -> name.startsWith("kibana"))) {
      for (String key : List.of("elasticsearch.hosts", "elasticsearch.url", "elasticsearch_url")) {
        add("Kibana", setting(files.firstDocument(file), key));
      }
    }
  }

  private void readPrometheus(YamlNode document) {
    List<YamlNode> jobs = new ArrayList<>(document.get("scrape_configs").items());
    jobs.addAll(document.get("alerting", "alertmanagers").items());
    for (YamlNode job : jobs) {
      List<YamlNode> targets = new ArrayList<>();
      for (YamlNode group : job.get("static_configs").or(job.get("target_groups")).items()) {
        targets.addAll(group.get("targets").items());
      }
      for (YamlNode lookup : job.get("dns_sd_configs").items()) {
        String port = lookup.has("port") ? ":" + lookup.get("port").text() : "";
        // In a swarm, "tasks.NAME" stands for all containers of a service.
        targets.addAll(
            lookup
                .get("names")
                .mapTexts(name -> name.replaceFirst("^tasks\\.", "") + port)
                .items());
      }
      targets.removeIf(target -> PROMETHEUS_ITSELF.matcher(target.text()).matches());
      addresses.add(
          "Prometheus",
          ServiceLink.Kind.TELEMETRY,
          job.get("metrics_path").text(),
          job.withItems(targets));
    }
    for (YamlNode remote : document.get("remote_write").items()) {
      add("Prometheus", remote.get("url"));
    }
  }

  static boolean isLogstash(String text) {
    return LOGSTASH_OUTPUT.matcher(text).find();
  }

  void readLogstash(String file, String text) {
    // With its brackets and commas as blanks, a list is a run of words like any other.
    String plain = text.replace("=>", " => ").replaceAll("[\\[\\],]", " ");
    for (Directive output : Directive.find(Directive.parse(plain, false), "output")) {
      addLogstashHosts(file, output);
    }
  }

  private void addLogstashHosts(String file, Directive directive) {
    List<String> words = new ArrayList<>(List.of(directive.name()));
    words.addAll(directive.arguments());
    String key = "";
    for (int at = 0; at < words.size(); at++) {
      if (at + 1 < words.size() && words.get(at + 1).equals("=>")) {
        key = words.get(at);
      } else if (!words.get(at).equals("=>") && key.matches("hosts?|url|bootstrap_servers")) {
        for (String host : ContainerSyntax.words(words.get(at))) {
          addresses.add("Logstash", ServiceLink.Kind.TELEMETRY, "", host, file, directive.line());
        }
      }
    }
    directive.children().forEach(child -> addLogstashHosts(file, child));
  }

  /** Looks up a setting whose name may be written with dots, by nesting, or in a mix of both. */
  private static YamlNode setting(YamlNode node, String name) {
    YamlNode found = node.get(name);
    for (Map.Entry<String, YamlNode> entry : node.entries().entrySet()) {
      if (name.startsWith(entry.getKey() + ".")) {
        found = found.or(setting(entry.getValue(), name.substring(entry.getKey().length() + 1)));
      }
    }
    return found;
  }

  private void add(String tool, YamlNode hosts) {
    addresses.add(tool, ServiceLink.Kind.TELEMETRY, "", hosts);
  }
}
