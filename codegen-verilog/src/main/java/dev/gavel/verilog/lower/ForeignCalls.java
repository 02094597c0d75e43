package dev.gavel.verilog.lower;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.ForeignFunction;
import dev.gavel.ir.rules.ForeignFunction.CType;
import dev.gavel.verilog.foreign.ForeignBinding;
import dev.gavel.verilog.foreign.ForeignStyle;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes calls of C functions. Every value is padded to the width of its C type, and cut back. */
final class ForeignCalls {
  private final Map<String, ForeignFunction> functions = new HashMap<>();
  private final ForeignStyle style;
  private final SignalNames names;
  private final Consumer<Item> declare;

  /** The Verilog name of each function, by its C name and the widths of its polymorphic values. */
  private final Map<String, String> imported = new HashMap<>();

  private final Set<String> importedDirectly = new HashSet<>();
  private final List<Item> imports = new ArrayList<>();

  ForeignCalls(
      List<ForeignFunction> functions,
      ForeignStyle style,
      SignalNames names,
      Consumer<Item> declare) {
    functions.forEach(function -> this.functions.put(function.name(), function));
    this.style = style;
    this.names = names;
    this.declare = declare;
  }

  /** The declarations of the functions called so far. */
  List<Item> imports() {
    return imports;
  }

  /**
   * Calls a function.
   *
   * @param target the variable of {@code width} bits that takes the result, if anything does
   */
  List<Statement> call(
      String name, List<Expr> arguments, @Nullable String target, int width, TermLowering terms) {
    ForeignFunction function = functions.get(name);
    if (function == null) {
      throw new InternalCompilerError("the netlist does not declare C function " + name);
    }
    List<Expression> actuals = new ArrayList<>();
    List<Item.Formal> formals = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      CType type = function.arguments().get(i);
      int padded = widthOf(type, arguments.get(i).width());
      actuals.add(pad(arguments.get(i), padded, terms));
      formals.add(new Item.Formal(false, dpiType(type, padded)));
    }
    CType result = function.result();
    if (result == null) {
      return List.of(new Statement.TaskCall(importOf(function, formals, "void", 0), actuals));
    }
    int padded = widthOf(result, width);
    String receiver = target;
    if (receiver == null || padded != width) {
      receiver = names.fresh((target == null ? name : target) + "_padded");
      declare.accept(new Item.Declaration(Item.Kind.REG, receiver, padded));
    }
    List<Statement> statements = new ArrayList<>();
    if (result == CType.WORDS) {
      actuals.add(0, new Expression.Name(receiver));
      formals.add(0, new Item.Formal(true, dpiType(result, padded)));
      statements.add(new Statement.TaskCall(importOf(function, formals, "void", 0), actuals, 1));
    } else {
      String callee = importOf(function, formals, dpiType(result, padded), padded);
      statements.add(
          new Statement.Assignment(receiver, new Expression.Call(callee, actuals), true));
    }
    if (target != null && padded != width) {
      Expression cut = new Expression.PartSelect(receiver, width - 1, 0);
      statements.add(new Statement.Assignment(target, cut, true));
    }
    return statements;
  }

  private static Expression pad(Expr argument, int width, TermLowering terms) {
    if (width == 0 || width == argument.width()) {
      return terms.use(argument);
    }
    if (argument.isConstant()) {
      return Literals.bits(width, argument.value());
    }
    Expression zeros = Literals.bits(width - argument.width(), BigInteger.ZERO);
    return new Expression.Concatenation(List.of(zeros, terms.use(argument)));
  }

  private String importOf(
      ForeignFunction function, List<Item.Formal> formals, String result, int resultWidth) {
    StringBuilder variant = new StringBuilder(function.name());
    for (Item.Formal formal : formals) {
      // DPI has no polymorphism, so each combination of widths is a function of its own.
      if (style != ForeignStyle.VPI && formal.type().endsWith(":0]")) {
        variant.append('_').append(formal.type().replaceAll("\\D|0]", ""));
      }
    }
    String callee = imported.get(variant.toString());
    if (callee == null) {
      // A C name may be imported with one signature only, so further widths go through forwarders.
      boolean isTaken = style == ForeignStyle.DPI && !importedDirectly.add(function.name());
      ForeignStyle used = isTaken ? ForeignStyle.FORWARDED_DPI : style;
      String symbol =
          switch (used) {
            case VPI -> "$imported_" + function.name();
            case DPI -> function.name();
            case FORWARDED_DPI -> "gavel_" + variant;
          };
      callee = style == ForeignStyle.VPI ? symbol : names.fresh(variant.toString());
      imported.put(variant.toString(), callee);
      imports.add(new Item.Comment(List.of(new ForeignBinding(used, symbol, function).comment())));
      imports.add(new Item.Import(callee, symbol, result, resultWidth, formals));
    }
    return callee;
  }

  private static int widthOf(CType type, int width) {
    return switch (type) {
      case STRING -> 0;
      case CHAR -> Byte.SIZE;
      case INT -> Integer.SIZE;
      case LONG -> Long.SIZE;
      case WORDS -> Math.max(1, (width + Integer.SIZE - 1) / Integer.SIZE) * Integer.SIZE;
    };
  }

  private static String dpiType(CType type, int width) {
    return switch (type) {
      case STRING -> "string";
      case CHAR -> "byte unsigned";
      case INT -> "int unsigned";
      case LONG -> "longint unsigned";
      case WORDS -> "bit [" + (width - 1) + ":0]";
    };
  }
}
