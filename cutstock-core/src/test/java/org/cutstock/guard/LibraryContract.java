package org.cutstock.guard;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What every library of Cutstock keeps to. It tests the module whose folder is the working directory. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class LibraryContract {
    private static final Path CLASSES = Path.of("target", "classes");
    private static final Path LISTING = Path.of("api.txt");
    private static final String ADD = "mvn test -Padd-api";

    private JavaClasses library;
    private ModuleDescriptor module;

    /** All the module's packages, as ArchUnit's patterns. Each may use only those before it. */
    protected abstract List<String> layers();

    protected final JavaClasses library() {
        return library;
    }

    @BeforeAll
    final void load() throws IOException {
        library = new ClassFileImporter().importPath(CLASSES);
        module = ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(CLASSES.resolve("module-info.class"))));
    }

    @Test
    final void packagesFormNoCycle() {
        slices().matching("org.cutstock.(**)").should().beFreeOfCycles().check(library);
    }

    @Test
    final void eachLayerUsesOnlyThoseBeforeIt() {
        String[] layers = layers().toArray(String[]::new);
        classes().should().resideInAnyPackage(layers).check(library);
        for (int i = 0; i + 1 < layers.length; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers[i])
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(
                            layers().subList(i + 1, layers.length).toArray(String[]::new)))
                    .check(library);
        }
    }

    @Test
    final void itPrintsNothing() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(library);
        NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING.check(library);
    }

    @Test
    final void itNeverExits() {
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(library);
    }

    @Test
    final void everyExportedClassLeavesRoomToGrow() {
        assertThat(exported())
                .isNotEmpty()
                .filteredOn(type -> !type.isInterface() && !type.isEnum())
                .allMatch(type -> Modifier.isFinal(type.getModifiers()), "is final")
                .allMatch(type -> !type.isRecord(), "is no record");
    }

    @Test
    final void itsSignaturesAreThoseThatItHasPromised() throws IOException {
        Listing listing = new Listing(Files.readAllLines(LISTING), signatures());
        assertThat(listing.breaks())
                .as(
                        "Changes that break users of %s. Keep each old signature, and give a new method a default",
                        module.name())
                .isEmpty();
        if (Boolean.getBoolean("cutstock.addApi")) {
            listing.extend(LISTING);
        } else {
            assertThat(listing.additions())
                    .as("Signatures that are not in %s. Hide them, or promise them for good with: %s", LISTING, ADD)
                    .isEmpty();
        }
    }

    private List<String> signatures() {
        List<String> lines = new ArrayList<>(List.of(module.name() + ": module"));
        module.requires().stream()
                .filter(requires -> requires.modifiers().contains(Requires.Modifier.TRANSITIVE))
                .forEach(requires -> lines.add(module.name() + ": requires transitive " + requires.name()));
        exported().forEach(type -> lines.addAll(Signatures.of(type)));
        return lines;
    }

    private List<Class<?>> exported() {
        List<String> packages = module.exports().stream()
                .filter(exports -> !exports.isQualified())
                .map(Exports::source)
                .toList();
        return library.stream()
                .filter(type -> packages.contains(type.getPackageName()))
                .<Class<?>>map(JavaClass::reflect)
                .filter(Signatures::isVisible)
                .toList();
    }
}
