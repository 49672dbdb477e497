package dev.chi.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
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

    /** The solver's part is in dev.chi.cli.propose. Temporary files and the fields of a record are no solver code. */
    @Test
    void verifyUsesNoSolverCode() {
        noClasses()
                .that()
                .resideInAPackage("dev.chi.cli.verify")
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.chi", "dev.chi.batch", "dev.chi.internal..")
                        .and(resideOutsideOfPackages("dev.chi.internal.process", "dev.chi.internal.record")))
                .check(CLI);
    }
}
