package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Binding;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.core.Statement;
import dev.gavel.frontend.core.TaskArgument;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Rewrites core once inference is over, so that no hole and no inference variable is left. */
final class Finisher implements VerilogImport.Mapper<Core.Operand, Core.Operand> {
  private final Holes holes;
  private final Packages packages;
  private final Map<Type.Meta, Type> finished = new HashMap<>();

  /** The nearest place to blame for a size that nothing determines. */
  private Span place;

  Finisher(Holes holes, Packages packages, Span place) {
    this.holes = holes;
    this.packages = packages;
    this.place = place;
  }

  Core finish(Core core) {
    if (core instanceof Core.Local) {
      return core;
    }
    if (core instanceof Core.Global global) {
      place = global.span().or(place);
      return core;
    }
    if (core instanceof Core.Apply apply) {
      Core function = finish(apply.function());
      List<Core> arguments = new ArrayList<>();
      if (function instanceof Core.Apply inner) {
        function = inner.function();
        arguments.addAll(inner.arguments());
      }
      arguments.addAll(all(apply.arguments()));
      return new Core.Apply(function, List.copyOf(arguments), apply.span());
    }
    if (core instanceof Core.TypeApply apply) {
      Core function = finish(apply.function());
      List<Type> types = new ArrayList<>();
      for (Type type : apply.arguments()) {
        types.add(type(type));
      }
      return new Core.TypeApply(function, List.copyOf(types));
    }
    if (core instanceof Core.Hole hole) {
      return finish(holes.contents(hole));
    }
    if (core instanceof Core.Lambda lambda) {
      return new Core.Lambda(List.copyOf(lambda.parameters()), finish(lambda.body()));
    }
    if (core instanceof Core.TypeLambda lambda) {
      return new Core.TypeLambda(List.copyOf(lambda.parameters()), finish(lambda.body()));
    }
    if (core instanceof Core.Let let) {
      return new Core.Let(bindings(let.bindings()), finish(let.body()));
    }
    if (core instanceof Core.LetRec let) {
      return new Core.LetRec(bindings(let.bindings()), finish(let.body()));
    }
    if (core instanceof Core.If choice) {
      return new Core.If(
          finish(choice.condition()),
          finish(choice.whenTrue()),
          finish(choice.whenFalse()),
          choice.span());
    }
    if (core instanceof Core.Match match) {
      List<Arm> arms = new ArrayList<>();
      for (Arm arm : match.arms()) {
        arms.add(new Arm(guards(arm.guards()), finish(arm.body())));
      }
      return new Core.Match(List.copyOf(arms), type(match.type()), match.span());
    }
    if (core instanceof Core.When when) {
      return new Core.When(guards(when.guards()), finish(when.body()), when.span());
    }
    return core instanceof Core.Do block ? block(block) : data(core);
  }

  private Core data(Core core) {
    if (core instanceof Core.Select select) {
      return new Core.Select(finish(select.target()), select.index(), select.name(), select.span());
    }
    if (core instanceof Core.Struct struct) {
      return new Core.Struct(type(struct.type()), all(struct.fields()));
    }
    if (core instanceof Core.Update update) {
      return new Core.Update(
          type(update.type()),
          finish(update.target()),
          update.index(),
          finish(update.value()),
          update.span());
    }
    if (core instanceof Core.Construct construct) {
      Type type = type(construct.type());
      int index = index(type, construct.index(), construct.name());
      return new Core.Construct(type, index, construct.name(), finish(construct.payload()));
    }
    if (core instanceof Core.Undefined undefined) {
      place = undefined.span();
      return new Core.Undefined(type(undefined.type()), undefined.span());
    }
    if (core instanceof Core.ValueOf value) {
      return new Core.ValueOf(type(value.type()), value.span());
    }
    if (core instanceof Core.StringOf value) {
      return new Core.StringOf(type(value.type()));
    }
    if (core instanceof Core.TaskCall call) {
      List<TaskArgument> arguments = new ArrayList<>();
      for (TaskArgument argument : call.arguments()) {
        arguments.add(
            new TaskArgument(
                argument.treatment(),
                finish(argument.value()),
                type(argument.type()),
                argument.span()));
      }
      place = call.span();
      return new Core.TaskCall(call.name(), List.copyOf(arguments), type(call.type()), call.span());
    }
    if (core instanceof Core.ImportVerilog imported) {
      return new Core.ImportVerilog(imported.module().map(this), type(imported.interfaceType()));
    }
    return core;
  }

  private Core block(Core.Do block) {
    List<Statement> statements = new ArrayList<>();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Bind bind) {
        Core action = finish(bind.action());
        statements.add(new Statement.Bind(bind.variable(), type(bind.type()), action, bind.span()));
      } else if (statement instanceof Statement.Let let) {
        statements.add(new Statement.Let(binding(let.binding())));
      } else if (statement instanceof Statement.LetRec group) {
        statements.add(new Statement.LetRec(bindings(group.bindings())));
      }
    }
    Type monad = type(block.monad());
    Core bind =
        block.bind() == null || monad.is(PreludeTypes.ACTION_VALUE) ? null : finish(block.bind());
    Core last = finish(block.last());
    return new Core.Do(
        monad, bind, List.copyOf(statements), last, type(block.result()), block.span());
  }

  private List<Core> all(List<Core> cores) {
    List<Core> result = new ArrayList<>(cores.size());
    for (Core core : cores) {
      result.add(finish(core));
    }
    return List.copyOf(result);
  }

  private Binding binding(Binding binding) {
    place = binding.span().or(place);
    return new Binding(binding.variable(), finish(binding.value()), binding.span());
  }

  private List<Binding> bindings(List<Binding> bindings) {
    List<Binding> result = new ArrayList<>(bindings.size());
    for (Binding binding : bindings) {
      result.add(binding(binding));
    }
    return List.copyOf(result);
  }

  private List<Guard> guards(List<Guard> guards) {
    List<Guard> result = new ArrayList<>(guards.size());
    for (Guard guard : guards) {
      if (guard instanceof Guard.Test test) {
        result.add(new Guard.Test(finish(test.condition())));
      } else if (guard instanceof Guard.Matches matches) {
        result.add(new Guard.Matches(finish(matches.value()), pattern(matches.pattern())));
      }
    }
    return List.copyOf(result);
  }

  private Pattern pattern(Pattern pattern) {
    if (pattern instanceof Pattern.Bind bind) {
      return new Pattern.Bind(bind.variable(), pattern(bind.pattern()));
    }
    if (pattern instanceof Pattern.Constructor constructor) {
      Type type = type(constructor.type());
      int index = index(type, constructor.index(), constructor.name());
      return new Pattern.Constructor(
          type, index, constructor.name(), pattern(constructor.payload()));
    }
    if (pattern instanceof Pattern.Struct struct) {
      List<Pattern> fields = new ArrayList<>();
      for (Pattern field : struct.fields()) {
        fields.add(pattern(field));
      }
      return new Pattern.Struct(List.copyOf(fields));
    }
    return pattern instanceof Pattern.Satisfies test
        ? new Pattern.Satisfies(finish(test.predicate()))
        : pattern;
  }

  private int index(Type union, int index, String name) {
    if (index == ConstructorChecker.UNRESOLVED
        && packages.declarationOf(union) instanceof TypeDecl.Union declared) {
      return Objects.requireNonNull(declared.constructor(name)).index();
    }
    return index;
  }

  /** Types that were one variable stay one object, which keeps long tuples from being copied. */
  private Type type(Type type) {
    if (type instanceof Type.Alias alias) {
      return type(alias.expansion());
    }
    if (type instanceof Type.App app) {
      Type function = type(app.function());
      Type argument = type(app.argument());
      boolean unchanged =
          Types.isSameObject(function, app.function())
              && Types.isSameObject(argument, app.argument());
      return TypeFunction.fold(unchanged ? app : new Type.App(function, argument));
    }
    if (!(type instanceof Type.Meta meta)) {
      return type;
    }
    Type result = finished.get(meta);
    if (result == null) {
      result = meta.solution() == null ? arbitrary(meta.kind()) : type(meta.solution());
      finished.put(meta, result);
    }
    return result;
  }

  /** No proviso mentions the type, so any will do; but a size is never guessed. */
  private Type arbitrary(Kind kind) {
    if (kind == Kind.Base.NUMERIC) {
      throw TypeFault.UNKNOWN_SIZE.error(place);
    }
    return kind == Kind.Base.STRING
        ? new Type.Str("")
        : new Type.Con(PreludeTypes.VOID.name(), kind);
  }

  @Override
  public Core.Operand argument(VerilogImport.Argument<Core.Operand> argument) {
    return operand(argument.value());
  }

  @Override
  public Core.Operand clock(Core.Operand clock) {
    return operand(clock);
  }

  @Override
  public Core.Operand reset(Core.Operand reset) {
    return operand(reset);
  }

  private Core.Operand operand(Core.Operand operand) {
    return new Core.Operand(finish(operand.value()), type(operand.type()), operand.span());
  }
}
