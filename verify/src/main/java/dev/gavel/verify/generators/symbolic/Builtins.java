package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Evaluates the core's literals, data, system tasks and imports. */
final class Builtins {
  private final Machine machine;

  Builtins(Machine machine) {
    this.machine = machine;
  }

  Value evaluate(Core core, Environment scope) {
    Interpreter interpreter = machine.interpreter;
    if (core instanceof Core.IntegerLiteral literal) {
      return Value.Int.of(machine.terms.number(literal.value()));
    } else if (core instanceof Core.Struct struct) {
      return new Value.Struct(delayAll(struct.fields(), scope));
    } else if (core instanceof Core.ValueOf size) {
      Type type = interpreter.resolve(size.type(), scope);
      return Value.Int.of(interpreter.at(size.span(), scope, () -> machine.views.size(type)));
    } else if (core instanceof Core.Construct construct) {
      return machine.views.construct(
          (TypeDecl.Union) declarationOf(construct.type()),
          construct.index(),
          interpreter.delay(construct.payload(), scope));
    } else if (core instanceof Core.StringLiteral literal) {
      return new Value.Text(literal.value(), literal.span());
    } else if (core instanceof Core.Position position) {
      return new Value.Text("", position.span());
    } else if (core instanceof Core.Undefined) {
      return Value.Undefined.VALUE;
    } else if (core instanceof Core.Update update) {
      return update(update, scope);
    } else if (core instanceof Core.RealLiteral || core instanceof Core.StringOf) {
      return machine.unknowns.forgotten(Staging.CONSTANT);
    } else if (core instanceof Core.TaskCall task) {
      return task(task, scope);
    } else if (core instanceof Core.ImportVerilog imported) {
      return new Value.Computation(Value.Product.MODULE, () -> instantiate(imported, scope));
    } else if (core instanceof Core.DerivedPack pack) {
      return derived(pack.type(), pack.parts(), scope).packer();
    } else if (core instanceof Core.DerivedUnpack unpack) {
      return derived(unpack.type(), unpack.parts(), scope).unpacker();
    } else if (core instanceof Core.DerivedEquals equals) {
      List<Thunk> dictionaries = delayAll(equals.dictionaries(), scope);
      return new Derived(machine, declarationOf(equals.type()), dictionaries, List.of()).equality();
    }
    throw new InternalCompilerError("cannot evaluate a " + core.getClass().getSimpleName());
  }

  private TypeDecl declarationOf(Type type) {
    return Objects.requireNonNull(machine.packages.declarationOf(type));
  }

  private List<Thunk> delayAll(List<Core> expressions, Environment scope) {
    return expressions.stream().map(core -> machine.interpreter.delay(core, scope)).toList();
  }

  private Value update(Core.Update update, Environment scope) {
    Value target = machine.interpreter.evaluate(update.target(), scope);
    List<Thunk> fields = new ArrayList<>();
    for (var field : ((TypeDecl.Struct) declarationOf(update.type())).fields()) {
      fields.add(
          field.index() == update.index()
              ? machine.interpreter.delay(update.value(), scope)
              : machine.views.field(target, field.index(), field.name()));
    }
    return new Value.Struct(fields);
  }

  private Derived derived(Type type, List<Core.Part> parts, Environment scope) {
    List<Term> widths = new ArrayList<>();
    for (Core.Part part : parts) {
      widths.add(machine.views.size(machine.interpreter.resolve(part.width(), scope)));
    }
    List<Thunk> dictionaries = delayAll(parts.stream().map(Core.Part::dictionary).toList(), scope);
    return new Derived(machine, declarationOf(type), dictionaries, widths);
  }

  private Source hardware(String reason) {
    Origin origin = Origin.source(machine.context().site(), reason, null);
    return new Source(Source.Kind.HARDWARE, Staging.signal(origin));
  }

  private Value task(Core.TaskCall task, Environment scope) {
    Source source = hardware("`" + task.name() + "` gives its result at run time");
    List<Thunk> arguments = new ArrayList<>();
    task.arguments().forEach(a -> arguments.add(machine.interpreter.delay(a.value(), scope)));
    Value.Computation call =
        new Value.Computation(
            Value.Product.ACTION,
            () -> {
              arguments.forEach(argument -> machine.uses.use(argument, source));
              return Thunk.of(machine.unknowns.make(source, task.name(), null));
            });
    return task.type().is(PreludeTypes.FMT) ? machine.force(machine.run(call)) : call;
  }

  private Thunk instantiate(Core.ImportVerilog imported, Environment scope) {
    VerilogImport<Core.Operand> module = imported.module();
    Source source = hardware("the outputs of this instance are known only at run time");
    Map<String, Term> parameters = new LinkedHashMap<>();
    for (VerilogImport.Argument<Core.Operand> argument : module.arguments()) {
      Thunk operand = machine.interpreter.delay(argument.value().value(), scope);
      Staging staging = machine.uses.use(operand, source);
      if (argument.kind() == VerilogImport.ArgumentKind.PARAMETER) {
        Value value = machine.force(operand);
        requireConstant(argument.name(), value, staging);
        if (value instanceof Value.Int number) {
          parameters.put(argument.name(), number.value());
        } else if (value instanceof Value.Bits bits && bits.known().isTrue()) {
          Term width = bits.width();
          if (width != null && machine.settings.countsCosts()) {
            parameters.put(argument.name(), machine.words.unsigned(bits.value(), width));
          }
        }
      }
    }
    if (machine.settings.countsCosts()) {
      machine.emit(
          new Event.Instance(
              machine.context(), module.moduleName(), scope.owner.name(), parameters));
    }
    Type provided = machine.interpreter.resolve(imported.interfaceType(), scope);
    return Thunk.of(machine.unknowns.make(source, module.moduleName(), provided));
  }

  /** An argument of the definition may well be a constant, or a Verilog parameter itself. */
  private void requireConstant(String parameter, Value value, Staging staging) {
    Origin origin = staging.origin();
    if (origin != null && origin.argument() == null && value instanceof Value.Bits bits) {
      machine.require(
          Requirement.STATIC, bits.known(), "the parameter `" + parameter + "`", Span.NONE, origin);
    }
  }
}
