package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rust, with the routes of Axum. A module inside a file counts as part of the file, and one for
 * tests is left out.
 */
final class RustReader extends Reader {
  /**
   * The name of an import that declares a module, whose source is the path that an attribute gives
   * it, or its own name.
   */
  static final String MODULE = "mod";

  private static final Pattern TEST =
      Pattern.compile("#\\[(cfg\\((all\\()?test\\b.*|(\\w+::)?test\\b.*)", Pattern.DOTALL);
  private static final Pattern PATH = Pattern.compile("#\\[path\\s*=\\s*\"([^\"]++)\"]");

  private static final Pattern PATH_IN_TOKENS = Pattern.compile("\\w++(?:::\\w++)++");
  private static final Pattern MODULE_IN_TOKENS = Pattern.compile("\\bmod (\\w++);");

  private final Set<String> declared = new HashSet<>();
  private final IdentityHashMap<SyntaxNode, String> routers = new IdentityHashMap<>();

  /** How many modules inside the file lie around what is being read. */
  private int depth;

  /** In a trait or its implementation, where all is as public as the trait. */
  private boolean isInATrait;

  @Override
  void file(SyntaxNode root) {
    summary =
        sentence(
            root.child(0).comments().stream()
                .map(SyntaxNode::text)
                .filter(comment -> comment.startsWith("//!"))
                .map(comment -> comment.substring(3).stripTrailing())
                .filter(line -> !line.startsWith(" #"))
                .collect(Collectors.joining("\n")));
    root.all("struct_item", "enum_item", "trait_item", "union_item")
        .forEach(type -> declared.add(type.field("name").text()));
    items(root, "");
  }

  @Override
  String pathOf(SyntaxNode node) {
    if (node.is("scoped_identifier", "scoped_type_identifier")) {
      String start = node.field("path").exists() ? pathOf(node.field("path")) : "";
      return node.field("path").exists() && start.isEmpty()
          ? ""
          : joined(start, node.field("name").text());
    }
    return node.is("identifier", "type_identifier", "crate", "self", "super") ? node.text() : "";
  }

  @Override
  void mention(String path, Dependency.Kind kind, int line) {
    super.mention(fromTheFile(path), kind, line);
  }

  @Override
  boolean inspect(SyntaxNode node) {
    if (node.is("use_declaration")) {
      use(node.field("argument"), "");
    } else if (node.is("let_declaration")) {
      for (SyntaxNode link = node.field("value");
          link.is("call_expression");
          link = link.field("function").field("value")) {
        routers.put(link, part + "/" + node.field("pattern").text());
      }
    } else if (node.is("call_expression")) {
      call(node);
    } else if (node.is("token_tree")) {
      // In a macro's arguments, a path is a run of tokens.
      PATH_IN_TOKENS
          .matcher(
              node.children().stream()
                  .map(
                      token ->
                          token.is("token_tree") || token.type.contains("literal")
                              ? " "
                              : token.is("::") ? "::" : " " + token.text() + " ")
                  .collect(Collectors.joining())
                  .replace(" :: ", "::"))
          .results()
          .forEach(
              found -> mention(found.group().replace("::", "."), Dependency.Kind.USES, node.line));
    }
    return !node.is("use_declaration", "visibility_modifier");
  }

  private void items(SyntaxNode list, String holder) {
    List<SyntaxNode> attributes = new ArrayList<>();
    for (SyntaxNode item : list.named()) {
      attributes.add(item);
      if (!item.is("attribute_item")) {
        owner = holder;
        part = "";
        if (attributes.stream()
            .noneMatch(one -> one.is("attribute_item") && TEST.matcher(one.text()).matches())) {
          item(
              item,
              attributes,
              attributes.stream()
                  .map(one -> documentation(one, "///"))
                  .filter(text -> !text.isEmpty())
                  .findFirst()
                  .orElse(""));
        }
        attributes.clear();
      }
    }
  }

  private void item(SyntaxNode item, List<SyntaxNode> attributes, String text) {
    SyntaxNode name = item.field("name");
    boolean isPublic = item.has("visibility_modifier") || isInATrait;
    switch (item.type) {
      case "struct_item", "enum_item", "union_item", "trait_item" -> type(item, isPublic, text);
      case "impl_item" -> {
        String type = pathOf(bare(item.field("type")));
        owner = declared.contains(type) ? type : "";
        scan(
            bare(item.field("trait")),
            owner.isEmpty() ? Dependency.Kind.USES : Dependency.Kind.IMPLEMENTS);
        item.named().stream()
            .filter(piece -> !piece.is("declaration_list"))
            .forEach(piece -> scan(piece, Dependency.Kind.USES));
        isInATrait = item.field("trait").exists();
        items(item.field("body"), owner);
        isInATrait = false;
      }
      case "function_item", "function_signature_item" -> {
        function(
            Member.Kind.METHOD,
            name,
            item.field("parameters").all("parameter").stream()
                .map(one -> parameter(one.field("pattern"), one.field("type")))
                .toList(),
            item.field("return_type"),
            isPublic,
            text);
        if (part.equals("main") && owner.isEmpty()) {
          web(Facts.Web.Kind.MAIN, "", "", "", "this", item);
        }
        item.all("block", "type_parameters", "where_clause")
            .forEach(code -> scan(code, Dependency.Kind.USES));
      }
      case "mod_item" -> module(item, attributes);
      case "macro_invocation", "expression_statement" -> {
        // Such as cfg_if!, which often holds a crate's modules.
        MODULE_IN_TOKENS
            .matcher(item.text())
            .results()
            .forEach(
                found ->
                    imports.add(
                        new Facts.Import(found.group(1), MODULE, found.group(1), item.line)));
        scan(item, Dependency.Kind.USES);
      }
      default -> {
        if (item.is("const_item", "static_item", "type_item", "macro_definition")
            && (owner.isEmpty() || !item.is("type_item"))) {
          field(
              Member.Kind.FIELD,
              name,
              item.is("type_item") ? SyntaxNode.NONE : item.field("type"),
              isPublic,
              text);
          constant(name, text(item.field("value")));
        }
        scan(item, Dependency.Kind.USES);
      }
    }
  }

  private void type(SyntaxNode item, boolean isPublic, String text) {
    List<SyntaxNode> parents =
        item.field("bounds").all("type_identifier", "scoped_type_identifier", "generic_type");
    declared.add(item.field("name").text());
    declare(
        item.field("name"),
        item.is("trait_item")
            ? TypeKind.INTERFACE
            : item.is("enum_item") ? TypeKind.ENUM : TypeKind.CLASS,
        item.is("enum_item") ? "" : item.type.replace("_item", ""),
        item,
        isPublic,
        text,
        parents);
    parents.forEach(parent -> scan(bare(parent), Dependency.Kind.EXTENDS));
    SyntaxNode body = item.field("body");
    body.all("field_declaration", "enum_variant")
        .forEach(
            one ->
                field(
                    one.is("enum_variant") ? Member.Kind.CONSTANT : Member.Kind.FIELD,
                    one.field("name"),
                    one.field("type"),
                    one.is("enum_variant") || one.has("visibility_modifier"),
                    documentation(one, "///")));
    item.all("type_parameters", "where_clause").forEach(code -> scan(code, Dependency.Kind.USES));
    if (item.is("trait_item")) {
      isInATrait = true;
      items(body, owner);
      isInATrait = false;
    } else {
      body.named()
          .forEach(
              one -> scan(one.is("enum_variant") ? one.field("body") : one, Dependency.Kind.FIELD));
    }
  }

  private void module(SyntaxNode item, List<SyntaxNode> attributes) {
    String name = item.field("name").text();
    if (item.field("body").exists()) {
      imports.add(new Facts.Import("self", "", name, item.line));
      depth++;
      items(item.field("body"), "");
      depth--;
    } else {
      imports.add(
          new Facts.Import(
              attributes.stream()
                  .map(one -> PATH.matcher(one.is("attribute_item") ? one.text() : ""))
                  .filter(Matcher::matches)
                  .map(found -> found.group(1))
                  .findFirst()
                  .orElse(name),
              MODULE,
              name,
              item.line));
    }
  }

  private void use(SyntaxNode tree, String prefix) {
    switch (tree.type) {
      case "use_list" -> tree.named().forEach(branch -> use(branch, prefix));
      case "scoped_use_list" -> use(tree.field("list"), joined(prefix, pathOf(tree.field("path"))));
      case "use_wildcard" ->
          imports.add(
              new Facts.Import(
                  fromTheFile(joined(prefix, pathOf(tree.child(0)))),
                  Facts.Import.ALL,
                  "",
                  tree.line));
      default -> {
        String path =
            joined(prefix, pathOf(tree.is("use_as_clause") ? tree.field("path") : tree))
                .replaceFirst("\\.self$", "");
        imports.add(
            new Facts.Import(
                fromTheFile(path),
                "",
                tree.is("use_as_clause")
                    ? tree.field("alias").text()
                    : path.substring(path.lastIndexOf('.') + 1),
                tree.line));
      }
    }
  }

  private void call(SyntaxNode call) {
    String name = call.field("function").field("field").text();
    List<SyntaxNode> arguments = call.field("arguments").named();
    String router = routers.getOrDefault(call, part);
    if (name.equals("route") && arguments.size() == 2) {
      for (SyntaxNode link = arguments.get(1);
          link.is("call_expression");
          link = link.field("function").field("value")) {
        String verb = link.field("function").text().replaceFirst("(?s).*[.:\\s]", "");
        if (VERBS.contains(verb) || verb.equals("any")) {
          web(
              Facts.Web.Kind.ROUTE,
              router,
              verb,
              text(arguments.get(0)),
              pathOf(link.field("arguments").child(1)),
              call.field("function").field("field"));
        }
      }
    } else if ((name.equals("nest") && arguments.size() == 2)
        || (name.equals("merge") && arguments.size() == 1)) {
      SyntaxNode inner = arguments.get(arguments.size() - 1);
      String own = part + "/" + inner.line + "-" + routers.size();
      SyntaxNode start = inner;
      for (SyntaxNode link = inner;
          link.is("call_expression");
          link = link.field("function").field("value")) {
        routers.put(link, own);
        start = link;
      }
      web(
          Facts.Web.Kind.MOUNT,
          router,
          "",
          arguments.size() == 2 ? text(arguments.get(0)) : "",
          inner.is("identifier") ? part + "/" + inner.text() : own,
          call);
      if (start.is("call_expression")) {
        web(Facts.Web.Kind.MOUNT, own, "", "", pathOf(start.field("function")), call);
      }
    }
  }

  /** Inside a module of the file, {@code super} does not leave the file. */
  private String fromTheFile(String path) {
    return depth == 0
        ? path
        : path.replaceFirst("^super(\\.super){0," + (depth - 1) + "}\\b", "self");
  }

  private String text(SyntaxNode value) {
    return value.is("string_literal") ? value.first("string_content").text() : unknown(value);
  }

  private static SyntaxNode bare(SyntaxNode type) {
    return type.is("generic_type") ? type.field("type") : type;
  }

  private static String joined(String prefix, String rest) {
    return prefix.isEmpty() || rest.isEmpty() ? prefix + rest : prefix + "." + rest;
  }
}
