package dev.gavel.driver.store;

import dev.gavel.ir.diag.InternalCompilerError;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decodes what {@link Encoder} wrote. The values of a map are decoded when they are first asked
 * for, which is how a design pays only for the definitions that it uses.
 */
public final class Decoder {
  private final byte[] image;
  private final ByteBuffer words;
  private final int offsetTable;
  private final @Nullable Object[] decoded;
  private final Map<String, Constructor<?>> constructors = new HashMap<>();

  private Decoder(byte[] image) {
    this.image = image;
    this.words = ByteBuffer.wrap(image);
    this.decoded = new Object[words.getInt(image.length - 4)];
    this.offsetTable = image.length - 4 - 4 * decoded.length;
  }

  /** Decodes an image that this build of the compiler wrote, and whose digest has been checked. */
  public static <T extends Record> T decode(byte[] image, Class<T> type) {
    Decoder decoder = new Decoder(image);
    return type.cast(decoder.required(decoder.decoded.length - 1));
  }

  synchronized @Nullable Object node(int index) {
    if (decoded[index] == null) {
      decoded[index] = read(new Cursor(words.getInt(offsetTable + 4 * index)));
    }
    return decoded[index];
  }

  private Object required(int index) {
    Object value = node(index);
    if (value == null) {
      throw new InternalCompilerError("a compiled package lacks a value");
    }
    return value;
  }

  private @Nullable Object read(Cursor at) {
    int tag = at.index();
    long first = at.number();
    int count = (int) first;
    return switch (tag) {
      case Tag.NULL -> null;
      case Tag.BOOLEAN -> first != 0;
      case Tag.INTEGER -> count;
      case Tag.LONG -> first;
      case Tag.DOUBLE -> Double.longBitsToDouble(first);
      case Tag.CHARACTER -> (char) count;
      case Tag.BIG_INTEGER -> new BigInteger(image, at.position, count);
      case Tag.STRING -> string(at, count);
      case Tag.LIST -> Collections.unmodifiableList(items(at, count));
      case Tag.SET -> Collections.unmodifiableSet(new LinkedHashSet<>(items(at, count)));
      case Tag.MAP -> map(at, count);
      case Tag.ENUM -> constant((String) required(count), (String) required(at.index()));
      case Tag.RECORD -> record((String) required(count), at);
      default -> throw new InternalCompilerError("unknown tag " + tag + " in a compiled package");
    };
  }

  private static String string(Cursor at, int length) {
    char[] characters = new char[length];
    for (int i = 0; i < length; i++) {
      characters[i] = (char) at.index();
    }
    return new String(characters);
  }

  private List<@Nullable Object> items(Cursor at, int count) {
    List<@Nullable Object> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(node(at.index()));
    }
    return items;
  }

  private LazyMap map(Cursor at, int count) {
    Map<Object, Integer> entries = new LinkedHashMap<>(2 * count);
    for (int i = 0; i < count; i++) {
      entries.put(required(at.index()), at.index());
    }
    return new LazyMap(this, entries);
  }

  private static Object constant(String className, String name) {
    for (Object constant : ownClass(className).getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw new InternalCompilerError(className + " has no constant " + name);
  }

  private Object record(String className, Cursor at) {
    try {
      Constructor<?> constructor = constructors.get(className);
      if (constructor == null) {
        constructor = canonicalConstructor(ownClass(className));
        constructors.put(className, constructor);
      }
      return constructor.newInstance(items(at, constructor.getParameterCount()).toArray());
    } catch (ReflectiveOperationException e) {
      throw new InternalCompilerError("cannot rebuild a " + className, e);
    }
  }

  private static Constructor<?> canonicalConstructor(Class<?> type) throws NoSuchMethodException {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      parameters[i] = components[i].getType();
    }
    Constructor<?> constructor = type.getDeclaredConstructor(parameters);
    constructor.setAccessible(true);
    return constructor;
  }

  /** A file may name nothing but the compiler's own records and enums. */
  private static Class<?> ownClass(String name) {
    try {
      Class<?> type = Class.forName(name, false, Decoder.class.getClassLoader());
      if (name.startsWith("dev.gavel.") && (type.isRecord() || type.isEnum())) {
        return type;
      }
      throw new InternalCompilerError("a compiled package names " + name);
    } catch (ClassNotFoundException e) {
      throw new InternalCompilerError("a compiled package names " + name, e);
    }
  }

  private final class Cursor {
    private int position;

    Cursor(int position) {
      this.position = position;
    }

    long number() {
      long value = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = image[position++];
        value |= (long) (next & 0x7F) << shift;
        if (next >= 0) {
          return value;
        }
      }
    }

    int index() {
      return (int) number();
    }
  }
}
