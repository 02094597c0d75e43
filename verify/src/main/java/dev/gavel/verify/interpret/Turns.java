package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verify.flat.Timetable;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;

/** One arbiter at work: the winner is the first eligible member from the current turn onward. */
final class Turns {
  private static final int NOBODY = -1;
  private static final int UNDECIDED = -2;

  private final boolean restarts;
  private final List<Timetable.Member> members;
  private final Predicate<Timetable.Member> isEligible;
  private int turn;

  /** How often the member whose turn it is has won in this turn. */
  private int spent;

  private int winner = UNDECIDED;

  Turns(Timetable.Arbiter arbiter, Predicate<Timetable.Member> isEligible) {
    this.restarts = arbiter.restarts();
    this.members = arbiter.members();
    this.isEligible = isEligible;
    // Until its reset, the register that holds the turn has the usual pattern.
    int width = BigInteger.valueOf(members.size() - 1L).bitLength();
    int pattern = BitVectors.dontCarePattern(width).intValue();
    this.turn = pattern < members.size() ? pattern : 0;
  }

  void reset() {
    turn = 0;
    spent = 0;
  }

  void begin() {
    winner = UNDECIDED;
  }

  private int winner() {
    for (int i = 0; winner == UNDECIDED; i++) {
      int position = (turn + i) % members.size();
      winner =
          i == members.size()
              ? NOBODY
              : isEligible.test(members.get(position)) ? position : UNDECIDED;
    }
    return winner;
  }

  int winningStep() {
    return members.get(winner()).step();
  }

  /** Whether a less urgent rival has won. A more urgent one blocks the step in the usual way. */
  boolean holdsBack(int step) {
    for (int position = 0; position < winner(); position++) {
      if (members.get(position).step() == step) {
        return members.get(position).rivals().contains(winningStep());
      }
    }
    return false;
  }

  void advance(Predicate<Timetable.Member> fires) {
    if (winner() != NOBODY) {
      int wins = (winner == turn ? spent : 0) + 1;
      boolean keepsTurn = wins < members.get(winner).shares();
      turn = keepsTurn ? winner : (winner + 1) % members.size();
      spent = keepsTurn ? wins : 0;
    } else if (restarts && members.stream().noneMatch(fires)) {
      reset();
    }
  }
}
