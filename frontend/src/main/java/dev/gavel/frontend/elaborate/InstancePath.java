package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.VerilogNames;

/**
 * The flattened name of a place in the hierarchy of inlined modules.
 *
 * @param prefix with which all names inside it start
 * @param iterations the counts of the loops entered since the last named level, as in {@code _2_0};
 *     they go after the next name
 */
record InstancePath(String prefix, String iterations) {
  static final InstancePath TOP = new InstancePath("", "");

  static boolean isHidden(String name) {
    return name.startsWith("_");
  }

  /** The path of the instance {@code name}, or of the element that a number stands for. */
  InstancePath below(String name) {
    String cleaned = VerilogNames.clean(name);
    if (isHidden(name) || cleaned.isEmpty()) {
      return this;
    } else if (Character.isDigit(cleaned.charAt(0))) {
      return prefix.isEmpty()
          ? inIteration(cleaned)
          : new InstancePath(prefix + "_" + cleaned, iterations);
    }
    return new InstancePath(
        VerilogNames.join(prefix, isIndexed(cleaned) ? cleaned : cleaned + iterations), "");
  }

  InstancePath inIteration(String count) {
    return new InstancePath(prefix, iterations + "_" + count);
  }

  /** The same path for the instance that comes after {@code earlier} others of its name. */
  InstancePath repeated(int earlier) {
    return earlier == 0 ? this : new InstancePath(prefix + "_" + earlier, iterations);
  }

  /** The name of a Verilog instance that is made here. */
  String instanceName() {
    return (prefix.isEmpty() ? "_unnamed_" : prefix) + iterations;
  }

  /** {@code v[i] <- ...} is named by its index, which tells iterations apart already. */
  private static boolean isIndexed(String name) {
    int start = name.length();
    while (start > 0 && Character.isDigit(name.charAt(start - 1))) {
      start--;
    }
    return start > 0 && start < name.length() && name.charAt(start - 1) == '_';
  }
}
