package dev.gavel.driver.store;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable map, in its stored order, whose values are decoded on first use. */
final class LazyMap extends AbstractMap<Object, @Nullable Object> {
  private final Decoder decoder;
  private final Map<Object, Integer> nodes;

  LazyMap(Decoder decoder, Map<Object, Integer> nodes) {
    this.decoder = decoder;
    this.nodes = nodes;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Integer node = nodes.get(key);
    return node == null ? null : decoder.node(node);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return nodes.containsKey(key);
  }

  @Override
  public int size() {
    return nodes.size();
  }

  @Override
  public Set<Object> keySet() {
    return Collections.unmodifiableSet(nodes.keySet());
  }

  @Override
  public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
    Map<Object, @Nullable Object> all = new LinkedHashMap<>();
    for (Object key : nodes.keySet()) {
      all.put(key, get(key));
    }
    return Collections.unmodifiableMap(all).entrySet();
  }
}
