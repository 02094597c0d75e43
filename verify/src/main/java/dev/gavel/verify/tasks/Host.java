package dev.gavel.verify.tasks;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.model.Primitive;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** The world outside a design: it runs system tasks, and fills memories from files. */
public interface Host {
  /**
   * One call of a system task, in Verilog's terms.
   *
   * @param path the synthesized instances that hold the caller
   */
  record Call(String task, List<Datum> arguments, List<String> path, long cycle, Span span) {}

  /**
   * Runs any task but those that end the simulation. Returns its result, which the caller cuts to
   * size, and adds to {@code printed} what it writes to the standard output.
   */
  BigInteger run(Call call, StringBuilder printed);

  /** The words of a memory's file, by address; {@code span} is the memory's. */
  Map<BigInteger, BigInteger> load(Primitive.Memory memory, Span span);
}
