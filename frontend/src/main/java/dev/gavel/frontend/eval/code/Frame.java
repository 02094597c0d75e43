package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import org.jspecify.annotations.Nullable;

/** The variables of one call of a function, or one run of an action. Each slot is written once. */
final class Frame {
  private final Frame parent;
  final @Nullable Thunk[] slots;

  /** Makes the frame of a top-level definition, beyond which no variable is ever looked for. */
  Frame(int size) {
    this.parent = this;
    this.slots = new Thunk[size];
  }

  Frame(Frame parent, int size) {
    this.parent = parent;
    this.slots = new Thunk[size];
  }

  Thunk get(int levelsUp, int slot) {
    Frame frame = this;
    for (int i = levelsUp; i > 0; i--) {
      frame = frame.parent;
    }
    Thunk thunk = frame.slots[slot];
    // The body of a method whose condition can never match still sees the pattern's variables.
    return thunk == null ? Undefined.VALUE : thunk;
  }
}
