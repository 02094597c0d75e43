package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.Deferred;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.InterfaceValue;
import dev.gavel.frontend.eval.MethodRead;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.UnionShape;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code that builds structs and unions, and takes structs apart. */
final class Data {
  private Data() {}

  static final class Struct extends Code {
    private final Code[] fields;

    Struct(Code[] fields) {
      this.fields = fields;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      return new StructValue(delayAll(fields, evaluator, frame));
    }

    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      return eval(evaluator, frame);
    }
  }

  /** A struct that also says where each of its members is defined. */
  static final class Interface extends Code {
    private final Code[] members;
    private final List<Span> places;

    Interface(Code[] members, List<Span> places) {
      this.members = members;
      this.places = places;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      return new InterfaceValue(delayAll(members, evaluator, frame), places, evaluator.trail());
    }

    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      return eval(evaluator, frame);
    }
  }

  static final class Select extends Code {
    private final Code target;
    private final int index;
    private final Span site;

    Select(Code target, int index, Span site) {
      this.target = target;
      this.index = index;
      this.site = site;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      Span outer = evaluator.moveTo(site);
      Thunk field = evaluator.field(target.eval(evaluator, frame), index);
      Value result = evaluator.force(MethodRead.noted(field, site, evaluator));
      evaluator.returnTo(outer);
      return result;
    }

    /** Keeps the field's own thunk where it can, so that choices see that it is shared. */
    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      Thunk field = atHand(evaluator, frame);
      return field == null ? suspend(evaluator, frame) : field;
    }

    /** Returns null unless the struct has been evaluated already. */
    @Nullable Thunk atHand(Evaluator evaluator, Frame frame) {
      return target instanceof Basic.Local
              && Deferred.peek(target.delay(evaluator, frame)) instanceof StructValue struct
          ? MethodRead.noted(struct.field(index), site, evaluator)
          : null;
    }
  }

  static final class Update extends Code {
    private final Code target;
    private final int fieldCount;
    private final int index;
    private final Code value;

    Update(Code target, int fieldCount, int index, Code value) {
      this.target = target;
      this.fieldCount = fieldCount;
      this.index = index;
      this.value = value;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      // The old struct need be ready only if one of the fields kept from it is used.
      Thunk old = target.delay(evaluator, frame);
      Thunk[] fields = new Thunk[fieldCount];
      for (int i = 0; i < fieldCount; i++) {
        fields[i] = i == index ? value.delay(evaluator, frame) : evaluator.fieldLazily(old, i);
      }
      return new StructValue(fields);
    }
  }

  static final class Construct extends Code {
    private final UnionShape shape;
    private final int index;
    private final Code payload;

    Construct(UnionShape shape, int index, Code payload) {
      this.shape = shape;
      this.index = index;
      this.payload = payload;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      return new UnionValue.Known(shape, index, payload.delay(evaluator, frame));
    }

    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      return eval(evaluator, frame);
    }
  }
}
