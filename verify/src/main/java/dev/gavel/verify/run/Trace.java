package dev.gavel.verify.run;

import dev.gavel.ir.rules.ValueType;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.interpret.ValuePrinter;
import dev.gavel.verify.model.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Tells the story of each cycle: who fired and what they printed, who did not, and what changed.
 */
public final class Trace implements Recorder {
  private static final int SHOWN_AT_EACH_END = 6;

  private final Machine machine;
  private final Consumer<String> out;

  /** The contents of each FIFO that has changed, as they were last shown. */
  private final Map<Integer, String> queues = new HashMap<>();

  public Trace(Machine machine, Consumer<String> out) {
    this.machine = machine;
    this.out = out;
  }

  @Override
  public boolean wantsReasons() {
    return true;
  }

  @Override
  public void rulesRan(long cycle, List<Outcome> outcomes) {
    out.accept("cycle " + cycle + "\n");
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Firing firing) {
        line("fires", firing.step().name());
        firing.text().lines().forEach(text -> line("", "| " + text));
        if (firing.ending() != null) {
          line("", firing.ending().task().name());
        }
      } else if (outcome instanceof Outcome.Alarm alarm) {
        line("fault", alarm.text().strip().replaceAll("\\s+", " "));
      } else {
        line("waits", outcome.step().name() + ": " + outcome);
      }
    }
  }

  @Override
  public void ticked(Tick tick) {
    Map<Integer, List<String>> changes = new TreeMap<>();
    for (Tick.Change change : tick.changes()) {
      Element element = change.element();
      boolean isFirst = !changes.containsKey(element.index());
      List<String> lines = changes.computeIfAbsent(element.index(), unused -> new ArrayList<>());
      if (element.primitive().kind() != Primitive.Kind.FIFO) {
        Primitive.Variable variable = change.variable();
        lines.add(describe(variable.name(), variable.type(), change.before(), change.after()));
      } else if (isFirst) {
        addQueue(element, lines);
      }
    }
    for (Tick.Write write : tick.writes()) {
      Primitive.Memory memory = write.memory();
      if (!write.before().equals(write.after())) {
        String name =
            memory.name() + "[" + ValuePrinter.print(memory.addressType(), write.address()) + "]";
        changes
            .computeIfAbsent(write.element().index(), unused -> new ArrayList<>())
            .add(describe(name, memory.type(), write.before(), write.after()));
      }
    }
    changes.values().forEach(lines -> lines.forEach(text -> line("state", text)));
    tick.misuses()
        .forEach(misuse -> line("fault", misuse.element().name() + ": " + misuse.message()));
  }

  private void addQueue(Element fifo, List<String> lines) {
    List<Primitive.Variable> variables = fifo.primitive().variables();
    List<String> elements = new ArrayList<>();
    int count = machine.state().get(variables.get(0)).intValue();
    for (int i = 1; i <= Math.min(count, SHOWN_AT_EACH_END); i++) {
      elements.add(slot(variables, i));
    }
    if (count > 2 * SHOWN_AT_EACH_END) {
      elements.add("(" + (count - 2 * SHOWN_AT_EACH_END) + " more)");
    }
    for (int i = Math.max(SHOWN_AT_EACH_END, count - SHOWN_AT_EACH_END) + 1; i <= count; i++) {
      elements.add(slot(variables, i));
    }
    String now = elements.toString();
    String before = queues.getOrDefault(fifo.index(), "[]");
    if (!now.equals(before)) {
      lines.add(fifo.name() + ": " + before + " -> " + now);
      queues.put(fifo.index(), now);
    }
  }

  /** A FIFO of elements without bits has only its count. */
  private String slot(List<Primitive.Variable> variables, int index) {
    return variables.size() == 1
        ? "?"
        : ValuePrinter.print(
            variables.get(index).type(), machine.state().get(variables.get(index)));
  }

  private static String describe(String name, ValueType type, BigInteger before, BigInteger after) {
    return name
        + ": "
        + ValuePrinter.print(type, before)
        + " -> "
        + ValuePrinter.print(type, after);
  }

  private void line(String label, String text) {
    out.accept("  %-5s  %s\n".formatted(label, text));
  }
}
