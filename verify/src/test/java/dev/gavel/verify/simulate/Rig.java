package dev.gavel.verify.simulate;

import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A simulation of the module {@code top} in some text, with a log of its system calls. */
final class Rig implements SystemCall.Host {
  final List<String> calls = new ArrayList<>();
  final Simulation simulation;

  Rig(String verilog) {
    simulation =
        new Simulation(new Sources().elaborate("top", Map.of("top", verilog), Map.of()), this);
  }

  /** Sets an input to binary digits, which may include x, and lets the design settle. */
  Rig set(String port, String digits) {
    simulation.drive(port, Bits.ofDigits(digits.length(), digits, 1));
    simulation.settle();
    return this;
  }

  Rig tick() {
    return set("clk", "0").set("clk", "1");
  }

  /** A signal's binary digits. */
  String get(String signal) {
    Bits bits = simulation.top().signal(signal).get();
    StringBuilder digits = new StringBuilder();
    for (int bit = bits.width() - 1; bit >= 0; bit--) {
      digits.append(bits.unknown().testBit(bit) ? 'x' : bits.ones().testBit(bit) ? '1' : '0');
    }
    return digits.toString();
  }

  /** A function gives the number of calls so far. */
  @Override
  public Bits perform(SystemCall call) {
    List<Object> arguments =
        call.arguments().stream()
            .map(it -> it.text() != null ? it.text() : (Object) it.bits())
            .toList();
    calls.add(call.caller().path() + call.name() + arguments);
    return Bits.of(call.resultWidth(), BigInteger.valueOf(calls.size()));
  }

  /** Every file has one word, 5, for the memory's second place. */
  @Override
  public Map<BigInteger, BigInteger> load(String file, boolean isBinary, Signal memory, Span span) {
    return Map.of(BigInteger.valueOf(memory.firstIndex() + 1), BigInteger.valueOf(5));
  }
}
