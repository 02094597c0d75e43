package dev.gavel.regress;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.gavel.driver.cli.Main;
import dev.gavel.driver.library.LibraryBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the dependencies and the habits that docs/architecture.md describes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  private static final String API = "dev.gavel.driver.api";
  private JavaClasses compiler;

  @BeforeAll
  void readClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    compiler =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(place -> !place.contains("/dev/gavel/regress/"))
            .importPackages("dev.gavel");
  }

  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("ir")
        .definedBy("dev.gavel.ir..")
        .layer("frontend")
        .definedBy("dev.gavel.frontend..")
        .layer("scheduler")
        .definedBy("dev.gavel.scheduler..")
        .layer("templates")
        .definedBy("dev.gavel.templates..")
        .layer("verilog")
        .definedBy("dev.gavel.verilog..")
        .layer("verify")
        .definedBy("dev.gavel.verify..")
        .layer("driver")
        .definedBy("dev.gavel.driver..")
        .whereLayer("ir")
        .mayNotAccessAnyLayer()
        .whereLayer("templates")
        .mayNotAccessAnyLayer()
        .whereLayer("frontend")
        .mayOnlyAccessLayers("ir")
        .whereLayer("scheduler")
        .mayOnlyAccessLayers("ir")
        .whereLayer("verilog")
        .mayOnlyAccessLayers("ir", "templates")
        // What checks the scheduler must share no code with it.
        .whereLayer("verify")
        .mayOnlyAccessLayers("ir", "frontend", "verilog", "templates")
        .whereLayer("driver")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(compiler);
  }

  @ParameterizedTest
  @CsvSource({
    "com.microsoft.z3.., dev.gavel.verify..",
    "picocli.., dev.gavel.driver.cli",
    "dev.gavel.driver.api, dev.gavel.driver.api",
    "dev.gavel.driver.cli, dev.gavel.driver.cli dev.gavel.driver.api"
  })
  void somePackagesHaveFewUsers(String used, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(compiler);
  }

  @Test
  void laterStagesDoNotKnowWhichSyntaxWasRead() {
    String[] readers = {"dev.gavel.frontend.bsv..", "dev.gavel.frontend.classic.."};
    noClasses()
        .that()
        .resideOutsideOfPackages(readers)
        .and()
        .resideOutsideOfPackage("dev.gavel.driver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(readers)
        .check(compiler);
  }

  @Test
  void onlyProgramsPrintOrExit() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Main.class, LibraryBuilder.class)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(compiler);
  }

  @Test
  void nothingStaticCanBeAssigned() {
    // ANTLR leaves two tables of each lexer assignable.
    fields()
        .that()
        .areStatic()
        .and()
        .haveNameNotMatching("channelNames|modeNames")
        .should()
        .beFinal()
        .check(compiler);
  }

  @Test
  void theApiShowsNoTypeFromInside() {
    assertThat(
            compiler.that(resideInAPackage(API)).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName))
        .isNotEmpty()
        .allMatch(name -> name.equals(API) || name.startsWith("java."));
  }
}
