package org.cutstock.cli;

import static java.util.Optional.ofNullable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cutstock.io.plant.PlantReader;
import org.cutstock.io.plant.PlantReading;
import org.cutstock.io.plant.PlantTable;
import org.cutstock.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the tables of a plant. */
final class TableOptions {
    @Option(names = "--papers", paramLabel = "FILE", description = "Each paper's grammage and cost.")
    @Nullable
    Path papers;

    @Option(names = "--stock", paramLabel = "FILE", description = "The length or weight of each paper in each width.")
    @Nullable
    Path stock;

    @Option(names = "--grades", paramLabel = "FILE", description = "Each grade's flute, layers, cost and speed.")
    @Nullable
    Path grades;

    @Option(names = "--upgrades", paramLabel = "FILE", description = "The grades in which each may also be made.")
    @Nullable
    Path upgrades;

    /** {@return the files that are named, in the order in which they are read} */
    Map<PlantTable, Path> files() {
        Map<PlantTable, Path> files = new EnumMap<>(PlantTable.class);
        ofNullable(papers).ifPresent(file -> files.put(PlantTable.PAPERS, file));
        ofNullable(stock).ifPresent(file -> files.put(PlantTable.STOCK, file));
        ofNullable(grades).ifPresent(file -> files.put(PlantTable.GRADES, file));
        ofNullable(upgrades).ifPresent(file -> files.put(PlantTable.UPGRADES, file));
        return files;
    }

    /** Reads the tables into an input's problem. */
    Input apply(Input input, ListOptions list) {
        PlantReader marked = list.decimalMark == null
                ? PlantReader.create()
                : PlantReader.create().withDecimalMark(list.decimalMark);
        PlantReader reader = list.encoding == null ? marked : marked.withCodePage(list.encoding);
        Problem problem = input.problem();
        List<String> summary = new ArrayList<>(input.summary());
        List<String> warnings = new ArrayList<>(input.warnings());
        for (Map.Entry<PlantTable, Path> table : files().entrySet()) {
            Problem known = problem;
            PlantReading reading = Source.read(table.getValue(), in -> reader.read(table.getKey(), in, known));
            problem = reading.problem();
            summary.add(table.getValue().getFileName() + ": " + reading.summary());
            warnings.addAll(reading.warnings());
        }
        return new Input(problem, summary, warnings, input.orders());
    }
}
