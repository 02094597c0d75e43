package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Relation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The user's relation, applied to two states. */
final class Clauses {
  /** A clause with no more bits of arguments is written out, which spares Z3 a quantifier. */
  private static final int WIDEST_EXPANDED = 6;

  private final Relation relation;
  private final Smt smt;
  private final State mirrored;
  private final BoolExpr invariants;

  /** A clause at some arguments. */
  record Sample(Move clause, List<BitVecExpr> arguments, BoolExpr holds) {
    String describe(Model model) {
      String values =
          Smt.valuesOf(arguments, model).stream()
              .map(BigInteger::toString)
              .collect(Collectors.joining(", ", "(", ")"));
      return "`" + clause.name() + (arguments.isEmpty() ? "" : values) + "`";
    }
  }

  Clauses(Relation relation, State impl, State spec, Smt smt) {
    this.relation = relation;
    this.smt = smt;
    this.mirrored = mirror(relation, impl, spec, smt);
    this.invariants = smt.and(invariant(impl, smt), invariant(spec, smt));
  }

  private static BoolExpr invariant(State state, Smt smt) {
    return new Encoder(state, smt).bool(state.machine().invariant());
  }

  /** State that no clause reads is zero. */
  private static State mirror(Relation relation, State impl, State spec, Smt smt) {
    List<BitVecExpr> registers = new ArrayList<>();
    for (Machine.Register register : relation.machine().registers()) {
      Relation.Mirror mirror = relation.mirrors().get(register.name());
      registers.add(
          mirror == null
              ? smt.number(0, register.type().width())
              : (mirror.isOfImpl() ? impl : spec).registers().get(mirror.place()));
    }
    List<Words> memories = new ArrayList<>();
    for (Machine.Memory memory : relation.machine().memories()) {
      Relation.Mirror mirror = relation.mirrors().get(memory.name());
      memories.add(
          mirror == null
              ? Words.zeros(memory, smt)
              : (mirror.isOfImpl() ? impl : spec).memories().get(mirror.place()));
    }
    return new State(relation.machine(), registers, memories);
  }

  /** What the primitives keep true, which is part of every relation. */
  BoolExpr invariants() {
    return invariants;
  }

  /** That the relation holds. */
  BoolExpr hold() {
    List<BoolExpr> all = new ArrayList<>(List.of(invariants));
    for (Move clause : relation.clauses()) {
      int width = clause.arguments().stream().mapToInt(Expr::width).sum();
      if (width > WIDEST_EXPANDED) {
        Sample sample = sample(clause);
        all.add(smt.forAll(sample.arguments, sample.holds));
      } else {
        for (int packed = 0; packed < 1 << width; packed++) {
          all.add(at(clause, smt.unpack(packed, clause.arguments())));
        }
      }
    }
    return smt.allOf(all);
  }

  /** Each clause at fresh arguments: the relation fails if and only if one of these can. */
  List<Sample> samples() {
    return relation.clauses().stream().map(this::sample).toList();
  }

  private Sample sample(Move clause) {
    List<BitVecExpr> arguments = new Chooser.Free(smt).choose(clause.arguments());
    return new Sample(clause, arguments, at(clause, arguments));
  }

  /** An undefined value reads as zero, since a relation must mean the same at every step. */
  private BoolExpr at(Move clause, List<BitVecExpr> arguments) {
    Encoder encoder =
        new Encoder(mirrored, smt)
            .with(clause.arguments(), arguments)
            .with(clause.choices(), smt.unpack(0, clause.choices()));
    return smt.or(
        smt.not(encoder.bool(clause.enabled())),
        encoder.bool(Objects.requireNonNull(clause.result())));
  }
}
