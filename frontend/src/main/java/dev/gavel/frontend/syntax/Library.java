package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;

/**
 * Every library name that lowering refers to, with the signature it relies on. In the signatures,
 * {@code m} is any type with {@code IsModule#(m, c)}.
 *
 * <p>Operators are Prelude functions under their own spelling: {@code + - * / % ** == != < <= > >=
 * && || & | ^ ^~ ~^ << >>} and unary {@code !}. A call's span is the position of what it stands
 * for.
 */
public final class Library {
  /** The package imported by all others. */
  public static final String PRELUDE = "Prelude";

  /** The type variable for the monad of a module that names none. */
  public static final String MODULE_MONAD = "_m__";

  /** The second argument of that module's {@code IsModule} proviso. */
  public static final String MODULE_CONTEXT = "_c__";

  // Types and classes. The keyword void is the Prelude's empty struct PrimUnit.
  public static final String VOID = "PrimUnit";
  public static final String BIT = "Bit";
  public static final String INT = "Int";
  public static final String INTEGER = "Integer";
  public static final String REAL = "Real";

  public static final String CHAR = "Char";
  public static final String PAIR = "PrimPair";
  public static final String ARRAY = "Array";
  public static final String ACTION = "Action";
  public static final String ACTION_VALUE = "ActionValue";
  public static final String EMPTY = "Empty";
  public static final String IS_MODULE = "IsModule";

  // The unary operators - ~ & | ^ ~& ~| ~^.
  public static final String NEGATE = "negate";
  public static final String INVERT = "invert";
  public static final String REDUCE_AND = "reduceAnd";
  public static final String REDUCE_OR = "reduceOr";
  public static final String REDUCE_XOR = "reduceXor";
  public static final String REDUCE_NAND = "reduceNand";
  public static final String REDUCE_NOR = "reduceNor";
  public static final String REDUCE_XNOR = "reduceXnor";

  /** {@code Bit#(k) f(Bit#(n) high, Bit#(l) low) provisos (Add#(n, l, k))}, for {@code {a, b}}. */
  public static final String CONCAT = "primConcat";

  /** The constant {@code '0}, of any type with Literal. */
  public static final String ALL_ZEROS = "constantWithAllBitsUnset";

  /** The constant {@code '1}, of any type with Literal and Bitwise. */
  public static final String ALL_ONES = "constantWithAllBitsSet";

  /**
   * {@code t f(Position__ at, String name)}: a variable declared without a value. Its elements,
   * fields or bits may be updated one by one; using a part that never was is an error.
   */
  public static final String UNINITIALIZED = "primUninitialized";

  /** {@code Array#(t) f(Integer size, t element)}, for {@code t x[size]}. */
  public static final String ARRAY_NEW = "primArrayNew";

  /** {@code Array#(t) f(List#(t) elements)}, for an array's initializer in braces. */
  public static final String LIST_TO_ARRAY = "primListToArray";

  /** {@code Integer f(Array#(t) array)}. */
  public static final String ARRAY_LENGTH = "primArrayLength";

  /** {@code String f(String left, String right)}. */
  public static final String STRING_CONCAT = "primStringConcat";

  /**
   * {@code Array#(t) f(Position__ at, Integer size, Array#(t) array)}: the array, which must have
   * that size.
   */
  public static final String ARRAY_CHECK = "primArrayCheck";

  /**
   * {@code s f(s state, function Bool test(s x), function s step(s x))}: steps while the test
   * holds. The state is a tuple of the variables that the loop assigns.
   */
  public static final String LOOP = "primLoop";

  /** {@code k#(s) f(s state, function Bool test(s x), function k#(s) step(s x))}, any Monad k. */
  public static final String LOOP_MONADIC = "primLoopM";

  /**
   * {@code m#(t) f(Position__ at, String name, m#(t) body)}: one level of the instance hierarchy,
   * which is called {@code _} if the result is not named.
   */
  public static final String NAME_INSTANCE = "primNameInstance";

  /** Like {@link #NAME_INSTANCE} in a module, but for any monad: elsewhere it is just its body. */
  public static final String NAME_BINDING = "primNameBinding";

  /** {@code String f(String name, i index)}, any index type: {@code v_3} for {@code v[3] <- e}. */
  public static final String INDEXED_NAME = "primIndexedName";

  /**
   * {@code m#(t) f(Position__ at, String key, String value, m#(t) body)}: an attribute of an
   * instantiation, inside its {@link #NAME_INSTANCE}, or a scheduling attribute of a module
   * definition, around its body.
   */
  public static final String INSTANCE_ATTRIBUTE = "primInstanceAttribute";

  /** {@code m#(t) f(Clock clock, m#(t) body)}, for the argument {@code clocked_by clock}. */
  public static final String CLOCKED_BY = "primClockedBy";

  /** {@code m#(t) f(Reset reset, m#(t) body)}, for the argument {@code reset_by reset}. */
  public static final String RESET_BY = "primResetBy";

  /** {@code m#(t) f(Module#(t) body)}, around an {@link Expr.ImportVerilog}. */
  public static final String LIFT_MODULE = "liftModule";

  /** {@code m#(Empty) f(Rules rs)}. */
  public static final String ADD_RULES = "addRules";

  /** {@code Rules f(Position__ at, String key, String value, Rules rs)}, for a rules block. */
  public static final String RULES_ATTRIBUTE = "primRulesAttribute";

  /** {@code Rules f(Rules first, Rules second)}. */
  public static final String JOIN_RULES = "primRBlockJoin";

  /** {@code ActionValue#(t) f(ActionValue#(t) body)}: splits on every {@code if} inside. */
  public static final String SPLIT = "primSplitDeep";

  /** {@code ActionValue#(t) f(ActionValue#(t) body)}: splits on no {@code if} inside. */
  public static final String NO_SPLIT = "primNoSplitDeep";

  /**
   * The Prelude's List constructors: {@code List#(t) f(t head, List#(t) tail)} and the constant.
   */
  public static final String CONS = "primCons";

  public static final String NIL = "primNil";

  /**
   * The package of the names below, which the user must import. In their signatures S is {@code
   * RStmt#(a)}, and {@code at} is a label such as {@code "l12c7"} for naming rules.
   */
  public static final String STMT_FSM = "StmtFSM";

  /** {@code S f(String at, Action step)} or {@code S f(String at, S nested)}: a class method. */
  public static final String STMT_STEP = "stmtStep";

  /** {@code S f(String at, List#(S) steps)}. */
  public static final String STMT_SEQ = "stmtSeq";

  /** {@code S f(String at, List#(S) branches)}. */
  public static final String STMT_PAR = "stmtPar";

  /** {@code S f(String at, Bool condition, S whenTrue)}. */
  public static final String STMT_IF = "stmtIf";

  /** {@code S f(String at, Bool condition, S whenTrue, S whenFalse)}. */
  public static final String STMT_IF_ELSE = "stmtIfElse";

  /** {@code S f(String at, Bool condition, S body)}. */
  public static final String STMT_WHILE = "stmtWhile";

  /** {@code S f(String at, S start, Bool condition, S update, S body)}. */
  public static final String STMT_FOR = "stmtFor";

  /** {@code S f(String at, n count, S body)}. */
  public static final String STMT_REPEAT = "stmtRepeat";

  /** {@code S f(String at)}. */
  public static final String STMT_BREAK = "stmtBreak";

  /** {@code S f(String at)}. */
  public static final String STMT_CONTINUE = "stmtContinue";

  /** {@code S f(String at, a value)}. */
  public static final String STMT_RETURN = "stmtReturn";

  /** {@code S f(String at, function Action store(b reply), RStmt#(b) call)}, for {@code <-}. */
  public static final String STMT_CALL = "stmtCall";

  private Library() {}

  /** A reference to a definition of the Prelude. */
  public static Name prelude(String name, Span span) {
    return new Name(PRELUDE, name, true, span);
  }

  /** A reference to a definition of StmtFSM. */
  public static Name stmtFsm(String name, Span span) {
    return new Name(STMT_FSM, name, true, span);
  }
}
