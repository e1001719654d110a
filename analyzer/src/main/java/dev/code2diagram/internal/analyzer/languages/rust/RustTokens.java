package dev.code2diagram.internal.analyzer.languages.rust;

import dev.code2diagram.internal.analyzer.languages.shared.Code;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Reads the arguments of a macro or an attribute, which the grammar leaves as tokens. It knows
 * strings, paths, calls and lists; anything else is {@link Code#NOTHING}.
 */
final class RustTokens {
  private RustTokens() {}

  /** Reads an attribute as a decorator, so that {@code #[get("/a", rank = 2)]} is a call. */
  static Code attribute(SyntaxNode item) {
    SyntaxNode attribute = item.first("attribute");
    Code name = path(List.of(attribute.child(0).text().split("::", -1)));
    SyntaxNode arguments = attribute.field("arguments");
    return arguments.exists() ? call(name, arguments) : name;
  }

  /** Reads a macro with square brackets, such as {@code vec![a, b::c()]}, as a list. */
  static Code list(SyntaxNode tokens) {
    return tokens.child(0).is("[")
        ? new Code.ListLiteral(items(tokens).stream().map(RustTokens::value).toList())
        : Code.NOTHING;
  }

  /** A keyword that is given several times has the list of its values. */
  static Code call(Code callee, SyntaxNode tokens) {
    List<Code> arguments = new ArrayList<>();
    Map<String, List<Code>> keywords = new LinkedHashMap<>();
    for (List<SyntaxNode> item : items(tokens)) {
      if (item.size() > 2 && item.get(1).is("=")) {
        keywords
            .computeIfAbsent(item.get(0).text(), key -> new ArrayList<>())
            .add(value(item.subList(2, item.size())));
      } else {
        arguments.add(value(item));
      }
    }
    List<Code.Property> properties = new ArrayList<>();
    keywords.forEach(
        (name, values) ->
            properties.add(
                new Code.Property(
                    name, values.size() == 1 ? values.get(0) : new Code.ListLiteral(values))));
    return new Code.Call(callee, arguments, properties, tokens.line);
  }

  private static List<List<SyntaxNode>> items(SyntaxNode tokens) {
    List<List<SyntaxNode>> items = new ArrayList<>();
    List<SyntaxNode> children = tokens.children();
    int start = 1;
    for (int at = 1; at < children.size(); at++) {
      if (children.get(at).is(",") || at == children.size() - 1) {
        if (at > start) {
          items.add(children.subList(start, at));
        }
        start = at + 1;
      }
    }
    return items;
  }

  private static Code value(List<SyntaxNode> tokens) {
    SyntaxNode last = tokens.get(tokens.size() - 1);
    if (tokens.size() == 1 && last.is("string_literal", "raw_string_literal")) {
      return RustCodeReader.stringOf(last);
    } else if (tokens.size() > 2 && tokens.get(tokens.size() - 2).is("!")) {
      return list(last);
    }
    boolean isCall = last.is("token_tree") && last.child(0).is("(");
    String written =
        tokens.stream()
            .limit(isCall ? tokens.size() - 1 : tokens.size())
            .map(token -> token.is("token_tree") ? "()" : token.text())
            .collect(Collectors.joining(" "));
    List<String> segments = List.of(written.split(" :: ", -1));
    if (!segments.stream().allMatch(segment -> segment.matches("[A-Za-z_]\\w*+"))) {
      return Code.NOTHING;
    }
    return isCall ? call(path(segments), last) : path(segments);
  }

  private static Code path(List<String> segments) {
    Code code = new Code.Name(segments.get(0));
    for (String segment : segments.subList(1, segments.size())) {
      code = new Code.Select(code, segment);
    }
    return code;
  }
}
