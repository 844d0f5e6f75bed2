package org.cutstock.cli;

import java.nio.file.Path;
import java.util.List;
import org.cutstock.problem.Day;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Objective;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe the plant. Lengths stay text until the unit of bare numbers is known. */
final class PlantOptions {
    @Option(
            names = "--machine",
            paramLabel = "FILE",
            description = "A problem file that gives machine, rolls, papers, grades and costs.")
    @Nullable
    Path machineFile;

    @Option(names = "--rolls", paramLabel = "WIDTH", split = ",", description = "Roll widths, such as 2150,2100.")
    @Nullable
    List<String> rolls;

    @Option(names = "--conveyors", paramLabel = "N", description = "Most different article lengths side by side.")
    @Nullable
    Integer conveyors;

    @Option(names = "--max-stripes", paramLabel = "N", description = "Most stripes side by side.")
    @Nullable
    Integer maxStripes;

    @Option(names = "--max-articles", paramLabel = "N", description = "Most articles side by side.")
    @Nullable
    Integer maxArticles;

    @Option(names = "--edge-trim", paramLabel = "WIDTH", description = "Width lost at both edges together.")
    @Nullable
    String edgeTrim;

    @Option(
            names = "--max-trim",
            paramLabel = "WIDTH",
            description = "Most width left unused, unless a conveyor is free to take it away.")
    @Nullable
    String maxTrim;

    @Option(names = "--max-scores", paramLabel = "N", description = "Most scores across a schema.")
    @Nullable
    Integer maxScores;

    @Option(
            names = "--scores-apart",
            paramLabel = "TYPE:TYPE",
            split = ",",
            description = "Score types that never share a schema, such as X:N.")
    @Nullable
    List<String> scoresApart;

    @Option(
            names = "--keep-together",
            negatable = true,
            description = "Run each order in consecutive series and on one conveyor.")
    @Nullable
    Boolean keepTogether;

    @Option(names = "--min-series", paramLabel = "LENGTH", description = "The shortest series, such as 300m.")
    @Nullable
    String minSeries;

    @Option(names = "--setup-waste", paramLabel = "LENGTH", description = "Paper lost at the start of each series.")
    @Nullable
    String setupWaste;

    @Option(names = "--roll-change-waste", paramLabel = "LENGTH", description = "Paper lost when a roll is mounted.")
    @Nullable
    String rollChangeWaste;

    @Option(names = "--speed", paramLabel = "METRES", description = "Top speed, in metres a minute.")
    @Nullable
    Double speed;

    @Option(names = "--setup-minutes", paramLabel = "MINUTES", description = "Time before each series runs.")
    @Nullable
    Double setupMinutes;

    @Option(names = "--roll-change-minutes", paramLabel = "MINUTES", description = "Time lost when a roll is mounted.")
    @Nullable
    Double rollChangeMinutes;

    @Option(
            names = "--days",
            paramLabel = "DATE[=HOURS]",
            split = ",",
            description = "Working days, such as 2027-03-15=16,2027-03-16=8; a day with no hours has no limit.")
    @Nullable
    List<Day> days;

    @Option(
            names = "--early-cost",
            paramLabel = "COST",
            description = "Per m2 of pieces and day before their due date.")
    @Nullable
    Double earlyCost;

    @Option(
            names = "--late-cost",
            paramLabel = "COST",
            description = "Per m2 of pieces and day after their due date. Without it, due dates are hard.")
    @Nullable
    Double lateCost;

    @Option(
            names = "--overrun",
            paramLabel = "SHARE",
            converter = Values.Share.class,
            description = "What customers take beyond their orders, such as 10%%, where an article does not say.")
    @Nullable
    Double overrun;

    @Option(names = "--objective", paramLabel = "NAME", description = "area (least paper), cost or contribution.")
    @Nullable
    Objective objective;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "mm, cm, m, in or ft: the unit of the output, and of bare numbers in flags and order lists.")
    @Nullable
    LengthUnit unit;
}
