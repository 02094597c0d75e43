package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BitVecNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.LimitReached;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One Z3 context, within a budget. */
final class Smt implements AutoCloseable {
  final Context z3 = new Context();
  final BoolExpr yes = z3.mkTrue();
  final BoolExpr no = z3.mkFalse();
  final Budget budget;
  private int names;

  Smt(Budget budget) {
    this.budget = budget;
  }

  /** Runs an engine in a context of its own. */
  static Finding run(Budget budget, Function<Smt, Finding> engine) {
    try (Smt smt = new Smt(budget)) {
      return engine.apply(smt);
    } catch (LimitReached limit) {
      return new Finding.Undecided(limit.why(), 0);
    } catch (Z3Exception failure) {
      return new Finding.Undecided("Z3 failed: " + failure.getMessage(), 0);
    }
  }

  /** A name that no other constant has. */
  String freshName() {
    return "v" + names++;
  }

  BitVecExpr fresh(int width) {
    return z3.mkBVConst(freshName(), width);
  }

  BitVecExpr number(BigInteger value, int width) {
    return z3.mkBV(value.toString(), width);
  }

  BitVecExpr number(int value, int width) {
    return z3.mkBV(value, width);
  }

  /** Shares the bits of a small number out among constants as wide as the leaves. */
  List<BitVecExpr> unpack(int packed, List<Expr> leaves) {
    List<BitVecExpr> values = new ArrayList<>();
    BigInteger rest = BigInteger.valueOf(packed);
    for (Expr leaf : leaves) {
      values.add(number(BitVectors.truncate(rest, leaf.width()), leaf.width()));
      rest = rest.shiftRight(leaf.width());
    }
    return values;
  }

  BoolExpr not(BoolExpr condition) {
    return z3.mkNot(condition);
  }

  BoolExpr and(BoolExpr... conditions) {
    return z3.mkAnd(conditions);
  }

  BoolExpr or(BoolExpr... conditions) {
    return z3.mkOr(conditions);
  }

  BoolExpr allOf(List<BoolExpr> conditions) {
    return conditions.isEmpty() ? yes : and(conditions.toArray(BoolExpr[]::new));
  }

  BoolExpr anyOf(List<BoolExpr> conditions) {
    return conditions.isEmpty() ? no : or(conditions.toArray(BoolExpr[]::new));
  }

  BoolExpr is(BitVecExpr term, BigInteger value) {
    return z3.mkEq(term, number(value, term.getSortSize()));
  }

  BitVecExpr choose(BoolExpr condition, BitVecExpr ifTrue, BitVecExpr ifFalse) {
    return ifTrue.equals(ifFalse) ? ifTrue : (BitVecExpr) z3.mkITE(condition, ifTrue, ifFalse);
  }

  BoolExpr forAll(List<BitVecExpr> variables, BoolExpr body) {
    return variables.isEmpty()
        ? body
        : z3.mkForall(variables.toArray(BitVecExpr[]::new), body, 1, null, null, null, null);
  }

  /** Returns null if the conditions cannot all hold. */
  @Nullable Model solve(List<BoolExpr> conditions) {
    Solver solver = z3.mkSolver();
    solver.add(conditions.toArray(BoolExpr[]::new));
    return solve(solver);
  }

  @Nullable Model solve(Solver solver) {
    budget.checkTime();
    Params limits = z3.mkParams();
    limits.add("timeout", (int) Math.min(Integer.MAX_VALUE, budget.millisecondsLeft() + 1));
    solver.setParameters(limits);
    Status status = solver.check();
    if (status == Status.UNKNOWN) {
      budget.checkTime();
      String reason = solver.getReasonUnknown();
      throw reason.contains("timeout") || reason.contains("canceled")
          ? Budget.outOfTime()
          : new LimitReached("Z3 gave up: " + reason);
    }
    return status == Status.SATISFIABLE ? solver.getModel() : null;
  }

  static BigInteger valueOf(BitVecExpr term, Model model) {
    if (model.eval(term, true) instanceof BitVecNum number) {
      return number.getBigInteger();
    }
    throw new LimitReached("Z3 gave an answer that has no plain values");
  }

  static List<BigInteger> valuesOf(List<BitVecExpr> terms, Model model) {
    return terms.stream().map(term -> valueOf(term, model)).toList();
  }

  static boolean holds(BoolExpr condition, Model model) {
    return model.eval(condition, true).isTrue();
  }

  @Override
  public void close() {
    z3.close();
  }
}
