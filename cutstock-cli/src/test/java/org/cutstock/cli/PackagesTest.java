package org.cutstock.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
    @Test
    void theScreenKnowsNothingOfTheCommand() {
        noClasses()
                .that()
                .resideInAPackage("org.cutstock.cli.screen..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.cutstock.cli")
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}
