package dev.code2diagram.internal.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * The key of a cache entry: the first 128 bits of the SHA-512 hash of the input. SHA-512 is faster
 * per byte than SHA-256.
 */
record CacheKey(long high, long low) {
  static CacheKey of(Record input) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-512");
      digest.update(input.getClass().getName().getBytes(UTF_8));
      ByteBuffer hash = ByteBuffer.wrap(digest.digest(BinaryCodec.encode(input)));
      return new CacheKey(hash.getLong(), hash.getLong());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
