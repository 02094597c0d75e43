package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.Relation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One RAM or multiplier of the circuit. The scheduler sees it as having an action method for each
 * distinct operation, so that equal operations share the port and different ones conflict, and one
 * for writing each member.
 *
 * @param members the units that it stands for; RAMs lie in it in this order, the largest first
 * @param operations those of its members' that it performs: another copy may perform the rest
 */
record PhysicalUnit(String name, List<Unit> members, List<Expr> operations) {
  PhysicalUnit {
    List<Unit> sorted = new ArrayList<>(members);
    // That order leaves every member aligned, so that its base address needs no adder.
    sorted.sort(Comparator.comparingInt(unit -> unit.isMemory() ? -unit.addressWidth() : 0));
    members = List.copyOf(sorted);
  }

  /** A member, for the properties that all share. */
  Unit model() {
    return members.get(0);
  }

  int width() {
    return members.stream().mapToInt(Unit::width).max().orElseThrow();
  }

  long depth() {
    return members.stream().mapToLong(unit -> 1L << unit.addressWidth()).sum();
  }

  int addressWidth() {
    return Long.SIZE - Long.numberOfLeadingZeros(depth() - 1);
  }

  MethodRef request(Expr operation) {
    String verb = model().isMemory() ? "read" : "times";
    int index = operations.indexOf(operation);
    return new MethodRef(name, operations.size() == 1 ? verb : verb + "_" + (index + 1));
  }

  MethodRef write(Unit member) {
    return new MethodRef(name, members.size() == 1 ? "write" : "write_" + member.name());
  }

  /** Adapts the arguments of a call on {@code member} to this unit. */
  List<Expr> adapt(Exprs exprs, Unit member, List<Expr> arguments) {
    List<Expr> adapted = new ArrayList<>();
    for (Expr argument : arguments) {
      boolean isAddress = member.isMemory() && adapted.isEmpty();
      adapted.add(isAddress ? relocate(exprs, member, argument) : exprs.resize(argument, width()));
    }
    return List.copyOf(adapted);
  }

  private Expr relocate(Exprs exprs, Unit member, Expr address) {
    return exprs.concat(
        exprs.constant(addressWidth() - address.width(), baseOf(member) >> address.width()),
        address);
  }

  /** The address of a member's first word. */
  long baseOf(Unit member) {
    long base = 0;
    for (Unit earlier : members.subList(0, members.indexOf(member))) {
      base += 1L << earlier.addressWidth();
    }
    return base;
  }

  static String enablePort(MethodRef method) {
    return "EN_" + method.method();
  }

  static String argumentPort(MethodRef method, int index) {
    return method.method() + "_" + (index + 1);
  }

  List<MethodRef> requests() {
    return operations.stream().map(this::request).toList();
  }

  List<MethodRef> writes() {
    return model().isMemory() ? members.stream().map(this::write).toList() : List.of();
  }

  /** Returns the instance to schedule; with {@code freePorts}, as if operations never competed. */
  Instance toInstance(Exprs exprs, boolean freePorts) {
    Instance original = model().instance();
    ModuleSignature like = original.signature();
    String clock = like.methods().get(0).clock();
    List<MethodSignature> methods = new ArrayList<>();
    for (MethodRef request : requests()) {
      List<Integer> widths =
          model().isMemory() ? List.of(addressWidth()) : List.of(width(), width());
      methods.add(action(request, widths, 0, clock));
    }
    for (MethodRef write : writes()) {
      methods.add(action(write, List.of(addressWidth(), width()), 1, clock));
    }
    Map<String, Expr> values = new LinkedHashMap<>(original.parameters());
    List<Parameter> parameters = new ArrayList<>(like.parameters());
    values.put(model().isMemory() ? "data_width" : "width", exprs.constant(Integer.SIZE, width()));
    if (model().isMemory() && members.size() > 1) {
      values.put("addr_width", exprs.constant(Integer.SIZE, addressWidth()));
      values.put("depth", exprs.constant(Integer.SIZE, depth()));
      parameters.add(new Parameter("depth", Sort.BITS, Integer.SIZE));
    }
    ModuleSignature signature =
        new ModuleSignature(
            like.name(),
            like.origin(),
            parameters,
            like.inputs(),
            like.clocks(),
            like.resets(),
            methods,
            conflicts(freePorts),
            List.of(),
            Set.of(),
            List.of(),
            List.of(),
            Set.of());
    return new Instance(
        name,
        original.span(),
        signature,
        values,
        original.inputs(),
        original.clocks(),
        original.resets(),
        original.comments());
  }

  private static MethodSignature action(
      MethodRef method, List<Integer> widths, int copies, @Nullable String clock) {
    List<Port> ports = new ArrayList<>();
    for (int width : widths) {
      ports.add(new Port(argumentPort(method, ports.size()), width));
    }
    return new MethodSignature(
        method.method(),
        MethodSignature.Kind.ACTION,
        ports,
        null,
        enablePort(method),
        null,
        copies,
        clock,
        null);
  }

  private ConflictTable conflicts(boolean freePorts) {
    Map<ConflictTable.Pair, Relation> relations = new LinkedHashMap<>();
    List<MethodRef> requests = requests();
    List<MethodRef> writes = writes();
    for (int i = 0; i < requests.size(); i++) {
      for (MethodRef other : freePorts ? List.<MethodRef>of() : requests.subList(0, i)) {
        relations.put(pair(other, requests.get(i)), Relation.CONFLICT);
      }
      for (int member = 0; member < writes.size(); member++) {
        if (model().hasOnePort()) {
          relations.put(pair(requests.get(i), writes.get(member)), Relation.CONFLICT);
        } else if (operations.get(i).method().instance().equals(members.get(member).name())) {
          relations.put(pair(requests.get(i), writes.get(member)), model().readToWrite());
        }
      }
    }
    for (int i = 0; i < writes.size(); i++) {
      for (MethodRef other : writes.subList(0, i + 1)) {
        relations.put(pair(other, writes.get(i)), Relation.CONFLICT);
      }
    }
    return new ConflictTable(relations, Set.of(), Set.of());
  }

  private static ConflictTable.Pair pair(MethodRef first, MethodRef second) {
    return new ConflictTable.Pair(first.method(), second.method());
  }
}
