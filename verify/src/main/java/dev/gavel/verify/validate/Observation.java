package dev.gavel.verify.validate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.rules.ValueType;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.interpret.ValuePrinter;
import dev.gavel.verify.simulate.Bits;
import java.math.BigInteger;
import java.util.function.Supplier;

/**
 * One value as the Verilog has it, and as a replay has it.
 *
 * @param subject equal, in all replays of a cycle, for the same value
 * @param difference the error to report if the two must agree and do not
 */
record Observation(
    Object subject, Bits verilog, BigInteger rules, Supplier<CompileError> difference) {

  /** An observation of something that the source declares, with which it is then identified. */
  static Observation of(
      Object subject,
      Bits verilog,
      BigInteger rules,
      String when,
      String what,
      ValueType type,
      Span span) {
    return new Observation(
        subject,
        verilog,
        rules,
        () ->
            ValidationFault.VALUE_DIFFERS.error(
                span,
                when,
                what,
                verilog.isKnown() ? ValuePrinter.print(type, verilog.ones()) : verilog,
                ValuePrinter.print(type, rules)));
  }

  /** The bits that differ, or that the Verilog does not know. */
  BigInteger disputed() {
    return verilog.ones().xor(rules).or(verilog.unknown());
  }
}
