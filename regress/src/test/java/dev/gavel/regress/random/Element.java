package dev.gavel.regress.random;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Something that a random module instantiates.
 *
 * @param stages its methods, grouped so that what is done in a group may reach only later groups
 *     within a cycle. Each rule keeps to one group of each element, and all elements agree on which
 *     rules are the earlier ones, so that there is no combinational cycle
 */
record Element(Piece declaration, List<List<Call>> stages) {

  /**
   * A use of a method.
   *
   * @param template with an {@code @} for each argument
   * @param result null for an action that gives nothing
   * @param claim null for a value method; one rule cannot take two actions with the same claim
   * @param usesLeft for a method with few ports
   */
  record Call(
      String template,
      List<Type> arguments,
      @Nullable Type result,
      @Nullable String claim,
      AtomicInteger usesLeft) {

    static Call value(Type result, String template, Type... arguments) {
      return new Call(template, List.of(arguments), result, null, unlimited());
    }

    static Call action(String claim, String template, Type... arguments) {
      return new Call(template, List.of(arguments), null, claim, unlimited());
    }

    static Call actionValue(Type result, String claim, String template, Type... arguments) {
      return new Call(template, List.of(arguments), result, claim, unlimited());
    }

    Call limitedTo(int uses) {
      return new Call(template, arguments, result, claim, new AtomicInteger(uses));
    }

    private static AtomicInteger unlimited() {
      return new AtomicInteger(Integer.MAX_VALUE);
    }
  }
}
