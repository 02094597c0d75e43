package dev.gavel.regress.random;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices, which are the same on every JVM. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Random's first numbers are alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  BigInteger bits(int width) {
    return new BigInteger(width, random);
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  String pick(String... options) {
    return pick(List.of(options));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }

  /** At least two of the items, or all if there are fewer, in their order. */
  <T> List<T> several(List<T> items) {
    List<T> kept = new ArrayList<>(items);
    for (int dropped = below(Math.max(1, items.size() - 1)); dropped > 0; dropped--) {
      kept.remove(below(kept.size()));
    }
    return kept;
  }
}
