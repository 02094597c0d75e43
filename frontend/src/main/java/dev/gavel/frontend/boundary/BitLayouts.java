package dev.gavel.frontend.boundary;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.rules.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out how types are packed. One with a {@code Bits} instance of its own is plain bits. */
final class BitLayouts {
  private static final QualifiedName VECTOR = new QualifiedName("Vector", "Vector");

  private final GroundSolver solver;
  private final Packages packages;
  private final Map<Type, ValueType> known = new HashMap<>();

  BitLayouts(GroundSolver solver, Packages packages) {
    this.solver = solver;
    this.packages = packages;
  }

  /** Returns null for a type that is not in {@code Bits}. */
  @Nullable ValueType of(Type given) {
    if (!given.kind().equals(Kind.Base.VALUE) || !Types.isGround(given)) {
      return null;
    }
    Type type = solver.normalize(given);
    ValueType layout = known.get(type);
    GroundSolver.BitsInstance bits = layout == null ? solver.bits(type) : null;
    if (bits != null) {
      layout = describe(type, bits.width());
      known.put(type, layout);
    }
    return layout;
  }

  private ValueType describe(Type type, int width) {
    if (type.is(PreludeTypes.UINT) || type.is(PreludeTypes.INT)) {
      return new ValueType.Numeric(width, type.is(PreludeTypes.INT));
    }
    if (VECTOR.equals(type.headName()) && width > 0) {
      ValueType element = part(type.arguments().get(1));
      return new ValueType.Vector(width / element.width(), element);
    }
    TypeDecl declaration = width > 0 && isDerived(type) ? packages.declarationOf(type) : null;
    if (declaration instanceof TypeDecl.Union union) {
      List<ValueType.Alternative> alternatives = new ArrayList<>();
      for (ConstructorDecl member : union.constructors()) {
        ValueType payload = part(union.payloadOf(member, type));
        alternatives.add(new ValueType.Alternative(member.name(), member.encoding(), payload));
      }
      return new ValueType.Union(width, union.tagWidth(), alternatives);
    }
    if (declaration instanceof TypeDecl.Struct struct) {
      return type.is(PreludeTypes.PAIR) ? tuple(type, width) : struct(struct, type, width);
    }
    return new ValueType.Bits(width);
  }

  private ValueType struct(TypeDecl.Struct struct, Type type, int width) {
    List<ValueType.Field> fields = new ArrayList<>();
    for (FieldDecl field : struct.fields()) {
      fields.add(new ValueType.Field(field.name(), part(struct.schemeOf(field, type).type())));
    }
    // The struct that is written inside a tagged union has only a made-up name.
    String name = struct.name().name();
    return new ValueType.Struct(width, name.matches("[\\w']+") ? name : "", fields);
  }

  private ValueType tuple(Type pair, int width) {
    List<ValueType.Field> fields = new ArrayList<>();
    Type rest = pair;
    for (; rest.is(PreludeTypes.PAIR); rest = rest.arguments().get(1)) {
      fields.add(new ValueType.Field("", part(rest.arguments().get(0))));
    }
    fields.add(new ValueType.Field("", part(rest)));
    return new ValueType.Struct(width, "", fields);
  }

  private ValueType part(Type type) {
    return Objects.requireNonNull(of(type));
  }

  private boolean isDerived(Type type) {
    List<InstanceDecl> instances =
        packages.instances(Predicate.BITS).stream()
            .filter(instance -> type.head().equals(instance.head().arguments().get(0).head()))
            .toList();
    return instances.size() == 1 && packsAsDerived(packages.body(instances.get(0).dictionary()));
  }

  private static boolean packsAsDerived(Core code) {
    if (code instanceof Core.TypeLambda lambda) {
      return packsAsDerived(lambda.body());
    }
    if (code instanceof Core.Lambda lambda) {
      return packsAsDerived(lambda.body());
    }
    return code instanceof Core.Struct dictionary
        && dictionary.fields().stream().anyMatch(Core.DerivedPack.class::isInstance);
  }
}
