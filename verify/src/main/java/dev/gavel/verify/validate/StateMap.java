package dev.gavel.verify.validate;

import dev.gavel.ir.netlist.Placement;
import dev.gavel.ir.rules.Instance;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.ModuleInstance;
import dev.gavel.verify.simulate.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds in the simulated Verilog each variable and memory of the interpreter. */
final class StateMap {
  /** A variable, and where the Verilog has it. */
  record Variable(Element element, Primitive.Variable model, Location location) {}

  /** A memory, and one of the Verilog's copies of it, which starts at word {@code base}. */
  record Memory(Element element, Primitive.Memory model, Signal words, int base) {
    int size() {
      return model.last().subtract(model.first()).intValue() + 1;
    }

    BigInteger address(int index) {
      return model.first().add(BigInteger.valueOf(index));
    }

    Location at(int index) {
      return new Location.Part(words, base + index, model.type().width());
    }
  }

  final List<Variable> variables = new ArrayList<>();
  final List<Memory> memories = new ArrayList<>();

  /** What may hold anything but can still be read, so that the rules get the Verilog's value. */
  final List<Variable> arbitrary = new ArrayList<>();

  /** The elements that the Verilog does not hold, such as a composed memory that nothing reads. */
  final List<Element> hidden = new ArrayList<>();

  StateMap(FlatDesign design, ModuleView top) {
    for (Element element : design.elements()) {
      Primitive primitive = element.primitive();
      boolean hasState = !primitive.variables().isEmpty() || hasWords(primitive);
      if (hasState && !find(element, top.below(element.path()))) {
        hidden.add(element);
      }
    }
  }

  private static boolean hasWords(Primitive primitive) {
    return primitive.memories().stream().anyMatch(memory -> memory.type().width() > 0);
  }

  private boolean find(Element element, ModuleView view) {
    return switch (element.primitive().kind()) {
      case FIFO -> findQueue(element, view);
      case REGISTER_FILE, BLOCK_RAM -> findMemory(element, view);
      case RANDOMIZER -> findRandomizer(element, view);
      default -> findRegister(element, view);
    };
  }

  private boolean findRandomizer(Element element, ModuleView view) {
    ModuleInstance cell = view.cell(element.instance().name());
    if (cell != null) {
      Location location = new Location.Word(QueueLayout.signal(cell, "OUT"), 0);
      arbitrary.add(new Variable(element, element.primitive().variables().get(0), location));
    }
    return cell != null;
  }

  private boolean findRegister(Element element, ModuleView view) {
    Instance instance = element.instance();
    Primitive.Variable variable = element.primitive().variables().get(0);
    ModuleInstance counter = view.cell(instance.name());
    Signal signal = counter != null ? counter.signal("Q_OUT") : view.register(instance, "");
    Location location =
        signal != null
            ? new Location.Word(signal, 0)
            : resultRegister(instance, variable.value().width(), view);
    if (location != null) {
      variables.add(new Variable(element, variable, location));
    }
    return location != null;
  }

  /** A register that a pipelined unit writes has no value while a result is on its way to it. */
  private static @Nullable Location resultRegister(Instance instance, int width, ModuleView view) {
    List<Signal> scoreboards = new ArrayList<>();
    for (Signal due = view.register(instance, "$DUE");
        due != null;
        due = view.register(instance, "$DUE_" + (scoreboards.size() + 1))) {
      scoreboards.add(due);
    }
    if (scoreboards.isEmpty()) {
      return null;
    }
    Supplier<Bits> seen = view.reader(instance.name(), width);
    return () ->
        scoreboards.stream().anyMatch(due -> due.get().slice(0, due.width() - 1).isTrue())
            ? null
            : seen.get();
  }

  private boolean findQueue(Element element, ModuleView view) {
    QueueLayout layout = QueueLayout.of(element.instance(), view);
    if (layout == null) {
      return false;
    }
    List<Primitive.Variable> models = element.primitive().variables();
    variables.add(
        new Variable(element, models.get(0), layout.countAt(models.get(0).value().width())));
    for (int slot = 0; slot + 1 < models.size(); slot++) {
      variables.add(new Variable(element, models.get(slot + 1), layout.elementAt(slot)));
    }
    if (models.size() > 1) {
      arbitrary.add(new Variable(element, models.get(1), layout.staleHead()));
    }
    return true;
  }

  /** A memory may have been copied for more read ports, or packed with others into a larger one. */
  private boolean findMemory(Element element, ModuleView view) {
    Primitive.Memory model = element.primitive().memories().get(0);

    int before = memories.size();
    for (Placement placement : view.placementsOf(element.instance())) {
      ModuleInstance cell = view.cell(placement.cell());
      if (cell != null) {
        memories.add(
            new Memory(element, model, QueueLayout.signal(cell, "words"), (int) placement.base()));
      }
    }
    for (ModuleInstance cell : view.cells(element.instance(), "|\\$words(_\\d+)?")) {
      for (String name : List.of("arr", "RAM")) {
        Signal words = cell.signal(name);
        if (words != null) {
          memories.add(new Memory(element, model, words, 0));
        }
      }
      for (Primitive.Variable output : element.primitive().variables()) {
        String part = output.name().substring(element.name().length() + 1);
        String name = part.replace("A", "_a").replace("B", "_b");
        variables.add(
            new Variable(element, output, new Location.Word(QueueLayout.signal(cell, name), 0)));
      }
    }
    return memories.size() > before;
  }
}
