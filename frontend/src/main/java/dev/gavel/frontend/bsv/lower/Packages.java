package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.AnyNameContext;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributeContext;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.CompilationUnitContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExportDeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExportItemContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForeignImportContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ImportDeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InstanceContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TopLevelContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeclassContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypedefContext;
import dev.gavel.frontend.classic.ClassicReader;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;

/** Lowers a whole file. */
public final class Packages {
  private final Scope scope;
  private final GlobalValues values;
  private final boolean inLibrary;
  private final List<Identifier> imports = new ArrayList<>();
  private final List<CompilationUnit.Export> exports = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  private Packages(Diagnostics diagnostics, boolean inLibrary) {
    this.scope = Scope.topLevel(diagnostics);
    this.values = new GlobalValues(scope, false);
    this.inLibrary = inLibrary;
  }

  /** Lowers {@code file}, whose package is called {@code defaultName} unless it says otherwise. */
  public static CompilationUnit lower(
      CompilationUnitContext file,
      String defaultName,
      List<String> macros,
      Diagnostics diagnostics) {
    Span end = Nodes.span(file.EOF());
    Identifier name =
        file.name != null
            ? Nodes.identifier(file.name.start)
            : new Identifier(defaultName, new Span(end.file(), 1, 1, 0));
    Nodes.checkEndLabel(file.endLabel(), name.text());
    Packages lowering = new Packages(diagnostics, end.file().startsWith(Span.LIBRARY_PREFIX));
    for (TopLevelContext item : file.topLevel()) {
      diagnostics.attempt(() -> lowering.topLevel(item));
    }
    diagnostics.stopIfFailed();
    for (Binding binding : lowering.values.undefined()) {
      lowering.declarations.add(new Declaration.Value(binding));
    }
    return new CompilationUnit(
        name,
        List.copyOf(lowering.imports),
        List.copyOf(lowering.exports),
        macros,
        List.copyOf(lowering.declarations));
  }

  private void topLevel(TopLevelContext item) {
    List<AttributesContext> attributes = new ArrayList<>();
    for (AttributesContext group : item.attributes()) {
      AttributeContext first = group.attribute(0);
      if (group.attribute().size() == 1
          && first.name.getText().equals("bluespec_classic_def")
          && first.stop.getType() == BsvParser.STRING_LITERAL) {
        declarations.addAll(
            ClassicReader.readDeclaration(
                first.stop.getText(), Nodes.span(first.stop), scope.diagnostics));
      } else {
        attributes.add(group);
      }
    }
    if (item.plainStatement() != null) {
      for (Binding binding : values.lower(item.plainStatement(), attributes)) {
        declarations.add(new Declaration.Value(binding));
      }
    } else if (item.interfaceDeclaration() != null) {
      declarations.add(Interfaces.lower(item.interfaceDeclaration(), attributes));
    } else if (item.foreignImport() != null && item.foreignImport().moduleHeader() != null) {
      declarations.add(
          new Declaration.Value(
              VerilogImports.lower(item.foreignImport(), attributes, scope, true)));
    } else {
      Attributes.none(attributes, SyntaxFault.ATTRIBUTE_MISPLACED, "this declaration");
      withoutAttributes(item.getChild(item.getChildCount() - 1));
    }
  }

  private void withoutAttributes(ParseTree item) {
    if (item instanceof ImportDeclarationContext list) {
      for (AnyNameContext name : list.anyName()) {
        imports.add(Nodes.identifier(name.start));
      }
    } else if (item instanceof ExportDeclarationContext list) {
      for (ExportItemContext export : list.exportItem()) {
        exports.add(export(export));
      }
    } else if (item instanceof TypedefContext typedef) {
      declarations.addAll(Typedefs.lower(typedef));
    } else if (item instanceof TypeclassContext typeclass) {
      declarations.addAll(Typeclasses.typeclass(typeclass, scope));
    } else if (item instanceof InstanceContext instance) {
      declarations.add(Typeclasses.instance(instance, scope));
    } else {
      declarations.add(foreign((ForeignImportContext) item));
    }
  }

  private static CompilationUnit.Export export(ExportItemContext item) {
    Span span = Nodes.span(item);
    String first = item.start.getText();
    Name name =
        item.anyName().size() == 2
            ? new Name(first, item.anyName(1).getText(), false, span)
            : Name.unqualified(first, span);
    if (item.STAR() != null) {
      return new CompilationUnit.Export(name, CompilationUnit.Export.Form.PACKAGE);
    }
    return new CompilationUnit.Export(
        name,
        item.DOT_DOT() != null
            ? CompilationUnit.Export.Form.WITH_MEMBERS
            : CompilationUnit.Export.Form.NAME);
  }

  private Declaration foreign(ForeignImportContext foreign) {
    Token language = foreign.STRING_LITERAL().getSymbol();
    if (language.getText().equals("BDPI") && foreign.functionHeader() != null) {
      Prototype header = Headers.imported(foreign.functionHeader());
      return new Declaration.ForeignFunction(
          header, foreign.anyName() != null ? foreign.anyName().getText() : header.name().text());
    } else if (!language.getText().equals("primitive") || !inLibrary) {
      throw Nodes.unexpected(language, "\"BVI\" and a module, or \"BDPI\" and a function");
    } else if (foreign.TYPEDEF() != null) {
      return new Declaration.PrimitiveType(
          Nodes.identifier(foreign.UPPER()), Types.parameters(foreign.typeFormals()));
    } else if (foreign.functionHeader() != null) {
      return new Declaration.Primitive(Headers.imported(foreign.functionHeader()));
    }
    TypeExpr type = Types.plain(foreign.plainType());
    return new Declaration.Primitive(
        new Prototype(
            Nodes.identifier(foreign.LOWER()),
            List.of(),
            type,
            Types.provisos(foreign.provisos()),
            List.of()));
  }
}
