package dev.code2diagram.internal.analyzer.languages.syntax;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.treesitter.TSTree;

/**
 * Copies a native tree into {@link SyntaxNode}s by reading its memory. The binding's cursor needs
 * seven slow JNI calls for each node, which take over three times as long as the parsing.
 *
 * <p>The offsets are those of {@code subtree.h} in tree-sitter 0.26 on 64-bit little-endian
 * machines, which are all that the binding has a library for. They are not part of tree-sitter's
 * interface, so {@code TreeCopierTest} compares each copy with the cursor's view of the same tree.
 */
final class TreeCopier {
  // A tree starts with its root and its grammar.
  private static final int LANGUAGE_IN_TREE = 8;

  // A subtree is eight bytes. With the lowest bit set, they hold a small leaf, at these bits.
  private static final int LEAF_FLAGS_SHIFT = 1;
  private static final int LEAF_MISSING = 1 << 5;
  private static final int LEAF_SYMBOL_SHIFT = 8;
  private static final int LEAF_PADDING_ROWS_SHIFT = 40;
  private static final int LEAF_PADDING_SHIFT = 48;
  private static final int LEAF_SIZE_SHIFT = 56;

  // Otherwise they point to a record with these fields, which its children lie just before. The
  // padding is the blank text before a node. It and the size are a count of bytes and one of rows.
  private static final int PADDING = 4;
  private static final int SIZE = 16;
  private static final int CHILD_COUNT_AND_SYMBOL = 36;
  private static final int FLAGS = 44;
  private static final int PRODUCTION = 66;

  private static final int VISIBLE = 1;
  private static final int NAMED = 1 << 1;
  private static final int EXTRA = 1 << 2;
  private static final int MISSING = 1 << 9;

  private static final Map<Long, GrammarTables> TABLES = new ConcurrentHashMap<>();

  private final NativeMemory memory = new NativeMemory();
  private final GrammarTables tables;
  private final byte[] source;
  private final List<SyntaxNode> comments = new ArrayList<>();

  /** The children that have been copied so far, of all the nodes that are still open. */
  private final List<SyntaxNode> open = new ArrayList<>();

  private int position;
  private int line;
  private int visibleNodes;
  private int faultyLine;

  private TreeCopier(TSTree tree, long address, byte[] source, int firstLine) {
    this.source = source;
    line = firstLine;
    tables =
        TABLES.computeIfAbsent(
            memory.longAt(address + LANGUAGE_IN_TREE),
            grammar -> new GrammarTables(tree.getLanguage(), grammar, memory));
  }

  /** Copies a tree, which must stay open meanwhile. The source is the text that it was made of. */
  static Grammar.Tree copy(TSTree tree, byte[] source, int firstLine) {
    long address = addressOf(tree);
    var copier = new TreeCopier(tree, address, source, firstLine);
    long root = copier.memory.longAt(address);
    copier.copy(root, copier.flagsOf(root) | VISIBLE, 0, "");
    return new Grammar.Tree(copier.open.get(0), copier.faultyLine);
  }

  private static long addressOf(TSTree tree) {
    try {
      Field address = TSTree.class.getDeclaredField("ptr");
      address.setAccessible(true);
      return address.getLong(tree);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the binding of tree-sitter is not the one that was built against", e);
    }
  }

  private static boolean isLeaf(long subtree) {
    return (subtree & 1) != 0;
  }

  private int flagsOf(long subtree) {
    if (!isLeaf(subtree)) {
      return memory.unsignedShortAt(subtree + FLAGS);
    }
    int shared = ((int) subtree >> LEAF_FLAGS_SHIFT) & (VISIBLE | NAMED | EXTRA);
    return (subtree & LEAF_MISSING) == 0 ? shared : shared | MISSING;
  }

  /** Copies a subtree, and moves on to its end. A hidden one stands for the nodes inside it. */
  private void copy(long subtree, int flags, int alias, String field) {
    boolean isLeaf = isLeaf(subtree);
    long padding =
        isLeaf
            ? ((subtree >>> LEAF_PADDING_SHIFT) & 0xFF)
                | (((subtree >>> LEAF_PADDING_ROWS_SHIFT) & 0xF) << Integer.SIZE)
            : memory.longAt(subtree + PADDING);
    long size = isLeaf ? subtree >>> LEAF_SIZE_SHIFT : memory.longAt(subtree + SIZE);
    long countAndSymbol =
        isLeaf
            ? ((subtree >>> LEAF_SYMBOL_SHIFT) & 0xFF) << Integer.SIZE
            : memory.longAt(subtree + CHILD_COUNT_AND_SYMBOL);
    int children = (int) countAndSymbol;
    int start = position + (int) padding;
    int end = start + (int) size;
    int firstLine = line + (int) (padding >>> Integer.SIZE);
    int lineAtEnd = firstLine + (int) (size >>> Integer.SIZE);
    if (alias == 0 && (flags & VISIBLE) == 0) {
      copyChildren(subtree, children, field);
    } else {
      int symbol = alias == 0 ? (char) (countAndSymbol >>> Integer.SIZE) : alias;
      boolean endsWithALineBreak = start < end && source[end - 1] == '\n';
      var node =
          new SyntaxNode(
              tables.typeOf(symbol),
              alias == 0 ? (flags & NAMED) != 0 : tables.isNamed(alias),
              source,
              start,
              end,
              firstLine,
              endsWithALineBreak ? lineAtEnd - 1 : lineAtEnd);
      visibleNodes++;
      if (tables.isComment(symbol)) {
        comments.add(node);
      } else {
        if (faultyLine == 0 && (symbol == GrammarTables.ERROR || (flags & MISSING) != 0)) {
          faultyLine = firstLine;
        }
        node.field = field;
        fill(node, subtree, children);
      }
    }
    position = end;
    line = lineAtEnd;
  }

  /** Gives a node its comments and children, and adds it to the children of the node around it. */
  private void fill(SyntaxNode node, long subtree, int children) {
    if (!comments.isEmpty()) {
      node.comments = List.copyOf(comments);
    }
    int firstChild = open.size();
    int visibleBefore = visibleNodes;
    copyChildren(subtree, children, "");
    if (open.size() > firstChild) {
      node.children = new SyntaxNode[open.size() - firstChild];
      for (int at = node.children.length - 1; at >= 0; at--) {
        node.children[at] = open.remove(firstChild + at);
      }
    } else if (visibleNodes == visibleBefore && node.startByte() < node.endByte()) {
      comments.clear();
    }
    open.add(node);
  }

  private void copyChildren(long subtree, int count, String inheritedField) {
    int production = count == 0 ? 0 : memory.unsignedShortAt(subtree + PRODUCTION);
    // Extras, such as comments, may stand anywhere, and have no place in the production.
    int place = 0;
    for (int left = count; left > 0; left--) {
      long child = memory.longAt(subtree - (long) left * Long.BYTES);
      int flags = flagsOf(child);
      if ((flags & EXTRA) != 0) {
        copy(child, flags, 0, "");
      } else {
        copy(
            child,
            flags,
            tables.aliasOf(production, place),
            tables.fieldOf(production, place, inheritedField));
        place++;
      }
    }
  }
}
