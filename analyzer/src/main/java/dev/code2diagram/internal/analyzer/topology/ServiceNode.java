package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.Technology;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A service while the system is being put together. {@link SystemGraph} turns it into the model's.
 */
final class ServiceNode {
  static final String ANDROID = "Android";

  String name;
  Service.Kind kind;
  final Evidence place;

  /**
   * The folder of its code, where the root is an empty string; null if it is not the repository's.
   */
  @Nullable String folder;

  /** The product that it is an instance of, if it is one. */
  Technology.@Nullable Product product;

  String technology = "";
  String description = "";
  boolean optional;
  boolean embedded;

  /** The ids of the modules that it is built from, its own first. */
  final List<String> modules = new ArrayList<>();

  /** The packages that it is built from, if its module holds several programs; otherwise empty. */
  final Set<String> packages = new HashSet<>();

  /** The packages of its module that are programs of their own, which are not shipped. */
  final Set<String> toolPackages = new HashSet<>();

  final Set<String> names = new TreeSet<>();
  final Set<Integer> ports = new TreeSet<>();
  final List<Deployment.Workload> workloads = new ArrayList<>();

  /** Its settings and its environment variables. Their values must not reach any output. */
  final List<Deployment.Variable> variables = new ArrayList<>();

  ServiceNode(String name, Service.Kind kind, Evidence place) {
    this.name = name;
    this.kind = kind;
    this.place = place;
  }

  static ServiceNode of(Technology.Product product, Evidence place) {
    var node = new ServiceNode(product.name(), kindOf(product), place);
    node.product = product;
    node.technology = product.isGeneric() ? "" : product.name();
    node.embedded = product.isEmbedded();
    return node;
  }

  static Service.Kind kindOf(Technology.Product product) {
    return Service.Kind.valueOf(product.kind().toUpperCase(Locale.ROOT));
  }

  boolean isOwn() {
    return folder != null;
  }

  /** Tells whether this is an app that people install on their devices. */
  boolean isApp() {
    return technology.equals(ANDROID);
  }

  boolean is(Service.Kind... kinds) {
    return List.of(kinds).contains(kind);
  }

  boolean isInstanceOf(Technology.Product other) {
    return product != null && product.name().equals(other.name());
  }

  /** Tells whether a type's code is part of this program. */
  boolean contains(CodeType type) {
    return modules.contains(type.module())
        && !toolPackages.contains(type.packageName())
        && (packages.isEmpty()
            || !modules.get(0).equals(type.module())
            || packages.contains(type.packageName()));
  }

  /** Tells whether this service's containers wait for, or are linked to, the other's. */
  boolean dependsOn(ServiceNode other) {
    return workloads.stream()
        .flatMap(workload -> workload.dependsOn().stream())
        .anyMatch(other::isCalled);
  }

  /** Service names ignore case, and people write them with or without separators. */
  boolean isCalled(String host) {
    String key = Words.key(host);
    return !key.isEmpty() && names.stream().anyMatch(own -> Words.key(own).equals(key));
  }
}
