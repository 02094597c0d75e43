package dev.gavel.frontend.types;

import java.math.BigInteger;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** The Prelude's type constructors that compute. The Prelude declares each as a primitive type. */
public enum TypeFunction {
  ADD("TAdd", Kind.Base.NUMERIC, 2, Kind.Base.NUMERIC),
  SUB("TSub", Kind.Base.NUMERIC, 2, Kind.Base.NUMERIC),
  MUL("TMul", Kind.Base.NUMERIC, 2, Kind.Base.NUMERIC),
  /** Rounds up. */
  DIV("TDiv", Kind.Base.NUMERIC, 2, Kind.Base.NUMERIC),
  /** Base 2, rounding up. */
  LOG("TLog", Kind.Base.NUMERIC, 1, Kind.Base.NUMERIC),
  EXP("TExp", Kind.Base.NUMERIC, 1, Kind.Base.NUMERIC),
  MAX("TMax", Kind.Base.NUMERIC, 2, Kind.Base.NUMERIC),
  MIN("TMin", Kind.Base.NUMERIC, 2, Kind.Base.NUMERIC),
  /** Needs the instances of {@code Bits}, so only the solver reduces it. */
  SIZE_OF("SizeOf", Kind.Base.VALUE, 1, Kind.Base.NUMERIC),
  STRING_CONCAT("TStrCat", Kind.Base.STRING, 2, Kind.Base.STRING),
  NUMBER_TO_STRING("TNumToStr", Kind.Base.NUMERIC, 1, Kind.Base.STRING);

  /** Larger powers of two stay unevaluated rather than fill the memory. */
  private static final int MAX_EXPONENT_BITS = 24;

  private final String typeName;
  private final Kind.Base parameterKind;
  private final int arity;
  private final Kind.Base resultKind;

  TypeFunction(String typeName, Kind.Base parameterKind, int arity, Kind.Base resultKind) {
    this.typeName = typeName;
    this.parameterKind = parameterKind;
    this.arity = arity;
    this.resultKind = resultKind;
  }

  public int arity() {
    return arity;
  }

  public Kind resultKind() {
    return resultKind;
  }

  public Type.Con constructor() {
    Kind kind = Kind.arrow(Collections.<Kind>nCopies(arity, parameterKind), resultKind);
    return new Type.Con(QualifiedName.prelude(typeName), kind);
  }

  /** Applies this function, folding constants. */
  public Type apply(Type... arguments) {
    return fold(Types.apply(constructor(), arguments));
  }

  public static @Nullable TypeFunction named(QualifiedName name) {
    TypeFunction function =
        switch (name.name()) {
          case "TAdd" -> ADD;
          case "TSub" -> SUB;
          case "TMul" -> MUL;
          case "TDiv" -> DIV;
          case "TLog" -> LOG;
          case "TExp" -> EXP;
          case "TMax" -> MAX;
          case "TMin" -> MIN;
          case "SizeOf" -> SIZE_OF;
          case "TStrCat" -> STRING_CONCAT;
          case "TNumToStr" -> NUMBER_TO_STRING;
          default -> null;
        };
    return function != null && name.isInPrelude() ? function : null;
  }

  /** Returns the function of which {@code type} is a full application, if any. */
  public static @Nullable TypeFunction of(Type type) {
    int count = 0;
    Type head = type.resolve();
    while (head instanceof Type.App app) {
      head = app.function().resolve();
      count++;
    }
    TypeFunction function = count > 0 && head instanceof Type.Con con ? named(con.name()) : null;
    return function != null && function.arity == count ? function : null;
  }

  /** Whether a zonked type holds a subtraction or division of constants that has no value. */
  public static boolean hasUndefinedPart(Type type) {
    if (!(type instanceof Type.App app)) {
      return false;
    }
    TypeFunction function = of(type);
    boolean isStuck =
        (function == SUB || function == DIV)
            && app.argument() instanceof Type.Num
            && type.arguments().get(0) instanceof Type.Num;
    return isStuck || hasUndefinedPart(app.function()) || hasUndefinedPart(app.argument());
  }

  /** Returns the value of a function applied to constants, and any other type unchanged. */
  public static Type fold(Type type) {
    if (!(type instanceof Type.App app)) {
      return type;
    }
    Type last = app.argument().resolve();
    TypeFunction function = last instanceof Type.Num || last instanceof Type.Str ? of(type) : null;
    if (function == null) {
      return type;
    }
    Type first = type.arguments().get(0);
    if (first instanceof Type.Num left && last instanceof Type.Num right) {
      if (function == NUMBER_TO_STRING) {
        return new Type.Str(left.value().toString());
      }
      BigInteger value = function.evaluate(left.value(), right.value());
      return value == null ? type : new Type.Num(value);
    }
    return first instanceof Type.Str left && last instanceof Type.Str right
        ? new Type.Str(left.value() + right.value())
        : type;
  }

  /**
   * Returns the result of a numeric function, or null where it has none, as for {@code 1 - 2}. A
   * function of one argument ignores {@code right}.
   */
  public @Nullable BigInteger evaluate(BigInteger left, BigInteger right) {
    return switch (this) {
      case ADD -> left.add(right);
      case SUB -> left.compareTo(right) < 0 ? null : left.subtract(right);
      case MUL -> left.multiply(right);
      case DIV ->
          right.signum() == 0 ? null : left.add(right).subtract(BigInteger.ONE).divide(right);
      case LOG ->
          left.signum() == 0 ? null : BigInteger.valueOf(left.subtract(BigInteger.ONE).bitLength());
      case EXP ->
          left.bitLength() > MAX_EXPONENT_BITS ? null : BigInteger.ONE.shiftLeft(left.intValue());
      case MAX -> left.max(right);
      case MIN -> left.min(right);
      case SIZE_OF, STRING_CONCAT, NUMBER_TO_STRING -> null;
    };
  }
}
