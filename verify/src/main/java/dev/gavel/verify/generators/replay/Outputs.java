package dev.gavel.verify.generators.replay;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Makes the elaborator evaluate all of a value: each field, element, method and rule. */
final class Outputs {
  private static final int MAX_DEPTH = 12;
  private static final int PACK = 0;

  private final CoreBuilder builder;
  private final Inputs inputs;
  private boolean isComplete = true;
  private boolean passesConstants;
  private int depth;

  Outputs(CoreBuilder builder, Inputs inputs) {
    this.builder = builder;
    this.inputs = inputs;
  }

  /** Whether it has left out nothing. */
  boolean isComplete() {
    return isComplete;
  }

  /** Calls methods with constants from now on. */
  void passConstants() {
    passesConstants = true;
  }

  /** Adds a rule for each method, so that a fault in one does not hide those in the others. */
  void add(Core value, Type type) {
    if (type.is(PreludeTypes.MODULE)) {
      Type provided = CoreBuilder.contents(type);
      add(builder.instantiate("subject", value, provided), provided);
    } else if (type.is(PreludeTypes.RULES)) {
      builder.addRules(value);
    } else if (builder.packages.declarationOf(type) instanceof TypeDecl.Struct struct
        && depth < MAX_DEPTH) {
      depth++;
      for (int i = 0; i < struct.fields().size(); i++) {
        Type field = builder.fieldType(struct, i, type);
        isComplete &= field != null;
        if (field != null) {
          add(new Core.Select(value, i, struct.fields().get(i).name(), Span.NONE), field);
        }
      }
      depth--;
    } else {
      builder.addRule(use(value, type, builder.call("noAction")));
    }
  }

  /** Returns {@code then}, after evaluating {@code value}. */
  Core use(Core value, Type type, Core then) {
    depth++;
    isComplete &= depth <= MAX_DEPTH;
    Core result = depth > MAX_DEPTH ? then : build(value, type, then);
    depth--;
    return result;
  }

  private Core build(Core value, Type type, Core then) {
    TypeDecl declaration = builder.packages.declarationOf(type);
    if (Types.isFunction(type)) {
      Core argument = inputs.make(type.arguments().get(0), "", passesConstants);
      return use(CoreBuilder.apply(value, argument), type.arguments().get(1), then);
    } else if (type.is(PreludeTypes.ACTION_VALUE)) {
      Core result = builder.call("primActionResult", value);
      return builder.call("primSeq", result, use(result, CoreBuilder.contents(type), then));
    } else if (Inputs.isSequence(type)) {
      Core array =
          type.arguments().get(0) instanceof Type.Num size
              ? builder.call(
                  "primArrayOfLength", new Core.IntegerLiteral(size.value(), Span.NONE), value)
              : type.is(PreludeTypes.ARRAY) ? value : builder.call("primListToArray", value);
      Core each =
          builder.lambda(
              element -> builder.lambda(rest -> use(element, CoreBuilder.contents(type), rest)));
      return builder.call("primArrayFoldr", each, then, array);
    } else if (declaration instanceof TypeDecl.Struct struct) {
      Core result = then;
      for (int i = struct.fields().size() - 1; i >= 0; i--) {
        Type field = builder.fieldType(struct, i, type);
        isComplete &= field != null;
        Core selected = new Core.Select(value, i, struct.fields().get(i).name(), Span.NONE);
        result = field == null ? result : use(selected, field, result);
      }
      return result;
    }
    GroundSolver.BitsInstance bits = builder.solver.bits(type);
    if (bits != null) {
      Core packed =
          CoreBuilder.apply(new Core.Select(bits.dictionary(), PACK, "pack", Span.NONE), value);
      return builder.call(
          "primSeq", builder.callAt(Types.number(bits.width()), "primBitInvert", packed), then);
    } else if (declaration instanceof TypeDecl.Union union) {
      return builder.call("primSeq", payloads(value, union, type), then);
    }
    isComplete &= !type.is(PreludeTypes.MODULE) && !type.is(PreludeTypes.RULES);
    return builder.call("primSeq", value, then);
  }

  private Core payloads(Core value, TypeDecl.Union union, Type type) {
    List<Arm> arms = new ArrayList<>();
    depth += MAX_DEPTH / 4;
    for (ConstructorDecl constructor : union.constructors()) {
      Variable payload = builder.variable();
      Pattern pattern =
          new Pattern.Constructor(
              type,
              constructor.index(),
              constructor.name(),
              new Pattern.Bind(payload, new Pattern.Wildcard()));
      Type inner = builder.solver.normalize(union.payloadOf(constructor, type));
      arms.add(
          new Arm(
              List.of(new Guard.Matches(value, pattern)),
              use(new Core.Local(payload), inner, Core.unit(PreludeTypes.VOID))));
    }
    depth -= MAX_DEPTH / 4;
    return new Core.Match(arms, PreludeTypes.VOID, Span.NONE);
  }
}
