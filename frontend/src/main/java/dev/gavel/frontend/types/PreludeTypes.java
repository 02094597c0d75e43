package dev.gavel.frontend.types;

/** The types that the language itself refers to. The Prelude declares them, with these kinds. */
public final class PreludeTypes {
  private static final Kind VALUE = Kind.Base.VALUE;
  private static final Kind CONTAINER = new Kind.Arrow(VALUE, VALUE);
  private static final Kind BINARY = new Kind.Arrow(VALUE, CONTAINER);
  private static final Kind SIZED = new Kind.Arrow(Kind.Base.NUMERIC, VALUE);

  /** The one type that has no declaration. */
  public static final Type.Con FUNCTION = declared("->", BINARY);

  /** {@code void}: a struct with no fields. */
  public static final Type.Con VOID = declared("PrimUnit", VALUE);

  /** A struct with the fields {@code fst} and {@code snd}. Tuples nest it to the right. */
  public static final Type.Con PAIR = declared("PrimPair", BINARY);

  public static final Type.Con BOOL = declared("Bool", VALUE);
  public static final Type.Con INTEGER = declared("Integer", VALUE);
  public static final Type.Con REAL = declared("Real", VALUE);
  public static final Type.Con STRING = declared("String", VALUE);
  public static final Type.Con CHAR = declared("Char", VALUE);
  public static final Type.Con FMT = declared("Fmt", VALUE);
  public static final Type.Con RULES = declared("Rules", VALUE);
  public static final Type.Con BIT = declared("Bit", SIZED);
  public static final Type.Con UINT = declared("UInt", SIZED);
  public static final Type.Con INT = declared("Int", SIZED);
  public static final Type.Con ACTION_VALUE = declared("ActionValue", CONTAINER);
  public static final Type.Con MODULE = declared("Module", CONTAINER);
  public static final Type.Con ARRAY = declared("Array", CONTAINER);
  public static final Type ACTION = new Type.App(ACTION_VALUE, VOID);

  private PreludeTypes() {}

  private static Type.Con declared(String name, Kind kind) {
    return new Type.Con(QualifiedName.prelude(name), kind);
  }

  /** Whether this is a {@code Bit}, {@code UInt} or {@code Int}. */
  public static boolean isSized(Type type) {
    return type.is(BIT) || type.is(UINT) || type.is(INT);
  }

  public static Type bit(Type width) {
    return new Type.App(BIT, width);
  }

  public static Type actionValue(Type result) {
    return new Type.App(ACTION_VALUE, result);
  }
}
