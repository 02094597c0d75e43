package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.ActionValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Trail;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.source.Span;

/** An {@code action} or {@code actionvalue} block. Each run of it has a frame of its own. */
final class ActionBlock extends Code {
  /** One statement. */
  interface Step {
    void run(Evaluator evaluator, Frame frame, Effects effects);
  }

  /** Runs an action and puts its result in a slot. */
  record Perform(Code action, int slot, Span site) implements Step {
    @Override
    public void run(Evaluator evaluator, Frame frame, Effects effects) {
      Span outer = evaluator.moveTo(site);
      frame.slots[slot] = evaluator.run(action.eval(evaluator, frame), effects);
      evaluator.returnTo(outer);
    }
  }

  /** Names lazy values. */
  record Define(Basic.Bindings bindings) implements Step {
    @Override
    public void run(Evaluator evaluator, Frame frame, Effects effects) {
      bindings.bind(evaluator, frame);
    }
  }

  private final Step[] steps;
  private final int resultSlot;
  private final int frameSize;

  ActionBlock(Step[] steps, int resultSlot, int frameSize) {
    this.steps = steps;
    this.resultSlot = resultSlot;
    this.frameSize = frameSize;
  }

  @Override
  Value eval(Evaluator maker, Frame outer) {
    Trail trail = maker.trail();
    return new ActionValue() {
      @Override
      protected Thunk run(Evaluator evaluator, Effects effects) {
        Frame frame = new Frame(outer, frameSize);
        Trail caller = evaluator.follow(trail);
        for (Step step : steps) {
          step.run(evaluator, frame, effects);
        }
        evaluator.follow(caller);
        return frame.get(0, resultSlot);
      }
    };
  }

  @Override
  Thunk delay(Evaluator evaluator, Frame frame) {
    return eval(evaluator, frame);
  }
}
