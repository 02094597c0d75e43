package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Binding;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.core.Statement;
import dev.gavel.frontend.core.TaskArgument;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.eval.Deferred;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the core of one definition into {@link Code}. */
final class Resolver {
  private final Evaluator evaluator;
  private final Slots slots;
  private final boolean isUserCode;

  Resolver(Evaluator evaluator, Slots slots, boolean isUserCode) {
    this.evaluator = evaluator;
    this.slots = slots;
    this.isUserCode = isUserCode;
  }

  /** Resolves the value of {@code name}, which starts with a dollar if the compiler made it up. */
  Code definition(String name, Core core) {
    boolean isFunction = core instanceof Core.Lambda || core instanceof Core.TypeLambda;
    return isUserCode && isFunction && !name.contains("$") ? lambda(core, name) : resolve(core);
  }

  private Code resolve(Core core) {
    if (core instanceof Core.Local local) {
      return slots.find(local.variable());
    } else if (core instanceof Core.Global global) {
      return new Basic.Constant(evaluator.global(global.name()));
    } else if (core instanceof Core.Apply apply) {
      int before = slots.mentions();
      Code function = resolve(apply.function());
      return shareIfClosed(before, apply(function, resolveAll(apply.arguments()), apply.span()));
    } else if (core instanceof Core.TypeApply apply) {
      int before = slots.mentions();
      Code function = resolve(apply.function());
      return shareIfClosed(before, apply(function, types(apply.arguments()), Span.NONE));
    } else if (core instanceof Core.Lambda || core instanceof Core.TypeLambda) {
      return lambda(core, null);
    } else if (core instanceof Core.Let let) {
      return let(let.bindings(), false, let.body());
    } else if (core instanceof Core.LetRec let) {
      return let(let.bindings(), true, let.body());
    } else if (core instanceof Core.If choice) {
      return new Branching.If(
          new Matcher.Test(resolve(choice.condition())),
          resolve(choice.whenTrue()),
          resolve(choice.whenFalse()),
          site(choice.span()));
    } else if (core instanceof Core.Match match) {
      return arms(match, 0);
    } else if (core instanceof Core.When when) {
      int mark = slots.mark();
      Code code = new Branching.When(guards(when.guards()), resolve(when.body()));
      slots.release(mark);
      return code;
    } else if (core instanceof Core.Do block) {
      return block.bind() == null ? actionBlock(block) : monadicBlock(block, block.bind());
    }
    return data(core);
  }

  private Code data(Core core) {
    if (core instanceof Core.Select select) {
      int before = slots.mentions();
      Code target = resolve(select.target());
      return shareIfClosed(before, new Data.Select(target, select.index(), site(select.span())));
    } else if (core instanceof Core.Struct struct) {
      return struct.fields().isEmpty() ? new Basic.Constant(StructValue.UNIT) : struct(struct);
    } else if (core instanceof Core.Update update
        && evaluator.packages().declarationOf(update.type()) instanceof TypeDecl.Struct struct) {
      return new Data.Update(
          resolve(update.target()),
          struct.fields().size(),
          update.index(),
          resolve(update.value()));
    } else if (core instanceof Core.Construct construct) {
      return new Data.Construct(
          evaluator.shape(construct.type()), construct.index(), resolve(construct.payload()));
    } else if (core instanceof Core.IntegerLiteral literal) {
      return new Basic.Constant(new Scalar.OfInteger(literal.value()));
    } else if (core instanceof Core.StringLiteral literal) {
      return new Basic.Constant(new Scalar.OfString(literal.value(), literal.span()));
    } else if (core instanceof Core.RealLiteral literal) {
      return new Basic.Constant(new Scalar.OfReal(literal.value()));
    } else if (core instanceof Core.Position position) {
      return new Basic.Constant(new Scalar.OfPosition(position.span()));
    } else if (core instanceof Core.Undefined) {
      return new Basic.Constant(Undefined.VALUE);
    } else if (core instanceof Core.ValueOf valueOf) {
      return new Typed.Reify(type(valueOf.type()), site(valueOf.span()));
    } else if (core instanceof Core.StringOf stringOf) {
      return new Typed.Reify(type(stringOf.type()), Span.NONE);
    }
    return builtin(core);
  }

  private Code struct(Core.Struct struct) {
    Code[] fields = new Code[struct.fields().size()];
    List<Span> places = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      if (struct.fields().get(i) instanceof Core.When member && member.guards().isEmpty()) {
        fields[i] = definition(isUserCode ? nameOfField(struct, i) : "", member.body());
        places.add(site(member.span()));
      } else {
        fields[i] = resolve(struct.fields().get(i));
        places.add(Span.NONE);
      }
    }
    return places.stream().anyMatch(Span::isKnown)
        ? new Data.Interface(fields, places)
        : new Data.Struct(fields);
  }

  private String nameOfField(Core.Struct struct, int index) {
    return evaluator.packages().declarationOf(struct.type()) instanceof TypeDecl.Struct declared
        ? declared.fields().get(index).name()
        : "$";
  }

  private Code builtin(Core core) {
    if (core instanceof Core.Primitive primitive) {
      return new Builtin.Primitive(primitive);
    } else if (core instanceof Core.TaskCall call) {
      List<Builtin.Operand> operands = new ArrayList<>();
      for (TaskArgument argument : call.arguments()) {
        operands.add(operand(argument.value(), argument.type(), argument.span()));
      }
      return new Builtin.Task(call, operands, type(call.type()));
    } else if (core instanceof Core.ImportVerilog verilog) {
      return new Builtin.Import(
          Builtin.mapOperands(verilog.module(), it -> operand(it.value(), it.type(), it.span())),
          type(verilog.interfaceType()));
    } else if (core instanceof Core.DerivedPack pack) {
      return packing(true, pack.type(), pack.parts());
    } else if (core instanceof Core.DerivedUnpack unpack) {
      return packing(false, unpack.type(), unpack.parts());
    } else if (core instanceof Core.DerivedEquals equals) {
      return new Builtin.Equality(equals.type(), resolveAll(equals.dictionaries()));
    }
    throw new InternalCompilerError("cannot evaluate " + core);
  }

  private Builtin.Operand operand(Core value, Type type, Span span) {
    return new Builtin.Operand(resolve(value), type(type), span);
  }

  private Code packing(boolean packs, Type type, List<Core.Part> parts) {
    Code[] dictionaries = new Code[parts.size()];
    Code[] widths = new Code[parts.size()];
    for (int i = 0; i < widths.length; i++) {
      dictionaries[i] = resolve(parts.get(i).dictionary());
      widths[i] = type(parts.get(i).width());
    }
    return new Builtin.Packing(packs, type, dictionaries, widths);
  }

  private Code[] resolveAll(List<Core> cores) {
    Code[] codes = new Code[cores.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = resolve(cores.get(i));
    }
    return codes;
  }

  /** Only the user's own code moves the site. */
  private Span site(Span span) {
    return isUserCode && span.isInUserSource() ? span : Span.NONE;
  }

  /** Passes types, dictionaries and arguments in one call. */
  private Code apply(Code function, Code[] arguments, Span span) {
    if (!(function instanceof Basic.Apply inner)) {
      return new Basic.Apply(function, arguments, site(span));
    }
    Code[] all = Arrays.copyOf(inner.arguments, inner.arguments.length + arguments.length);
    System.arraycopy(arguments, 0, all, inner.arguments.length, arguments.length);
    return new Basic.Apply(inner.function, all, site(span).or(inner.site));
  }

  /** Dictionaries and literals at known types are thus computed once, however often they run. */
  private Code shareIfClosed(int mentionsBefore, Code code) {
    if (slots.mentions() != mentionsBefore) {
      return code;
    }
    return new Basic.Constant(
        new Deferred() {
          @Override
          protected Value compute(Evaluator unused) {
            return code.eval(evaluator, new Frame(0));
          }
        });
  }

  private Code[] types(List<Type> types) {
    Code[] codes = new Code[types.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = type(types.get(i));
    }
    return codes;
  }

  private Code type(Type type) {
    if (type instanceof Type.Num || type instanceof Type.Con) {
      return new Basic.Constant(new Scalar.OfType(type));
    }
    int before = slots.mentions();
    Set<Type.Var> mentioned = new LinkedHashSet<>();
    Types.addVariables(type, mentioned);
    List<Type.Var> variables = new ArrayList<>();
    List<Code> values = new ArrayList<>();
    for (Type.Var variable : mentioned) {
      // A variable that nothing binds is one on which the result cannot depend.
      Code value = slots.find(variable);
      if (value != null) {
        variables.add(variable);
        values.add(value);
      }
    }
    return type instanceof Type.Var && !values.isEmpty()
        ? values.get(0)
        : shareIfClosed(before, new Typed.Ground(type, variables, values.toArray(new Code[0])));
  }

  /** Directly nested lambdas, over types and values alike, become one function. */
  private Code lambda(Core core, @Nullable String name) {
    int mark = slots.mark();
    int outer = slots.enterFrame();
    Core body = core;
    while (true) {
      if (body instanceof Core.Lambda lambda) {
        for (Variable parameter : lambda.parameters()) {
          slots.bind(parameter);
        }
        body = lambda.body();
      } else if (body instanceof Core.TypeLambda lambda) {
        for (Type.Var parameter : lambda.parameters()) {
          slots.bind(parameter);
        }
        body = lambda.body();
      } else {
        break;
      }
    }
    int arity = slots.frameSize();
    Code code = resolve(body);
    slots.release(mark);
    return new Basic.Lambda(
        arity, slots.leaveFrame(outer), code, core instanceof Core.TypeLambda, isUserCode, name);
  }

  private Code let(List<Binding> bindings, boolean isRecursive, Core body) {
    int mark = slots.mark();
    Code code = new Basic.Let(bindings(bindings, isRecursive), resolve(body));
    slots.release(mark);
    return code;
  }

  private Basic.Bindings bindings(List<Binding> bindings, boolean isRecursive) {
    int[] places = new int[bindings.size()];
    Code[] values = new Code[places.length];
    for (int i = 0; isRecursive && i < places.length; i++) {
      places[i] = slots.bind(bindings.get(i).variable());
    }
    for (int i = 0; i < places.length; i++) {
      values[i] = named(bindings.get(i));
      if (!isRecursive) {
        places[i] = slots.bind(bindings.get(i).variable());
      }
    }
    return new Basic.Bindings(places, values, isRecursive);
  }

  private Code named(Binding binding) {
    String name = binding.variable().name();
    Code value = definition(name, binding.value());
    boolean computes =
        value instanceof Basic.Apply
            || value instanceof Branching.If
            || value instanceof Basic.Let
            || value instanceof Data.Select;
    return isUserCode && computes && !name.startsWith("$")
        ? new Basic.Named(name, value, site(binding.span()))
        : value;
  }

  private Code arms(Core.Match match, int first) {
    if (first == match.arms().size()) {
      return new Basic.Constant(Undefined.VALUE);
    }
    Arm arm = match.arms().get(first);
    if (arm.guards().isEmpty()) {
      return resolve(arm.body());
    }
    int mark = slots.mark();
    Matcher guard = guards(arm.guards());
    Code body = resolve(arm.body());
    slots.release(mark);
    return new Branching.If(guard, body, arms(match, first + 1), site(match.span()));
  }

  private Matcher guards(List<Guard> guards) {
    Matcher[] parts = new Matcher[guards.size()];
    for (int i = 0; i < parts.length; i++) {
      if (guards.get(i) instanceof Guard.Matches matches) {
        parts[i] = new Matcher.Matches(resolve(matches.value()), pattern(matches.pattern()));
      } else {
        parts[i] = new Matcher.Test(resolve(((Guard.Test) guards.get(i)).condition()));
      }
    }
    return parts.length == 1 ? parts[0] : new Matcher.All(parts);
  }

  private Matcher pattern(Pattern pattern) {
    if (pattern instanceof Pattern.Bind bind) {
      Matcher binder = new Matcher.Bind(slots.bind(bind.variable()));
      Matcher inner = pattern(bind.pattern());
      return inner.isTrivial() ? binder : new Matcher.All(binder, inner);
    } else if (pattern instanceof Pattern.Constructor constructor) {
      return new Matcher.Constructor(
          evaluator.shape(constructor.type()), constructor.index(), pattern(constructor.payload()));
    } else if (pattern instanceof Pattern.Struct struct) {
      Matcher[] fields = new Matcher[struct.fields().size()];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = pattern(struct.fields().get(i));
      }
      return new Matcher.Struct(fields);
    } else if (pattern instanceof Pattern.Satisfies satisfies) {
      return new Matcher.Satisfies(resolve(satisfies.predicate()));
    }
    return new Matcher.All();
  }

  private Code actionBlock(Core.Do block) {
    int mark = slots.mark();
    int outer = slots.enterFrame();
    List<ActionBlock.Step> steps = new ArrayList<>();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Bind bind) {
        Code action = resolve(bind.action());
        steps.add(new ActionBlock.Perform(action, slots.bind(bind.variable()), site(bind.span())));
      } else {
        steps.add(new ActionBlock.Define(definitions(statement)));
      }
    }
    Core last = block.last();
    Span lastSpan =
        last instanceof Core.Apply apply
            ? apply.span()
            : last instanceof Core.Select select ? select.span() : block.span();
    int resultSlot = slots.reserve();
    steps.add(new ActionBlock.Perform(resolve(last), resultSlot, site(lastSpan)));
    slots.release(mark);
    return new ActionBlock(
        steps.toArray(new ActionBlock.Step[0]), resultSlot, slots.leaveFrame(outer));
  }

  private Basic.Bindings definitions(Statement statement) {
    return statement instanceof Statement.Let let
        ? bindings(List.of(let.binding()), false)
        : bindings(((Statement.LetRec) statement).bindings(), true);
  }

  private Code monadicBlock(Core.Do block, Core bind) {
    int mark = slots.mark();
    Code code = monadicRest(block, bind, 0);
    slots.release(mark);
    return code;
  }

  private Code monadicRest(Core.Do block, Core bind, int first) {
    if (first == block.statements().size()) {
      return resolve(block.last());
    }
    Statement statement = block.statements().get(first);
    if (!(statement instanceof Statement.Bind step)) {
      return new Basic.Let(definitions(statement), monadicRest(block, bind, first + 1));
    }
    Code function = resolve(bind);
    Code stepType = type(step.type());
    Code resultType = type(block.result());
    Code action = resolve(step.action());
    int outer = slots.enterFrame();
    slots.bind(step.variable());
    Code rest = monadicRest(block, bind, first + 1);
    Code continuation = new Basic.Lambda(1, slots.leaveFrame(outer), rest, false, false, null);
    return apply(function, new Code[] {stepType, resultType, action, continuation}, step.span());
  }
}
