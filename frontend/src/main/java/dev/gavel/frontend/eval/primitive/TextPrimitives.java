package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.eval.task.Format;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Primitives on strings, characters and formats, and those that describe types and places. */
final class TextPrimitives implements Primitives {
  @Override
  public @Nullable Value call(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    return switch (call.name()) {
      case "primStringConcat" -> concat(call, call.decided(0), call.decided(1));
      case "primStringEq" -> equal(call, call.decided(0), call.decided(1));
      case "primStringLess" -> evaluator.bool(call.string(0).compareTo(call.string(1)) < 0);
      case "primStringLength" -> new Scalar.OfInteger(call.string(0).length());
      case "primStringCharAt" ->
          new Scalar.OfInteger(call.string(0).charAt(call.integer(1).intValue()));
      case "primStringDrop" ->
          new Scalar.OfString(call.string(0).substring(call.integer(1).intValue()));
      case "primCharToString" ->
          new Scalar.OfString(Character.toString(call.integer(0).intValue()));
      case "primCharToInteger", "primIntegerToChar" -> call.force(0);
      case "primFmtConcat" -> Format.join(call.force(0), call.force(1));
      case "primTypeOf" -> new Scalar.OfType(call.type(0));
      case "primTypeToString" ->
          new Scalar.OfString(TypeText.of(evaluator.type(call.decided(0)), call.site()));
      case "primTypeEq" -> evaluator.bool(call.decided(0).equals(call.decided(1)));
      case "primIsInterfaceType" ->
          evaluator.bool(
              evaluator.packages().declarationOf(evaluator.type(call.decided(0)))
                      instanceof TypeDecl.Struct struct
                  && struct.isInterface());
      case "primNoPosition" -> new Scalar.OfPosition(Span.NONE);
      case "primStringPosition" ->
          new Scalar.OfPosition(
              call.force(0) instanceof Scalar.OfString s ? s.origin() : Span.NONE);
      case "primPositionFile" -> new Scalar.OfString(call.position(0).file());
      case "primPositionLine" -> new Scalar.OfInteger(call.position(0).line());
      case "primPositionColumn" -> new Scalar.OfInteger(call.position(0).shownColumn());
      default -> null;
    };
  }

  private static Value concat(PrimitiveCall call, Value left, Value right) {
    if (left instanceof Scalar.OfString first && right instanceof Scalar.OfString second) {
      Span origin = first.origin().isInUserSource() ? first.origin() : second.origin();
      long length = (long) first.get().length() + second.get().length();
      call.evaluator().size(BigInteger.valueOf(length), "characters");
      return new Scalar.OfString(first.get() + second.get(), origin);
    }
    return new Scalar.OfParameter(call.exprs().stringConcat(expr(call, left), expr(call, right)));
  }

  private static Value equal(PrimitiveCall call, Value left, Value right) {
    return call.evaluator().bool(call.exprs().equal(expr(call, left), expr(call, right)));
  }

  private static Expr expr(PrimitiveCall call, Value string) {
    return call.evaluator().scalarExpr(string, "String");
  }
}
