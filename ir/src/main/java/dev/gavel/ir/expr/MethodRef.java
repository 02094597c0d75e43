package dev.gavel.ir.expr;

import org.jspecify.annotations.Nullable;

/** One method of one instance, both by their flattened names. */
public record MethodRef(String instance, String method) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodRef that
        && instance.equals(that.instance)
        && method.equals(that.method);
  }

  /** A record's own hash collides badly on numbered names, and is slow to link in a cold JVM. */
  @Override
  public int hashCode() {
    return instance.hashCode() * 0x9E3779B1 + method.hashCode();
  }

  @Override
  public String toString() {
    return instance + "." + method;
  }
}
