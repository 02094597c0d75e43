package dev.gavel.verify.simulate;

import dev.gavel.ir.source.Span;
import java.util.Set;

/** Combinational logic: a continuous assignment, a port connection or an {@code always @*}. */
final class Driver {
  static final int UNRANKED = -1;

  final Runnable body;
  final Set<Signal> reads;
  final Span span;

  /** Whether what it writes while it runs cannot start it again, as is so of a process. */
  final boolean isProcedural;

  /** Its place in an order in which, loops aside, it follows all that it depends on. */
  int rank = UNRANKED;

  Driver(Runnable body, Set<Signal> reads, Span span, boolean isProcedural) {
    this.body = body;
    this.reads = reads;
    this.span = span;
    this.isProcedural = isProcedural;
  }
}
