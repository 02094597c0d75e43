package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.InternalCompilerError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Assigns frame slots to the value and type variables in scope while a definition is resolved. */
final class Slots {
  /** Where a variable lives, and which variable of the same identity it hides. */
  private record Place(int depth, int slot, @Nullable Place hidden) {}

  private final Map<Object, Place> places = new HashMap<>();
  private final List<Object> bound = new ArrayList<>();
  private int depth;
  private int frameSize;
  private int mentions;

  int frameSize() {
    return frameSize;
  }

  /** Counts the bindings and uses so far: code that adds none can be run without a frame. */
  int mentions() {
    return mentions;
  }

  /** Starts a new frame, and returns what {@link #leaveFrame} needs. */
  int enterFrame() {
    int outerSize = frameSize;
    depth++;
    frameSize = 0;
    return outerSize;
  }

  /** Returns the size of the frame that ends. */
  int leaveFrame(int outerSize) {
    int size = frameSize;
    depth--;
    frameSize = outerSize;
    return size;
  }

  /** Returns what {@link #release} needs to end the scope of all that is bound from now on. */
  int mark() {
    return bound.size();
  }

  void release(int mark) {
    while (bound.size() > mark) {
      Object key = bound.remove(bound.size() - 1);
      Place place = places.remove(key);
      if (place != null && place.hidden() != null) {
        places.put(key, place.hidden());
      }
    }
  }

  /** Returns a slot that no variable has. */
  int reserve() {
    mentions++;
    return frameSize++;
  }

  int bind(Variable variable) {
    return bindKey(variable.id());
  }

  int bind(Type.Var variable) {
    return bindKey(variable);
  }

  Code find(Variable variable) {
    Code code = findKey(variable.id());
    if (code == null) {
      throw new InternalCompilerError("unbound variable " + variable);
    }
    return code;
  }

  @Nullable Code find(Type.Var variable) {
    return findKey(variable);
  }

  private int bindKey(Object key) {
    int slot = reserve();
    places.put(key, new Place(depth, slot, places.get(key)));
    bound.add(key);
    return slot;
  }

  private @Nullable Code findKey(Object key) {
    mentions++;
    Place place = places.get(key);
    return place == null ? null : new Basic.Local(depth - place.depth(), place.slot());
  }
}
