package dev.chi;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.chi");

    @Test
    void noInternalTypeShowsInThePublicApi() {
        List<String> signatures = ENGINE.stream()
                .filter(type -> !type.getPackageName().startsWith("dev.chi.internal"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> signatures(type.reflect()))
                .toList();
        assertThat(signatures).isNotEmpty().noneMatch(signature -> signature.contains("dev.chi.internal"));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type + " extends " + type.getGenericSuperclass()),
                        Stream.of(type.getGenericInterfaces()).map(parent -> type + " implements " + parent),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getMethods()).map(Method::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(some -> some);
    }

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
                .check(ENGINE);
    }
}
