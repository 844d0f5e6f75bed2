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
import org.cutstock.problem.Fault;
import picocli.CommandLine.ArgGroup;

/** Makes a problem of a file and the flags that go with it. */
final class InputOptions {
    static final String FILE = "A problem (JSON) or an order list (CSV, text, XLSX, XLS, ODS); - for standard input.";

    private static final int HEAD = 4096;
    private static final int SKIPPED_SHOWN = 5;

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
        Plant amendment = new Plant(plant);
        return tables.apply(isJson(name, head) ? readProblem(in, amendment) : readList(in, amendment), list);
    }

    private Input readProblem(InputStream in, Plant amendment) throws IOException {
        if (list.isUsed(!tables.files().isEmpty()) || orders.isUsed()) {
            throw Refusal.badInput("Flags such as --column, --where, --sheet, --dates and --merge are for order lists,"
                    + " but the file is JSON. Leave them out.");
        }
        return new Input(amendment.read(in), List.of(), List.of(), Optional.empty());
    }

    private Input readList(InputStream in, Plant amendment) throws IOException {
        OrderReader.Builder reader =
                orders.apply(list.reader()).defaultUnit(amendment.unit()).machine(amendment.machine());
        Optional.ofNullable(plant.unit).ifPresent(reader::unit);
        OrderList read = reader.build().read(in);
        List<String> warnings = new ArrayList<>(read.warnings());
        read.faults().stream().limit(SKIPPED_SHOWN).map(Fault::message).forEach(warnings::add);
        return new Input(amendment.with(read), read.summary(), warnings, Optional.of(read));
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
