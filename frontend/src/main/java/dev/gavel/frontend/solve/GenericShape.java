package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * The instance of {@code Generic} for a type that declares none: its representation as sums and
 * products, and the conversions both ways. It is made on demand, so types that are never used
 * generically cost nothing.
 */
final class GenericShape {
  static final QualifiedName CLASS = QualifiedName.prelude("Generic");

  /** Below the variables of {@link Dictionaries}. */
  private static final int FIRST_VARIABLE_ID = -2_000_000;

  /** One value in two forms: as a pattern that binds its leaves, and as code that uses them. */
  private record Form(Type type, Pattern pattern, Core code) {
    static Form leaf(Type type, Variable variable) {
      return new Form(
          type, new Pattern.Bind(variable, new Pattern.Wildcard()), new Core.Local(variable));
    }

    static Form product(Type type, List<Form> fields) {
      List<Pattern> patterns = new ArrayList<>();
      List<Core> codes = new ArrayList<>();
      for (Form field : fields) {
        patterns.add(field.pattern());
        codes.add(field.code());
      }
      return new Form(type, new Pattern.Struct(patterns), new Core.Struct(type, codes));
    }

    Form tagged(Type union, int index, String name) {
      return new Form(
          union,
          new Pattern.Constructor(union, index, name, pattern),
          new Core.Construct(union, index, name, code));
    }
  }

  /** The values of one constructor, as the type has them and as its representation does. */
  private record Case(Form plain, Form generic) {}

  private final Packages packages;
  private final Type type;
  private final List<Case> cases = new ArrayList<>();

  /** {@code type} must have a constructor at its head. */
  GenericShape(Type type, Packages packages) {
    this.packages = packages;
    this.type = type;
    TypeDecl declaration = packages.declarationOf(type);
    if (declaration instanceof TypeDecl.Struct struct) {
      cases.add(fieldsOf(struct, type, struct.name().name(), 0));
    } else if (declaration instanceof TypeDecl.Union union) {
      for (ConstructorDecl constructor : union.constructors()) {
        cases.add(constructorOf(union, constructor));
      }
    }
    if (declaration == null || cases.isEmpty()) {
      Form whole = Form.leaf(type, variable(0));
      cases.add(new Case(whole, wrapped("ConcPrim", whole)));
      return;
    }
    sum(0, cases.size());
    QualifiedName name = declaration.name();
    Type label =
        named(
            "MetaData",
            new Type.Str(name.name()),
            new Type.Str(name.packageName()),
            typeArguments(),
            Types.number(cases.size()));
    cases.replaceAll(each -> new Case(each.plain(), labelled(label, each.generic())));
  }

  Type representation() {
    return cases.get(0).generic().type();
  }

  Core dictionary(Span span) {
    List<Core> methods = new ArrayList<>();
    TypeDecl.TypeClass generic = packages.typeClass(CLASS);
    for (FieldDecl method : generic.methods()) {
      boolean isFrom = method.name().equals("from");
      Variable value = variable(-1);
      List<Arm> arms = new ArrayList<>();
      for (Case each : cases) {
        Pattern pattern = (isFrom ? each.plain() : each.generic()).pattern();
        arms.add(
            new Arm(
                List.of(new Guard.Matches(new Core.Local(value), pattern)),
                (isFrom ? each.generic() : each.plain()).code()));
      }
      methods.add(
          new Core.Lambda(
              List.of(value), new Core.Match(arms, isFrom ? representation() : type, span)));
    }
    return new Core.Struct(generic.dictionaryType(List.of(type, representation())), methods);
  }

  private static Variable variable(int number) {
    return new Variable(FIRST_VARIABLE_ID - number, "$part");
  }

  private Case constructorOf(TypeDecl.Union union, ConstructorDecl constructor) {
    Type payload = Types.zonk(union.payloadOf(constructor, type));
    Case contents;
    if (packages.declarationOf(payload) instanceof TypeDecl.Struct struct
        && struct.name().name().equals(union.name().name() + "$" + constructor.name())) {
      contents = fieldsOf(struct, payload, constructor.name(), constructor.index());
    } else if (constructor.payload().is(PreludeTypes.VOID)) {
      Form nothing = new Form(payload, new Pattern.Wildcard(), Core.unit(payload));
      contents =
          new Case(
              nothing,
              constructor("MetaConsAnon", constructor.name(), constructor.index(), List.of()));
    } else {
      Form only = Form.leaf(payload, variable(0));
      List<Form> fields = List.of(field("_1", 0, wrapped("Conc", only)));
      contents =
          new Case(
              only, constructor("MetaConsAnon", constructor.name(), constructor.index(), fields));
    }
    return new Case(
        contents.plain().tagged(type, constructor.index(), constructor.name()), contents.generic());
  }

  private Case fieldsOf(TypeDecl.Struct struct, Type applied, String name, int index) {
    List<Form> plain = new ArrayList<>();
    List<Form> generic = new ArrayList<>();
    for (FieldDecl field : struct.fields()) {
      Scheme scheme = struct.schemeOf(field, applied).zonk();
      Form leaf =
          Form.leaf(
              scheme.isMonomorphic() ? scheme.type() : named("PrimPolymorphicField"),
              variable(field.index()));
      plain.add(leaf);
      generic.add(
          field(
              field.name(),
              field.index(),
              wrapped(scheme.isMonomorphic() ? "Conc" : "ConcPoly", leaf)));
    }
    String label = struct.field("_1") == null ? "MetaConsNamed" : "MetaConsAnon";
    return new Case(Form.product(applied, plain), constructor(label, name, index, generic));
  }

  private Form field(String name, int index, Form contents) {
    return labelled(named("MetaField", new Type.Str(name), Types.number(index)), contents);
  }

  private Form constructor(String label, String name, int index, List<Form> fields) {
    Form tuple =
        fields.isEmpty() ? Form.product(PreludeTypes.VOID, fields) : fields.get(fields.size() - 1);
    for (int i = fields.size() - 2; i >= 0; i--) {
      tuple =
          Form.product(
              Types.tuple(List.of(fields.get(i).type(), tuple.type())),
              List.of(fields.get(i), tuple));
    }
    return labelled(
        named(label, new Type.Str(name), Types.number(index), Types.number(fields.size())), tuple);
  }

  /** Puts some cases under a tree of {@code Either} whose paths spell their tags in binary. */
  private Type sum(int from, int to) {
    if (to - from == 1) {
      return cases.get(from).generic().type();
    }
    int middle = from + Integer.highestOneBit(to - from - 1);
    Type either = named("Either", sum(from, middle), sum(middle, to));
    for (int i = from; i < to; i++) {
      Form generic = cases.get(i).generic();
      cases.set(
          i,
          new Case(
              cases.get(i).plain(),
              i < middle ? generic.tagged(either, 0, "Left") : generic.tagged(either, 1, "Right")));
    }
    return either;
  }

  private Type typeArguments() {
    List<Type> described = new ArrayList<>();
    for (Type argument : type.arguments()) {
      described.add(describe(argument));
    }
    return Types.tuple(described);
  }

  private Type describe(Type argument) {
    for (String label : List.of("StarArg", "NumArg", "StrArg", "StarConArg", "NumConArg")) {
      if (packages
          .type(QualifiedName.prelude(label))
          .parameters()
          .get(0)
          .kind()
          .equals(argument.kind())) {
        return named(label, argument);
      }
    }
    return named("OtherConArg");
  }

  private Form labelled(Type label, Form contents) {
    return contents.tagged(named("Meta", label, contents.type()), 0, "Meta");
  }

  private Form wrapped(String wrapper, Form contents) {
    return contents.tagged(named(wrapper, contents.type()), 0, wrapper);
  }

  private Type named(String name, Type... arguments) {
    return Types.apply(packages.type(QualifiedName.prelude(name)).constructor(), arguments);
  }
}
