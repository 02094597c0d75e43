package dev.gavel.ir.expr;

/** One method of one instance, both by their flattened names. */
public record MethodRef(String instance, String method) {
  @Override
  public String toString() {
    return instance + "." + method;
  }
}
