package dev.gavel.frontend.core;

import java.util.List;
import java.util.function.Consumer;

/** Writes core expressions for people to read, one binding, statement or arm to a line. */
public final class CorePrinter {
  private final StringBuilder out = new StringBuilder();
  private int depth;

  private CorePrinter() {}

  public static String print(Core core) {
    CorePrinter printer = new CorePrinter();
    printer.expression(core);
    return printer.out.toString();
  }

  private void expression(Core core) {
    if (core instanceof Core.Lambda lambda) {
      out.append('\\');
      separated(lambda.parameters(), " ", this::variable);
      out.append(" -> ");
      expression(lambda.body());
    } else if (core instanceof Core.TypeLambda lambda) {
      out.append("/\\");
      separated(lambda.parameters(), " ", out::append);
      out.append(" -> ");
      expression(lambda.body());
    } else if (core instanceof Core.Let let) {
      let("let", let.bindings(), let.body());
    } else if (core instanceof Core.LetRec let) {
      let("letrec", let.bindings(), let.body());
    } else if (core instanceof Core.If choice) {
      out.append("if ");
      expression(choice.condition());
      out.append(" then ");
      expression(choice.whenTrue());
      out.append(" else ");
      expression(choice.whenFalse());
    } else if (core instanceof Core.Match match) {
      out.append("match");
      indented(match.arms(), this::arm);
    } else if (core instanceof Core.When when) {
      out.append("when ");
      arm(new Arm(when.guards(), when.body()));
    } else if (core instanceof Core.Do block) {
      out.append("do<").append(block.monad()).append('>');
      indented(block.statements(), this::statement);
      indented(List.of(block.last()), this::expression);
    } else {
      operand(core);
    }
  }

  private void operand(Core core) {
    if (core instanceof Core.Local local) {
      variable(local.variable());
    } else if (core instanceof Core.Global global) {
      out.append(global.name().isInPrelude() ? global.name().name() : global.name());
    } else if (core instanceof Core.Primitive primitive) {
      out.append("primitive ").append(primitive.name());
    } else if (core instanceof Core.IntegerLiteral literal) {
      out.append(literal.value());
    } else if (core instanceof Core.RealLiteral literal) {
      out.append(literal.value());
    } else if (core instanceof Core.StringLiteral literal) {
      String text = literal.value().replace("\\", "\\\\").replace("\"", "\\\"");
      out.append('"').append(text.replace("\n", "\\n")).append('"');
    } else if (core instanceof Core.Position position) {
      out.append('@').append(position.span().line()).append(':').append(position.span().column());
    } else if (core instanceof Core.ValueOf value) {
      out.append("valueOf(").append(value.type()).append(')');
    } else if (core instanceof Core.StringOf value) {
      out.append("stringOf(").append(value.type()).append(')');
    } else if (core instanceof Core.Undefined undefined) {
      out.append("?<").append(undefined.type()).append('>');
    } else if (core instanceof Core.Hole hole) {
      out.append("hole ").append(hole.id());
    } else if (core instanceof Core.Apply apply) {
      operand(apply.function());
      arguments(apply.arguments());
    } else if (core instanceof Core.TypeApply apply) {
      operand(apply.function());
      out.append('<');
      separated(apply.arguments(), ", ", out::append);
      out.append('>');
    } else if (!data(core) && !special(core)) {
      out.append('(');
      expression(core);
      out.append(')');
    }
  }

  private boolean data(Core core) {
    if (core instanceof Core.Struct struct) {
      out.append(struct.type()).append('{');
      separated(struct.fields(), ", ", this::expression);
      out.append('}');
    } else if (core instanceof Core.Select select) {
      operand(select.target());
      out.append('.').append(select.name());
    } else if (core instanceof Core.Update update) {
      operand(update.target());
      out.append('{').append(update.index()).append(" = ");
      expression(update.value());
      out.append('}');
    } else if (core instanceof Core.Construct construct) {
      out.append(construct.name());
      if (!(construct.payload() instanceof Core.Struct struct && struct.fields().isEmpty())) {
        arguments(List.of(construct.payload()));
      }
    } else {
      return false;
    }
    return true;
  }

  private boolean special(Core core) {
    if (core instanceof Core.TaskCall call) {
      out.append(call.name()).append('(');
      separated(
          call.arguments(),
          ", ",
          argument -> {
            out.append(argument.treatment()).append(' ');
            expression(argument.value());
          });
      out.append(')');
    } else if (core instanceof Core.ImportVerilog imported) {
      out.append("import ").append(imported.module().moduleName()).append('(');
      separated(
          imported.module().arguments(),
          ", ",
          argument -> {
            out.append(argument.name()).append(" = ");
            expression(argument.value().value());
          });
      out.append(')');
    } else if (core instanceof Core.DerivedPack derived) {
      out.append("derivedPack<").append(derived.type()).append('>');
    } else if (core instanceof Core.DerivedUnpack derived) {
      out.append("derivedUnpack<").append(derived.type()).append('>');
    } else if (core instanceof Core.DerivedEquals derived) {
      out.append("derivedEquals<").append(derived.type()).append('>');
    } else {
      return false;
    }
    return true;
  }

  private void let(String keyword, List<Binding> bindings, Core body) {
    out.append(keyword);
    indented(bindings, this::binding);
    newLine();
    out.append("in ");
    expression(body);
  }

  private void binding(Binding binding) {
    variable(binding.variable());
    out.append(" = ");
    expression(binding.value());
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Bind bind) {
      variable(bind.variable());
      out.append(" <- ");
      expression(bind.action());
    } else if (statement instanceof Statement.Let let) {
      binding(let.binding());
    } else if (statement instanceof Statement.LetRec let) {
      out.append("letrec");
      indented(let.bindings(), this::binding);
    }
  }

  private void arm(Arm arm) {
    if (arm.guards().isEmpty()) {
      out.append("otherwise");
    }
    separated(arm.guards(), " &&& ", this::guard);
    out.append(" => ");
    expression(arm.body());
  }

  private void guard(Guard guard) {
    if (guard instanceof Guard.Test test) {
      operand(test.condition());
    } else if (guard instanceof Guard.Matches matches) {
      operand(matches.value());
      out.append(" matches ");
      pattern(matches.pattern());
    }
  }

  private void pattern(Pattern pattern) {
    if (pattern instanceof Pattern.Bind bind) {
      variable(bind.variable());
      if (!(bind.pattern() instanceof Pattern.Wildcard)) {
        out.append('@');
        pattern(bind.pattern());
      }
    } else if (pattern instanceof Pattern.Constructor constructor) {
      out.append(constructor.name()).append('(');
      pattern(constructor.payload());
      out.append(')');
    } else if (pattern instanceof Pattern.Struct struct) {
      out.append('{');
      separated(struct.fields(), ", ", this::pattern);
      out.append('}');
    } else if (pattern instanceof Pattern.Satisfies satisfies) {
      out.append("satisfying ");
      operand(satisfies.predicate());
    } else {
      out.append('_');
    }
  }

  private void variable(Variable variable) {
    out.append(variable.name()).append('\'').append(variable.id());
  }

  private void arguments(List<Core> arguments) {
    out.append('(');
    separated(arguments, ", ", this::expression);
    out.append(')');
  }

  private <T> void separated(List<T> items, String separator, Consumer<T> write) {
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : separator);
      write.accept(items.get(i));
    }
  }

  private <T> void indented(List<T> items, Consumer<T> write) {
    depth++;
    for (T item : items) {
      newLine();
      write.accept(item);
    }
    depth--;
  }

  private void newLine() {
    out.append('\n').append("  ".repeat(depth));
  }
}
