package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.TaskArgument;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Host;
import dev.gavel.frontend.eval.PrimitiveFunction;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.eval.derived.DerivedBits;
import dev.gavel.frontend.eval.derived.DerivedEquality;
import dev.gavel.frontend.eval.task.TaskAction;
import dev.gavel.frontend.eval.task.TaskOperand;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Code that gathers the operands of something that is implemented elsewhere. */
final class Builtin {
  private Builtin() {}

  /** A value together with its type. */
  record Operand(Code value, Code type, Span span) {}

  /** Converts every expression of an import, whatever its role. */
  static <A, B> VerilogImport<B> mapOperands(VerilogImport<A> module, Function<A, B> convert) {
    return module.map(
        new VerilogImport.Mapper<A, B>() {
          @Override
          public B argument(VerilogImport.Argument<A> argument) {
            return convert.apply(argument.value());
          }

          @Override
          public B clock(A clock) {
            return convert.apply(clock);
          }

          @Override
          public B reset(A reset) {
            return convert.apply(reset);
          }
        });
  }

  static final class Primitive extends Code {
    private final Core.Primitive declaration;

    Primitive(Core.Primitive declaration) {
      this.declaration = declaration;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      return PrimitiveFunction.valueOf(evaluator, declaration);
    }
  }

  static final class Task extends Code {
    private final Core.TaskCall call;
    private final List<Operand> operands;
    private final Code type;

    Task(Core.TaskCall call, List<Operand> operands, Code type) {
      this.call = call;
      this.operands = operands;
      this.type = type;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      List<TaskOperand> arguments = new ArrayList<>();
      for (Operand operand : operands) {
        TaskArgument.Treatment treatment = call.arguments().get(arguments.size()).treatment();
        arguments.add(
            new TaskOperand(
                treatment,
                operand.value().delay(evaluator, frame),
                operand.type().delay(evaluator, frame)));
      }
      Span span = call.span().isInUserSource() ? call.span() : evaluator.site();
      return TaskAction.call(call.name(), arguments, type.delay(evaluator, frame), span);
    }
  }

  static final class Import extends Code {
    private final VerilogImport<Operand> module;
    private final Code interfaceType;

    Import(VerilogImport<Operand> module, Code interfaceType) {
      this.module = module;
      this.interfaceType = interfaceType;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      VerilogImport<Host.Operand> ground =
          mapOperands(
              module,
              operand ->
                  new Host.Operand(
                      operand.value().delay(evaluator, frame),
                      evaluator.type(operand.type().eval(evaluator, frame)),
                      operand.span()));
      Type type = evaluator.type(interfaceType.eval(evaluator, frame));
      return evaluator.host().importVerilog(evaluator, ground, type);
    }
  }

  /** A derived {@code pack} or {@code unpack}. */
  static final class Packing extends Code {
    private final boolean packs;
    private final Type type;
    private final Code[] dictionaries;
    private final Code[] widths;

    Packing(boolean packs, Type type, Code[] dictionaries, Code[] widths) {
      this.packs = packs;
      this.type = type;
      this.dictionaries = dictionaries;
      this.widths = widths;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      int[] sizes = new int[widths.length];
      for (int i = 0; i < sizes.length; i++) {
        sizes[i] = evaluator.size(evaluator.type(widths[i].eval(evaluator, frame)));
      }
      Thunk[] parts = delayAll(dictionaries, evaluator, frame);
      DerivedBits bits = new DerivedBits(evaluator, type, parts, sizes);
      return packs ? bits.packer() : bits.unpacker();
    }
  }

  /** A derived {@code ==}. */
  static final class Equality extends Code {
    private final Type type;
    private final Code[] dictionaries;

    Equality(Type type, Code[] dictionaries) {
      this.type = type;
      this.dictionaries = dictionaries;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      return new DerivedEquality(evaluator, type, delayAll(dictionaries, evaluator, frame));
    }
  }
}
