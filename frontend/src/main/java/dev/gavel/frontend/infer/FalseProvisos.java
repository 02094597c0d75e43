package dev.gavel.frontend.infer;

import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the error for a proviso that cannot hold, in terms of what the user did to need it. */
final class FalseProvisos {
  private static final List<String> DERIVABLE = List.of("Bits", "Eq", "FShow", "Bounded");

  private final Inference inference;

  FalseProvisos(Inference inference) {
    this.inference = inference;
  }

  CompileError explain(Wanted wanted) {
    CompileError specific = ofPreludeClass(wanted);
    if (specific != null) {
      return specific;
    }
    Predicate root = wanted.root().predicate();
    Predicate failed = wanted.predicate();
    InstanceDecl unfit =
        wanted.parent() == null && !root.isNumeric()
            ? inference.instances.sameHead(root).orElse(null)
            : null;
    if (unfit != null && unfit.span().isInUserSource() && root.className().equals(Predicate.BITS)) {
      return inference
          .error(TypeFault.UNFIT_INSTANCE, wanted.span(), root)
          .withNote(
              unfit.span(), "this is the instance; check that no size in the type is negative");
    }
    CompileError error =
        wanted.parent() != null && !preludeName(failed).equals("NumEq")
            ? inference.error(TypeFault.UNMET_INSTANCE, wanted.span(), root, failed)
            : inference.error(
                root.isNumeric() ? TypeFault.FALSE_PROVISO : TypeFault.NO_INSTANCE,
                wanted.span(),
                root);
    return failed.isNumeric() || failed.arguments().isEmpty() ? error : withCure(error, failed);
  }

  private static String preludeName(Predicate predicate) {
    return predicate.className().isInPrelude() ? predicate.className().name() : "";
  }

  private @Nullable CompileError ofPreludeClass(Wanted wanted) {
    Predicate root = wanted.root().predicate();
    List<Type> types = root.arguments();
    Span span = wanted.span();
    boolean direct = wanted.parent() == null;
    boolean numeric = wanted.predicate().isNumeric();
    return switch (preludeName(root)) {
      case "NumEq" -> inference.error(TypeFault.MISMATCH, span, types.get(0), types.get(1));
      case "Bits", PreludeCalls.SIZED_LITERAL ->
          (numeric || PreludeTypes.isSized(types.get(0))) && !Types.hasMetas(types.get(1))
              ? wrongSize(root, span)
              : null;
      case "Bitwise" ->
          types.get(0).is(PreludeTypes.BOOL)
              ? TypeFault.BITWISE_BOOL.error(span)
              : inference.error(TypeFault.NOT_BITWISE, span, types.get(0));
      case "BitExtend" ->
          numeric
              ? inference
                  .error(TypeFault.BAD_EXTENSION, span, types.get(0), types.get(1))
                  .withNote("`extend` only widens and `truncate` only narrows; use the other")
              : inference.error(TypeFault.NOT_EXTENDABLE, span, types.get(2));
      case "BitReduction" -> inference.error(TypeFault.NOT_REDUCIBLE, span, types.get(0));
      case "PrimSelectable" ->
          direct ? inference.error(TypeFault.NOT_SELECTABLE, span, types.get(0)) : null;
      case "PrimUpdateable" ->
          direct ? inference.error(TypeFault.NOT_UPDATABLE, span, types.get(0)) : null;
      case PreludeCalls.INDEX ->
          direct ? inference.error(TypeFault.BAD_INDEX, span, types.get(0)) : null;
      case PreludeCalls.IS_MODULE -> notAModule(types.get(0), span);
      default -> null;
    };
  }

  private CompileError wrongSize(Predicate root, Span span) {
    List<Type> types = root.arguments();
    return inference
        .error(TypeFault.WRONG_BIT_SIZE, span, types.get(0), types.get(1))
        .withNote(
            root.className().equals(Predicate.BITS)
                ? "`pack` and `unpack` keep the width; `extend` or `truncate` the bits"
                : "change the width that the number states, or leave it out");
  }

  private CompileError notAModule(Type monad, Span span) {
    if (monad.is(PreludeTypes.ACTION_VALUE)) {
      return TypeFault.MODULE_IN_ACTION
          .error(span)
          .withNote("move it out of the rule or method, into the module's body");
    }
    return monad.is(PreludeTypes.FUNCTION)
        ? TypeFault.MODULE_ARGUMENTS.error(span)
        : inference
            .error(TypeFault.NOT_A_MODULE, span, monad)
            .withNote("a module is instantiated with `<-`, in the body of another");
  }

  private CompileError withCure(CompileError error, Predicate failed) {
    String wanted = preludeName(failed);
    Type subject = failed.arguments().get(0);
    TypeDecl declared = inference.scope.packages().declarationOf(subject);
    boolean isInterface = declared instanceof TypeDecl.Struct struct && struct.isInterface();
    if (declared != null
        && declared.span().isInUserSource()
        && !isInterface
        && DERIVABLE.contains(wanted)
        && inference.instances.sameHead(failed).isEmpty()) {
      return error.withNote(
          declared.span(),
          "add `deriving (" + wanted + ")` to this type, or `" + wanted + "` to the list it has");
    }
    boolean isLiteral =
        wanted.equals(PreludeCalls.LITERAL) || wanted.equals(PreludeCalls.SIZED_LITERAL);
    if (subject.is(PreludeTypes.BOOL) && (isLiteral || wanted.equals(PreludeCalls.ARITH))) {
      return error.withNote(
          "a `Bool` is `True` or `False`, not a number; `pack(b)` makes it a bit");
    } else if (subject.is(PreludeTypes.INTEGER) && wanted.equals("Bits")) {
      return error.withNote(
          "an `Integer` exists only at compile time; use a sized type such as `UInt#(32)`");
    } else if (subject.is(PreludeTypes.ACTION_VALUE)) {
      return error.withNote(
          "this is an action, not a value; take a result with `let x <- ...;` first");
    } else if (isLiteral && declared instanceof TypeDecl.Union union) {
      String tag = union.constructors().get(union.constructors().size() - 1).name();
      return error.withNote(
          union.isEnum()
              ? "write a label such as `" + tag + "`, not a number"
              : "write a tag before it, as in `tagged " + tag + "`");
    } else if (isLiteral && declared != null && declared.name().name().equals("Vector")) {
      return error.withNote("for a vector of one number, write `replicate(0)`");
    }
    return error;
  }
}
