package dev.gavel.verify.refine.machine;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.RefinementFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.flat.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A relation between the states of two machines, written as a third. Its state named {@code impl_x}
 * or {@code spec_x} mirrors their {@code x}, and it holds when each of its methods is true for all
 * arguments or not ready. Its rules play no part.
 *
 * @param mirrors by the names of the state that the clauses read
 */
public record Relation(Machine machine, Map<String, Mirror> mirrors) {
  private static final String IMPL = "impl_";
  private static final String SPEC = "spec_";

  /** The register or memory with this index in one of the two machines. */
  public record Mirror(boolean isOfImpl, int place) {}

  /** Throws {@link CompileError} if the relation reads state that neither machine has. */
  public static Relation bind(Machine relation, Machine impl, Machine spec) {
    List<Expr> roots = new ArrayList<>();
    for (Move clause : relation.methods()) {
      if (!clause.isValueMethod() || clause.result() == null || clause.result().width() != 1) {
        throw RefinementFault.BAD_CLAUSE.error(clause.step().span(), clause.name());
      }
      roots.add(clause.enabled());
      roots.add(Objects.requireNonNull(clause.result()));
    }
    Map<String, Mirror> mirrors = new LinkedHashMap<>();
    for (Expr node : Nodes.under(roots)) {
      if (node.op() == Op.NET || node.op() == Op.FOREIGN) {
        mirrors.computeIfAbsent(node.name(), name -> mirror(relation, node, impl, spec));
      }
    }
    return new Relation(relation, mirrors);
  }

  public List<Move> clauses() {
    return machine.methods();
  }

  private static Mirror mirror(Machine relation, Expr read, Machine impl, Machine spec) {
    String name = Names.plain(read.name());
    Span span = spanOf(relation, read.name());
    if (!name.startsWith(IMPL) && !name.startsWith(SPEC)) {
      throw RefinementFault.BAD_MIRROR.error(
          span, name, "mirrors nothing, as its name starts with neither `impl_` nor `spec_`");
    }
    boolean isOfImpl = name.startsWith(IMPL);
    Machine target = isOfImpl ? impl : spec;
    String prefix = isOfImpl ? IMPL : SPEC;
    Map<String, String> names = new LinkedHashMap<>();
    target.places().keySet().forEach(other -> names.put(prefix + Names.plain(other), other));
    String found = names.get(name);
    if (found == null) {
      throw new CompileError(missing(span, name, target, List.copyOf(names.keySet())));
    }
    String wanted = shape(target, found);
    if (!shape(relation, read.name()).equals(wanted)) {
      throw RefinementFault.BAD_MIRROR.error(
          span,
          name,
          "is %s, but what it mirrors in `%s` is %s"
              .formatted(shape(relation, read.name()), target.name(), wanted));
    }
    return new Mirror(isOfImpl, target.place(found));
  }

  private static Diagnostic missing(Span span, String name, Machine target, List<String> names) {
    return RefinementFault.BAD_MIRROR
        .error(span, name, "mirrors no state of `" + target.name() + "`")
        .diagnostic()
        .withNote("it has " + Names.listed(names));
  }

  private static String shape(Machine machine, String name) {
    for (Machine.Memory memory : machine.memories()) {
      if (memory.name().equals(name)) {
        int width = memory.type().width();
        return "a memory of " + width + "-bit words at " + memory.addressWidth() + "-bit addresses";
      }
    }
    return "a register of width " + machine.typeOf(new Cell(name, null)).width();
  }

  private static Span spanOf(Machine relation, String stateName) {
    for (Element element : relation.design().elements()) {
      if (stateName.equals(element.name()) || stateName.startsWith(element.name() + ".")) {
        return element.instance().span();
      }
    }
    return relation.design().span();
  }
}
