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
import org.jspecify.annotations.Nullable;

/** A relation, applied to two states. Without one of the user's, namesakes must be equal. */
final class Clauses {
  /** A clause with no more bits of arguments is written out, which spares Z3 a quantifier. */
  private static final int WIDEST_EXPANDED = 6;

  private final List<Move> clauses;
  private final Smt smt;
  private final State mirrored;
  private final BoolExpr unwritten;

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

  Clauses(@Nullable Relation relation, State impl, State spec, Smt smt) {
    this.clauses = relation == null ? List.of() : relation.clauses();
    this.smt = smt;
    this.mirrored = relation == null ? impl : mirror(relation, impl, spec, smt);
    BoolExpr alike = relation == null ? new Namesakes(impl).agreeWith(spec, smt) : smt.yes;
    this.unwritten = smt.and(invariant(impl, smt), invariant(spec, smt), alike);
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

  /** The part that no clause states, such as what the primitives keep true. */
  BoolExpr unwritten() {
    return unwritten;
  }

  /** That the relation holds. */
  BoolExpr hold() {
    List<BoolExpr> all = new ArrayList<>(List.of(unwritten));
    for (Move clause : clauses) {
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
    return clauses.stream().map(this::sample).toList();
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
