package dev.chi;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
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

    /** The formats and the internal packages behind them form one layer, since those take and return their values. */
    @Test
    void dependenciesPointOneWay() {
        DescribedPredicate<JavaClass> running = resideInAnyPackage(
                "dev.chi.internal.compare..",
                "dev.chi.internal.durable..",
                "dev.chi.internal.job..",
                "dev.chi.internal.measure..",
                "dev.chi.internal.pipeline..",
                "dev.chi.internal.query..",
                "dev.chi.internal.record..");
        DescribedPredicate<JavaClass> input = resideInAnyPackage("dev.chi.format", "dev.chi.internal.io..");
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("batch")
                .definedBy("dev.chi.batch")
                .layer("running")
                .definedBy(running)
                .layer("api")
                .definedBy("dev.chi")
                .layer("methods")
                .definedBy(resideInAnyPackage("dev.chi.internal..").and(not(running.or(input))))
                .layer("input")
                .definedBy(input)
                .layer("graph")
                .definedBy("dev.chi.graph..")
                .whereLayer("batch")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("running")
                .mayOnlyBeAccessedByLayers("batch")
                .whereLayer("methods")
                .mayOnlyAccessLayers("input", "graph")
                .whereLayer("input")
                .mayOnlyAccessLayers("graph")
                .whereLayer("graph")
                .mayNotAccessAnyLayer()
                .check(ENGINE);
    }

    @Test
    void internalPackagesHaveNoCycles() {
        slices().matching("dev.chi.internal.(**)").should().beFreeOfCycles().check(ENGINE);
    }
}
