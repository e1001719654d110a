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
 * The binary form of a declared type. The bytes name no class, so reading them can make nothing but
 * what the declaration allows. A null string, enum or record is a zero.
 */
abstract class BinaryCodec {
  private static final Map<Type, BinaryCodec> KNOWN = new ConcurrentHashMap<>();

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

  /** Throws a {@link RuntimeException} when the bytes are not of this type. */
  static <T> T decode(byte[] bytes, Class<T> type) {
    try {
      return Objects.requireNonNull(type.cast(of(type).read(new BinaryDecoder(bytes))));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static BinaryCodec of(Type type) {
    return KNOWN.computeIfAbsent(type, BinaryCodec::create);
  }

  private static BinaryCodec create(Type type) {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return new OfList(list.getActualTypeArguments()[0]);
    } else if (type == String.class) {
      return new OfString();
    } else if (type instanceof Class<?> plain) {
      return plain.isEnum()
          ? new OfEnum(plain)
          : plain.isRecord() || plain.isSealed() ? new OfRecords(plain) : new OfNumber(plain);
    }
    throw new IllegalArgumentException("No binary form for " + type);
  }

  private static final class OfNumber extends BinaryCodec {
    private final Class<?> type;

    OfNumber(Class<?> type) {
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
        // The low bits of a round figure are zeros, which take no room at the high end.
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

  private static final class OfString extends BinaryCodec {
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

  private static final class OfEnum extends BinaryCodec {
    private final List<Object> constants;

    OfEnum(Class<?> type) {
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

  private static final class OfList extends BinaryCodec {
    private final Type type;

    /** Looked up on first use, as types contain themselves. Threads that race get the same. */
    private @Nullable BinaryCodec element;

    OfList(Type type) {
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

  /** A record, or one of the records of a sealed interface: which one, then its components. */
  private static final class OfRecords extends BinaryCodec {
    private final Class<?>[] types;

    /** Filled on first use. Threads that race get equal ones. */
    private final @Nullable Shape[] shapes;

    OfRecords(Class<?> type) {
      types = records(type).toArray(Class<?>[]::new);
      shapes = new Shape[types.length];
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
      Shape shape = shape(index);
      for (int at = 0; at < shape.fields.length; at++) {
        shape.codecs[at].write(shape.fields[at].get(value), out);
      }
    }

    @Override
    @Nullable Object read(BinaryDecoder in) throws ReflectiveOperationException {
      int tag = (int) in.number();
      if (tag == 0) {
        return null;
      }
      Shape shape = shape(tag - 1);
      @Nullable Object[] components = new Object[shape.codecs.length];
      for (int at = 0; at < components.length; at++) {
        components[at] = shape.codecs[at].read(in);
      }
      return shape.constructor.newInstance(components);
    }

    private Shape shape(int index) throws ReflectiveOperationException {
      Shape known = shapes[index];
      if (known == null) {
        known = new Shape(types[index]);
        shapes[index] = known;
      }
      return known;
    }

    private static Stream<Class<?>> records(Class<?> type) {
      return type.isSealed()
          ? Stream.of(type.getPermittedSubclasses()).flatMap(OfRecords::records)
          : Stream.of(type);
    }
  }

  private static final class Shape {
    final Field[] fields;
    final BinaryCodec[] codecs;
    final Constructor<?> constructor;

    Shape(Class<?> type) throws ReflectiveOperationException {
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
