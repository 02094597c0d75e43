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
import dev.gavel.ir.diag.TypeFault;
import java.util.ArrayList;
import java.util.List;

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

  /** Classic lists each method's ports in one row, which the method's type divides. */
  Core check(Expr.UntypedVerilog expr, Type expected) {
    Type interfaceType = inference.freshType();
    inference.unify(expected, new Type.App(PreludeTypes.MODULE, interfaceType), expr.span());
    VerilogImport<Core.Operand> written = expr.module().map(this);
    Core.Hole hole = inference.holes.open();
    Runnable describe =
        () -> {
          VerilogImport<Core.Operand> module = withPortsDivided(written, interfaceType);
          ImportedMembers.check(module, interfaceType, inference.scope.packages());
          inference.holes.fill(hole, new Core.ImportVerilog(module, interfaceType));
        };
    inference.constraints.whenKnown(interfaceType, describe, describe);
    return hole;
  }

  private VerilogImport<Core.Operand> withPortsDivided(
      VerilogImport<Core.Operand> module, Type type) {
    TypeDecl.Struct struct = inference.fields.structOf(type);
    if (struct == null || !struct.isInterface()) {
      throw inference.error(TypeFault.NOT_AN_INTERFACE, module.span(), type);
    }
    List<VerilogImport.Method> methods = new ArrayList<>();
    for (VerilogImport.Method method : module.methods()) {
      FieldDecl field = struct.field(method.name());
      methods.add(field == null ? method : divided(method, struct.schemeOf(field, type).type()));
    }
    return new VerilogImport<>(
        module.moduleName(),
        module.arguments(),
        module.inputClocks(),
        module.inputResets(),
        module.defaultClock(),
        module.defaultReset(),
        List.copyOf(methods),
        module.outputs(),
        module.clockRelations(),
        module.schedules(),
        module.paths(),
        module.span());
  }

  /** The row ends with the enable of an action, then the output of a result. */
  private static VerilogImport.Method divided(VerilogImport.Method method, Type type) {
    List<VerilogImport.Port> ports = new ArrayList<>(method.arguments());
    Type result = Types.result(type);
    boolean acts = result.is(PreludeTypes.ACTION_VALUE);
    boolean gives = !acts || !result.arguments().get(0).is(PreludeTypes.VOID);
    VerilogImport.Port output = gives && !ports.isEmpty() ? ports.remove(ports.size() - 1) : null;
    VerilogImport.Port enable = acts && !ports.isEmpty() ? ports.remove(ports.size() - 1) : null;
    return new VerilogImport.Method(
        method.name(),
        method.copies(),
        List.copyOf(ports),
        output,
        enable,
        method.ready(),
        method.clock(),
        method.reset(),
        method.span());
  }

  private void requireBits(Core.Operand operand, TypeFault fault) {
    Predicate bits = Predicate.of(Predicate.BITS, operand.type(), inference.freshSize());
    inference.constraints.want(
        bits, operand.span(), () -> inference.error(fault, operand.span(), operand.type()));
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
