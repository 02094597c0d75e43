package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import org.jspecify.annotations.Nullable;

/** A value of a tagged union or an enum, {@code Bool} included. */
public abstract class UnionValue extends Value {
  private final UnionShape shape;

  private UnionValue(UnionShape shape) {
    this.shape = shape;
  }

  /** Returns the value of an enum that has these bits. */
  public static Value ofTag(UnionShape shape, Expr tag) {
    return of(shape, tag, new Thunk[0], null);
  }

  /**
   * Returns the union with a tag that may be known only at run time.
   *
   * @param payloads one per constructor, null where it cannot be the one; ignored for an enum
   * @param source the bits that it was unpacked from, if it was
   */
  public static Value of(
      UnionShape shape, Expr tag, @Nullable Thunk[] payloads, @Nullable Expr source) {
    if (tag.isDontCare() && !shape.hasPayloads()) {
      return Undefined.VALUE;
    }
    int index = tag.isConstant() ? shape.indexOf(tag) : -1;
    if (index < 0 || (source != null && shape.hasPayloads())) {
      return new Tagged(shape, tag, payloads, source);
    }
    Thunk payload = shape.hasPayloads() ? payloads[index] : StructValue.UNIT;
    return new Known(shape, index, payload == null ? Undefined.VALUE : payload);
  }

  public final UnionShape shape() {
    return shape;
  }

  public abstract Expr tag();

  /** Returns the condition under which this was made by constructor number {@code index}. */
  public abstract Expr is(int index, Exprs exprs);

  /** Returns what this carries if it was made by that constructor, or null if it cannot be. */
  public abstract @Nullable Thunk payload(int index);

  /** A union whose constructor is known during elaboration. */
  public static final class Known extends UnionValue {
    private final int index;
    private final Thunk payload;

    public Known(UnionShape shape, int index, Thunk payload) {
      super(shape);
      this.index = index;
      this.payload = payload;
    }

    public int index() {
      return index;
    }

    public Thunk payload() {
      return payload;
    }

    @Override
    public @Nullable Thunk payload(int wanted) {
      return wanted == index ? payload : null;
    }

    @Override
    public Expr tag() {
      return shape().tagOf(index);
    }

    @Override
    public Expr is(int wanted, Exprs exprs) {
      return exprs.bool(wanted == index);
    }
  }

  /** A union whose constructor is given by an expression. */
  public static final class Tagged extends UnionValue {
    private final Expr tag;
    private final @Nullable Thunk[] payloads;
    private final @Nullable Expr source;

    private Tagged(UnionShape shape, Expr tag, @Nullable Thunk[] payloads, @Nullable Expr source) {
      super(shape);
      this.tag = tag;
      this.payloads = payloads;
      this.source = source;
    }

    /** The bits that this was unpacked from, so that packing it again can cost nothing. */
    public @Nullable Expr source() {
      return source;
    }

    @Override
    public @Nullable Thunk payload(int index) {
      return shape().hasPayloads() ? payloads[index] : StructValue.UNIT;
    }

    @Override
    public Expr tag() {
      return tag;
    }

    @Override
    public Expr is(int index, Exprs exprs) {
      return payload(index) == null ? exprs.bool(false) : exprs.equal(tag, shape().tagOf(index));
    }
  }
}
