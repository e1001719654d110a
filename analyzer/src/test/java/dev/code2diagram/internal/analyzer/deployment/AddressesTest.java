package dev.code2diagram.internal.analyzer.deployment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.code2diagram.internal.analyzer.deployment.Deployment.RpcService;
import dev.code2diagram.internal.model.ServiceLink;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddressesTest {
  private DeployedRepo repo;

  @BeforeEach
  void createRepository(@TempDir Path root) {
    repo = new DeployedRepo(root);
  }

  @Test
  void readsNginxWithUpstreamsVariablesAndTemplates() {
    repo.file("nginx/upstreams.conf", "upstream pool { server one:80 weight=2; server two:80; }")
        .file(
            "nginx/default.conf.template",
            """
            server {
              set $users users:8080;
              # proxy_pass http://commented;
              location /api/ { proxy_pass http://pool/v1/; }
              location ~ "^/u/\\d{2}" { if ($a) { proxy_pass http://$users$request_uri; } }
              location /env { proxy_pass http://${HOST}:$PORT; }
              location /rpc {grpc_pass grpc://rpc:50051;}
              location /php { fastcgi_pass unix:/run/php.sock; }
              location /any { proxy_pass http://$http_host; }
            }
            """);
    assertEquals(
        List.of(
            "nginx /api/ > http://one:80/v1/",
            "nginx /api/ > http://two:80/v1/",
            "nginx ^/u/\\d{2} > http://users:8080",
            "nginx /env > http://${HOST}:${PORT}",
            "nginx /rpc > grpc://rpc:50051"),
        repo.addresses());
    assertEquals(4, repo.read().addresses().get(0).line());
    assertEquals(List.of("nginx/default.conf.template:9"), repo.notes());
  }

  @Test
  void aContainerThatComposeNumbersStandsForItsService() {
    repo.file("shop/compose.yaml", "services: {app: {image: app}}")
        .file(
            "shop/nginx.conf",
            "upstream all { server shop_app_1:80; server shop-app-2:80; server node-1:80; } proxy_pass http://all;");
    assertEquals(List.of("nginx > http://app:80", "nginx > http://node-1:80"), repo.addresses());
  }

  @Test
  void readsApacheWithBalancersAndRewriteRules() {
    repo.file(
        "site.conf",
        """
        Define ORDERS orders:8080
        ProxyPass /static !
        ProxyPass "/orders" \\
            "http://${ORDERS}/"
        ProxyPassReverse /orders http://reverse/
        <Location "/pool">
          proxypass balancer://pool/x
        </Location>
        <Proxy "balancer://pool">
          BalancerMember ajp://one:8009
        </Proxy>
        RewriteRule ^/ws/(.*) ws://chat:81/$1 [P,L]
        RewriteRule ^/old http://elsewhere/ [R=301]
        """);
    assertEquals(
        List.of(
            "Apache /orders > http://orders:8080/",
            "Apache /pool > ajp://one:8009/x",
            "Apache ^/ws/(.*) > ws://chat:81/"),
        repo.addresses());
  }

  @Test
  void readsCaddyAndTakesADefaultOnlyWhereNothingSetsTheVariable() {
    repo.file("compose.yaml", "services: {caddy: {image: caddy, environment: [API=api:1]}}")
        .file(
            "Caddyfile",
            """
        {$DOMAIN} {
          @chat path /chat/*
          reverse_proxy @chat chat:81 :82
          handle_path /api/* {
            reverse_proxy {$API:localhost:1} {
              header_up Host {host}
            }
          }
          reverse_proxy {
            to {$WEB:web:80}
          }
        }
        """);
    assertEquals(
        List.of(
            "Caddy /chat/* > chat:81",
            "Caddy /chat/* > localhost:82",
            "Caddy /api/* > ${API}",
            "Caddy > web:80"),
        repo.addresses());
  }

  @Test
  void readsHaproxyAndEnvoy() {
    repo.file(
            "haproxy.cfg",
            """
        frontend main
          acl is_api path_beg /api
          use_backend api if is_api
        backend api
          server first api:80 check
        """)
        .file(
            "envoy.yaml",
            """
        static_resources:
          listeners: [{routes: [{match: {prefix: /shop}, route: {cluster: shop}}]}]
          clusters:
            - {name: shop, hosts: [{socket_address: {address: shop, port_value: 90}}]}
            - {name: unused, hosts: [{socket_address: {address: unused, port_value: 91}}]}
        """);
    assertEquals(List.of("Envoy /shop > shop:90", "HAProxy /api > api:80"), repo.addresses());
  }

  @Test
  void readsTheProxiesOfDevelopmentServers() {
    repo.file(
            "a/package.json",
            "{\n\t\"proxy\": \"http://localhost:1\",\n\t\"dependencies\": {\"proxy\": \"2\"}\n}")
        .file(
            "b/proxy.conf.json",
            """
            [{"target": "http://localhost:2", "pathRewrite": {"^/b": "/"}, "context": ["/b", "/c"]}]
            """)
        .file(
            "c/vite.config.ts",
            """
            const port = 3
            const target = process.env.API || `http://localhost:${port}`
            const shared = { target: 'http://localhost:4', ws: true }
            export default {
              build: { target: 'es2020' },
              server: { proxy: {
                // '/old': 'http://localhost:9',
                '/d': { rewrite: (path) => path.replace(/^\\/d/, '/'), target },
                '/e': shared,
                '/f': 'http://' + env.HOST,
                '/g': { target: lookUp() },
              } },
            }
            """);
    assertEquals(
        List.of(
            "dev server > http://localhost:1",
            "dev server /b > http://localhost:2",
            "dev server /c > http://localhost:2",
            "dev server /e > http://localhost:4",
            "dev server /d > http://localhost:3",
            "dev server /f > http://${HOST}"),
        repo.addresses());
    assertEquals(List.of("c/vite.config.ts:11"), repo.notes());
  }

  @Test
  void readsWhereMonitoringToolsFetchAndSendData() {
    repo.file(
            "filebeat.yml",
            "output.logstash:\n  hosts: ['logstash:5044']\noutput.kafka: {enabled: false, hosts: [off]}")
        .file(
            "grafana/sources.yml",
            "datasources: [{type: prometheus, url: 'http://prometheus:9090'}]")
        .file("kibana.yml", "elasticsearch:\n  hosts: http://search:9200")
        .file(
            "logstash.conf",
            """
            input { tcp { host => "0.0.0.0" } }
            output {
              if [type] == "a" { elasticsearch { hosts => ["one:9200", "two:9200"] index => "logs-%{+YYYY}" } }
            }
            """)
        .file(
            "prometheus.yml",
            "scrape_configs: [{metrics_path: /m, static_configs: [{targets: ['localhost:9090', 'app:80']}]}]");
    assertEquals(
        List.of(
            "Filebeat > logstash:5044",
            "Grafana > http://prometheus:9090",
            "Kibana > http://search:9200",
            "Logstash > one:9200",
            "Logstash > two:9200",
            "Prometheus /m > app:80"),
        repo.addresses());
    assertTrue(
        repo.read().addresses().stream()
            .allMatch(found -> found.purpose() == ServiceLink.Kind.TELEMETRY));
  }

  @Test
  void noAddressKeepsAPasswordOrAToken() {
    repo.file(
        "kibana.yml",
        "elasticsearch.hosts:\n- https://me:p@ss@a:1/token?key=k\n- https://me:pa/ss@b:1");
    assertEquals(List.of("Kibana > https://a:1"), repo.addresses());
    assertEquals(List.of("kibana.yml:3"), repo.notes());
  }

  @Test
  void readsTheServicesOfProtoFiles() {
    repo.file(
            "stock.proto",
            """
        /* service Old { rpc Gone(A) returns (B); } */
        message A { string service = 1; string rpc = 2; }
        service Stock {
          option (note) = "rpc Quoted(A) }";
          rpc Count (A) returns (A) { option (http) = { get: "/v1/{id}" }; }
          // rpc Hidden(A) returns (A);
          rpc Watch(stream A) returns (stream A);
        }
        """)
        .file("cut.proto", "service Cut { rpc A(");
    assertEquals(
        List.of(new RpcService("Stock", List.of("Count", "Watch"), "stock.proto", 3)),
        repo.read().rpcServices());
    assertEquals(List.of("cut.proto:0"), repo.notes());
  }
}
