package dev.gavel.verify.refine.machine;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Flatten;
import dev.gavel.verify.flat.Hierarchy;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.flat.Transition;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.tasks.Host;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Makes a {@link Machine} of a module. Whatever the language leaves open becomes a choice: {@code
 * ?}, {@code $random}, a division by zero, a word outside a memory, and the head of an empty FIFO.
 */
public final class BuildMachine {
  private final FlatDesign design;
  private final Exprs exprs;
  private final List<Machine.Register> registers = new ArrayList<>();
  private final List<Machine.Memory> memories = new ArrayList<>();
  private final Map<String, Integer> places = new LinkedHashMap<>();
  private final Map<String, Primitive.Memory> ranges = new HashMap<>();

  /** The variables that can be read while they hold nothing, with when they do hold something. */
  private final Map<Expr, Expr> heads = new HashMap<>();

  private final Map<Expr, Expr> opened = new HashMap<>();
  private final Map<Expr, Expr> origins = new HashMap<>();
  private final SplitPrints splitter;
  private Expr invariant;

  private BuildMachine(FlatDesign design) {
    this.design = design;
    this.exprs = design.exprs();
    this.splitter = new SplitPrints(exprs, this::open);
    this.invariant = exprs.bool(true);
  }

  /**
   * The modules must have been elaborated with {@link Exprs#keepingUndefined}.
   *
   * @param host loads the files of memories
   * @throws Unsupported for a part that has no meaning here
   */
  public static Machine run(Hierarchy hierarchy, Host host) {
    FlatDesign design;
    try {
      design = Flatten.run(hierarchy);
    } catch (CompileError noModel) {
      throw new Unsupported(noModel.diagnostic());
    }
    CheckElements.run(design);
    return new BuildMachine(design).build(host);
  }

  private Machine build(Host host) {
    design.elements().forEach(element -> addState(element, host));
    List<Expr> resetChoices = choicesIn(registers.stream().map(Machine.Register::initial).toList());
    List<Move> moves = design.steps().stream().map(this::move).toList();
    return new Machine(
        design, registers, memories, places, resetChoices, moves, invariant, origins);
  }

  private void addState(Element element, Host host) {
    Primitive primitive = element.primitive();
    for (Primitive.Variable variable : primitive.variables()) {
      Expr reset = element.isReset() ? variable.reset() : null;
      Expr initial = open(reset != null ? reset : variable.initial());
      places.put(variable.name(), registers.size());
      registers.add(
          new Machine.Register(variable.name(), variable.type(), initial, variable.isLive()));
      if (!variable.isLive().isTrue() && primitive.outputs().containsValue(variable.value())) {
        heads.put(variable.value(), variable.isLive());
      }
    }
    int slots = primitive.variables().size() - 1;
    if (primitive.kind() == Primitive.Kind.FIFO && slots > 0) {
      Expr count = primitive.variables().get(0).value();
      Expr overfull = exprs.binary(Op.LESS, exprs.constant(count.width(), slots), count);
      invariant = exprs.and(invariant, exprs.not(overfull));
    }
    for (Primitive.Memory memory : primitive.memories()) {
      Map<BigInteger, BigInteger> contents = new TreeMap<>();
      if (memory.file() != null) {
        contents.putAll(host.load(memory, element.instance().span()));
      }
      places.put(memory.name(), memories.size());
      ranges.put(memory.name(), memory);
      memories.add(
          new Machine.Memory(memory.name(), memory.addressWidth(), memory.type(), contents));
    }
  }

  private Move move(Step step) {
    Transition transition = Transition.of(design, step);
    Expr enabled = open(transition.enabled());
    List<Expr> roots = new ArrayList<>(List.of(enabled));
    Expr returned = transition.result();
    Expr result = returned == null || returned.width() == 0 ? null : open(returned);
    if (result != null) {
      roots.add(result);
    }
    List<Print> prints = prints(transition);
    for (Print print : prints) {
      roots.add(print.condition());
      if (print instanceof Print.Field field) {
        roots.add(field.value());
      }
    }
    List<Move.Update> updates = new ArrayList<>();
    for (Primitive.Variable variable : transition.updates()) {
      updates.add(new Move.Update(place(variable.name()), open(variable.next())));
      roots.add(open(variable.next()));
    }
    List<Move.Store> stores = new ArrayList<>();
    for (Primitive.Store store : transition.stores()) {
      Expr address = open(store.address());
      Expr enable = exprs.and(open(store.enable()), isInside(store.memory(), address));
      stores.add(new Move.Store(place(store.memory().name()), enable, address, open(store.data())));
      roots.addAll(List.of(enable, address, open(store.data())));
    }
    List<Expr> arguments =
        step.arguments().stream().map(Step.Value::expr).filter(leaf -> leaf.width() > 0).toList();
    return new Move(step, arguments, enabled, updates, stores, result, prints, choicesIn(roots));
  }

  private List<Print> prints(Transition transition) {
    List<Print> prints = new ArrayList<>();
    Expr goesOn = exprs.bool(true);
    for (Step.Task site : transition.tasks()) {
      SystemTask task = site.task();
      Expr happens = exprs.and(goesOn, open(exprs.allOf(site.conditions())));
      String name = task.name();
      if (name.startsWith("$display") || name.startsWith("$write")) {
        prints.addAll(splitter.split(task, happens));
      } else if (name.equals("$finish") || name.equals("$stop") || name.equals("$fatal")) {
        prints.add(new Print.Ending(happens, name));
        goesOn = exprs.and(goesOn, exprs.not(happens));
      } else if (!name.equals("$random") && !name.startsWith("$dump")) {
        throw Unsupported.at(task.span(), "`" + name + "`, which depends on more than the design");
      }
    }
    for (Primitive.Misuse misuse : transition.misuses()) {
      if (!exprs.and(transition.enabled(), misuse.condition()).isFalse()) {
        prints.add(new Print.Ending(open(misuse.condition()), misuse.message()));
      }
    }
    return prints;
  }

  /** Rewrites an expression of a {@link Transition} with a choice for each open value. */
  private Expr open(Expr expr) {
    Expr result = opened.get(expr);
    if (result == null) {
      if (expr.sort() != Sort.BITS) {
        throw Unsupported.at(design.span(), "a comparison of strings in `" + design.name() + "`");
      }
      List<Expr> operands = expr.operands().stream().map(this::open).toList();
      Expr isDefined =
          switch (expr.op()) {
            case TASK_RESULT -> exprs.bool(false);
            case NET -> heads.getOrDefault(expr, exprs.bool(true));
            case DIVIDE, REMAINDER -> exprs.not(exprs.hasValue(operands.get(1), 0));
            case FOREIGN ->
                isInside(Objects.requireNonNull(ranges.get(expr.name())), operands.get(0));
            default -> exprs.bool(true);
          };
      result = exprs.withOperands(expr, operands);
      if (!isDefined.isTrue()) {
        Expr choice = exprs.dontCare(expr.width());
        origins.put(choice, expr);
        result = exprs.mux(isDefined, result, choice);
      }
      opened.put(expr, result);
    }
    return result;
  }

  private Expr isInside(Primitive.Memory memory, Expr address) {
    int width = address.width();
    Expr first = exprs.constant(width, memory.first());
    Expr last = exprs.constant(width, memory.last().min(BitVectors.ones(width)));
    return exprs.not(
        exprs.or(exprs.binary(Op.LESS, address, first), exprs.binary(Op.LESS, last, address)));
  }

  private int place(String name) {
    return Objects.requireNonNull(places.get(name));
  }

  private static List<Expr> choicesIn(List<Expr> roots) {
    return Nodes.under(roots).stream().filter(node -> node.op() == Op.DONT_CARE).toList();
  }
}
