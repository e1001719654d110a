package dev.code2diagram.internal.analyzer.languages.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSLanguage;

/**
 * The tables that give the nodes of one grammar their types and field names. The offsets are those
 * of {@code struct TSLanguage} in the versions 14 and 15 of tree-sitter's interface for grammars.
 */
final class GrammarTables {
  /** The symbol of a node that holds text which the grammar could not make sense of. */
  static final int ERROR = 0xFFFF;

  private static final int SYMBOL_COUNT = 4;
  private static final int ALIAS_COUNT = 8;
  private static final int PRODUCTION_COUNT = 28;
  private static final int FIELD_COUNT = 32;
  private static final int LONGEST_ALIAS_SEQUENCE = 36;
  private static final int FIELD_SLICES = 88;
  private static final int FIELD_ENTRIES = 96;
  private static final int SYMBOL_METADATA = 104;
  private static final int ALIAS_SEQUENCES = 128;

  private static final int BYTES_OF_METADATA = 3;
  private static final int BYTES_OF_A_SLICE = 4;
  private static final int BYTES_OF_A_FIELD_ENTRY = 4;

  private final String[] types;
  private final boolean[] named;
  private final boolean[] comments;

  /** For each production, the alias of each child that has one, and otherwise 0. */
  private final int[][] aliases;

  /** For each production, the field name of each child that has one, and otherwise null. */
  private final @Nullable String[][] fields;

  GrammarTables(TSLanguage language, long address, NativeMemory memory) {
    int symbols = memory.intAt(address + SYMBOL_COUNT) + memory.intAt(address + ALIAS_COUNT);
    types = new String[symbols];
    named = new boolean[symbols];
    comments = new boolean[symbols];
    long metadata = memory.longAt(address + SYMBOL_METADATA);
    for (int symbol = 0; symbol < symbols; symbol++) {
      types[symbol] = language.symbolName(symbol).intern();
      named[symbol] = memory.unsignedByteAt(metadata + (long) symbol * BYTES_OF_METADATA + 1) != 0;
      comments[symbol] = types[symbol].endsWith("comment");
    }
    int productions = memory.intAt(address + PRODUCTION_COUNT);
    aliases = new int[productions][];
    fields = new String[productions][];
    for (int production = 0; production < productions; production++) {
      aliases[production] = readAliases(production, address, memory);
      fields[production] = readFields(production, language, address, memory);
    }
  }

  String typeOf(int symbol) {
    return symbol == ERROR ? "ERROR" : types[symbol];
  }

  boolean isNamed(int symbol) {
    return symbol == ERROR || named[symbol];
  }

  boolean isComment(int symbol) {
    return symbol != ERROR && comments[symbol];
  }

  /** Returns the symbol under which a production shows one of its children, or 0 for its own. */
  int aliasOf(int production, int child) {
    return child < aliases[production].length ? aliases[production][child] : 0;
  }

  /** Returns the field name that a production gives one of its children, or else the fallback. */
  String fieldOf(int production, int child, String fallback) {
    String field = child < fields[production].length ? fields[production][child] : null;
    return field == null ? fallback : field;
  }

  private static int[] readAliases(int production, long address, NativeMemory memory) {
    int length = production == 0 ? 0 : memory.unsignedShortAt(address + LONGEST_ALIAS_SEQUENCE);
    long first =
        memory.longAt(address + ALIAS_SEQUENCES) + (long) production * length * Short.BYTES;
    return IntStream.range(0, length)
        .map(child -> memory.unsignedShortAt(first + (long) child * Short.BYTES))
        .toArray();
  }

  private static @Nullable String[] readFields(
      int production, TSLanguage language, long address, NativeMemory memory) {
    @Nullable String[] names = new String[0];
    if (memory.intAt(address + FIELD_COUNT) == 0) {
      return names;
    }
    long slice = memory.longAt(address + FIELD_SLICES) + (long) production * BYTES_OF_A_SLICE;
    long first =
        memory.longAt(address + FIELD_ENTRIES)
            + (long) memory.unsignedShortAt(slice) * BYTES_OF_A_FIELD_ENTRY;
    for (int at = 0; at < memory.unsignedShortAt(slice + Short.BYTES); at++) {
      // An entry holds the field's id, the child's index, and whether the field lies deeper.
      long entry = first + (long) at * BYTES_OF_A_FIELD_ENTRY;
      int child = memory.unsignedByteAt(entry + Short.BYTES);
      names = Arrays.copyOf(names, Math.max(names.length, child + 1));
      if (memory.unsignedByteAt(entry + Short.BYTES + 1) == 0 && names[child] == null) {
        names[child] = language.fieldNameForId(memory.unsignedShortAt(entry)).intern();
      }
    }
    return names;
  }
}
