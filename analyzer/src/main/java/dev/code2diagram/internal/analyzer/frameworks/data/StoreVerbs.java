package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a call reads or writes a store, from its query or from the name of the library's
 * method.
 */
final class StoreVerbs {

  /** Matches the start of a statement that writes, or that has such a statement as a subquery. */
  private static final Pattern WRITING_QUERY =
      Pattern.compile(
          "(?is)\\s*+(with\\b.*?[()]\\s*+)?(insert|update|delete|merge|replace|upsert|truncate)\\s");

  private static final Pattern READING_QUERY = Pattern.compile("(?is)\\s*+(select|with|from)\\s.*");

  private static final Pattern WRITES =
      Pattern.compile(
          "(a|bulk|batch|transact)?(save|persist|merge|remove|insert|update|upsert|delete|destroy|create|put|write|replace|upload|incr|decr|truncate)\\w*|(get|first|find|findone)(or|and)(create|update|delete|replace)|add(all)?|[hmp]?set(ex|nx)?|[hsz]?(del|rem)|[lr](push|pop)|[szx]add|hincrby|expire|edit");
  private static final Pattern READS =
      Pattern.compile(
          "(a|batch|transact)?(find|select|count|exists|aggregate|search|fetch|load|download)\\w*|query(row|one|as|scalar|raw|for\\w+)?(unchecked|unsafe)?x?(context)?|groupby|related|a?(get|first|last)|take|scalars?|pluck|get(many|one|item|object|range|result)\\w*|(batch|transact)get\\w*|scan(paginator)?|list(objects\\w*)?|[hm]get(all)?|smembers|[lz]range\\w*|haskey");

  /**
   * Matches the methods that only make one of the library's own objects, although their names begin
   * like a write's.
   */
  private static final Pattern MAKES_AN_OBJECT =
      Pattern.compile(
          "create\\w*(builder|engine|client|pool|connection|session|runner|stream|instance|command)");

  /** Matches the methods that run whatever query they are given. */
  private static final Pattern RUNS =
      Pattern.compile(
          "(must|named)?exec(ute)?(many|context|sql|update|query|batch|raw|andclose)?|raw|send|prepare(statement|call|cached|typed|x|named)?(context)?|create(named|native)?query|sql");

  private StoreVerbs() {}

  /** Tells whether a library's method of this name goes to the store. */
  static boolean isOperation(String method) {
    return RUNS.matcher(Words.key(method)).matches() || ofMethod(method) != null;
  }

  /** Returns what a call does, or null if neither its query nor its name says. */
  static Flow.@Nullable Access of(String query, String method) {
    Flow.Access ofQuery = ofQuery(query);
    return ofQuery == null ? ofMethod(method) : ofQuery;
  }

  static Flow.@Nullable Access ofQuery(String written) {
    String query = SqlText.withoutComments(written);
    if (WRITING_QUERY.matcher(query).lookingAt()) {
      return Flow.Access.WRITE;
    }
    return READING_QUERY.matcher(query).matches() ? Flow.Access.READ : null;
  }

  static Flow.@Nullable Access ofMethod(String method) {
    String key = Words.key(method);
    if (RUNS.matcher(key).matches()) {
      return key.endsWith("update") ? Flow.Access.WRITE : null;
    } else if (WRITES.matcher(key).matches() && !MAKES_AN_OBJECT.matcher(key).matches()) {
      return Flow.Access.WRITE;
    }
    return READS.matcher(key).matches() ? Flow.Access.READ : null;
  }
}
