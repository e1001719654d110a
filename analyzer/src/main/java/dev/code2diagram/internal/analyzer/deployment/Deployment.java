package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.model.ServiceLink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a repository's deployment files say, before anything is joined. Every list is ordered by
 * file and line. Files that set up tests are left out.
 */
public record Deployment(
    List<Workload> workloads,
    List<Dockerfile> dockerfiles,
    List<ConfiguredAddress> addresses,
    List<RpcService> rpcServices) {

  public static final Deployment NONE = new Deployment(List.of(), List.of(), List.of(), List.of());

  /**
   * A container that a Compose file, a Kubernetes manifest or a Helm chart runs. A Compose service
   * that several files of one project describe is one workload, with the overrides applied.
   *
   * @param name the name of the Compose service or of the Kubernetes workload
   * @param hostNames all other names under which it can be reached: container name, host name,
   *     network aliases, link aliases and the Kubernetes services that select it
   * @param image the image as written, after interpolation; empty if only a build is given
   * @param buildFolder the folder that is built, where the root is an empty string; null if none is
   * @param dockerfile the path of the Dockerfile that is built, or an empty string
   * @param ports the ports that the container listens on
   * @param publishedPorts the ports under which the host machine reaches it
   * @param dependsOn the names of the workloads that it depends on or is linked to
   * @param command its entry point and its arguments
   * @param mountedPaths the repository's files and folders that are mounted into it
   * @param optional whether it only runs with a profile, an extra file, a component or a switch
   * @param isOneOff whether it runs to completion, as a job, a migration or an init container does
   */
  public record Workload(
      String name,
      Source source,
      List<String> hostNames,
      String image,
      @Nullable String buildFolder,
      String dockerfile,
      List<Variable> environment,
      List<Integer> ports,
      List<Integer> publishedPorts,
      List<String> dependsOn,
      List<String> command,
      List<String> mountedPaths,
      boolean optional,
      boolean isOneOff,
      String file,
      int line) {}

  /** The kind of file that declares a workload. */
  public enum Source {
    COMPOSE,
    KUBERNETES,
    HELM
  }

  /** An environment variable. Its value may be a secret, and must never reach any output. */
  public record Variable(String name, String value, String file, int line) {}

  /**
   * A Dockerfile.
   *
   * @param baseImage the image that its last stage starts from
   * @param copiedPaths the sources of its COPY and ADD instructions, as written
   * @param command its entry point and its arguments
   */
  public record Dockerfile(
      String file,
      String baseImage,
      List<String> copiedPaths,
      List<Variable> environment,
      List<Integer> ports,
      List<String> command) {}

  /**
   * An address that a proxy's or a tool's configuration file points to.
   *
   * @param tool who reads the file, such as "nginx", "Apache", "Caddy", "Ingress", "Prometheus" or
   *     "dev server"
   * @param path the path of the requests that are passed on, or an empty string
   * @param address a URL or {@code host:port}, in which an environment variable is written as
   *     <code>${NAME}</code>
   */
  public record ConfiguredAddress(
      String tool, ServiceLink.Kind purpose, String path, String address, String file, int line) {}

  /** A service that a {@code .proto} file defines, with the names of its methods. */
  public record RpcService(String name, List<String> methods, String file, int line) {}
}
