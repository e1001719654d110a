package dev.code2diagram.internal.analyzer.deployment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KubernetesTest {
  private DeployedRepo repo;

  @BeforeEach
  void createRepository(@TempDir Path root) {
    repo = new DeployedRepo(root);
  }

  private static String deployment(String name, String container) {
    return """
        apiVersion: apps/v1
        kind: Deployment
        metadata: {name: %1$s}
        spec:
          template:
            metadata: {labels: {app: %1$s}}
            spec: {containers: [{name: main, %2$s}]}
        ---
        """
        .formatted(name, container);
  }

  private static String object(String kind, String name, String rest) {
    return "apiVersion: v1\nkind: %s\nmetadata: {name: %s}\n%s\n---\n".formatted(kind, name, rest);
  }

  @Test
  void theNearestServicesThatSelectAWorkloadGiveItsNamesAndPorts() {
    repo.file("k8s/apps/web.yaml", deployment("web", "image: web, ports: [{containerPort: 9090}]"))
        .file(
            "k8s/services/all.yml",
            object(
                    "Service",
                    "www",
                    "spec: {type: LoadBalancer, selector: {app: web}, ports: [{port: 80, targetPort: 8080}]}")
                + object("Service", "canary", "spec: {selector: {app: web, track: canary}}")
                + object("Service", "manual", "spec: {}"))
        .file("other/web.yaml", object("Service", "far", "spec: {selector: {app: web}}"));
    Workload web = repo.workload("web");
    assertEquals(List.of("www"), web.hostNames());
    assertEquals(List.of(9090, 8080), web.ports());
    assertEquals(List.of(80), web.publishedPorts());
  }

  @Test
  void readsEveryKindOfWorkloadAndPassesOverSidecars() {
    repo.file(
        "all.yaml",
        """
        apiVersion: v1
        kind: List
        items:
          - kind: Pod
            metadata: {name: pod}
            spec: {containers: [{name: sql-proxy, image: proxy}, {name: server, image: shop}]}
          - kind: CronJob
            metadata: {name: nightly}
            spec: {jobTemplate: {spec: {template: {spec: {containers: [{image: report}]}}}}}
          - apiVersion: serving.knative.dev/v1
            kind: Service
            metadata: {name: function}
            spec: {template: {spec: {containers: [{image: function}]}}}
        """);
    assertEquals(List.of("pod", "nightly", "function"), repo.names());
    assertEquals("shop", repo.workload("pod").image());
    assertEquals(List.of("nightly"), repo.names(Workload::isOneOff));
  }

  @Test
  void variablesComeFromConfigMapsAndNeverFromSecrets() {
    repo.file(
        "app.yaml",
        deployment(
                "app",
                "image: app, envFrom: [{prefix: DB_, configMapRef: {name: settings}}, {secretRef: {name: keys}}], env: ["
                    + "{name: URL, value: 'pg://$(DB_HOST)/$(NAME)'},"
                    + "{name: COPY, valueFrom: {configMapKeyRef: {name: settings, key: HOST}}},"
                    + "{name: KEY, valueFrom: {secretKeyRef: {name: keys, key: KEY}}}]")
            + object("ConfigMap", "settings", "data: {HOST: db}")
            + object("Secret", "keys", "stringData: {KEY: hidden}"));
    assertEquals(
        Map.of("DB_HOST", "db", "URL", "pg://db/${NAME}", "COPY", "db", "KEY", "${KEY}"),
        repo.environment("app"));
  }

  @Test
  void ingressesAndRoutesAreAddresses() {
    repo.file(
        "routes.yaml",
        object(
                "Ingress",
                "new",
                "spec: {rules: [{http: {paths: [{path: /a, backend: {service: {name: a, port: {number: 80}}}}]}}]}")
            + object("Ingress", "old", "spec: {backend: {serviceName: b, servicePort: http}}")
            + object(
                "HTTPRoute",
                "route",
                "spec: {rules: [{matches: [{path: {value: /c}}], backendRefs: [{name: c, port: 81}]}]}"));
    assertEquals(
        List.of("Ingress /a > a:80", "Ingress > http://b", "Ingress /c > c:81"), repo.addresses());
  }

  @Test
  void anOverlayChangesItsBaseAndWhatItAddsIsOptional() {
    repo.file(
            "base/app.yaml",
            deployment(
                    "app",
                    "image: app:1, envFrom: [{configMapRef: {name: settings}}], env: [{name: A, value: a}, {name: GONE, value: x}]")
                + object("Service", "www", "spec: {}")
                + deployment("removed", "image: old"))
        .file(
            "base/kustomization.yaml",
            "resources: [app.yaml]\ncommonLabels: {part: shop}\nconfigMapGenerator: [{name: settings, literals: [C=base, 'D=\"d\"']}]")
        .file("tracing/kustomization.yaml", "kind: Component\nresources: [jaeger.yaml]")
        .file("tracing/jaeger.yaml", deployment("jaeger", "image: jaeger"))
        .file("prod/cache.yaml", deployment("cache", "image: redis"))
        .file("prod/settings.env", "C=prod")
        .file(
            "prod/patch.yaml",
            deployment(
                "app", "image: app:2, env: [{name: B, value: b}, {name: GONE, $patch: delete}]"))
        .file(
            "prod/kustomization.yaml",
            """
            resources: [../base, cache.yaml]
            components: [../tracing]
            images: [{name: app, newName: shop/app}]
            configMapGenerator: [{name: settings, behavior: merge, envs: [settings.env]}]
            patches:
              - path: patch.yaml
              - patch: |
                  kind: Deployment
                  metadata: {name: removed}
                  $patch: delete
            """);
    assertEquals(List.of("app", "cache", "jaeger"), repo.names());
    assertEquals(List.of("cache", "jaeger"), repo.names(Workload::optional));
    assertEquals("shop/app:2", repo.workload("app").image());
    assertEquals(List.of("www"), repo.workload("app").hostNames());
    assertEquals(Map.of("A", "a", "B", "b", "C", "prod", "D", "d"), repo.environment("app"));
  }

  @Test
  void kustomizationsThatUseEachOtherOrARemoteBaseAreStillRead() {
    repo.file("a/kustomization.yaml", "resources:\n- ../b\n- https://example.com/remote")
        .file("b/kustomization.yaml", "resources: [../a, app.yaml]")
        .file("b/app.yaml", deployment("app", "image: app"));
    assertEquals(List.of("app"), repo.names());
    assertEquals(List.of("a/kustomization.yaml:3"), repo.notes());
  }

  @Test
  void skaffoldSaysWhereAnImageIsBuilt() {
    repo.file("skaffold.yaml", "build: {artifacts: [{image: cart, context: src/cart}]}")
        .file("src/cart/Dockerfile", "FROM scratch")
        .file(
            "apps.yaml",
            deployment("cart", "image: 'registry:5000/shop/cart:1'")
                + deployment("other", "image: minicart"));
    assertEquals("src/cart", repo.workload("cart").buildFolder());
    assertEquals("src/cart/Dockerfile", repo.workload("cart").dockerfile());
    assertNull(repo.workload("other").buildFolder());
  }

  @Test
  void readsThePlainValuesAndTheDependenciesOfAChart() {
    repo.file(
            "shop/Chart.yaml",
            """
            name: shop
            dependencies:
              - {name: common}
              - {name: postgresql, alias: db}
              - {name: redis, condition: redis.enabled}
              - {name: mailer, repository: "file://../mailer", condition: mail}
            """)
        .file(
            "shop/values.yaml",
            """
            image: {registry: example.com, repository: shop, tag: "1"}
            service: {port: 80}
            env: {DB: "{{ .Release.Name }}-db"}
            metrics: {image: exporter}
            worker: {enabled: false, image: worker, extraEnv: [{name: QUEUE, value: jobs}]}
            redis: {enabled: false}
            mail: false
            """)
        .file(
            "shop/templates/app.yaml",
            "{{- if .Values.on }}\n" + deployment("template", "image: x"))
        .file("mailer/Chart.yaml", "name: mailer")
        .file("mailer/values.yaml", "image: mailer");
    assertEquals(List.of("mailer", "db", "redis", "shop", "worker"), repo.names());
    assertEquals(List.of("mailer", "redis", "worker"), repo.names(Workload::optional));
    assertEquals("example.com/shop:1", repo.workload("shop").image());
    assertEquals(List.of(80), repo.workload("shop").ports());
    assertEquals("postgresql", repo.workload("db").image());
    assertEquals(Map.of("DB", "${TEMPLATE}-db"), repo.environment("shop"));
    assertEquals(Map.of("QUEUE", "jobs"), repo.environment("worker"));
    assertEquals(List.of(), repo.notes());
  }

  @Test
  void onlyABrokenManifestGetsANoteAndItsEarlierDocumentsCount() {
    repo.file("app.yaml", deployment("app", "image: app") + "a: b: c")
        .file("texts.yaml", "a: b: c");
    assertEquals(List.of("app"), repo.names());
    assertEquals(List.of("app.yaml:9"), repo.notes());
  }
}
