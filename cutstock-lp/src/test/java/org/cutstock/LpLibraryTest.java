package org.cutstock;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.util.List;
import java.util.stream.Stream;
import org.cutstock.guard.LibraryContract;
import org.junit.jupiter.api.Test;

class LpLibraryTest extends LibraryContract {
    @Override
    protected List<String> layers() {
        return Stream.of("backend", "engine..", "linear", "planner", "navigator", "steering", "saw", "widths")
                .map(name -> "org.cutstock." + name)
                .toList();
    }

    @Test
    void onlyItsAdapterKnowsOjAlgo() {
        noClasses()
                .that()
                .haveNameNotMatching("org\\.cutstock\\.backend\\.OjAlgoBackend(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ojalgo..")
                .check(library());
    }
}
