package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;

/** Checks the expressions of an {@code import "BVI"}, and that its ports suit its interface. */
final class VerilogImportChecker implements VerilogImport.Mapper<Expr, Core.Operand> {

  private final Inference inference;

  VerilogImportChecker(Inference inference) {
    this.inference = inference;
  }

  Typed infer(Expr.ImportVerilog expr) {
    Type interfaceType = inference.writtenType(expr.interfaceType());
    VerilogImport<Core.Operand> module = expr.module().map(this);
    ImportedMembers.check(module, interfaceType, inference.scope.packages());
    return new Typed(
        new Core.ImportVerilog(module, interfaceType),
        new Type.App(PreludeTypes.MODULE, interfaceType));
  }

  private void requireBits(Core.Operand operand, TypeFault fault) {
    Predicate bits = Predicate.of(Predicate.BITS, operand.type(), inference.freshSize());
    inference.constraints.want(
        bits, operand.span(), () -> fault.error(operand.span(), Types.zonk(operand.type())));
  }

  private void checkParameter(Core.Operand operand) {
    Type type = operand.type();
    if (!type.is(PreludeTypes.INTEGER)
        && !type.is(PreludeTypes.REAL)
        && !type.is(PreludeTypes.STRING)) {
      requireBits(operand, TypeFault.PARAMETER_TYPE);
    }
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
      requireBits(operand, TypeFault.PORT_TYPE);
    } else {
      Runnable check = () -> checkParameter(operand);
      inference.constraints.whenKnown(operand.type(), check, check);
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
