package dev.gavel.verify.interpret;

import dev.gavel.verify.flat.Element;
import dev.gavel.verify.model.Primitive;
import java.math.BigInteger;
import java.util.List;

/** What the end of a cycle did, in the order of the design's elements. */
public record Tick(List<Change> changes, List<Write> writes, List<Misuse> misuses) {
  /** A variable that has a new value. */
  public record Change(
      Element element, Primitive.Variable variable, BigInteger before, BigInteger after) {}

  /** A store to a memory, whether or not it changed the word. */
  public record Write(
      Element element,
      Primitive.Memory memory,
      BigInteger address,
      BigInteger before,
      BigInteger after) {}

  /** A call that the element does not promise to survive. */
  public record Misuse(Element element, String message) {}

  public boolean changesNothing() {
    return changes.isEmpty() && writes.stream().allMatch(it -> it.before().equals(it.after()));
  }
}
