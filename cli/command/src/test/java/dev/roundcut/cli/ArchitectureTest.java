package dev.roundcut.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Which module may know of which. It lives here because the command line sees them all. */
class ArchitectureTest {
  private static final String SPI = "dev.roundcut.spi..";
  private static final String PLUGINS =
      "dev.roundcut.[kclustering|kcenter|facilitylocation|covering]..";
  private static final String ENGINE = "dev.roundcut.engine..";
  private static final String ENGINE_API = "dev.roundcut.engine";
  private static final String MODEL = "dev.roundcut.engine.model..";
  private static final String SOLVER = "dev.roundcut.engine.solver..";
  private static final String CHECKER = "dev.roundcut.engine.checker..";
  private static final String MESSAGES = "dev.roundcut.v1..";
  private static final String WIRE = "dev.roundcut.wire..";
  private static final String SERVER = "dev.roundcut.server..";
  private static final String FORMATS = "dev.roundcut.formats..";
  private static final String CLI = "dev.roundcut.cli..";

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/dev/roundcut/v1/"))
          .importPackages("dev.roundcut");

  @Test
  void theSpiNeedsOnlyJava() {
    onlyUses(SPI, SPI, "java..", "org.jspecify..");
  }

  @Test
  void pluginsNeedOnlyTheSpi() {
    onlyUses(PLUGINS, PLUGINS, SPI, "java..", "org.jspecify..");
  }

  @Test
  void nothingKnowsAPlugin() {
    noClasses()
        .that()
        .resideOutsideOfPackage(PLUGINS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(PLUGINS)
        .check(CODE);
  }

  @Test
  void theEngineKnowsNoTransport() {
    neverUses(ENGINE, MESSAGES, WIRE, SERVER, CLI, "io.grpc..", "com.google.inject..");
  }

  @Test
  void theCheckerSharesNoLogicWithTheSolver() {
    onlyUses(CHECKER, CHECKER, ENGINE_API, MODEL, SPI, "java..", "org.jspecify..");
  }

  @Test
  void dependenciesRunOneWayFromTheCommandLine() {
    neverUses(WIRE, SOLVER, SERVER, CLI, "com.google.inject..");
    neverUses(SERVER, CLI);
  }

  @Test
  void theServerUsesOnlyTheEnginesPublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(SERVER, CLI)
        .should()
        .dependOnClassesThat(resideInAPackage(ENGINE).and(not(resideInAPackage(ENGINE_API))))
        .check(CODE);
  }

  @Test
  void theCommandsReachTheSolverOnlyThroughGrpc() {
    noClasses()
        .that(
            resideInAPackage(CLI).and(not(resideInAnyPackage("..cli.serve..", "..cli.connect.."))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ENGINE, WIRE, SERVER)
        .check(CODE);
  }

  @Test
  void theCommandLinesPackagesFormNoCycle() {
    slices().matching("dev.roundcut.cli.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theFormatsKnowNoCommandLineAndNoSolver() {
    neverUses(FORMATS, CLI, SERVER, WIRE, ENGINE, "picocli..", "io.grpc..");
  }

  private static void onlyUses(String user, String... allowed) {
    classes()
        .that()
        .resideInAPackage(user)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(CODE);
  }

  private static void neverUses(String user, String... forbidden) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(CODE);
  }
}
