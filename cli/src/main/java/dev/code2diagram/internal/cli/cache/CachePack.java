package dev.code2diagram.internal.cli.cache;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * An immutable file with the cache entries that one run added. It contains the values, then an
 * index with the key, length and checksum of each, then the number of entries.
 */
record CachePack(Path path) {
  private static final int INDEX_ENTRY_BYTES = 2 * Long.BYTES + 2 * Integer.BYTES;

  /** The location and checksum of one cached value in a pack. */
  record Entry(CachePack pack, long start, int length, int checksum) {}

  Map<CacheKey, Entry> index() throws IOException {
    long end = Files.size(path) - Integer.BYTES;
    long bytes = (long) ByteBuffer.wrap(read(end, Integer.BYTES)).getInt() * INDEX_ENTRY_BYTES;
    if (bytes <= 0 || bytes > Math.min(end, Integer.MAX_VALUE)) {
      throw new IOException("no index");
    }
    ByteBuffer index = ByteBuffer.wrap(read(end - bytes, (int) bytes));
    Map<CacheKey, Entry> entries = new HashMap<>();
    long start = 0;
    while (index.hasRemaining()) {
      var key = new CacheKey(index.getLong(), index.getLong());
      var entry = new Entry(this, start, index.getInt(), index.getInt());
      entries.put(key, entry);
      start += Integer.toUnsignedLong(entry.length());
    }
    if (start != end - bytes) {
      throw new IOException("the index is of other entries");
    }
    return entries;
  }

  byte[] value(CacheKey key, Entry entry) throws IOException {
    byte[] value = read(entry.start(), entry.length());
    if (checksum(key, value) != entry.checksum()) {
      throw new IOException("wrong checksum");
    }
    return value;
  }

  /**
   * Reads a range of the pack. The file is opened for each read, because there may be more packs
   * than a process can keep open.
   */
  private byte[] read(long start, int length) throws IOException {
    try (var file = new RandomAccessFile(path.toFile(), "r")) {
      var bytes = new byte[length];
      file.seek(start);
      file.readFully(bytes);
      return bytes;
    }
  }

  private static int checksum(CacheKey key, byte[] value) {
    var checksum = new CRC32();
    checksum.update(
        ByteBuffer.allocate(2 * Long.BYTES).putLong(key.high()).putLong(key.low()).array());
    checksum.update(value);
    return (int) checksum.getValue();
  }

  /** Writes a new pack one entry at a time, and appends the index when it is closed. */
  static final class Writer implements Closeable {
    final Path path;
    private final DataOutputStream out;
    private final ByteArrayOutputStream index = new ByteArrayOutputStream();

    Writer(Path path) throws IOException {
      this.path = path;
      out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path), 1 << 16));
    }

    long size() {
      return (long) out.size() + index.size();
    }

    void add(CacheKey key, byte[] value) throws IOException {
      out.write(value);
      index.writeBytes(
          ByteBuffer.allocate(INDEX_ENTRY_BYTES)
              .putLong(key.high())
              .putLong(key.low())
              .putInt(value.length)
              .putInt(checksum(key, value))
              .array());
    }

    @Override
    public void close() throws IOException {
      try (out) {
        index.writeTo(out);
        out.writeInt(index.size() / INDEX_ENTRY_BYTES);
      }
    }
  }
}
