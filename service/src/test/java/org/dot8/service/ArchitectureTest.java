package org.dot8.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.embosser.EmbosserProtocol;
import org.dot8.louis.child.LouisChild;
import org.dot8.service.config.Tables;
import org.dot8.service.rig.Dot8;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps docs/architecture.md true. */
class ArchitectureTest {
    private static final JavaClasses DOT8 = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes/") && !location.contains("-tests.jar"))
            .importPackages("org.dot8");
    private static final String LIBRARY = "charsets export manuscript messages notation pages tables text wording";

    @Test
    void dependenciesBetweenPackagesRunOneWay() {
        slices().matching("org.dot8.(**)").should().beFreeOfCycles().check(DOT8);
    }

    @Test
    void theLibraryNeedsTheJdkAlone() {
        String[] allowed = Stream.concat(Stream.of(packages(LIBRARY)), Stream.of("java..", "org.jspecify.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(packages(LIBRARY))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(DOT8);
    }

    @ParameterizedTest(name = "{0} may not use {1}")
    @CsvSource({
        "louis, adapters brlapi core documents service",
        "documents, adapters brlapi core louis service",
        "core, adapters brlapi documents louis service",
        "adapters, brlapi documents louis service",
        "brlapi reading, adapters documents louis service",
        "service.daemon service.control service.config, service.cli service.client service.output service.room documents"
    })
    void eachRoomKnowsOnlyThoseBeneathIt(String room, String forbidden) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(room))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .check(DOT8);
    }

    @Test
    void commandsMeetTheDaemonOnlyOnTheControlSocket() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("service.daemon service.cli.serve"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("service.daemon"))
                .check(DOT8);
    }

    @Test
    void theDaemonReachesLiblouisOnlyThroughAChildProcess() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("service.daemon service.control service.cli.serve"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.dot8.louis")
                .orShould()
                .callMethod(Tables.class, "code", String.class)
                .check(DOT8);
        noClasses()
                .that()
                .resideInAPackage("org.dot8.louis.child")
                .and()
                .doNotBelongToAnyOf(LouisChild.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.dot8.louis", "org.liblouis..")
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
                .resideInAnyPackage(packages("brlapi.protocol core.keys core.layout"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(net|nio\\.channels|nio\\.file|util\\.concurrent)\\..*|java\\.lang\\.Thread|.*Transport")
                .check(DOT8);
    }

    @ParameterizedTest(name = "only {1} may use {0}")
    @CsvSource({
        "org.hid4java.., adapters.transport adapters.platform platform.windows.devices",
        "com.fazecast.., adapters.transport platform.windows.devices",
        "com.sun.jna.platform.., platform.windows",
        "org.liblouis.., louis",
        "org.jsoup.., documents",
        "org.apache.pdfbox.., documents.pdf service.output",
        "org.apache.poi.., documents.doc",
        "org.commonmark.., documents.markdown",
        "org.apache.hc.., service.room.http service.room.ipp",
        "com.samskivert.., service.room.web",
        "com.hp.jipp.., service.room.ipp",
        "picocli.., service.cli service.client service.packaging"
    })
    void eachForeignLibraryStaysInItsRoom(String library, String rooms) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(rooms))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(DOT8);
    }

    @Test
    void onlyOnePlaceChoosesBetweenTheSystems() throws IOException {
        for (String side : List.of("..platform.linux..", "..platform.windows..")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(side, "org.dot8.service.platform", "org.dot8.service.cli.doctor")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(side)
                    .check(DOT8);
        }
        assertThat(sourcesWith("os\\.name|isWindows|isLinux")).containsExactly("service/platform/Platform.java");
    }

    /** liblouis and libusb are C libraries; raw USB is reached through Linux's devices alone. */
    @Test
    void whatOnlyOneSystemHasStaysOnItsSide() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..platform.linux..", "..platform.windows..")
                .and()
                .resideOutsideOfPackages(packages("louis adapters.transport.usb service.cli.doctor"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("com\\.sun\\.jna\\..*|jdk\\.net\\..*|java\\..*\\.(Posix|UnixDomain)\\w*")
                .check(DOT8);
    }

    /** Returns the files of the main code in which a pattern occurs, by their paths below {@code org/dot8}. */
    private static List<String> sourcesWith(String regex) throws IOException {
        var found = new ArrayList<String>();
        try (Stream<Path> files = Files.walk(Dot8.CHECKOUT)) {
            for (Path file : files.toList()) {
                String[] name = file.toString().split("/src/main/java/org/dot8/", 2);
                if (name.length == 2
                        && name[1].endsWith(".java")
                        && Pattern.compile(regex)
                                .matcher(Files.readString(file))
                                .find()) {
                    found.add(name[1]);
                }
            }
        }
        return found;
    }

    @Test
    void theServiceHoldsUnderAThirdOfTheCode() throws IOException {
        assertThat(3 * mainBytes("service")).isLessThan(mainBytes("[^/]+"));
    }

    private static long mainBytes(String modules) throws IOException {
        try (Stream<Path> files = Files.walk(Dot8.CHECKOUT)) {
            return files.filter(file ->
                            Dot8.CHECKOUT.relativize(file).toString().matches(modules + "/src/main/java/.*\\.java"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private static String[] packages(String names) {
        return Stream.of(names.split(" "))
                .map(name -> "org.dot8." + name + "..")
                .toArray(String[]::new);
    }
}
