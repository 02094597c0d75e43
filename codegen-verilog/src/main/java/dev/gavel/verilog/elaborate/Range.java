package dev.gavel.verilog.elaborate;

/** A declared range {@code [left:right]}, which may run either way. */
public record Range(long left, long right) {
  public long size() {
    return Math.abs(left - right) + 1;
  }

  public boolean contains(long index) {
    return index >= Math.min(left, right) && index <= Math.max(left, right);
  }

  /** How far the index lies from the right end. */
  public long offset(long index) {
    return Math.abs(index - right);
  }
}
