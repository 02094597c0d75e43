package dev.gavel.frontend.eval;

import dev.gavel.ir.source.Span;
import java.util.List;

/** An interface that the user wrote out, which knows where each of its members is defined. */
public final class InterfaceValue extends StructValue {
  private final List<Span> places;
  private final Trail trail;

  public InterfaceValue(Thunk[] members, List<Span> places, Trail trail) {
    super(members);
    this.places = places;
    this.trail = trail;
  }

  /** Unknown for a member that the source leaves out. */
  public Span placeOf(int member) {
    return places.get(member);
  }

  /** The trail on which it was made. */
  public Trail trail() {
    return trail;
  }
}
