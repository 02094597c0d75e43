package dev.gavel.frontend.declare;

import dev.gavel.frontend.resolve.KindChecker;
import dev.gavel.frontend.resolve.KindTerm;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.KindExpr;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.syntax.TypeParameter;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.ir.diag.DeclarationFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Infers the kinds of a package's types and classes, all together since they may be recursive. */
final class KindPass {
  private final PackageState state;
  private final Map<String, KindChecker.Pending> kinds = new HashMap<>();

  private KindPass(PackageState state) {
    this.state = state;
  }

  static Map<String, KindChecker.Pending> run(PackageState state) {
    KindPass pass = new KindPass(state);
    UniqueNames names = new UniqueNames(state.diagnostics());
    List<Declaration.OfType> declarations = new ArrayList<>();
    for (Declaration.OfType declaration : state.declarations(Declaration.OfType.class)) {
      if (names.add(declaration.name())) {
        declarations.add(declaration);
        pass.kinds.put(declaration.name().text(), pass.assumedKind(declaration));
      }
    }
    for (Declaration.KindSignature signature :
        state.declarations(Declaration.KindSignature.class)) {
      pass.assume(signature);
    }
    for (Declaration.OfType declaration : declarations) {
      state.attempt(() -> pass.check(declaration));
    }
    if (!state.hasFailed()) {
      pass.checkInstances();
    }
    return pass.kinds;
  }

  private void assume(Declaration.KindSignature signature) {
    KindChecker.Pending pending = Objects.requireNonNull(kinds.get(signature.name().text()));
    Kind kind = convert(signature.kind());
    if (!pending.kind().unify(KindTerm.of(kind))) {
      state
          .diagnostics()
          .error(
              DeclarationFault.KIND_SIGNATURE,
              signature.span(),
              signature.name().text(),
              pending.parameters().size(),
              kind);
    }
  }

  private static Kind convert(KindExpr kind) {
    if (kind instanceof KindExpr.Arrow arrow) {
      return new Kind.Arrow(convert(arrow.parameter()), convert(arrow.result()));
    }
    return switch ((KindExpr.Base) kind) {
      case VALUE -> Kind.Base.VALUE;
      case NUMERIC -> Kind.Base.NUMERIC;
      case STRING -> Kind.Base.STRING;
    };
  }

  /** An instance can settle a kind that its class leaves open. */
  private void checkInstances() {
    for (Declaration.Instance instance : state.declarations(Declaration.Instance.class)) {
      state.attempt(
          () -> {
            KindChecker checker = new KindChecker(state.scope(), kinds, Map.of(), true);
            checker.check(instance.head());
            for (Proviso proviso : instance.provisos()) {
              checker.check(proviso);
            }
          });
    }
  }

  private KindChecker.Pending assumedKind(Declaration.OfType declaration) {
    UniqueNames names = new UniqueNames(state.diagnostics());
    List<KindTerm> parameters = new ArrayList<>();
    for (TypeParameter parameter : declaration.parameters()) {
      names.add(parameter.name());
      parameters.add(
          switch (parameter.sort()) {
            case INFERRED -> KindTerm.unknown();
            case NUMERIC -> KindTerm.of(Kind.Base.NUMERIC);
            case STRING -> KindTerm.of(Kind.Base.STRING);
          });
    }
    TypeFunction function = TypeFunction.named(state.qualify(declaration.name().text()));
    KindTerm result =
        declaration instanceof Declaration.Synonym
                || declaration instanceof Declaration.AssociatedType
            ? KindTerm.unknown()
            : KindTerm.of(function == null ? Kind.Base.VALUE : function.resultKind());
    return new KindChecker.Pending(
        parameters, result, declaration instanceof Declaration.Typeclass);
  }

  private void check(Declaration.OfType declaration) {
    if (declaration instanceof Declaration.Synonym synonym) {
      checker(synonym, false).check(synonym.type(), kindOf(synonym).result());
    } else if (declaration instanceof Declaration.AssociatedType associated) {
      checkAssociated(associated);
    } else if (declaration instanceof Declaration.Union union) {
      for (Declaration.Variant variant : union.variants()) {
        if (variant.payload() != null) {
          checker(union, false).checkValueType(variant.payload());
        }
      }
    } else if (declaration instanceof Declaration.Struct struct) {
      for (Declaration.Field field : struct.fields()) {
        KindChecker checker = checker(struct, true);
        for (Proviso proviso : field.provisos()) {
          checker.check(proviso);
        }
        checker.checkValueType(field.type());
      }
    } else if (declaration instanceof Declaration.Interface anInterface) {
      checkMembers(anInterface, anInterface.members());
    } else if (declaration instanceof Declaration.Typeclass typeClass) {
      for (Proviso superclass : typeClass.superclasses()) {
        checker(typeClass, false).check(superclass);
      }
      checkMembers(typeClass, typeClass.members());
    }
  }

  /** Its parameters and result are parameters of its class, and so have their kinds. */
  private void checkAssociated(Declaration.AssociatedType associated) {
    for (Declaration.Typeclass owner : state.declarations(Declaration.Typeclass.class)) {
      if (!owner.name().equals(associated.owner())) {
        continue;
      }
      KindChecker checker = checker(owner, false);
      for (int i = 0; i < associated.parameters().size(); i++) {
        Identifier parameter = associated.parameters().get(i).name();
        checker.check(
            new TypeExpr.Variable(parameter.text(), parameter.span()),
            kindOf(associated).parameters().get(i));
      }
      Identifier result = associated.result();
      checker.check(
          new TypeExpr.Variable(result.text(), result.span()), kindOf(associated).result());
    }
  }

  private void checkMembers(Declaration.OfType owner, List<Prototype> members) {
    for (Prototype member : members) {
      KindChecker checker = checker(owner, true);
      for (Proviso proviso : member.provisos()) {
        checker.check(proviso);
      }
      checker.checkValueType(member.type());
    }
  }

  private KindChecker.Pending kindOf(Declaration.OfType declaration) {
    return Objects.requireNonNull(kinds.get(declaration.name().text()));
  }

  private KindChecker checker(Declaration.OfType owner, boolean mayIntroduce) {
    KindChecker checker = new KindChecker(state.scope(), kinds, Map.of(), mayIntroduce);
    for (int i = 0; i < owner.parameters().size(); i++) {
      checker.declare(owner.parameters().get(i).name().text(), kindOf(owner).parameters().get(i));
    }
    return checker;
  }
}
