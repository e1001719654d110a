package dev.code2diagram.internal.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The first 128 bits of a question's SHA-512, which takes less time a byte than SHA-256. */
record CacheKey(long high, long low) {
  static CacheKey of(Record question) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-512");
      digest.update(question.getClass().getName().getBytes(UTF_8));
      ByteBuffer hash = ByteBuffer.wrap(digest.digest(BinaryCodec.encode(question)));
      return new CacheKey(hash.getLong(), hash.getLong());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
