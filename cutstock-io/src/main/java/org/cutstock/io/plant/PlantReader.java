package org.cutstock.io.plant;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.header.HeaderSearch;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.notation.Numeral;
import org.cutstock.io.table.Table;
import org.cutstock.io.table.TableFile;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;

/**
 * Reads a plant's papers, stock, grades or upgrades into a problem, from any format that an order list may have.
 *
 * <pre>{@code
 * problem = PlantReader.create().read(PlantTable.STOCK, Path.of("stock.xlsx"), problem).problem();
 * }</pre>
 *
 * <p>What a table gives replaces what the problem has under the same name, and the rest stays. Of a workbook, the sheet
 * that is named for the table is read, or else the first with its header. Immutable and thread-safe.
 */
public final class PlantReader {
    private final Optional<Character> decimalMark;
    private final Optional<Charset> codePage;

    private PlantReader(Optional<Character> decimalMark, Optional<Charset> codePage) {
        this.decimalMark = decimalMark;
        this.codePage = codePage;
    }

    /** {@return a reader with the default settings} */
    public static PlantReader create() {
        return new PlantReader(Optional.empty(), Optional.empty());
    }

    /**
     * Settles what a number like 1.250 means. By default the table's other numbers show it.
     *
     * @param decimalMark a point or a comma
     * @return a reader with that setting
     */
    public PlantReader withDecimalMark(char decimalMark) {
        return new PlantReader(Optional.of(Numeral.requireMark(decimalMark)), codePage);
    }

    /**
     * Sets the encoding of text that is not Unicode.
     *
     * @param codePage Windows-1252 by default
     * @return a reader with that setting
     */
    public PlantReader withCodePage(Charset codePage) {
        return new PlantReader(decimalMark, Optional.of(requireNonNull(codePage, "codePage")));
    }

    /**
     * Reads a file.
     *
     * @param table what it holds
     * @param file the table
     * @param problem what is known so far; its unit is that of bare widths
     * @return the problem with the table's contents
     * @throws InvalidFileException with the faults of all its rows, each placed at its cell, such as {@code B7}
     * @throws IOException if it cannot be read
     */
    public PlantReading read(PlantTable table, Path file, Problem problem) throws IOException {
        return read(table, Bytes.of(file, TableFile.MEGABYTES), problem);
    }

    /**
     * Reads a stream, and leaves it open.
     *
     * @param table what it holds
     * @param in the table's bytes
     * @param problem what is known so far; its unit is that of bare widths
     * @return the problem with the table's contents
     * @throws InvalidFileException with the faults of all its rows, each placed at its cell, such as {@code B7}
     * @throws IOException if it cannot be read
     */
    public PlantReading read(PlantTable table, InputStream in, Problem problem) throws IOException {
        return read(table, Bytes.of(in, TableFile.MEGABYTES), problem);
    }

    private PlantReading read(PlantTable table, Bytes bytes, Problem problem) throws IOException {
        requireNonNull(table, "table");
        requireNonNull(problem, "problem");
        TableFile file = TableFile.open(bytes, Optional.empty(), Optional.empty());
        if (file.encodingAssumed() && codePage.isPresent()) {
            file = TableFile.open(bytes, codePage, Optional.empty());
        }
        List<Table> namedFirst = file.candidates().stream()
                .sorted(Comparator.comparing(
                        sheet -> !Fields.isNamedFor(table, sheet.sheet().orElse(""))))
                .toList();
        Rows rows = new Rows(
                HeaderSearch.in(namedFirst, header -> new Fields(header, table)).best(), decimalMark);
        Problem.Builder changed = switch (table) {
            case PAPERS -> new PaperRows(rows, problem).papers();
            case STOCK -> new PaperRows(rows, problem).stock();
            case GRADES -> new GradeRows(rows, problem).grades();
            case UPGRADES -> new GradeRows(rows, problem).upgrades();
        };
        try {
            return new PlantReading(changed.build(), rows.summary(), rows.warnings());
        } catch (InvalidProblemException e) {
            InvalidFileException refusal =
                    new InvalidFileException(e.faults(), e.faults().size());
            refusal.initCause(e);
            throw refusal;
        }
    }
}
