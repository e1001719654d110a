package dev.code2diagram.internal.cli.cache;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Serializes the records that the cache stores to a compact binary form, guided by their declared
 * types. The bytes contain no class names, so reading them can only create the declared types. A
 * null string, enum or record is written as zero.
 */
abstract class BinaryCodec {
  private static final Map<Type, BinaryCodec> CODECS = new ConcurrentHashMap<>();

  abstract void write(@Nullable Object value, BinaryEncoder out)
      throws ReflectiveOperationException;

  abstract @Nullable Object read(BinaryDecoder in) throws ReflectiveOperationException;

  static byte[] encode(Record value) {
    var out = new BinaryEncoder();
    try {
      of(value.getClass()).write(value, out);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return out.bytes();
  }

  /**
   * Reads a value of the given type, and throws a {@link RuntimeException} if the bytes do not hold
   * one.
   */
  static <T> T decode(byte[] bytes, Class<T> type) {
    try {
      return Objects.requireNonNull(type.cast(of(type).read(new BinaryDecoder(bytes))));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static BinaryCodec of(Type type) {
    return CODECS.computeIfAbsent(type, BinaryCodec::create);
  }

  private static BinaryCodec create(Type type) {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return new ListCodec(list.getActualTypeArguments()[0]);
    } else if (type == String.class) {
      return new StringCodec();
    } else if (type instanceof Class<?> plain) {
      if (plain.isEnum()) {
        return new EnumCodec(plain);
      }
      return plain.isRecord() || plain.isSealed() ? new RecordCodec(plain) : new NumberCodec(plain);
    }
    throw new IllegalArgumentException("No binary form for " + type);
  }

  private static final class NumberCodec extends BinaryCodec {
    private final Class<?> type;

    NumberCodec(Class<?> type) {
      if (!List.of(int.class, boolean.class, double.class, Double.class).contains(type)) {
        throw new IllegalArgumentException("No binary form for " + type);
      }
      this.type = type;
    }

    @Override
    void write(@Nullable Object value, BinaryEncoder out) {
      if (value instanceof Integer whole) {
        out.number(whole);
      } else if (value instanceof Double real) {
        // A round number ends in zero bits. Reversed, they become leading zeros, which take no
        // space.
        out.number(Long.reverse(Double.doubleToLongBits(real)));
      } else {
        out.number(Objects.equals(value, true) ? 1 : 0);
      }
    }

    @Override
    Object read(BinaryDecoder in) {
      long bits = in.number();
      if (type == int.class) {
        return (int) bits;
      } else if (type == boolean.class) {
        return bits != 0;
      }
      return Double.longBitsToDouble(Long.reverse(bits));
    }
  }

  private static final class StringCodec extends BinaryCodec {
    @Override
    void write(@Nullable Object value, BinaryEncoder out) {
      out.number(value == null ? 0 : 1);
      if (value != null) {
        out.string((String) value);
      }
    }

    @Override
    @Nullable Object read(BinaryDecoder in) {
      return in.number() == 0 ? null : in.string();
    }
  }

  private static final class EnumCodec extends BinaryCodec {
    private final List<Object> constants;

    EnumCodec(Class<?> type) {
      constants = List.of((Object[]) type.getEnumConstants());
    }

    @Override
    void write(@Nullable Object value, BinaryEncoder out) {
      out.number(value == null ? 0 : constants.indexOf(value) + 1L);
    }

    @Override
    @Nullable Object read(BinaryDecoder in) {
      int tag = (int) in.number();
      return tag == 0 ? null : constants.get(tag - 1);
    }
  }

  private static final class ListCodec extends BinaryCodec {
    private final Type type;

    /**
     * The codec of the elements. It is looked up on first use, because types can be recursive.
     * Racing threads get the same codec.
     */
    private @Nullable BinaryCodec element;

    ListCodec(Type type) {
      this.type = type;
    }

    @Override
    void write(@Nullable Object value, BinaryEncoder out) throws ReflectiveOperationException {
      List<?> list = (List<?>) Objects.requireNonNull(value);
      out.number(list.size());
      for (int at = 0; at < list.size(); at++) {
        element().write(list.get(at), out);
      }
    }

    @Override
    Object read(BinaryDecoder in) throws ReflectiveOperationException {
      int size = in.count();
      if (size == 0) {
        return List.of();
      }
      var elements = new Object[size];
      for (int at = 0; at < size; at++) {
        elements[at] = Objects.requireNonNull(element().read(in));
      }
      return List.of(elements);
    }

    private BinaryCodec element() {
      BinaryCodec known = element;
      if (known == null) {
        known = of(type);
        element = known;
      }
      return known;
    }
  }

  /**
   * The codec for a record or a sealed interface of records. It writes which record type the value
   * has, and then its components.
   */
  private static final class RecordCodec extends BinaryCodec {
    private final Class<?>[] types;

    /**
     * The layout of each record type, filled in on first use. Racing threads compute equal layouts.
     */
    private final @Nullable RecordLayout[] layouts;

    RecordCodec(Class<?> type) {
      types = records(type).toArray(Class<?>[]::new);
      layouts = new RecordLayout[types.length];
    }

    @Override
    void write(@Nullable Object value, BinaryEncoder out) throws ReflectiveOperationException {
      if (value == null) {
        out.number(0);
        return;
      }
      int index = 0;
      while (types[index] != value.getClass()) {
        index++;
      }
      out.number(index + 1L);
      RecordLayout layout = layout(index);
      for (int at = 0; at < layout.fields.length; at++) {
        layout.codecs[at].write(layout.fields[at].get(value), out);
      }
    }

    @Override
    @Nullable Object read(BinaryDecoder in) throws ReflectiveOperationException {
      int tag = (int) in.number();
      if (tag == 0) {
        return null;
      }
      RecordLayout layout = layout(tag - 1);
      @Nullable Object[] components = new Object[layout.codecs.length];
      for (int at = 0; at < components.length; at++) {
        components[at] = layout.codecs[at].read(in);
      }
      return layout.constructor.newInstance(components);
    }

    private RecordLayout layout(int index) throws ReflectiveOperationException {
      RecordLayout known = layouts[index];
      if (known == null) {
        known = new RecordLayout(types[index]);
        layouts[index] = known;
      }
      return known;
    }

    private static Stream<Class<?>> records(Class<?> type) {
      return type.isSealed()
          ? Stream.of(type.getPermittedSubclasses()).flatMap(RecordCodec::records)
          : Stream.of(type);
    }
  }

  /** The fields of a record type with their codecs, and its canonical constructor. */
  private static final class RecordLayout {
    final Field[] fields;
    final BinaryCodec[] codecs;
    final Constructor<?> constructor;

    RecordLayout(Class<?> type) throws ReflectiveOperationException {
      RecordComponent[] components = type.getRecordComponents();
      fields = new Field[components.length];
      codecs = new BinaryCodec[components.length];
      for (int at = 0; at < components.length; at++) {
        fields[at] = type.getDeclaredField(components[at].getName());
        fields[at].setAccessible(true);
        codecs[at] = of(components[at].getGenericType());
      }
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
    }
  }
}
