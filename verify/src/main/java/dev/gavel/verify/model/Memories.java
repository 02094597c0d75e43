package dev.gavel.verify.model;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.verify.model.Primitive.Kind;
import dev.gavel.verify.model.Primitive.Memory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Register files and RAMs. */
final class Memories {
  private Memories() {}

  static Primitive registerFile(Parts parts) {
    Memory memory = words(parts, parts.number("lo"), parts.number("hi"));
    int addressWidth = memory.addressWidth();
    parts.output("D_OUT", memory.word(parts.input("ADDR", addressWidth), parts.exprs));
    parts.store(
        memory,
        parts.enable("WE"),
        parts.input("ADDR_IN", addressWidth),
        parts.input("D_IN", memory.type().width()));
    return parts.finish(Kind.REGISTER_FILE);
  }

  /** It answers at once: the latency is the compiler's to hide. */
  static Primitive pipelinedRam(Parts parts) {
    Exprs exprs = parts.exprs;
    Memory memory = words(parts, BigInteger.ZERO, BitVectors.ones(parts.size("addr_width")));
    Expr read = parts.input("RADDR", memory.addressWidth());
    Expr written = parts.input("WADDR", memory.addressWidth());
    Expr data = parts.input("WDATA", memory.type().width());
    Expr writes = parts.enable("WE");
    Expr bypasses = exprs.and(exprs.bool(parts.flag("write_first")), writes);
    parts.output(
        "RDATA",
        exprs.mux(exprs.and(bypasses, exprs.equal(read, written)), data, memory.word(read, exprs)));
    parts.store(memory, writes, written, data);
    return parts.finish(Kind.REGISTER_FILE);
  }

  private static Memory words(Parts parts, BigInteger first, BigInteger last) {
    return parts.memory(
        parts.size("addr_width"),
        parts.size("data_width"),
        first,
        last,
        parts.text("file"),
        parts.flag("binary"));
  }

  /** A port reads what it writes, but not what the other port writes in the same cycle. */
  static Primitive blockRam(Parts parts, String... ports) {
    Exprs exprs = parts.exprs;
    int width = parts.size("DATA_WIDTH");
    Memory memory =
        parts.memory(
            parts.size("ADDR_WIDTH"),
            width,
            BigInteger.ZERO,
            parts.number("MEMSIZE").subtract(BigInteger.ONE),
            parts.text("FILENAME"),
            parts.flag("BINARY"));
    UnaryOperator<Expr> latest = address -> memory.word(address, exprs);
    for (String port : ports) {
      Expr enable = parts.enable("EN" + port);
      Expr lanes = parts.input("WE" + port, Math.max(1, parts.size("WE_WIDTH")));
      Expr address = parts.input("ADDR" + port, memory.addressWidth());
      Expr data = parts.input("DI" + port, width);
      Expr read = parts.state("read" + port, width);
      Expr answer = merge(lanes, data, memory.word(address, exprs), exprs);
      parts.register(read, null, exprs.mux(enable, answer, read));
      Expr output = read;
      if (parts.flag("PIPELINED")) {
        output = parts.state("delayed" + port, width);
        parts.register(output, null, read);
      }
      parts.output("DO" + port, output);

      Expr writes = exprs.and(enable, exprs.not(exprs.hasValue(lanes, 0)));
      Expr stored = merge(lanes, data, latest.apply(address), exprs);
      parts.store(memory, writes, address, stored);
      UnaryOperator<Expr> before = latest;
      latest =
          other ->
              exprs.mux(
                  exprs.and(writes, exprs.equal(other, address)), stored, before.apply(other));
    }
    return parts.finish(Kind.BLOCK_RAM);
  }

  /** Takes each lane from {@code data} if its bit is set, and otherwise from {@code old}. */
  private static Expr merge(Expr lanes, Expr data, Expr old, Exprs exprs) {
    int size = data.width() / lanes.width();
    List<Expr> chunks = new ArrayList<>();
    for (int lane = lanes.width() - 1; lane >= 0; lane--) {
      int low = lane * size;
      chunks.add(
          exprs.mux(
              exprs.extract(lanes, lane, lane),
              exprs.extract(data, low + size - 1, low),
              exprs.extract(old, low + size - 1, low)));
    }
    return exprs.concat(chunks);
  }
}
