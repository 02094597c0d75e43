package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Trace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** All the runs of the implementation that have some number of steps. */
final class Unrolling {
  /** Bounds the effort that goes into making a run easy to read. */
  private static final int MOST_SIMPLIFICATIONS = 200;

  private final Machine machine;
  private final Smt smt;
  private final State start;
  private final List<Frame> frames = new ArrayList<>();
  private State end;

  /** One step: each move as it would be, and whether it is the one taken. */
  record Frame(List<Attempt> attempts, List<BoolExpr> taken, BoolExpr isLegal, BoolExpr ends) {
    BoolExpr takes(Move move) {
      return taken.get(move.index());
    }

    Attempt takenIn(Model model) {
      return attempts.stream()
          .filter(attempt -> Smt.holds(takes(attempt.move()), model))
          .findFirst()
          .orElseThrow();
    }
  }

  Unrolling(Machine machine, Smt smt) {
    this.machine = machine;
    this.smt = smt;
    this.start = State.afterReset(machine, new Chooser.Free(smt), smt);
    this.end = start;
  }

  State start() {
    return start;
  }

  List<Frame> frames() {
    return frames;
  }

  void extend() {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(machine.moves().size() | 1);
    BitVecExpr selector = smt.fresh(width);
    List<Attempt> attempts = new ArrayList<>();
    List<BoolExpr> taken = new ArrayList<>();
    List<BoolExpr> legal = new ArrayList<>();
    List<BoolExpr> ends = new ArrayList<>();
    State next = end;
    for (Move move : machine.moves()) {
      Attempt attempt = Attempt.free(move, end, smt);
      BoolExpr isTaken = smt.is(selector, BigInteger.valueOf(move.index()));
      attempts.add(attempt);
      taken.add(isTaken);
      legal.add(smt.and(isTaken, attempt.enabled()));
      ends.add(smt.and(isTaken, attempt.ends(smt)));
      next = attempt.next().when(isTaken, next, smt);
    }
    BoolExpr goesOn = frames.isEmpty() ? smt.yes : smt.not(frames.get(frames.size() - 1).ends);
    frames.add(new Frame(attempts, taken, smt.and(goesOn, smt.anyOf(legal)), smt.anyOf(ends)));
    end = next;
  }

  /** That the first {@code length} frames are a run. */
  BoolExpr isRun(int length) {
    return smt.allOf(frames.subList(0, length).stream().map(Frame::isLegal).toList());
  }

  Trace trace(Model model) {
    List<Trace.Firing> firings = new ArrayList<>();
    List<Encoder.Read> reads = new ArrayList<>();
    for (Frame frame : frames) {
      Attempt attempt = frame.takenIn(model);
      firings.add(attempt.firing(model));
      reads.addAll(attempt.reads());
    }
    return new Trace(start.cells(reads, model, smt), firings);
  }

  /** Another answer to the question, with the same moves and as many zero bits as come easily. */
  Model simplify(List<BoolExpr> question, Model model) {
    Solver solver = smt.z3.mkSolver();
    solver.add(question.toArray(BoolExpr[]::new));
    List<BitVecExpr> parts = new ArrayList<>();
    for (Frame frame : frames) {
      Attempt attempt = frame.takenIn(model);
      solver.add(new BoolExpr[] {frame.takes(attempt.move())});
      parts.addAll(attempt.arguments());
    }
    frames.forEach(frame -> parts.addAll(frame.takenIn(model).choices()));
    parts.addAll(start.registers().stream().filter(BitVecExpr::isConst).toList());
    Model best = model;
    for (int asked = 0; !parts.isEmpty() && asked < MOST_SIMPLIFICATIONS; ) {
      BitVecExpr part = parts.remove(0);
      solver.push();
      solver.add(new BoolExpr[] {smt.is(part, BigInteger.ZERO)});
      boolean isZero = Smt.valueOf(part, best).signum() == 0;
      asked += isZero ? 0 : 1;
      Model simpler = isZero ? best : smt.solve(solver);
      best = Objects.requireNonNullElse(simpler, best);
      int width = part.getSortSize();
      if (simpler == null) {
        solver.pop();
      }
      if (simpler == null && width > 1) {
        parts.add(0, smt.z3.mkExtract(width / 2 - 1, 0, part));
        parts.add(0, smt.z3.mkExtract(width - 1, width / 2, part));
      }
    }
    return best;
  }
}
