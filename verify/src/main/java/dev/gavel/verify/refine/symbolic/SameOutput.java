package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import dev.gavel.verify.refine.machine.Print;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Builds a condition under which two moves print the same. It matches a field with fixed characters
 * or with a like field, so it misses unlike fields that happen to give the same text.
 */
final class SameOutput {
  private final List<Atom> left;
  private final List<Atom> right;
  private final Smt smt;
  private final Map<List<Integer>, BoolExpr> known = new HashMap<>();

  private sealed interface Atom {}

  /** The next {@code length} atoms count only if the condition holds. */
  private record Guard(BoolExpr condition, int length) implements Atom {}

  /** A character, or an ending. */
  private record Fixed(String text, boolean isEnding) implements Atom {}

  private record Number(Print.Field field, BitVecExpr value) implements Atom {}

  private SameOutput(List<Output> left, List<Output> right, Smt smt) {
    this.left = atoms(left);
    this.right = atoms(right);
    this.smt = smt;
  }

  static BoolExpr of(List<Output> left, List<Output> right, Smt smt) {
    return new SameOutput(left, right, smt).from(0, 0);
  }

  private static List<Atom> atoms(List<Output> outputs) {
    List<Atom> atoms = new ArrayList<>();
    int guard = 0;
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      if (i == 0 || !output.happens().equals(outputs.get(i - 1).happens())) {
        guard = atoms.size();
        atoms.add(new Guard(output.happens(), 0));
      }
      if (output.print() instanceof Print.Text fixed) {
        fixed.text().chars().forEach(letter -> atoms.add(new Fixed("" + (char) letter, false)));
      } else if (output.print() instanceof Print.Ending ending) {
        atoms.add(new Fixed(ending.why(), true));
      } else if (output.print() instanceof Print.Field field && output.value() != null) {
        atoms.add(new Number(field, output.value()));
      }
      atoms.set(guard, new Guard(output.happens(), atoms.size() - guard - 1));
    }
    return atoms;
  }

  /** That the atoms from these two places on are alike. */
  private BoolExpr from(int i, int j) {
    BoolExpr same = known.get(List.of(i, j));
    if (same == null) {
      smt.budget.checkTime();
      same = compare(i, j);
      known.put(List.of(i, j), same);
    }
    return same;
  }

  private BoolExpr compare(int i, int j) {
    if (i < left.size() && left.get(i) instanceof Guard guard) {
      return either(guard.condition, from(i + 1, j), from(i + 1 + guard.length, j));
    }
    if (j < right.size() && right.get(j) instanceof Guard guard) {
      return either(guard.condition, from(i, j + 1), from(i, j + 1 + guard.length));
    }
    if (i == left.size() || j == right.size()) {
      return i == left.size() && j == right.size() ? smt.yes : smt.no;
    }
    if (left.get(i) instanceof Number one && right.get(j) instanceof Number other) {
      return smt.and(alike(one, other), from(i + 1, j + 1));
    }
    if (left.get(i) instanceof Number number) {
      return spelt(number, right, j, end -> from(i + 1, end));
    }
    if (right.get(j) instanceof Number number) {
      return spelt(number, left, i, end -> from(end, j + 1));
    }
    return left.get(i).equals(right.get(j)) ? from(i + 1, j + 1) : smt.no;
  }

  /** That the number prints as some of the characters from {@code start} on, and then the rest. */
  private BoolExpr spelt(Number number, List<Atom> atoms, int start, IntFunction<BoolExpr> rest) {
    List<BoolExpr> ways = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int at = start;
        at < atoms.size() && atoms.get(at) instanceof Fixed fixed && !fixed.isEnding;
        at++) {
      BigInteger value = number.field.valueOf(text.append(fixed.text).toString());
      if (value != null) {
        ways.add(smt.and(smt.is(number.value, value), rest.apply(at + 1)));
      }
    }
    return smt.anyOf(ways);
  }

  private BoolExpr either(BoolExpr condition, BoolExpr ifTrue, BoolExpr ifFalse) {
    return (BoolExpr) smt.z3.mkITE(condition, ifTrue, ifFalse);
  }

  private BoolExpr alike(Number one, Number other) {
    int excess = one.value.getSortSize() - other.value.getSortSize();
    if (!one.field.format().equals(other.field.format())
        || one.field.isSigned() != other.field.isSigned()
        || (excess != 0 && !one.field.ignoresWidth())) {
      return smt.no;
    }
    return smt.z3.mkEq(
        smt.z3.mkZeroExt(Math.max(0, -excess), one.value),
        smt.z3.mkZeroExt(Math.max(0, excess), other.value));
  }
}
