package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.FunctionValue;
import dev.gavel.frontend.eval.GuardedBits;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Trail;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** Code for variables, functions and bindings. */
final class Basic {
  private Basic() {}

  /** A literal, a top-level definition, or an expression without variables that all uses share. */
  static final class Constant extends Code {
    private final Thunk thunk;

    Constant(Thunk thunk) {
      this.thunk = thunk;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      return evaluator.force(thunk);
    }

    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      return thunk;
    }
  }

  static final class Local extends Code {
    private final int levelsUp;
    private final int slot;

    Local(int levelsUp, int slot) {
      this.levelsUp = levelsUp;
      this.slot = slot;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      return evaluator.force(frame.get(levelsUp, slot));
    }

    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      return frame.get(levelsUp, slot);
    }
  }

  /** A function whose arguments take the first slots of a new frame. */
  static final class Lambda extends Code {
    private final int arity;
    private final int frameSize;
    private final Code body;
    private final boolean isPolymorphic;
    private final boolean isUserCode;
    private final @Nullable String name;

    /** Only a function with a {@code name} appears in the trail of a fault. */
    Lambda(
        int arity,
        int frameSize,
        Code body,
        boolean isPolymorphic,
        boolean isUserCode,
        @Nullable String name) {
      this.name = name;
      this.isPolymorphic = isPolymorphic;
      this.arity = arity;
      this.frameSize = frameSize;
      this.body = body;
      this.isUserCode = isUserCode;
    }

    @Override
    Value eval(Evaluator unused, Frame outer) {
      return new FunctionValue(arity) {
        @Override
        public boolean isPolymorphic() {
          return isPolymorphic;
        }

        @Override
        protected Value invoke(Evaluator evaluator, Thunk[] arguments) {
          Trail caller = evaluator.enterCall(isUserCode, name);
          Frame frame = new Frame(outer, frameSize);
          System.arraycopy(arguments, 0, frame.slots, 0, arguments.length);
          Value result = body.eval(evaluator, frame);
          evaluator.leaveCall(caller);
          return result;
        }
      };
    }

    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      return eval(evaluator, frame);
    }
  }

  static final class Apply extends Code {
    final Code function;
    final Code[] arguments;
    final Span site;

    Apply(Code function, Code[] arguments, Span site) {
      this.function = function;
      this.arguments = arguments;
      this.site = site;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      Span outer = evaluator.moveTo(site);
      Value callee = function.eval(evaluator, frame);
      Value result = evaluator.apply(callee, delayAll(arguments, evaluator, frame));
      evaluator.returnTo(outer);
      return result;
    }
  }

  /** Lazy values to be put in slots. */
  static final class Bindings {
    private final int[] slots;
    private final Code[] values;
    private final boolean isRecursive;

    Bindings(int[] slots, Code[] values, boolean isRecursive) {
      this.slots = slots;
      this.values = values;
      this.isRecursive = isRecursive;
    }

    void bind(Evaluator evaluator, Frame frame) {
      for (int i = 0; i < slots.length; i++) {
        frame.slots[slots[i]] =
            isRecursive ? values[i].suspend(evaluator, frame) : values[i].delay(evaluator, frame);
      }
    }
  }

  static final class Let extends Code {
    private final Bindings bindings;
    private final Code body;

    Let(Bindings bindings, Code body) {
      this.bindings = bindings;
      this.body = body;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      bindings.bind(evaluator, frame);
      return body.eval(evaluator, frame);
    }
  }

  /** A value that the user named: the name is offered to the wire that carries it. */
  static final class Named extends Code {
    private final String name;
    private final Code value;
    private final Span site;

    Named(String name, Code value, Span site) {
      this.name = name;
      this.value = value;
      this.site = site;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      Span outer = evaluator.moveTo(site);
      Value result = value.eval(evaluator, frame);
      evaluator.returnTo(outer);
      if (result instanceof BitsValue bits) {
        evaluator.exprs().suggestName(bits.expr(), name);
      } else if (result instanceof GuardedBits bits) {
        bits.suggestName(evaluator, name);
      } else if (result instanceof UnionValue.Tagged union && !union.shape().hasPayloads()) {
        evaluator.exprs().suggestName(union.tag(), name);
      }
      return result;
    }

    /** A name is not worth hiding from choices that a field is shared. */
    @Override
    Thunk delay(Evaluator evaluator, Frame frame) {
      Thunk field = value instanceof Data.Select select ? select.atHand(evaluator, frame) : null;
      return field == null ? suspend(evaluator, frame) : field;
    }
  }
}
