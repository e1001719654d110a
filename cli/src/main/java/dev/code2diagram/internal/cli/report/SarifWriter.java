package dev.code2diagram.internal.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.Map;

/** Findings as SARIF 2.1.0. */
public final class SarifWriter {
  /** By this we know our own file. */
  public static final String MARK = "\"name\": \"code2diagram\"";

  private SarifWriter() {}

  /** The rules are titles by id, and include those that found nothing. */
  public static byte[] write(
      String version, Map<String, String> rules, List<CheckFailure> findings) {
    ObjectNode log =
        JsonNodeFactory.instance
            .objectNode()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode described =
        run.putObject("tool")
            .putObject("driver")
            .put("name", "code2diagram")
            .put("version", version)
            .putArray("rules");
    rules.forEach(
        (id, title) ->
            described.addObject().put("id", id).putObject("shortDescription").put("text", title));
    ArrayNode results = run.putArray("results");
    for (CheckFailure finding : findings) {
      ObjectNode result = results.addObject().put("ruleId", finding.rule()).put("level", "error");
      // In a message, square brackets make a link and braces a placeholder.
      result
          .putObject("message")
          .put(
              "text",
              finding.message().replaceAll("[\\[\\]\\\\]", "\\\\$0").replaceAll("[{}]", "$0$0"));
      ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
      place
          .putObject("artifactLocation")
          .put("uri", Words.urlPath(finding.file()))
          .put("uriBaseId", "%SRCROOT%");
      place.putObject("region").put("startLine", finding.line());
      result.putObject("partialFingerprints").put("code2diagram/v1", finding.key());
    }
    return VersionedJson.indented(log);
  }
}
