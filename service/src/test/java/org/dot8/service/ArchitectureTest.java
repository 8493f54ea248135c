package org.dot8.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.embosser.EmbosserProtocol;
import org.junit.jupiter.api.Test;

/** Keeps docs/architecture.md true. */
class ArchitectureTest {
    private static final JavaClasses DOT8 = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.dot8");
    private static final String[] LIBRARY = {"org.dot8.charsets", "org.dot8.tables", "org.dot8.messages"};

    @Test
    void dependenciesBetweenPackagesRunOneWay() {
        slices().matching("org.dot8.(**)").should().beFreeOfCycles().check(DOT8);
    }

    @Test
    void theLibraryNeedsTheJdkAlone() {
        classes()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(LIBRARY[0], LIBRARY[1], LIBRARY[2], "java..", "org.jspecify..")
                .check(DOT8);
    }

    @Test
    void protocolsDoNoInputOrOutput() {
        noClasses()
                .that()
                .areAssignableTo(DisplayProtocol.class)
                .or()
                .areAssignableTo(EmbosserProtocol.class)
                .or()
                .resideInAnyPackage("org.dot8.service.brlapi.protocol", "org.dot8.core.layout")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(net|nio\\.channels|nio\\.file|util\\.concurrent)\\..*|java\\.lang\\.Thread|.*Transport")
                .check(DOT8);
    }

    @Test
    void onlyTransportsTouchDeviceLibraries() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.dot8.adapters.transport..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hid4java..", "com.fazecast..")
                .check(DOT8);
    }

    @Test
    void theDaemonNeverReadsADocument() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.dot8.service", "org.dot8.service.print..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.dot8.service.print..", "org.apache..", "org.jsoup..")
                .check(DOT8);
    }
}
