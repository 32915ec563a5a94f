package hep.caliburn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> ORDER = Stream.of(
                    ".request..",
                    ".lanes..",
                    ".parallel..",
                    ".model..",
                    ".beam..",
                    ".kinematics..",
                    ".process..",
                    ".selection..",
                    ".corrections..",
                    ".amplitude..",
                    ".phasespace..",
                    ".event..",
                    ".integration..",
                    ".unweighting..",
                    ".histogram..",
                    ".card..",
                    ".io..",
                    ".report..",
                    ".run..",
                    ".advice..",
                    ".output..",
                    "",
                    ".aida..",
                    ".jas3..",
                    ".batch..",
                    ".validation..",
                    ".cli..")
            .map(name -> "hep.caliburn" + name)
            .toList();

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("hep.caliburn");

    @Test
    void packagesDependOneWay() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void theLibraryNeitherPrintsNorExitsNorNeedsTheCommandsDependencies() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "me.tongfei..", "com.fasterxml..")
                .check(CLASSES);
    }

    @Test
    void thereIsNoStaticState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
