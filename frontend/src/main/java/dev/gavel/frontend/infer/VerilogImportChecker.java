package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** Checks the expressions of an {@code import "BVI"}, and that its methods can have ports. */
final class VerilogImportChecker implements VerilogImport.Mapper<Expr, Core.Operand> {
  private final Inference inference;

  VerilogImportChecker(Inference inference) {
    this.inference = inference;
  }

  Typed infer(Expr.ImportVerilog expr) {
    Type interfaceType = inference.writtenType(expr.interfaceType());
    VerilogImport<Core.Operand> module = expr.module().map(this);
    for (VerilogImport.Method method : module.methods()) {
      checkMethod(memberType(interfaceType, method.name(), method.span()), method.span());
    }
    return new Typed(
        new Core.ImportVerilog(module, interfaceType),
        new Type.App(PreludeTypes.MODULE, interfaceType));
  }

  /** Returns null for a member of something that only elaboration takes apart, such as a vector. */
  private @Nullable Type memberType(Type interfaceType, String path, Span span) {
    Type type = interfaceType;
    for (String step : path.split("\\.", -1)) {
      TypeDecl.Struct struct = inference.fields.structOf(type);
      if (struct == null) {
        return null;
      }
      FieldDecl field = struct.field(step);
      if (field == null || !field.scheme().isMonomorphic()) {
        // Elaboration matches the members with the ports, and reports what does not fit.
        return null;
      }
      type = struct.schemeOf(field, type).type();
      inference.definitions.requireMeaning(type, span);
    }
    return type;
  }

  private void checkMethod(@Nullable Type type, Span span) {
    if (type == null) {
      return;
    }
    for (Type parameter : Types.parameters(type)) {
      requireBits(parameter, span);
    }
    Type result = Types.result(type);
    requireBits(result.is(PreludeTypes.ACTION_VALUE) ? result.arguments().get(0) : result, span);
  }

  private void requireBits(Type type, Span span) {
    inference.constraints.want(Predicate.of(Predicate.BITS, type, inference.freshSize()), span);
  }

  @Override
  public Core.Operand argument(VerilogImport.Argument<Expr> argument) {
    Expr expr = argument.value();
    if (argument.kind() == VerilogImport.ArgumentKind.INOUT) {
      return checked(
          expr, new Type.App(inference.prelude.type(PreludeCalls.INOUT), inference.freshType()));
    }
    Core.Operand operand = checked(expr, inference.freshType());
    if (argument.kind() == VerilogImport.ArgumentKind.PORT) {
      requireBits(operand.type(), expr.span());
    }
    return operand;
  }

  @Override
  public Core.Operand clock(Expr clock) {
    return checked(clock, inference.prelude.type(PreludeCalls.CLOCK));
  }

  @Override
  public Core.Operand reset(Expr reset) {
    return checked(reset, inference.prelude.type(PreludeCalls.RESET));
  }

  private Core.Operand checked(Expr expr, Type type) {
    return new Core.Operand(inference.expressions.check(expr, type), type, expr.span());
  }
}
