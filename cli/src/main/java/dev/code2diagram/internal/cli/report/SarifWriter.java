package dev.code2diagram.internal.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.Map;

/** Writes check failures as a SARIF 2.1.0 log, the format that code-scanning tools read. */
public final class SarifWriter {
  /** A text in the log by which a file is recognised as generated and safe to overwrite. */
  public static final String MARK = "\"name\": \"code2diagram\"";

  private SarifWriter() {}

  /**
   * Returns the SARIF log as JSON.
   *
   * @param rules the title of each rule by its id, including the rules that found nothing
   * @param explanations a longer text for those rules that have one
   */
  public static byte[] write(
      String version,
      Map<String, String> rules,
      Map<String, String> explanations,
      List<CheckFailure> failures) {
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
        (id, title) -> {
          ObjectNode rule = described.addObject().put("id", id);
          String explanation = explanations.getOrDefault(id, English.sentence(title));
          rule.putObject("shortDescription").put("text", title);
          rule.putObject("fullDescription").put("text", explanation);
          rule.putObject("help")
              .put(
                  "text",
                  explanation
                      + " Run 'code2diagram check' in the repository to see all violations.");
        });
    ArrayNode results = run.putArray("results");
    for (CheckFailure failure : failures) {
      ObjectNode result = results.addObject().put("ruleId", failure.rule()).put("level", "error");
      // SARIF reads square brackets in a message as a link and braces as a placeholder, so both are
      // escaped.
      result
          .putObject("message")
          .put(
              "text",
              failure.message().replaceAll("[\\[\\]\\\\]", "\\\\$0").replaceAll("[{}]", "$0$0"));
      ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
      place
          .putObject("artifactLocation")
          .put("uri", Words.urlPath(failure.file()))
          .put("uriBaseId", "%SRCROOT%");
      place.putObject("region").put("startLine", failure.line());
      ObjectNode fingerprints =
          result.putObject("partialFingerprints").put("code2diagram/v1", failure.key());
      if (!failure.lineHash().isEmpty()) {
        fingerprints.put("primaryLocationLineHash", failure.lineHash());
      }
    }
    return VersionedJson.indented(log);
  }
}
