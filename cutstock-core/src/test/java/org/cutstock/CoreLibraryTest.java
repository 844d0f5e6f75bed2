package org.cutstock;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import java.io.Serializable;
import java.time.Clock;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.Timer;
import java.util.stream.Stream;
import org.cutstock.guard.LibraryContract;
import org.junit.jupiter.api.Test;

class CoreLibraryTest extends LibraryContract {
    @Override
    protected List<String> layers() {
        return Stream.of(
                        "problem",
                        "rules",
                        "schema",
                        "plan",
                        "result",
                        "compiler",
                        "programme",
                        "check",
                        "replan",
                        "cutlist",
                        "explanation",
                        "report")
                .map(name -> "org.cutstock." + name)
                .toList();
    }

    @Test
    void itTouchesNoFileClockThreadOrChance() {
        classes()
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "org.cutstock..",
                                "org.jspecify..",
                                "java.lang",
                                "java.math",
                                "java.time..",
                                "java.util",
                                "java.util.function",
                                "java.util.regex",
                                "java.util.stream")
                        .or(belongToAnyOf(Serializable.class)))
                .check(library());
        noClasses()
                .should()
                .dependOnClassesThat(belongToAnyOf(
                        System.class,
                        Clock.class,
                        Runtime.class,
                        ProcessBuilder.class,
                        Thread.class,
                        Timer.class,
                        Random.class,
                        SplittableRandom.class,
                        ServiceLoader.class))
                .check(library());
        assertThat(callsFrom("org.cutstock")).noneMatch(call -> call.matches(".*\\.(random|now|parallel\\w*)"));
    }

    /** The engine is in a module that core cannot see, so the two could share only what core works out for both. */
    @Test
    void theCheckerTakesNoDerivedFigureFromTheCodeThatSolversUse() {
        assertThat(callsFrom("org.cutstock.check"))
                .filteredOn(call -> call.matches("org\\.cutstock\\.(?!check\\.).*"))
                .map(call -> call.substring(call.lastIndexOf('.', call.lastIndexOf('.') - 1) + 1))
                .isNotEmpty()
                .isSubsetOf(Stream.of(
                                // What the problem states.
                                "Problem: articles machine rolls unit objective costs paper grade",
                                "Objective: AREA",
                                "Article: id width length quantity grade minQuantity price due earliest scores scoreType upgrades",
                                "Roll: width grade stock costPerSquareMetre equals",
                                "Paper: stock costPerSquareMetre",
                                "Grade: layers upgrades costPerSquareMetre metresPerMinute",
                                "Layer: paper takeUp",
                                "Day: date hours",
                                "Costs: crew variableWagePerHour utilities earlyPerSquareMetreDay latePerSquareMetreDay",
                                "Utility: price perHour perSquareMetre",
                                "Machine: maxTrim maxScores scoreTypesApart keepTogether days rollChangeMinutes",
                                "Machine: conveyors maxStripes maxArticlesPerSchema edgeTrim minSeriesLength setupWaste",
                                "Machine: rollChangeWaste metresPerMinute cutsPerMinute setupMinutes availableHours",
                                "Length: ZERO toNanometres ofNanometres equals toString",
                                "LengthUnit: forRuns",
                                // What the plan decides.
                                "Plan: problem series",
                                "Series: number schema repetitions cuts",
                                "Schema: roll grade day",
                                "Cut: article lateralCount conveyor",
                                // What the plan claims, to be compared.
                                "Plan: production totals",
                                "Production: produced",
                                "Totals: consumedArea cost")
                        .map(line -> line.split(": ", 2))
                        .flatMap(line -> Stream.of(line[1].split(" ")).map(method -> line[0] + "." + method))
                        .toList());
    }

    private List<String> callsFrom(String packagePrefix) {
        return library().stream()
                .filter(type -> type.getPackageName().startsWith(packagePrefix))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .map(JavaAccess::getTarget)
                .map(target -> target.getOwner().getName() + "." + target.getName())
                .distinct()
                .toList();
    }
}
