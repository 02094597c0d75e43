package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.types.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An unknown value. It takes whatever form its use asks for, and then keeps to that. */
final class Opaque implements Value {
  /**
   * A choice between two unknown values, which is made for each form that is asked for.
   *
   * @param isCounted whether its multiplexer has been counted already
   */
  record Either(Selector selector, Opaque first, Opaque second, boolean isCounted) {}

  final Source source;
  final String name;
  final @Nullable Type type;
  final @Nullable Either either;
  final Map<Object, Value> forms = new HashMap<>();

  Opaque(Source source, String name, @Nullable Type type, @Nullable Either either) {
    this.source = source;
    this.name = name;
    this.type = type;
    this.either = either;
  }
}
