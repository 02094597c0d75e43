package dev.gavel.ir.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method as its callers see it.
 *
 * @param name the flattened path, such as {@code ins_0_put}
 * @param arguments one per argument, those of width 0 included
 * @param result null for an Action method
 * @param enable null for a value method and for one that must be enabled in every cycle
 * @param ready null for a method that is always ready
 * @param copies how many callers it can serve at once. With more than one, copy {@code i} (from 1)
 *     has {@code _i} after each port name; 0 means that any number share the one set of ports
 * @param clock the name of one of the module's clocks; null for {@code no_clock}
 * @param reset the name of one of the module's resets; null for {@code no_reset}
 */
public record MethodSignature(
    String name,
    Kind kind,
    List<Port> arguments,
    @Nullable Port result,
    @Nullable String enable,
    @Nullable String ready,
    int copies,
    @Nullable String clock,
    @Nullable String reset) {

  /** Whether a method acts, yields a value, or both. */
  public enum Kind {
    VALUE,
    ACTION,
    ACTION_VALUE
  }

  /** The same method with this clock and reset. */
  public MethodSignature in(@Nullable String clockName, @Nullable String resetName) {
    return new MethodSignature(
        name, kind, arguments, result, enable, ready, copies, clockName, resetName);
  }

  public boolean acts() {
    return kind != Kind.VALUE;
  }

  public boolean isAlwaysEnabled() {
    return acts() && enable == null;
  }
}
