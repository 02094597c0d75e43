package dev.gavel.ir.rules;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The conflict matrix of a module's methods.
 *
 * @param relations each pair that is not conflict-free, in one direction
 * @param ruleBetween the ordered pairs between which a rule inside the module executes
 * @param afterRule the methods that some rule inside the module has to precede
 */
public record ConflictTable(
    Map<Pair, Relation> relations, Set<Pair> ruleBetween, Set<String> afterRule) {
  /** The table of a module whose methods never interfere, or that is not yet scheduled. */
  public static final ConflictTable EMPTY = new ConflictTable(Map.of(), Set.of());

  /** Two method names, in order. */
  public record Pair(String first, String second) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair && first.equals(pair.first) && second.equals(pair.second);
    }

    /** A record's own hash collides badly on pairs of numbered names. */
    @Override
    public int hashCode() {
      return first.hashCode() * 0x9E3779B1 + second.hashCode();
    }
  }

  /** The table of a module in which no rule has to precede a method. */
  public ConflictTable(Map<Pair, Relation> relations, Set<Pair> ruleBetween) {
    this(relations, ruleBetween, Set.of());
  }

  public Relation relation(String first, String second) {
    Relation stated = relations.get(new Pair(first, second));
    return stated != null
        ? stated
        : relations.getOrDefault(new Pair(second, first), Relation.CONFLICT_FREE).flipped();
  }
}
