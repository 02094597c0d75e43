package dev.gavel.driver.store;

import dev.gavel.ir.diag.InternalCompilerError;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Encodes plain data (records, enums, collections, strings, numbers) as {@link Tag} describes. */
public final class Encoder {
  private final ByteArrayOutputStream pool = new ByteArrayOutputStream();
  private final List<Integer> offsets = new ArrayList<>();
  private final IdentityHashMap<@Nullable Object, Integer> visited = new IdentityHashMap<>();
  private final Map<ByteBuffer, Integer> byContent = new HashMap<>();
  private final Map<Class<?>, List<Method>> accessors = new HashMap<>();

  private Encoder() {}

  public static byte[] encode(Record root) {
    Encoder encoder = new Encoder();
    encoder.indexOf(root);
    ByteBuffer image = ByteBuffer.allocate(encoder.pool.size() + 4 * encoder.offsets.size() + 4);
    image.put(encoder.pool.toByteArray());
    for (int offset : encoder.offsets) {
      image.putInt(offset);
    }
    return image.putInt(encoder.offsets.size()).array();
  }

  private int indexOf(@Nullable Object value) {
    Integer known = visited.get(value);
    if (known != null) {
      return known;
    }
    ByteArrayOutputStream node = new ByteArrayOutputStream();
    write(value, node);
    byte[] bytes = node.toByteArray();
    Integer index = byContent.putIfAbsent(ByteBuffer.wrap(bytes), offsets.size());
    if (index == null) {
      index = offsets.size();
      offsets.add(pool.size());
      pool.writeBytes(bytes);
    }
    visited.put(value, index);
    return index;
  }

  private void write(@Nullable Object value, ByteArrayOutputStream node) {
    if (value instanceof Record record) {
      start(node, Tag.RECORD, indexOf(record.getClass().getName()));
      for (Method accessor : accessorsOf(record.getClass())) {
        number(node, indexOf(component(record, accessor)));
      }
    } else if (value instanceof Collection<?> items) {
      start(node, items instanceof Set ? Tag.SET : Tag.LIST, items.size());
      for (Object item : items) {
        number(node, indexOf(item));
      }
    } else if (value instanceof Map<?, ?> map) {
      start(node, Tag.MAP, map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        number(node, indexOf(entry.getKey()));
        number(node, indexOf(entry.getValue()));
      }
    } else if (value instanceof Enum<?> constant) {
      start(node, Tag.ENUM, indexOf(constant.getDeclaringClass().getName()));
      number(node, indexOf(constant.name()));
    } else {
      writeScalar(value, node);
    }
  }

  private static void writeScalar(@Nullable Object value, ByteArrayOutputStream node) {
    if (value == null) {
      start(node, Tag.NULL, 0);
    } else if (value instanceof String text) {
      start(node, Tag.STRING, text.length());
      for (int i = 0; i < text.length(); i++) {
        number(node, text.charAt(i));
      }
    } else if (value instanceof Integer integer) {
      start(node, Tag.INTEGER, Integer.toUnsignedLong(integer));
    } else if (value instanceof Boolean truth) {
      start(node, Tag.BOOLEAN, truth ? 1 : 0);
    } else if (value instanceof BigInteger big) {
      byte[] bytes = big.toByteArray();
      start(node, Tag.BIG_INTEGER, bytes.length);
      node.writeBytes(bytes);
    } else if (value instanceof Long wide) {
      start(node, Tag.LONG, wide);
    } else if (value instanceof Double real) {
      start(node, Tag.DOUBLE, Double.doubleToRawLongBits(real));
    } else if (value instanceof Character character) {
      start(node, Tag.CHARACTER, character.charValue());
    } else {
      throw new InternalCompilerError("cannot store a " + value.getClass().getName());
    }
  }

  private List<Method> accessorsOf(Class<?> type) {
    List<Method> methods = accessors.get(type);
    if (methods == null) {
      methods = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        component.getAccessor().setAccessible(true);
        methods.add(component.getAccessor());
      }
      accessors.put(type, methods);
    }
    return methods;
  }

  private static @Nullable Object component(Record record, Method accessor) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new InternalCompilerError("cannot read " + accessor, e);
    }
  }

  private static void start(ByteArrayOutputStream node, int tag, long first) {
    node.write(tag);
    number(node, first);
  }

  private static void number(ByteArrayOutputStream node, long value) {
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      node.write((int) (rest & 0x7F) | 0x80);
      rest >>>= 7;
    }
    node.write((int) rest);
  }
}
