package dev.gavel.frontend.eval;

import java.util.List;

/** A struct, pair, interface or dictionary. */
public sealed class StructValue extends Value permits InterfaceValue {
  /** The value of {@code void}. */
  public static final StructValue UNIT = new StructValue();

  private final Thunk[] fields;

  /** Takes the fields in the order of their declaration, and keeps the array. */
  public StructValue(Thunk... fields) {
    this.fields = fields;
  }

  public StructValue(List<? extends Thunk> fields) {
    this(fields.toArray(new Thunk[0]));
  }

  public int size() {
    return fields.length;
  }

  public Thunk field(int index) {
    return fields[index];
  }

  public StructValue with(int index, Thunk value) {
    Thunk[] changed = fields.clone();
    changed[index] = value;
    return new StructValue(changed);
  }
}
