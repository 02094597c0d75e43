package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser.CompilationUnitContext;
import dev.gavel.frontend.classic.parse.ClassicParser.DataContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ExportContext;
import dev.gavel.frontend.classic.parse.ClassicParser.FixityDeclarationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ForeignContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ImportDeclarationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.InstanceContext;
import dev.gavel.frontend.classic.parse.ClassicParser.OperatorContext;
import dev.gavel.frontend.classic.parse.ClassicParser.StructureContext;
import dev.gavel.frontend.classic.parse.ClassicParser.SynonymContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TopLevelContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TopLevelPragmaContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeclassContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ValueContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Lowers a whole Classic file. */
public final class Packages {
  private final Map<String, Fixity> inSight = new HashMap<>();
  private final Map<String, Fixity> passedOn = new LinkedHashMap<>();
  private final Scope scope = Scope.topLevel(inSight);
  private final List<Identifier> imports = new ArrayList<>();
  private final List<String> qualifiedOnly = new ArrayList<>();
  private final List<CompilationUnit.Export> exports = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final TypeDeclarations types = new TypeDeclarations(declarations);
  private final List<Definition> values = new ArrayList<>();
  private final Pragmas pragmas = new Pragmas();

  private Packages() {}

  /** Lowers {@code file}, asking {@code imported} for the fixities of each package it imports. */
  public static CompilationUnit lower(
      CompilationUnitContext file,
      Function<Identifier, Map<String, Fixity>> imported,
      Diagnostics diagnostics) {
    if (file.hiding != null && !file.hiding.getText().equals("hiding")) {
      throw Nodes.unexpected(file.hiding, "`(`, `hiding` or `where`");
    }
    Packages lowering = new Packages();
    lowering.header(file, imported);
    lowering.body(file, diagnostics);
    return new CompilationUnit(
        Nodes.binder(file.UPPER().getSymbol()),
        List.copyOf(lowering.imports),
        List.copyOf(lowering.qualifiedOnly),
        List.copyOf(lowering.exports),
        file.LPAREN() == null || file.hiding != null,
        Collections.unmodifiableMap(lowering.passedOn),
        List.of(),
        List.copyOf(lowering.declarations));
  }

  private void header(
      CompilationUnitContext file, Function<Identifier, Map<String, Fixity>> imported) {
    Set<String> reexported = new HashSet<>();
    for (ExportContext export : file.export()) {
      Name name =
          Nodes.name(
              export.variable() != null ? export.variable().name : export.UPPER().getSymbol());
      CompilationUnit.Export.Form form =
          export.DOT_DOT() != null
              ? CompilationUnit.Export.Form.WITH_MEMBERS
              : CompilationUnit.Export.Form.NAME;
      exports.add(
          new CompilationUnit.Export(
              name, export.PACKAGE() != null ? CompilationUnit.Export.Form.PACKAGE : form));
      reexported.add(name.text());
    }
    Set<String> unqualified = new HashSet<>();
    for (TopLevelContext item : file.topLevel()) {
      if (item instanceof ImportDeclarationContext declaration) {
        Identifier name = Nodes.binder(declaration.stop);
        imports.add(name);
        (declaration.QUALIFIED() != null ? qualifiedOnly : unqualified).add(name.text());
        for (Map.Entry<String, Fixity> fixity : imported.apply(name).entrySet()) {
          inSight.put(fixity.getKey(), fixity.getValue());
          if (reexported.contains(name.text()) || reexported.contains(fixity.getKey())) {
            passedOn.put(fixity.getKey(), fixity.getValue());
          }
        }
      } else if (item instanceof FixityDeclarationContext declaration) {
        fixity(declaration);
      }
    }
    qualifiedOnly.removeAll(unqualified);
  }

  private void fixity(FixityDeclarationContext declaration) {
    Fixity.Associativity associativity =
        declaration.INFIXL() != null
            ? Fixity.Associativity.LEFT
            : declaration.INFIXR() != null ? Fixity.Associativity.RIGHT : Fixity.Associativity.NONE;
    Fixity fixity =
        new Fixity(
            Expressions.small(declaration.INTEGER().getText(), Nodes.span(declaration)),
            associativity);
    for (OperatorContext operator : declaration.operator()) {
      inSight.put(operator.name.getText(), fixity);
      passedOn.put(operator.name.getText(), fixity);
    }
  }

  private void body(CompilationUnitContext file, Diagnostics diagnostics) {
    for (TopLevelContext item : file.topLevel()) {
      if (item instanceof ValueContext value) {
        Definition.add(values, value.definition(), Definition.Place.PACKAGE, scope);
      } else if (item instanceof TopLevelPragmaContext pragma) {
        pragmas.add(pragma.pragma());
      } else {
        Definition.checkComplete(values, item.start);
      }
    }
    Definition.checkComplete(values, file.RBRACE().getSymbol());
    for (Definition value : values) {
      scope.declare(value.name().text());
    }
    for (TopLevelContext item : file.topLevel()) {
      diagnostics.attempt(() -> declaration(item));
    }
    for (Definition value : values) {
      diagnostics.attempt(() -> value(value));
    }
    diagnostics.stopIfFailed();
    pragmas.finish();
  }

  private void value(Definition value) {
    if (value.signature() == null) {
      throw SyntaxFault.MISSING_SIGNATURE.error(value.name().span(), value.name().text());
    }
    declarations.add(new Declaration.Value(pragmas.applyTo(value.lower(scope))));
  }

  private void declaration(TopLevelContext item) {
    if (item instanceof SynonymContext synonym) {
      types.synonym(synonym);
    } else if (item instanceof DataContext data) {
      types.data(data);
    } else if (item instanceof StructureContext structure) {
      types.structure(structure);
    } else if (item instanceof TypeclassContext typeclass) {
      types.typeclass(typeclass, scope);
    } else if (item instanceof InstanceContext instance) {
      instance(instance);
    } else if (item instanceof ForeignContext foreign) {
      Identifier name = Nodes.binder(foreign.LOWER().getSymbol());
      Types.Signature signature = Types.signature(foreign.qualifiedType());
      String linkName =
          foreign.STRING_LITERAL() != null ? foreign.STRING_LITERAL().getText() : name.text();
      // System tasks are built in, so declaring one changes nothing.
      if (!name.text().startsWith("$")) {
        declarations.add(
            new Declaration.VerilogFunction(
                new Prototype(name, List.of(), signature.type(), signature.provisos(), List.of()),
                linkName));
      }
    }
  }

  private void instance(InstanceContext instance) {
    List<TypeContext> parts = instance.qualifiedType().type();
    List<Binding> members = new ArrayList<>();
    if (instance.definitions() != null) {
      for (Definition member :
          Definition.group(instance.definitions(), Definition.Place.INSTANCE, scope)) {
        members.add(member.lower(scope));
      }
    }
    declarations.add(
        new Declaration.Instance(
            Types.proviso(parts.get(parts.size() - 1)),
            Types.context(instance.qualifiedType()),
            List.copyOf(members)));
  }
}
