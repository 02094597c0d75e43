package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;
import java.util.Arrays;
import java.util.List;

/**
 * An {@code Array} or a {@code Vector}, with lazy elements. It is stored in chunks that copies
 * share, so that a loop which assigns every element of a long array stays cheap.
 */
public final class ArrayValue extends Value {
  private static final int CHUNK_BITS = 7;
  private static final int CHUNK_SIZE = 1 << CHUNK_BITS;

  private final Thunk[][] chunks;
  private final int length;

  private ArrayValue(Thunk[][] chunks, int length) {
    this.chunks = chunks;
    this.length = length;
  }

  public static ArrayValue of(Thunk[] elements) {
    Thunk[][] chunks = new Thunk[(elements.length + CHUNK_SIZE - 1) >> CHUNK_BITS][];
    for (int i = 0; i < chunks.length; i++) {
      int from = i << CHUNK_BITS;
      chunks[i] = Arrays.copyOfRange(elements, from, Math.min(from + CHUNK_SIZE, elements.length));
    }
    return new ArrayValue(chunks, elements.length);
  }

  public static ArrayValue of(List<? extends Thunk> elements) {
    return of(elements.toArray(new Thunk[0]));
  }

  public static ArrayValue filled(int length, Thunk element) {
    Thunk[] elements = new Thunk[length];
    Arrays.fill(elements, element);
    return of(elements);
  }

  public int length() {
    return length;
  }

  public Thunk get(int index) {
    return chunks[index >> CHUNK_BITS][index & (CHUNK_SIZE - 1)];
  }

  /** The options for {@code index}: each element that it can reach, then {@code ?} for the rest. */
  public Thunk[] optionsFor(Expr index) {
    int count = index.width() < Integer.SIZE - 1 ? Math.min(length, 1 << index.width()) : length;
    Thunk[] options = new Thunk[count + 1];
    for (int i = 0; i < count; i++) {
      options[i] = get(i);
    }
    options[count] = Undefined.VALUE;
    return options;
  }

  public ArrayValue with(int index, Thunk element) {
    Thunk[][] changed = chunks.clone();
    Thunk[] chunk = chunks[index >> CHUNK_BITS].clone();
    chunk[index & (CHUNK_SIZE - 1)] = element;
    changed[index >> CHUNK_BITS] = chunk;
    return new ArrayValue(changed, length);
  }

  /** Chooses among equally long arrays element by element, skipping the chunks they all share. */
  static ArrayValue choose(Chooser chooser, Selector selector, ArrayValue[] options) {
    Thunk[][] chunks = options[0].chunks.clone();
    for (int c = 0; c < chunks.length; c++) {
      boolean shared = true;
      for (ArrayValue option : options) {
        shared &= option.chunks[c] == chunks[c];
      }
      if (!shared) {
        chunks[c] = new Thunk[chunks[c].length];
        for (int i = 0; i < chunks[c].length; i++) {
          Thunk[] elements = new Thunk[options.length];
          for (int option = 0; option < options.length; option++) {
            elements[option] = options[option].chunks[c][i];
          }
          chunks[c][i] = chooser.chooseLazily(selector, elements);
        }
      }
    }
    return new ArrayValue(chunks, options[0].length);
  }
}
