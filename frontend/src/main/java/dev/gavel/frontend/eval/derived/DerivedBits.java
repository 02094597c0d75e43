package dev.gavel.frontend.eval.derived;

import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.FunctionValue;
import dev.gavel.frontend.eval.GuardedBits;
import dev.gavel.frontend.eval.Readiness;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.UnionShape;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Packs and unpacks a struct, enum or union. A struct's first field is the most significant. A
 * union is its tag, then don't-care padding, then its payload.
 */
public final class DerivedBits {
  // The methods of the Prelude's class Bits.
  private static final int PACK = 0;
  private static final int UNPACK = 1;

  private final Evaluator evaluator;
  private final Exprs exprs;
  private final @Nullable UnionShape shape;
  private final Thunk[] dictionaries;
  private final int[] widths;
  private final int width;

  /** Takes the dictionary and the width of each field or payload. */
  public DerivedBits(Evaluator evaluator, Type type, Thunk[] dictionaries, int[] widths) {
    this.evaluator = evaluator;
    this.exprs = evaluator.exprs();
    boolean isUnion = evaluator.packages().declarationOf(type) instanceof TypeDecl.Union;
    this.shape = isUnion ? evaluator.shape(type) : null;
    this.dictionaries = dictionaries;
    this.widths = widths;
    int parts = 0;
    for (int part : widths) {
      parts = isUnion ? Math.max(parts, part) : parts + part;
    }
    this.width = parts + (shape == null ? 0 : shape.tagWidth());
  }

  public Value packer() {
    return new FunctionValue(1) {
      @Override
      protected Value invoke(Evaluator unused, Thunk[] arguments) {
        return shape == null
            ? packStruct(arguments[0])
            : packUnion(shape, evaluator.force(arguments[0]));
      }
    };
  }

  public Value unpacker() {
    return new FunctionValue(1) {
      @Override
      protected Value invoke(Evaluator unused, Thunk[] arguments) {
        return shape == null
            ? unpackStruct(arguments[0])
            : unpackUnion(shape, evaluator.force(arguments[0]));
      }
    };
  }

  /** A struct with no fields is never looked at, and so need not be ready. */
  private Value packStruct(Thunk struct) {
    List<Thunk> fields = new ArrayList<>(widths.length);
    for (int i = 0; i < widths.length; i++) {
      fields.add(
          evaluator.applyLazily(
              evaluator.field(dictionaries[i], PACK), evaluator.field(struct, i)));
    }
    return GuardedBits.join(evaluator, fields, widths);
  }

  private Value packUnion(UnionShape shape, Value value) {
    if (!(value instanceof UnionValue union)) {
      return width == 0 ? Undefined.VALUE : evaluator.requireUndefined(value, "union");
    }
    if (!shape.hasPayloads()) {
      return new BitsValue(union.tag());
    }
    if (union instanceof UnionValue.Tagged tagged) {
      Expr source = tagged.source();
      if (source != null && packsBackTo(tagged, source)) {
        return new BitsValue(source);
      }
    }
    Thunk payload = evaluator.defer(() -> new BitsValue(packPayload(union)));
    return GuardedBits.join(
        evaluator,
        List.of(new BitsValue(union.tag()), payload),
        new int[] {shape.tagWidth(), width - shape.tagWidth()});
  }

  private Expr packPart(int index, Thunk part) {
    Value packed = evaluator.apply(evaluator.field(dictionaries[index], PACK), part);
    return evaluator.bits(packed, widths[index]);
  }

  /** An instance that the user wrote need not pack what it unpacked to the same bits. */
  private boolean packsBackTo(UnionValue union, Expr source) {
    Readiness outer = evaluator.openScope();
    boolean same = true;
    for (int i = 0; same && i < widths.length; i++) {
      Thunk payload = union.payload(i);
      same = payload != null && packPart(i, payload).equals(exprs.resize(source, widths[i]));
    }
    Readiness readiness = evaluator.closeScope(outer);
    if (same) {
      evaluator.require(readiness);
    }
    return same;
  }

  /**
   * Chooses by the tag among the payloads that are possible, the last standing for any other tag.
   */
  private Expr packPayload(UnionValue union) {
    int room = width - union.shape().tagWidth();
    Thunk chosen = null;
    for (int i = widths.length - 1; i >= 0; i--) {
      Thunk payload = union.payload(i);
      if (payload != null) {
        int index = i;
        Thunk padded =
            evaluator.defer(
                () ->
                    new BitsValue(
                        exprs.concat(
                            exprs.dontCare(room - widths[index]), packPart(index, payload))));
        chosen =
            chosen == null
                ? padded
                : evaluator.chooser().chooseLazily(union.is(i, exprs), padded, chosen);
      }
    }
    return evaluator.bits(chosen == null ? Undefined.VALUE : chosen, room);
  }

  private Value unpackStruct(Thunk bits) {
    Thunk[] fields = new Thunk[widths.length];
    int low = width;
    for (int i = 0; i < fields.length; i++) {
      low -= widths[i];
      fields[i] = unpackPart(i, bits, low);
    }
    return new StructValue(fields);
  }

  private Value unpackUnion(UnionShape union, Value packed) {
    // Only the tag must be ready now; each payload waits for its own bits when it is used.
    Value known =
        packed instanceof GuardedBits ? packed : new BitsValue(evaluator.bits(packed, width));
    Expr bits = evaluator.capture(() -> evaluator.bits(known, width)).value();
    Expr tag =
        evaluator.bits(
            GuardedBits.slice(evaluator, known, width, width - union.tagWidth(), union.tagWidth()),
            union.tagWidth());
    if (bits.isDontCare() && union.size() > 1) {
      return Undefined.VALUE;
    }
    @Nullable Thunk[] payloads = new Thunk[union.hasPayloads() ? widths.length : 0];
    for (int i = 0; i < payloads.length; i++) {
      payloads[i] = unpackPart(i, known, 0);
    }

    return UnionValue.of(union, tag, payloads, bits);
  }

  private Thunk unpackPart(int index, Thunk bits, int low) {
    return evaluator.defer(
        () ->
            evaluator.apply(
                evaluator.field(dictionaries[index], UNPACK),
                evaluator.defer(
                    () ->
                        GuardedBits.slice(
                            evaluator, evaluator.force(bits), width, low, widths[index]))));
  }
}
