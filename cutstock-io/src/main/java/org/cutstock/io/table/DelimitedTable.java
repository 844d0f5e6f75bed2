package org.cutstock.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Text;

/** Text, taken to have one separator. */
final class DelimitedTable implements Table {
    static final int LONGEST_ROW = 1 << 20;

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n#])\"?[\\r\\n]");
    private static final Pattern FIGURE = Pattern.compile(" *\\d[\\d.,/ x×]*(?:[cm]m|in)?");

    private final Text text;
    private final char separator;

    private DelimitedTable(Text text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Gives the text under each separator that it may have. The one that shows a header is the true one. */
    static List<Table> candidates(Text text) throws IOException {
        Matcher declared = DECLARED.matcher(text.start(16));
        return ((declared.lookingAt() ? declared.group(1) : "") + ",;\t|")
                .chars()
                .distinct()
                .<Table>mapToObj(separator -> new DelimitedTable(text, (char) separator))
                .toList();
    }

    @Override
    public Optional<Character> separator() {
        return Optional.of(separator);
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        long line = 0;
        try (CsvReader<CsvRecord> records = open()) {
            for (CsvRecord each : records) {
                line = each.getStartingLineNumber();
                requireRoomFor(line);
                refuseSwallowedRows(each);
                if (!visitor.visit(new Row((int) line, each.getFieldCount(), i -> cell(each.getField(i)), false))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new InvalidFileException((line == 0 ? "The first row" : "The row after row " + line)
                    + " cannot be split into cells. Either a quotation mark is out of place or never closed, or it is"
                    + " over the limits of 16,384 columns, 32,768 characters in a cell and a million in a row.");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    static void requireRoomFor(long rows) throws InvalidFileException {
        if (rows > MOST_ROWS) {
            throw new InvalidFileException("The file is over the limit of 1,048,576 rows. Split it.");
        }
    }

    // Two stray quotation marks make one cell of all between them. Unlike a note of several lines, it holds a row.
    private void refuseSwallowedRows(CsvRecord row) throws InvalidFileException {
        for (int i = 0; i < row.getFieldCount(); i++) {
            String field = row.getField(i);
            if (field.indexOf('\n') < 0 && field.indexOf('\r') < 0) {
                continue;
            }
            if (holdsRow(field, row.getFieldCount())) {
                throw new InvalidFileException("A quotation mark in row " + row.getStartingLineNumber() + ", column "
                        + Row.letters(i) + " is only closed in a later row, so the rows between would be lost."
                        + " Remove it.");
            }
        }
    }

    // Rows may lack their last cells, so it is also enough that one line has words and figures packed as a row has.
    private boolean holdsRow(String field, int cells) {
        String sign = Pattern.quote(String.valueOf(separator));
        return field.lines()
                        .map(line -> line.split(sign + "(?! )", -1))
                        .anyMatch(pieces -> pieces.length > 3
                                && hasFigures(pieces)
                                && !Arrays.stream(pieces).allMatch(FIGURE.asMatchPredicate()))
                || (field.chars().filter(c -> c == separator).count() >= Math.max(1, cells - 1)
                        && hasFigures(field.split("[\\r\\n]+|" + sign, -1)));
    }

    private static boolean hasFigures(String[] pieces) {
        return Arrays.stream(pieces).filter(FIGURE.asMatchPredicate()).count() >= 2;
    }

    private CsvReader<CsvRecord> open() throws IOException {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(LONGEST_ROW)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS)
                                .maxFieldSize(LONGEST_CELL)
                                .maxRecordSize(LONGEST_ROW)),
                        new DittoQuoting(text.open(), separator));
    }

    // Exports write ="007" to keep a spreadsheet from dropping the zeros.
    private static Cell cell(String field) {
        boolean guarded = field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1;
        return Cell.ofText(guarded ? field.substring(2, field.length() - 1) : field);
    }
}
