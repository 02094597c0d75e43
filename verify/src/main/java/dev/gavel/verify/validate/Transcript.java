package dev.gavel.verify.validate;

import dev.gavel.ir.rules.ValueType;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.ModuleInstance;
import dev.gavel.verify.simulate.Signal;
import dev.gavel.verify.simulate.SystemCall;
import dev.gavel.verify.tasks.Datum;
import dev.gavel.verify.tasks.Host;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Performs the Verilog's system tasks, and keeps those of the current cycle. The replay gets its
 * results from here, so that a file is written and a random number is drawn only once.
 */
final class Transcript implements SystemCall.Host {
  private static final Set<String> ENDINGS = Set.of("$finish", "$stop", "$fatal");

  private final Host host;
  private final Predicate<String> output;
  private final Set<String> synthesized;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<ModuleInstance> ended = new HashSet<>();
  private long cycle;
  private boolean hasCalls;
  private boolean isHeard = true;

  /** A call that a synthesized module has made, and what it got. */
  record Entry(int number, ModuleInstance caller, Host.Call call, BigInteger result) {}

  /** The tasks of other modules, which are the primitives' warnings, are performed but not kept. */
  Transcript(Host host, Predicate<String> output, Set<String> synthesized) {
    this.host = host;
    this.output = output;
    this.synthesized = synthesized;
  }

  void begin(long newCycle) {
    cycle = newCycle;
    entries.clear();
    hasCalls = false;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Whether the output still has a reader. */
  boolean isHeard() {
    return isHeard;
  }

  boolean hasCalls() {
    return hasCalls;
  }

  boolean hasEnded() {
    return !ended.isEmpty();
  }

  @Override
  public Bits perform(SystemCall call) {
    ModuleInstance caller = call.caller();
    boolean isKept = synthesized.contains(caller.module());
    BigInteger result = BigInteger.ZERO;
    if (ENDINGS.contains(call.name())) {
      ended.add(caller);
    } else if (isKept ? !ended.contains(caller) : !hasEnded()) {
      List<Datum> arguments = call.arguments().stream().map(Transcript::datum).toList();
      Host.Call task = new Host.Call(call.name(), arguments, caller.path(), cycle, call.span());
      StringBuilder printed = new StringBuilder();
      result = host.run(task, printed);
      isHeard &= output.test(printed.toString());
      hasCalls = true;
      if (isKept && !TaskCalls.readsTime(task)) {
        entries.add(new Entry(entries.size(), caller, task, result));
      }
    }
    return Bits.of(call.resultWidth(), result);
  }

  private static Datum datum(SystemCall.Argument argument) {
    if (argument.text() != null) {
      return new Datum.Text(argument.text());
    } else if (argument.real() != null) {
      return new Datum.Real(argument.real());
    }
    Bits bits = argument.bits();
    return new Datum.Bits(bits.width(), bits.ones(), bits.unknown(), argument.signed());
  }

  @Override
  public Map<BigInteger, BigInteger> load(String file, boolean isBinary, Signal memory, Span span) {
    BigInteger first = BigInteger.valueOf(memory.firstIndex());
    BigInteger last = first.add(BigInteger.valueOf(memory.size() - 1L));
    ValueType type = new ValueType.Bits(memory.width());
    return host.load(
        new Primitive.Memory(
            file, new ValueType.Bits(last.bitLength()), type, first, last, file, isBinary),
        span);
  }
}
