package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.AggregateContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DeclaratorContext;
import dev.gavel.frontend.bsv.parse.BsvParser.EnumLabelContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StructMemberContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypedefContext;
import dev.gavel.frontend.bsv.parse.BsvParser.UnionMemberContext;
import dev.gavel.frontend.bsv.parse.BsvParser.UpperNameContext;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.syntax.TypeParameter;
import dev.gavel.ir.diag.SyntaxFault;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lowers one {@code typedef}, giving each struct or union inside it a declaration of its own. */
final class Typedefs {
  private final List<Name> deriving = new ArrayList<>();
  private final List<TypeParameter> parameters;
  private final List<Declaration> declarations = new ArrayList<>();

  private Typedefs(TypedefContext typedef) {
    parameters = Types.parameters(typedef.typeFormals());
    if (typedef.deriving() != null) {
      for (UpperNameContext name : typedef.deriving().upperName()) {
        deriving.add(Nodes.name(name));
      }
    }
  }

  static List<Declaration> lower(TypedefContext typedef) {
    Typedefs lowering = new Typedefs(typedef);
    Identifier name = Nodes.identifier(typedef.UPPER());
    AggregateContext aggregate = typedef.aggregate();
    if (typedef.ENUM() != null) {
      lowering.enumeration(name, typedef.enumLabel());
    } else if (aggregate != null) {
      lowering.aggregate(name, aggregate, false);
    } else {
      lowering.declarations.add(
          new Declaration.Synonym(name, lowering.parameters, synonym(typedef)));
    }
    return lowering.declarations;
  }

  private static TypeExpr synonym(TypedefContext typedef) {
    if (typedef.functionHeader() != null) {
      return Headers.functionType(typedef.functionHeader());
    } else if (typedef.literal != null) {
      return Types.literal(typedef.literal);
    }
    return Types.closed(typedef.closedType());
  }

  private void enumeration(Identifier name, List<EnumLabelContext> labels) {
    List<Declaration.Variant> variants = new ArrayList<>();
    Set<String> names = new HashSet<>();

    BigInteger encoding = BigInteger.ZERO;
    for (EnumLabelContext label : labels) {
      if (label.encoding != null) {
        encoding = Literals.natural(label.encoding);
      }
      for (Identifier spelt : spell(label)) {
        Trees.checkDistinct(names, spelt, name);

        variants.add(new Declaration.Variant(spelt, null, encoding));
        encoding = encoding.add(BigInteger.ONE);
      }
    }
    declarations.add(
        new Declaration.Union(
            name, List.of(), List.copyOf(variants), List.copyOf(deriving), true, false));
  }

  /** {@code A[2]} stands for A0 and A1, and {@code A[3:2]} for A3 and A2. */
  private static List<Identifier> spell(EnumLabelContext label) {
    Identifier stem = Nodes.identifier(label.start);
    if (label.first == null) {
      return List.of(stem);
    }
    int first = label.last == null ? 0 : Literals.count(label.first);
    int last = label.last == null ? Literals.count(label.first) - 1 : Literals.count(label.last);
    if (last < 0) {
      throw Nodes.unexpected(label.first, "a count of at least 1");
    }
    List<Identifier> labels = new ArrayList<>();
    int step = first <= last ? 1 : -1;
    for (int i = first; i != last + step; i += step) {
      labels.add(new Identifier(stem.text() + i, stem.span()));
    }
    return labels;
  }

  private TypeExpr aggregate(Identifier name, AggregateContext aggregate, boolean anonymous) {
    return aggregate.STRUCT() != null
        ? struct(name, aggregate.structMember(), anonymous)
        : union(name, aggregate.unionMember(), anonymous);
  }

  private TypeExpr struct(Identifier name, List<StructMemberContext> members, boolean anonymous) {
    List<Declaration.Field> fields = new ArrayList<>();
    for (StructMemberContext member : members) {
      if (member.functionHeader() != null) {
        Identifier field =
            member.LOWER() != null
                ? Nodes.identifier(member.LOWER())
                : Headers.name(member.functionHeader());
        fields.add(new Declaration.Field(field, Headers.functionType(member.functionHeader())));
      }
      for (DeclaratorContext declarator : member.declarator()) {
        if (declarator.initializer() != null) {
          throw Nodes.unexpected(declarator.initializer().start, "`;`");
        }
        Identifier field = Nodes.identifier(declarator.LOWER());
        TypeExpr type =
            member.closedType() != null
                ? Types.closed(member.closedType())
                : union(inner(name, field), member.unionMember(), true);
        fields.add(new Declaration.Field(field, Types.array(type, declarator.dimension().size())));
      }
    }
    Set<String> names = new HashSet<>();
    List<TypeExpr> types = new ArrayList<>();
    for (Declaration.Field field : fields) {
      Trees.checkDistinct(names, field.name(), name);
      types.add(field.type());
    }
    List<TypeParameter> own = anonymous ? Trees.mentioned(parameters, types) : parameters;
    return declare(
        new Declaration.Struct(name, own, List.copyOf(fields), List.copyOf(deriving), anonymous));
  }

  private TypeExpr union(Identifier name, List<UnionMemberContext> members, boolean anonymous) {
    List<Declaration.Variant> variants = new ArrayList<>();
    Set<String> names = new HashSet<>();
    List<TypeExpr> types = new ArrayList<>();
    for (UnionMemberContext member : members) {
      Identifier tag = Nodes.identifier(member.UPPER());
      Trees.checkDistinct(names, tag, name);
      if (member.deriving() != null) {
        throw SyntaxFault.NESTED_DERIVING.error(Nodes.span(member.deriving()));
      }
      TypeExpr payload = null;
      if (member.start.getType() != BsvParser.VOID) {
        payload =
            member.type() != null
                ? Types.type(member.type())
                : aggregate(inner(name, tag), member.aggregate(), true);
        types.add(payload);
      }
      variants.add(new Declaration.Variant(tag, payload, BigInteger.valueOf(variants.size())));
    }
    List<TypeParameter> own = anonymous ? Trees.mentioned(parameters, types) : parameters;
    return declare(
        new Declaration.Union(
            name, own, List.copyOf(variants), List.copyOf(deriving), false, anonymous));
  }

  private static Identifier inner(Identifier outer, Identifier member) {
    return new Identifier(outer.text() + "$" + member.text(), member.span());
  }

  private TypeExpr declare(Declaration.OfType declaration) {
    declarations.add(declaration);
    return Trees.typeOf(declaration);
  }
}
