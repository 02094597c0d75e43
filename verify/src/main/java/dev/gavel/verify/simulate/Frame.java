package dev.gavel.verify.simulate;

import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.verilog.elaborate.Range;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;

/** One instance while its code is being compiled: its storage, and what that code can call on. */
final class Frame {
  private static final int MOST_WORDS = 1 << 24;

  final Unit unit;
  final ModuleInstance instance;
  final Agenda agenda;
  final SystemCall.Host host;
  private final IdentityHashMap<Symbol, Signal> signals = new IdentityHashMap<>();

  Frame(Unit unit, List<String> path, Agenda agenda, SystemCall.Host host) {
    this.unit = unit;
    this.instance = new ModuleInstance(path, unit.name());
    this.agenda = agenda;
    this.host = host;
  }

  void alias(Symbol port, Signal net) {
    signals.put(port, net);
  }

  Signal signalOf(Symbol symbol) {
    return signals.computeIfAbsent(symbol, this::allocate);
  }

  private Signal allocate(Symbol symbol) {
    int width = symbol.type().width();
    if (symbol.type().real()) {
      throw ValidationFault.NOT_SIMULATED.error(symbol.span(), "a real variable or parameter");
    } else if (symbol.unpacked() > 1) {
      throw ValidationFault.NOT_SIMULATED.error(symbol.span(), "an array of several dimensions");
    } else if (symbol.isArray()) {
      Range range = symbol.dimensions().get(0);
      if (range.size() > MOST_WORDS) {
        throw ValidationFault.NOT_SIMULATED.error(
            symbol.span(), "a memory of more than " + MOST_WORDS + " words");
      }
      return new Signal(agenda, width, (int) range.size(), Math.min(range.left(), range.right()));
    }
    Signal signal = new Signal(agenda, width, 1, 0);
    BigInteger value = symbol.value();
    if (value != null) {
      signal.set(0, Bits.of(width, value));
    }
    return signal;
  }
}
