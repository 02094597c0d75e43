package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.machine.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says which terms stand for what a machine leaves undefined. */
interface Chooser {
  /** One term for each of the choices of one step. */
  List<BitVecExpr> choose(List<Expr> choices);

  Words contents(Machine.Memory memory);

  /** Leaves everything free. */
  record Free(Smt smt) implements Chooser {
    @Override
    public List<BitVecExpr> choose(List<Expr> choices) {
      return choices.stream().map(choice -> smt.fresh(choice.width())).toList();
    }

    @Override
    public Words contents(Machine.Memory memory) {
      return Words.any(memory, smt);
    }
  }

  /**
   * Makes constants for a quantifier to bind. Z3 cannot quantify over arrays, so a small memory has
   * a constant for each word, and a large one is guessed.
   */
  final class Quantified implements Chooser {
    private static final int WIDEST_ADDRESS = 5;

    final List<BitVecExpr> made = new ArrayList<>();
    private final Chooser guess;
    private final Smt smt;

    Quantified(Chooser guess, Smt smt) {
      this.guess = guess;
      this.smt = smt;
    }

    @Override
    public List<BitVecExpr> choose(List<Expr> choices) {
      List<BitVecExpr> terms = new Free(smt).choose(choices);
      made.addAll(terms);
      return terms;
    }

    @Override
    public Words contents(Machine.Memory memory) {
      if (memory.addressWidth() > WIDEST_ADDRESS) {
        return guess.contents(memory);
      }
      Words words = Words.zeros(memory, smt);
      for (int address = 0; address < 1 << memory.addressWidth(); address++) {
        BitVecExpr word = smt.fresh(memory.type().width());
        made.add(word);
        words = words.write(smt.number(address, memory.addressWidth()), word, smt);
      }
      return words;
    }
  }

  /**
   * Makes the specification choose as the implementation did, as far as names and widths tell. Any
   * guess is sound, and a right one saves the solver a quantifier.
   */
  final class Guess implements Chooser {
    private final Smt smt;
    private final State impl;
    private final List<BitVecExpr> likely;
    private final Map<Expr, BitVecExpr> namesakes = new HashMap<>();

    /** For the answer to one step. */
    Guess(Attempt step, Smt smt) {
      this.smt = smt;
      this.impl = step.next();
      this.likely = new ArrayList<>(step.choices());
      if (step.result() != null) {
        likely.add(0, step.result());
      }
    }

    /** For the reset of {@code spec}, and the rules that follow it. */
    Guess(State impl, Machine spec, Smt smt) {
      this.smt = smt;
      this.impl = impl;
      this.likely = List.of();
      Namesakes inImpl = new Namesakes(impl);
      for (Machine.Register register : spec.registers()) {
        BitVecExpr term = inImpl.of(register);
        if (term != null) {
          namesakes.put(register.initial(), term);
        }
      }
    }

    @Override
    public List<BitVecExpr> choose(List<Expr> choices) {
      List<BitVecExpr> unused = new ArrayList<>(likely);
      List<BitVecExpr> terms = new ArrayList<>();
      for (Expr choice : choices) {
        BitVecExpr term =
            unused.stream()
                .filter(other -> other.getSortSize() == choice.width())
                .findFirst()
                .orElseGet(() -> smt.number(0, choice.width()));
        unused.remove(term);
        terms.add(namesakes.getOrDefault(choice, term));
      }
      return terms;
    }

    @Override
    public Words contents(Machine.Memory memory) {
      Words best = null;
      for (int i = 0; i < impl.memories().size(); i++) {
        Machine.Memory other = impl.machine().memories().get(i);
        if (other.addressWidth() == memory.addressWidth()
            && other.type().width() == memory.type().width()
            && (best == null || other.name().equals(memory.name()))) {
          best = impl.memories().get(i);
        }
      }
      return best != null ? best : Words.zeros(memory, smt);
    }
  }
}
