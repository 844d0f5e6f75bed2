package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cutstock.io.orders.OrderList;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Problem;
import picocli.CommandLine.ArgGroup;

/** Makes a problem of a file and the flags that go with it. */
final class InputOptions {
    static final String FILE = "A problem (JSON) or an order list (CSV, TSV, XLSX); - for standard input.";

    private static final int HEAD = 4096;
    private static final int SKIPPED_SHOWN = 5;

    @ArgGroup(validate = false, order = 1, heading = "%nMachine and rolls (a flag overrides a file):%n")
    PlantOptions plant = new PlantOptions();

    @ArgGroup(validate = false, order = 2, heading = "%nOrder lists:%n")
    ListOptions list = new ListOptions();

    /** Reads a file, or standard input for "-", and tells the user its warnings. */
    Input read(Terminal terminal, Path file) {
        Input input = Source.read(terminal, file, in -> read(file.toString(), in));
        input.warnings().forEach(warning -> terminal.tell("Warning: " + warning));
        return input;
    }

    /** Reads a stream. Its name only helps to tell broken JSON from an order list. */
    Input read(String name, InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        Plant amendment = new Plant(plant);
        if (isJson(name, head)) {
            list.refuseAny();
            return new Input(amendment.read(in), List.of());
        }
        OrderList orders = list.reader(amendment.unit()).read(in);
        Problem problem = amendment.with(orders);
        List<String> warnings = new ArrayList<>(orders.warnings());
        orders.faults().stream().limit(SKIPPED_SHOWN).map(Fault::message).forEach(warnings::add);
        return new Input(problem, warnings);
    }

    /** {@return the given files and the machine file: all that a command must not write over} */
    List<Path> files(List<Path> others) {
        return Stream.concat(others.stream(), Stream.ofNullable(plant.machineFile))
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
