package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.io.orders.OrderList;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.problem.Problem;
import picocli.CommandLine.ArgGroup;

/** Makes a problem of a file and the flags that go with it. */
final class InputOptions {
    static final String FILE = "A problem (JSON) or an order list (CSV, text, XLSX, XLS, ODS); - for standard input.";

    private static final int HEAD = 4096;

    @ArgGroup(validate = false, order = 1, heading = "%nMachine and rolls (a flag overrides a file):%n")
    PlantOptions plant = new PlantOptions();

    @ArgGroup(validate = false, order = 2, heading = "%nThe plant's tables:%n")
    TableOptions tables = new TableOptions();

    @ArgGroup(validate = false, order = 3, heading = "%nOrder lists:%n")
    ListOptions list = new ListOptions();

    @ArgGroup(validate = false, order = 4, heading = "%nDates, scores and labels in order lists:%n")
    OrderOptions orders = new OrderOptions();

    /** Reads a file, or standard input for "-", and tells the user what was understood. */
    Input read(Terminal terminal, Path file) {
        Input input = Source.read(terminal, file, in -> read(file.toString(), in));
        input.summary().forEach(terminal::tell);
        input.warnings().forEach(warning -> terminal.tell("Warning: " + warning));
        input.orders().ifPresent(read -> list.save(terminal, read, dataFiles(List.of(file))));
        return input;
    }

    /** Reads a stream. Its name only helps to tell broken JSON from an order list. */
    Input read(String name, InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        PlantOverlay overlay = new PlantOverlay(plant);
        return tables.apply(isJson(name, head) ? readProblem(in, overlay) : readList(in, overlay), list);
    }

    private Input readProblem(InputStream in, PlantOverlay overlay) throws IOException {
        if (list.isUsed(!tables.files().isEmpty()) || orders.isUsed()) {
            throw Refusal.badInput("Flags such as --column, --where, --sheet, --dates and --merge are for order lists,"
                    + " but the file is JSON. Leave them out.");
        }
        Problem problem = overlay.read(in);
        return new Input(problem, List.of(), overlay.warnings(), Optional.empty());
    }

    private Input readList(InputStream in, PlantOverlay overlay) throws IOException {
        OrderReader.Builder reader =
                orders.apply(list.reader()).defaultUnit(overlay.unit()).machine(overlay.machine());
        Optional.ofNullable(plant.unit).ifPresent(reader::unit);
        OrderList read = reader.build().read(in);

        Problem problem = overlay.with(read);
        List<String> warnings = new ArrayList<>(ListOptions.warningsOf(read));
        warnings.addAll(overlay.warnings());
        return new Input(problem, read.summary(), warnings, Optional.of(read));
    }

    /** {@return the given files and those that the flags name: all that a command must not write over} */
    List<Path> files(List<Path> others) {
        return Stream.of(dataFiles(others).stream(), Stream.ofNullable(list.saved), Stream.ofNullable(list.toSave))
                .flatMap(files -> files)
                .toList();
    }

    private List<Path> dataFiles(List<Path> others) {
        return Stream.of(others.stream(), Stream.ofNullable(plant.machineFile), tables.files().values().stream())
                .flatMap(files -> files)
                .toList();
    }

    // Without its zero bytes and byte-order mark, the start of JSON is ASCII in every encoding.
    private static boolean isJson(String name, byte[] head) {
        String start = new String(head, ISO_8859_1).replaceAll("[^!-~\\n]", "").strip();
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.jsonc?")
                || start.startsWith("/*")
                || start.lines()
                        .filter(line -> !line.isEmpty() && !line.startsWith("//") && !line.startsWith("#"))
                        .limit(1)
                        .anyMatch(line -> line.startsWith("{"));
    }
}
