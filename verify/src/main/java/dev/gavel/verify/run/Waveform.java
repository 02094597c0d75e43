package dev.gavel.verify.run;

import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.tasks.StandardHost;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a value change dump of the clock, the firings, the variables and the wires. */
public final class Waveform implements Recorder {
  /** Of a FIFO. */
  private static final int MOST_SLOTS = 32;

  private static final int FIRST_CODE = '!';
  private static final int CODES = '~' - '!' + 1;

  private final Machine machine;
  private final Consumer<String> out;
  private final List<Signal> signals = new ArrayList<>();
  private final Folder top = new Folder();
  private final BitSet fired = new BitSet();
  private final Signal clock;
  private boolean isClockHigh;

  /** A null value is unknown. */
  private static final class Signal {
    final String code;
    final int width;
    final Supplier<@Nullable BigInteger> source;
    @Nullable BigInteger shown;
    boolean isShown;

    Signal(String code, int width, Supplier<@Nullable BigInteger> source) {
      this.code = code;
      this.width = width;
      this.source = source;
    }
  }

  private static final class Folder {
    final List<String> declarations = new ArrayList<>();
    final Map<String, Folder> folders = new LinkedHashMap<>();
  }

  public Waveform(Machine machine, Consumer<String> out) {
    this.machine = machine;
    this.out = out;
    FlatDesign design = machine.design();
    clock = declare("CLK", "wire", 1, () -> bit(isClockHigh));
    for (Step rule : design.rules()) {
      String folder = rule.path().isEmpty() ? "" : String.join(".", rule.path()) + ".";
      declare(folder + "WILL_FIRE_" + rule.signal(), "wire", 1, () -> bit(fired.get(rule.index())));
    }
    design.elements().forEach(this::declare);
    out.accept("$version Gavel $end\n$timescale 1ns $end\n");
    write(design.name(), top);
    out.accept("$enddefinitions $end\n");
  }

  private void declare(Element element) {
    Primitive primitive = element.primitive();
    for (Primitive.Variable variable :
        primitive.variables().stream().limit(1 + MOST_SLOTS).toList()) {
      declare(
          variable.name(),
          "reg",
          variable.value().width(),
          () ->
              machine.evaluate(variable.isLive()).signum() == 0
                  ? null
                  : machine.state().get(variable));
    }
    if (primitive.kind() == Primitive.Kind.WIRE) {
      Expr data = Objects.requireNonNull(primitive.outputs().get("WGET"));
      Expr isSet = Objects.requireNonNull(primitive.outputs().get("WHAS"));
      if (data.width() > 0) {
        declare(element.name(), "wire", data.width(), () -> machine.port(data));
      } else {
        declare(element.name(), "wire", 1, () -> machine.evaluate(isSet));
      }
    }
  }

  private Signal declare(
      String path, String kind, int width, Supplier<@Nullable BigInteger> source) {
    StringBuilder code = new StringBuilder();
    for (int rest = signals.size(); rest > 0 || code.isEmpty(); rest /= CODES) {
      code.append((char) (FIRST_CODE + rest % CODES));
    }
    String[] names = path.split("\\.", -1);
    Folder folder = top;
    for (int i = 0; i < names.length - 1; i++) {
      folder = folder.folders.computeIfAbsent(names[i], unused -> new Folder());
    }
    String name = word(names[names.length - 1]);
    folder.declarations.add("$var " + kind + " " + width + " " + code + " " + name + " $end\n");
    Signal signal = new Signal(code.toString(), width, source);
    signals.add(signal);
    return signal;
  }

  private void write(String name, Folder folder) {
    out.accept("$scope module " + word(name) + " $end\n");
    folder.declarations.forEach(out);
    folder.folders.forEach(this::write);
    out.accept("$upscope $end\n");
  }

  private static String word(String name) {
    return name.replaceAll("[^!-~]|^\\$", "_");
  }

  private static BigInteger bit(boolean isSet) {
    return isSet ? BigInteger.ONE : BigInteger.ZERO;
  }

  @Override
  public void rulesRan(long cycle, List<Outcome> outcomes) {
    fired.clear();
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Firing) {
        fired.set(outcome.step().index());
      }
    }
    risingEdge();
    out.accept("#" + StandardHost.timeOf(cycle) + "\n");
    isClockHigh = false;
    show(clock);
  }

  @Override
  public void ticked(Tick tick) {
    fired.clear();
  }

  /** Shows the state that the last cycle left. */
  public void finish() {
    risingEdge();
  }

  private void risingEdge() {
    out.accept("#" + machine.cycle() * StandardHost.PERIOD + "\n");
    isClockHigh = true;
    signals.forEach(this::show);
  }

  private void show(Signal signal) {
    BigInteger value = signal.source.get();
    if (!signal.isShown || !Objects.equals(value, signal.shown)) {
      signal.isShown = true;
      signal.shown = value;
      String digits = value == null ? "x" : value.toString(2);
      out.accept((signal.width == 1 ? digits : "b" + digits + " ") + signal.code + "\n");
    }
  }
}
