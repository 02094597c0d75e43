package dev.gavel.verify.refine.explicit;

import dev.gavel.verify.refine.machine.LimitReached;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes a computation through every combination of the values that it asks for. The computation
 * must ask in the same order whenever it gets the same answers.
 */
final class Odometer {
  private static final int WIDEST = 20;

  private final List<Digit> digits = new ArrayList<>();
  private int position;

  private static final class Digit {
    final Object place;
    final int count;
    int value;

    Digit(Object place, int count) {
      this.place = place;
      this.count = count;
    }
  }

  /** {@code what} names the value, in case it is too wide. */
  BigInteger choose(Object place, int width, String what) {
    if (position == digits.size()) {
      if (width > WIDEST) {
        throw new LimitReached(what + " has " + width + " bits, too many to try every value");
      }
      digits.add(new Digit(place, 1 << width));
    }
    return BigInteger.valueOf(digits.get(position++).value);
  }

  /** The answers of this round for the places of one class. */
  <T> Map<T, BigInteger> chosen(Class<T> type) {
    Map<T, BigInteger> chosen = new LinkedHashMap<>();
    for (Digit digit : digits) {
      if (type.isInstance(digit.place)) {
        chosen.put(type.cast(digit.place), BigInteger.valueOf(digit.value));
      }
    }
    return chosen;
  }

  /** Starts the next round, or returns false if that was the last. */
  boolean advance() {
    position = 0;
    while (!digits.isEmpty()) {
      Digit last = digits.get(digits.size() - 1);
      if (++last.value < last.count) {
        return true;
      }
      digits.remove(digits.size() - 1);
    }
    return false;
  }
}
