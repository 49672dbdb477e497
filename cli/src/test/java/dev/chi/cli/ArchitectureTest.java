package dev.chi.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLI = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.chi.cli");

    @Test
    void dependenciesPointOneWay() {
        slices().matching("dev.chi.(**)").should().beFreeOfCycles().check(CLI);
    }

    @Test
    void verifyUsesNoSolverCode() {
        noClasses()
                .that()
                .resideInAPackage("dev.chi.cli.verify")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.chi", "dev.chi.batch", "dev.chi.internal..")
                .check(CLI);
    }
}
