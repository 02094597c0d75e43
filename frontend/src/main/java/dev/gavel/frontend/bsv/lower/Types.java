package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.ClosedTypeContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.LeadingTypeContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PlainTypeContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ProvisoContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ProvisosContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeArgumentContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeArgumentsContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeFormalContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeFormalsContext;
import dev.gavel.frontend.bsv.parse.BsvParser.UpperNameContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.syntax.TypeParameter;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers types, provisos and type parameters. */
final class Types {
  private Types() {}

  static TypeExpr type(TypeContext type) {
    return type.closedType() != null
        ? closed(type.closedType())
        : Headers.functionType(type.functionHeader());
  }

  static TypeExpr closed(ClosedTypeContext type) {
    return array(
        type.type() != null ? type(type.type()) : leading(type.leadingType()),
        type.LBRACKET().size());
  }

  /** The type that a declaration starts with, before the dimensions of each variable. */
  static TypeExpr declared(DeclarationContext declaration) {
    return array(leading(declaration.leadingType()), declaration.LBRACKET().size());
  }

  private static TypeExpr leading(LeadingTypeContext type) {
    return type.plainType() != null ? plain(type.plainType()) : module(type(type.type()));
  }

  /** {@code module#(result)}. */
  static TypeExpr module(TypeExpr result) {
    return apply(new TypeExpr.Variable(Library.MODULE_MONAD, result.span()), result);
  }

  static TypeExpr plain(PlainTypeContext type) {
    Span span = Nodes.span(type);
    return switch (type.start.getType()) {
      case BsvParser.BIT ->
          apply(prelude(Library.BIT, span), new TypeExpr.Numeral(bitWidth(type), span));
      case BsvParser.INT ->
          apply(prelude(Library.INT, span), new TypeExpr.Numeral(BigInteger.valueOf(32), span));
      case BsvParser.REAL -> prelude(Library.REAL, span);
      case BsvParser.VOID -> prelude(Library.VOID, span);
      case BsvParser.LOWER ->
          apply(
              new TypeExpr.Variable(type.start.getText(), Nodes.span(type.start)),
              type.typeArguments());
      default -> named(type.upperName(), type.typeArguments());
    };
  }

  static TypeExpr named(UpperNameContext name, @Nullable TypeArgumentsContext arguments) {
    return apply(new TypeExpr.Constructor(Nodes.name(name)), arguments);
  }

  private static BigInteger bitWidth(PlainTypeContext type) {
    if (type.LBRACKET() == null) {
      return BigInteger.ONE;
    }
    if (Literals.natural(type.INTEGER(1).getSymbol()).signum() != 0) {
      throw SyntaxFault.BIT_RANGE.error(Nodes.span(type));
    }
    return Literals.natural(type.INTEGER(0).getSymbol()).add(BigInteger.ONE);
  }

  private static TypeExpr apply(TypeExpr head, @Nullable TypeArgumentsContext arguments) {
    if (arguments == null || arguments.typeArgument().isEmpty()) {
      return head;
    }
    return new TypeExpr.Apply(
        head, arguments(arguments), head.span().through(Nodes.span(arguments.stop)));
  }

  static TypeExpr apply(TypeExpr head, TypeExpr argument) {
    return new TypeExpr.Apply(head, List.of(argument), head.span());
  }

  private static List<TypeExpr> arguments(@Nullable TypeArgumentsContext arguments) {
    List<TypeExpr> types = new ArrayList<>();
    if (arguments != null) {
      for (TypeArgumentContext argument : arguments.typeArgument()) {
        types.add(argument(argument));
      }
    }
    return List.copyOf(types);
  }

  static TypeExpr argument(TypeArgumentContext argument) {
    if (argument.MODULE() != null) {
      return new TypeExpr.Variable(Library.MODULE_MONAD, Nodes.span(argument));
    }
    return argument.type() != null ? type(argument.type()) : literal(argument.literal);
  }

  /** A numeric or string type. */
  static TypeExpr literal(Token token) {
    return token.getType() == BsvParser.INTEGER
        ? new TypeExpr.Numeral(Literals.natural(token), Nodes.span(token))
        : new TypeExpr.Text(token.getText(), Nodes.span(token));
  }

  static TypeExpr prelude(String name, Span span) {
    return new TypeExpr.Constructor(Library.prelude(name, span));
  }

  /** The type of {@code element x[..][..]}. */
  static TypeExpr array(TypeExpr element, int dimensions) {
    TypeExpr type = element;
    for (int i = 0; i < dimensions; i++) {
      type = apply(prelude(Library.ARRAY, element.span()), type);
    }
    return type;
  }

  /** The named type at the head of {@code type}, if there is one. */
  static @Nullable Name head(@Nullable TypeExpr type) {
    TypeExpr head = type instanceof TypeExpr.Apply apply ? apply.head() : type;
    return head instanceof TypeExpr.Constructor constructor ? constructor.name() : null;
  }

  static boolean hasHead(@Nullable TypeExpr type, String name) {
    Name head = head(type);
    return head != null && head.text().equals(name);
  }

  static List<Proviso> provisos(@Nullable ProvisosContext provisos) {
    List<Proviso> lowered = new ArrayList<>();
    if (provisos != null) {
      for (ProvisoContext proviso : provisos.proviso()) {
        lowered.add(proviso(proviso));
      }
    }
    return List.copyOf(lowered);
  }

  /** {@code IsModule#(_m__, _c__)}. */
  static Proviso isModule(Span span) {
    List<TypeExpr> arguments =
        List.of(
            new TypeExpr.Variable(Library.MODULE_MONAD, span),
            new TypeExpr.Variable(Library.MODULE_CONTEXT, span));
    return new Proviso(Library.prelude(Library.IS_MODULE, span), arguments, span);
  }

  /** The binding, with the proviso that {@code module#(t)} implies if its type has one. */
  static Binding withImpliedProviso(Binding binding) {
    TypeExpr type = binding.signature();
    if (type == null || !Trees.mentions(type, Library.MODULE_MONAD)) {
      return binding;
    }
    List<Proviso> provisos = new ArrayList<>(binding.provisos());
    provisos.add(isModule(binding.span()));
    return new Binding(
        binding.name(),
        binding.parameters(),
        binding.result(),
        List.copyOf(provisos),
        binding.body(),
        binding.attributes());
  }

  static Proviso proviso(ProvisoContext proviso) {
    return new Proviso(
        Nodes.name(proviso.upperName()), arguments(proviso.typeArguments()), Nodes.span(proviso));
  }

  static List<TypeParameter> parameters(@Nullable TypeFormalsContext formals) {
    List<TypeParameter> parameters = new ArrayList<>();
    if (formals != null) {
      for (TypeFormalContext formal : formals.typeFormal()) {
        TypeParameter.Sort sort = TypeParameter.Sort.INFERRED;
        if (formal.STRING() != null) {
          sort = TypeParameter.Sort.STRING;
        } else if (formal.sort != null) {
          Nodes.expectWord(formal.sort, "numeric");
          sort = TypeParameter.Sort.NUMERIC;
        }
        parameters.add(new TypeParameter(Nodes.identifier(formal.name), sort));
      }
    }
    return List.copyOf(parameters);
  }
}
