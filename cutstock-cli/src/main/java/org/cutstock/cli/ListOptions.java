package org.cutstock.cli;

import static java.util.Optional.ofNullable;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.OrderList;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.problem.Fault;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how any list is read, of orders or of pieces. */
final class ListOptions {
    private static final int SKIPPED_SHOWN = 5;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description =
                    "The header of the id, width, length, size, quantity, overrun, maximum, minimum, grade, price, due, earliest, scores, scoreType, sizeUnit or quantityUnit. A grade or scores may join several: grade=A+B.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--no-header", description = "Columns are named by letter: --column length=H.")
    boolean noHeader;

    @Option(names = "--ignore", paramLabel = "HEADER", description = "Give this column no meaning.")
    List<String> ignored = new ArrayList<>();

    @Option(names = "--where", paramLabel = "HEADER=VALUE", description = "Take only the rows with this value.")
    List<String> conditions = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, by name or number.")
    @Nullable
    String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1250.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, where the list does not show what 1.250 means.")
    @Nullable
    Character decimalMark;

    @Option(
            names = "--pieces-per-unit",
            paramLabel = "N",
            description = "What a quantity of 1 counts, such as 1000, where the list does not show it.")
    @Nullable
    Integer piecesPerUnit;

    @Option(names = "--skip-invalid", description = "Go on without the bad rows.")
    boolean skipInvalid;

    @Option(names = "--reading", paramLabel = "FILE", description = "A saved way of reading. Other flags add to it.")
    @Nullable
    Path saved;

    @Option(
            names = "--save-reading",
            paramLabel = "FILE",
            description = "Save this way of reading for the next export.")
    @Nullable
    Path toSave;

    /** {@return the saved way of reading, if any, with these flags laid over it} */
    OrderReader.Builder reader() {
        OrderReader.Builder reader =
                saved == null ? OrderReader.builder() : Source.read(saved, OrderReader::load).toBuilder();
        Set<OrderColumn> mapped = EnumSet.noneOf(OrderColumn.class);
        for (String given : columns) {
            String[] pair = pair("--column", given, "width=Breadth");
            OrderColumn column = column(pair[0]);
            if (!mapped.add(column)) {
                throw Refusal.badInput(
                        "--column " + pair[0] + " is given twice. Keep one, or join a grade's columns like grade=A+B.");
            }
            reader.column(column, pair[1]);
        }
        for (String given : conditions) {
            String[] pair = pair("--where", given, "Due=2027-03-15");
            reader.where(pair[0], pair[1]);
        }
        if (piecesPerUnit != null && piecesPerUnit < 1) {
            throw Refusal.badInput("--pieces-per-unit is " + piecesPerUnit + ". Give 1 or more.");
        }
        ignored.forEach(reader::ignore);
        ofNullable(sheet).ifPresent(reader::sheet);
        ofNullable(encoding).ifPresent(reader::encoding);
        ofNullable(decimalMark).ifPresent(reader::decimalMark);
        ofNullable(piecesPerUnit).ifPresent(reader::piecesPerUnit);
        if (noHeader) {
            reader.noHeader(true);
        }
        return skipInvalid ? reader.skipInvalid(true) : reader;
    }

    /** {@return a list's warnings, and the faults of the first rows that --skip-invalid has left out} */
    static List<String> warningsOf(OrderList list) {
        return Stream.concat(
                        list.warnings().stream(),
                        list.faults().stream().limit(SKIPPED_SHOWN).map(Fault::message))
                .toList();
    }

    /** Saves the way in which a list was read, if that is asked for, but never over one of the inputs. */
    void save(Terminal terminal, OrderList list, List<Path> inputs) {
        if (toSave == null) {
            return;
        }
        if (Source.isStandardStream(toSave)) {
            throw Refusal.badInput("--save-reading is '-', but standard output is for the result. Name a file.");
        }
        Output.to(terminal, toSave, inputs).write(out -> list.reader().save(out));
    }

    /** {@return whether a flag is given that only a list can use; a plant's tables share the encoding and the mark} */
    boolean isUsed(boolean withTables) {
        return !columns.isEmpty()
                || noHeader
                || !ignored.isEmpty()
                || !conditions.isEmpty()
                || sheet != null
                || piecesPerUnit != null
                || skipInvalid
                || saved != null
                || toSave != null
                || (!withTables && (encoding != null || decimalMark != null));
    }

    private static String[] pair(String flag, String given, String example) {
        if (given.indexOf('=') < 1) {
            throw Refusal.badInput(flag + " is '" + given + "'. Write it like " + example + ".");
        }
        return given.split("=", 2);
    }

    private static OrderColumn column(String name) {
        String wanted = name.strip().replaceAll("[-_ ]", "").replaceFirst("(?i)^(max|min)(quantity)?$", "$1imum");
        return Arrays.stream(OrderColumn.values())
                .filter(column -> column.key().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("--column names '" + name + "'. Give one of "
                        + Arrays.stream(OrderColumn.values())
                                .map(OrderColumn::key)
                                .collect(Collectors.joining(", "))
                        + "."));
    }
}
