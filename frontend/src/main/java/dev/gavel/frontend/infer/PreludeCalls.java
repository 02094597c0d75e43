package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Every name of the Prelude that inference relies on, and calls of its functions. */
final class PreludeCalls {
  // Classes. Those that only have error messages of their own are named in FalseProvisos.
  static final String LITERAL = "Literal";
  static final String SIZED_LITERAL = "SizedLiteral";
  static final String REAL_LITERAL = "RealLiteral";
  static final String STRING_LITERAL = "StringLiteral";
  static final String ARITH = "Arith";
  static final String INDEX = "PrimIndex";
  static final String SHIFT_INDEX = "PrimShiftIndex";
  static final String MONAD = "Monad";
  static final String IS_MODULE = "IsModule";
  static final QualifiedName MODULE_CLASS = QualifiedName.prelude(IS_MODULE);

  // Types.
  static final String POSITION = "Position__";
  static final String IDENTITY = "Id__";
  static final String FILE = "File";
  static final String CLOCK = "Clock";
  static final String RESET = "Reset";
  static final String INOUT = "Inout";

  // Class methods and functions that the reference guide documents.
  static final String FROM_INTEGER = "fromInteger";
  static final String FROM_SIZED_INTEGER = "fromSizedInteger";
  static final String FROM_REAL = "fromReal";
  static final String FROM_STRING = "fromString";
  static final String PACK = "pack";
  static final String UNPACK = "unpack";
  static final String EQUALS = "==";
  static final String AND = "&&";
  static final String BITWISE_OR = "|";
  static final String BIND = "bind";
  static final String RETURN = "return";
  static final String AS_REG = "asReg";
  static final String AS_INTERFACE = "asIfc";

  // The methods that are called without being named.
  static final String READ = "_read";
  static final String WRITE = "_write";

  // Indexing. Each takes a position, the whole, the index or indices, and any new part.
  static final String SELECT = "primSelectFn";
  static final String UPDATE = "primUpdateFn";
  static final String SELECT_RANGE = "primSelectRange";
  static final String UPDATE_RANGE = "primUpdateRange";

  // Primitives.
  static final String ACTION_RETURN = "primActionReturn";
  static final String INTEGER_TO_BIT = "primIntegerToBit";
  static final String REAL_TO_BITS = "primRealToBits";
  static final String BITS_TO_REAL = "primBitsToReal";
  static final String RULE = "primRule";
  static final String RULES_ATTRIBUTE = "primRulesAttribute";
  static final String JOIN_BLOCK = "primRBlockJoin";
  static final String EMPTY_RULES = "primEmptyRules";

  private final Inference inference;

  PreludeCalls(Inference inference) {
    this.inference = inference;
  }

  Type type(String name) {
    return inference.scope.packages().type(QualifiedName.prelude(name)).constructor();
  }

  Typed position(Span span) {
    return new Typed(new Core.Position(span), type(POSITION));
  }

  Core bool(boolean value) {
    return new Core.Construct(
        PreludeTypes.BOOL, value ? 1 : 0, value ? "True" : "False", Core.unit(PreludeTypes.VOID));
  }

  /** Calls a function on checked arguments; a mismatch is reported at {@code span}. */
  Typed call(String name, Span span, Typed... arguments) {
    ValueDecl value = inference.scope.packages().value(QualifiedName.prelude(name));
    Typed function =
        inference.instantiate(new Core.Global(value.name(), span), value.scheme(), span);
    Type type = function.type();
    List<Core> cores = new ArrayList<>();
    for (Typed argument : arguments) {
      List<Type> parts = type.arguments();
      inference.unify(parts.get(0), argument.type(), span);
      cores.add(argument.core());
      type = parts.get(1);
    }
    return new Typed(Core.apply(function.core(), cores, span), type);
  }

  /** Calls a function that has no provisos, on arguments that are known to suit it. */
  static Core direct(String name, List<Type> types, Span span, Core... arguments) {
    Core function = Core.applyTypes(new Core.Global(QualifiedName.prelude(name), span), types);
    return Core.apply(function, List.of(arguments), span);
  }

  static Core returnAction(Core value, Type type, Span span) {
    return direct(ACTION_RETURN, List.of(type), span, value);
  }
}
