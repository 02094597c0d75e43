package dev.gavel.scheduler.graph;

import org.jspecify.annotations.Nullable;

/**
 * A knockout tournament among players numbered from 0, in which the lowest score wins (Hinze's
 * priority search pennant, kept as a plain tree).
 *
 * <p>Ties nearly always go to the lowest number. The exceptions come from rebalancing, and are the
 * only reason for this class: they decide which of two conflicting rules wins when the source does
 * not say, and existing designs depend on the outcome.
 */
final class Tournament {
  private sealed interface Bracket permits Player, Match {
    int winner();

    /** The highest player in this bracket. */
    int last();

    int matches();
  }

  private record Player(int winner) implements Bracket {
    @Override
    public int last() {
      return winner;
    }

    @Override
    public int matches() {
      return 0;
    }
  }

  private record Match(Bracket left, Bracket right, int winner, int last, int matches)
      implements Bracket {
    static Match of(Bracket left, Bracket right, int winner) {
      return new Match(left, right, winner, right.last(), left.matches() + right.matches() + 1);
    }
  }

  private final int[] scores;
  private @Nullable Bracket root;

  Tournament(int[] scores) {
    this.scores = scores.clone();
    this.root = scores.length == 0 ? null : seed(0, scores.length);
  }

  /** Returns the winner if it has no score left, else -1. */
  int winnerAtZero() {
    return root != null && scores[root.winner()] == 0 ? root.winner() : -1;
  }

  void remove(int player) {
    if (root != null) {
      root = without(root, player);
    }
  }

  void lowerScore(int player) {
    scores[player]--;
    if (root != null) {
      root = replay(root, player);
    }
  }

  private Bracket seed(int from, int to) {
    if (to - from == 1) {
      return new Player(from);
    }
    int middle = from + (to - from + 1) / 2;
    return play(seed(from, middle), seed(middle, to));
  }

  private @Nullable Bracket without(Bracket bracket, int player) {
    if (!(bracket instanceof Match match)) {
      return null;
    }
    if (player <= match.left().last()) {
      Bracket rest = without(match.left(), player);
      return rest == null ? match.right() : play(rest, match.right());
    }
    Bracket rest = without(match.right(), player);
    return rest == null ? match.left() : play(match.left(), rest);
  }

  private Bracket replay(Bracket bracket, int player) {
    if (!(bracket instanceof Match match)) {
      return bracket;
    }
    return player <= match.left().last()
        ? play(replay(match.left(), player), match.right())
        : play(match.left(), replay(match.right(), player));
  }

  private Bracket play(Bracket left, Bracket right) {
    int winner = better(left, right);
    if (left.matches() + right.matches() >= 2) {
      if (right.matches() > 2 * left.matches() && right instanceof Match heavy) {
        boolean single = heavy.left().matches() < heavy.right().matches();
        if (!single && heavy.left() instanceof Match inner) {
          return rotateLeft(left, rotateRight(inner, heavy.right(), heavy.winner()), winner);
        }
        return rotateLeft(left, heavy, winner);
      }
      if (left.matches() > 2 * right.matches() && left instanceof Match heavy) {
        boolean single = heavy.right().matches() < heavy.left().matches();
        if (!single && heavy.right() instanceof Match inner) {
          return rotateRight(rotateLeft(heavy.left(), inner, heavy.winner()), right, winner);
        }
        return rotateRight(heavy, right, winner);
      }
    }
    return Match.of(left, right, winner);
  }

  private Match rotateLeft(Bracket left, Match right, int winner) {
    return Match.of(pair(left, right.left(), winner), right.right(), winner);
  }

  private Match rotateRight(Match left, Bracket right, int winner) {
    Bracket moved = left.right();
    int inner = holds(moved, right, winner) ? winner : better(right, moved);
    return Match.of(left.left(), Match.of(moved, right, inner), winner);
  }

  private Match pair(Bracket left, Bracket right, int overallWinner) {
    int winner = holds(left, right, overallWinner) ? overallWinner : better(left, right);
    return Match.of(left, right, winner);
  }

  private static boolean holds(Bracket one, Bracket other, int player) {
    return one.winner() == player || other.winner() == player;
  }

  private int better(Bracket favoured, Bracket other) {
    return scores[favoured.winner()] <= scores[other.winner()] ? favoured.winner() : other.winner();
  }
}
