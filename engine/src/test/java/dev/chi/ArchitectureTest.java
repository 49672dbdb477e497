package dev.chi;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("batch")
                .definedBy("dev.chi.batch..")
                .layer("api")
                .definedBy("dev.chi")
                .layer("format")
                .definedBy("dev.chi.format..")
                .layer("internal")
                .definedBy("dev.chi.internal..")
                .layer("graph")
                .definedBy("dev.chi.graph..")
                .whereLayer("batch")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("api")
                .mayOnlyAccessLayers("internal", "graph")
                .whereLayer("format")
                .mayOnlyAccessLayers("graph")
                .whereLayer("internal")
                .mayOnlyAccessLayers("graph")
                .whereLayer("graph")
                .mayNotAccessAnyLayer()
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.chi"));
    }
}
