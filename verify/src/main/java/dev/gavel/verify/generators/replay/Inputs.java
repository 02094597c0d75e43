package dev.gavel.verify.generators.replay;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.generators.symbolic.SymbolicElaborator;
import dev.gavel.verify.generators.symbolic.TypeMatcher;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes a value of any type: signals from registers of their own, and constants from a witness. */
final class Inputs {
  /** Starts the name of each register that stands for a signal. */
  static final String REGISTER = "replayInput";

  private static final int MAX_DEPTH = 12;
  private static final int READ = 1;
  private static final int UNPACK = 1;

  private final CoreBuilder builder;
  private final Map<String, BigInteger> numbers;
  private final Outputs outputs;
  private int registers;
  private int depth;

  Inputs(CoreBuilder builder, Map<String, BigInteger> numbers) {
    this.builder = builder;
    this.numbers = numbers;
    this.outputs = new Outputs(builder, this);
  }

  Outputs outputs() {
    return outputs;
  }

  Core make(Type type, String name, boolean isStatic) {
    depth++;
    Core value =
        depth > MAX_DEPTH ? new Core.Undefined(type, Span.NONE) : build(type, name, isStatic);
    depth--;
    return value;
  }

  private Core build(Type type, String name, boolean isStatic) {
    BigInteger number = numbers.getOrDefault(name, BigInteger.ZERO);
    if (type.is(PreludeTypes.INTEGER)) {
      return new Core.IntegerLiteral(number, Span.NONE);
    } else if (Types.isFunction(type)) {
      Core result = make(type.arguments().get(1), "", isStatic);
      return builder.lambda(argument -> outputs.use(argument, type.arguments().get(0), result));
    }
    GroundSolver.BitsInstance bits = builder.solver.bits(type);
    TypeDecl declaration = builder.packages.declarationOf(type);
    boolean isStruct = declaration instanceof TypeDecl.Struct;
    boolean isWord = !isStruct && !(declaration instanceof TypeDecl.Union) && !isSequence(type);
    if (bits != null
        && (!isStatic || isWord)
        && !(declaration instanceof TypeDecl.Struct s && s.isInterface())) {
      Core word = isStatic ? constant(number, bits.width()) : signal(bits.width());
      return CoreBuilder.apply(
          new Core.Select(bits.dictionary(), UNPACK, "unpack", Span.NONE), word);
    } else if (isSequence(type)) {
      return sequence(type, name, isStatic);
    } else if (declaration instanceof TypeDecl.Struct struct) {
      List<Core> fields = new ArrayList<>();
      for (int i = 0; i < struct.fields().size(); i++) {
        Type field = builder.fieldType(struct, i, type);
        String path = name + "." + struct.fields().get(i).name();
        fields.add(
            field == null ? new Core.Undefined(type, Span.NONE) : make(field, path, isStatic));
      }
      return new Core.Struct(type, fields);
    } else if (declaration instanceof TypeDecl.Union union) {
      ConstructorDecl chosen =
          union.constructors().get(Math.floorMod(number.intValue(), union.constructors().size()));
      Type payload = builder.solver.normalize(union.payloadOf(chosen, type));
      return new Core.Construct(
          type, chosen.index(), chosen.name(), make(payload, name + "." + chosen.name(), isStatic));
    }
    return primitive(type, isStatic);
  }

  private Core primitive(Type type, boolean isStatic) {
    if (type.is(PreludeTypes.ACTION_VALUE) || type.is(PreludeTypes.MODULE)) {
      String unit = type.is(PreludeTypes.MODULE) ? "primModuleReturn" : "primActionReturn";
      return builder.call(unit, make(CoreBuilder.contents(type), "", isStatic));
    } else if (CoreBuilder.isNamed(type, "Clock") || CoreBuilder.isNamed(type, "Reset")) {
      return builder.instantiate("_" + type, builder.call("primCurrent" + type), type);
    } else if (type.is(PreludeTypes.RULES)) {
      return builder.call("primEmptyRules");
    } else if (type.is(PreludeTypes.STRING)) {
      return new Core.StringLiteral("text");
    }
    return type.is(PreludeTypes.REAL)
        ? new Core.RealLiteral(1)
        : new Core.Undefined(type, Span.NONE);
  }

  static boolean isSequence(Type type) {
    return type.is(PreludeTypes.ARRAY)
        || CoreBuilder.isNamed(type, "List")
        || CoreBuilder.isNamed(type, "Vector")
        || CoreBuilder.isNamed(type, "ListN");
  }

  private Core sequence(Type type, String name, boolean isStatic) {
    BigInteger length =
        type.arguments().get(0) instanceof Type.Num size
            ? size.value()
            : numbers.getOrDefault("length(" + name + ")", BigInteger.ONE);
    Core element = make(CoreBuilder.contents(type), name + "[]", isStatic);
    Core array =
        builder.call(
            "primArrayGenerate",
            new Core.IntegerLiteral(length, Span.NONE),
            builder.lambda(i -> element));
    return CoreBuilder.isNamed(type, "List") ? builder.call("primArrayToList", array) : array;
  }

  private Core constant(BigInteger number, int width) {
    Core value = new Core.IntegerLiteral(number.mod(BigInteger.ONE.shiftLeft(width)), Span.NONE);
    return builder.callAt(Types.number(width), "primIntegerToBit", value);
  }

  private Core signal(int width) {
    QualifiedName maker = QualifiedName.prelude("mkRegU");
    Scheme scheme = builder.packages.value(maker).scheme();
    Type provided =
        Types.apply(
            builder.packages.type(QualifiedName.prelude("Reg")).constructor(),
            PreludeTypes.bit(Types.number(width)));
    Map<Type.Var, Type> types =
        new HashMap<>(SymbolicElaborator.plainModules(scheme, builder.packages));
    TypeMatcher.match(scheme.type(), Types.apply(PreludeTypes.MODULE, provided), types);
    Grounding module =
        Objects.requireNonNull(
            Grounding.of(new Core.Global(maker, Span.NONE), scheme, types, builder.solver));
    Core register = builder.instantiate(REGISTER + registers++, module.code(), provided);
    return new Core.Select(register, READ, "_read", Span.NONE);
  }
}
