package dev.gavel.frontend.eval;

import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the evaluator leaves to the elaborator: modules, rules, clocks and resets. */
public interface Host extends Primitives {
  /** An expression of an {@code import "BVI"}, with its ground type. */
  record Operand(Thunk value, Type type, Span span) {}

  /**
   * Returns what stands for one of the user's definitions if that is compiled on its own, as a
   * synthesized module or a noinline function is; otherwise null.
   */
  @Nullable Value separatelySynthesized(Evaluator evaluator, QualifiedName definition);

  /** Returns the {@code Module#(interfaceType)} that an {@code import "BVI"} stands for. */
  Value importVerilog(Evaluator evaluator, VerilogImport<Operand> module, Type interfaceType);

  /**
   * Returns a {@code Module} that calls {@code effect} each time it runs, and yields its result.
   */
  Value moduleEffect(Supplier<Thunk> effect);
}
