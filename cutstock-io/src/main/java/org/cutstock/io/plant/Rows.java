package org.cutstock.io.plant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.header.DecimalMarks;
import org.cutstock.io.header.Dittos;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.header.Note;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Spelling;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Totals;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Fault;

/** The rows of one of a plant's tables, with the faults and warnings that reading their cells gives. */
final class Rows {
    private static final int MOST_ROWS = 100_000;

    @FunctionalInterface
    interface Visitor {
        void visit(String name, Row row) throws IOException;
    }

    @FunctionalInterface
    interface Reader<T> {
        T read(Cell cell, Heading heading) throws IOException;
    }

    final Fields fields;
    final CellValues values;

    private final Header header;
    private final Heading key;
    private final Faults faults = new Faults();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
    private final List<String> onlyNamed = new ArrayList<>();
    private int count;

    Rows(Fields fields, Optional<Character> decimalMark) throws InvalidFileException {
        fields.faults.forEach(faults::add);
        faults.throwIfAny();
        this.fields = fields;
        header = fields.header();
        key = fields.of(fields.key).orElseThrow();
        List<Heading> numbers = Stream.of(
                        Field.GRAMMAGE,
                        Field.COST,
                        Field.WIDTH,
                        Field.LENGTH,
                        Field.WEIGHT,
                        Field.AMOUNT,
                        Field.TAKE_UP)
                .flatMap(field -> fields.all(field).stream())
                .toList();
        values = new CellValues(new DecimalMarks(header, decimalMark, List.of(key), numbers, List.of()), reading -> {});
    }

    /** Visits each row that names something, and throws the faults of all. */
    void each(Visitor visitor) throws IOException {
        Dittos dittos = new Dittos(fields.used(), row -> {});
        header.scan(written -> {
            Row row = dittos.resolve(written);
            List<Cell> filled =
                    row.filled().filter(cell -> !Words.isNothing(cell.text())).toList();
            if (filled.isEmpty() || row.cell(key.index()).text().equalsIgnoreCase(key.text())) {
                return true;
            }
            if (Totals.isTotal(filled.get(0).text()) || (filled.size() == 1 && isRemark(filled.get(0), row))) {
                passedOver.add(row.citing(filled.get(0)));
            } else if (header.table().separator().isPresent()
                    && IntStream.range(header.size(), row.size())
                            .anyMatch(i -> !row.cell(i).isBlank())) {
                fault(
                        row,
                        header.at(row.size() - 1),
                        "The row has more cells than the header. Put quotation marks around a value that holds the separator.");
            } else {
                if (++count > MOST_ROWS) {
                    throw new InvalidFileException("The table is over the limit of 100,000 rows. Leave some out.");
                }
                if (filled.size() == 1 && !listsOnlyUpgrades()) {
                    onlyNamed.add(row.citing(filled.get(0)));
                }
                dittos.follow(row);
                Optional<String> name = required(row, key, (cell, heading) -> CellValues.text(cell));
                if (name.isPresent()) {
                    visitor.visit(name.get(), row);
                }
            }
            return true;
        });
        faults.throwIfAny();
        mention("Totals and remarks are passed over, in rows", passedOver);
        mention("A lone text is taken for the name of a " + fields.key.word() + ", in rows", onlyNamed);
        mention(
                "Only a column's heading or its row gives its unit, though",
                header.notesAbove().stream()
                        .filter(note -> !note.units().isEmpty()
                                || note.mentionsThousands()
                                || CostUnits.BASIS
                                        .matcher(Words.of(note.text()))
                                        .find())
                        .map(Note::toString)
                        .toList());
    }

    // A name alone may be a grade with no upgrades, but a sentence or a run of signs is a footer.
    private boolean isRemark(Cell only, Row row) {
        return !only.equals(row.cell(key.index()))
                || only.text().split(" ", -1).length > 2
                || Words.squashed(only.text()).isEmpty();
    }

    private boolean listsOnlyUpgrades() {
        return fields.used().size() == 1 + fields.all(Field.UPGRADE).size();
    }

    <T> Optional<T> required(Row row, Heading heading, Reader<T> reader) throws IOException {
        if (Words.isNothing(row.cell(heading.index()).text())) {
            fault(row, heading, "Fill it in.");
        }
        return read(row, heading, reader);
    }

    <T> Optional<T> read(Row row, Field field, Reader<T> reader) throws IOException {
        Optional<Heading> heading = fields.of(field);
        return heading.isEmpty() ? Optional.empty() : read(row, heading.get(), reader);
    }

    /** Reads a cell, unless it is empty. */
    <T> Optional<T> read(Row row, Heading heading, Reader<T> reader) throws IOException {
        Cell cell = row.cell(heading.index());
        try {
            return Words.isNothing(cell.text()) ? Optional.empty() : Optional.of(reader.read(cell, heading));
        } catch (BadValueException e) {
            fault(row, heading, e.remedy());
            return Optional.empty();
        }
    }

    /**
     * Gives a heading with its unit. One that names none takes that which its cell's format shows, or else its row.
     *
     * @param units finds the words of the units that such a column may have
     */
    Heading measured(Row row, Heading heading, Pattern units) {
        Cell cell = row.cell(heading.index());
        if (units.matcher(Words.of(heading.text())).find()) {
            return heading;
        }
        Stream<String> own = Stream.concat(
                Stream.of(cell.numeric() ? cell.figure().replaceFirst("^\\S*", "") : ""),
                fields.all(Field.UNIT).stream()
                        .map(column -> row.cell(column.index()).text()));
        return own.filter(text -> units.matcher(Words.of(text)).find())
                .findFirst()
                .map(heading::in)
                .orElse(heading);
    }

    /** Reads a number that must lie in a range, which also tells which of two readings is meant. */
    double number(Cell cell, Heading heading, double least, double most, String remedy) throws IOException {
        double value = values.amount(
                        heading.index(),
                        cell,
                        remedy,
                        given -> given.doubleValue() >= least && given.doubleValue() <= most)
                .doubleValue();
        if (value < least || value > most) {
            throw new BadValueException(remedy);
        }
        return value;
    }

    /** Gives a name if it is among those known. Where none are known, the table introduces it. */
    static String known(String name, Collection<String> names, String kind) {
        if (!names.isEmpty() && !names.contains(name)) {
            throw new BadValueException("There is no " + kind + " " + Faults.quote(name) + ". "
                    + Spelling.nearest(name, names)
                            .map(nearest -> "Did you mean " + Faults.quote(nearest) + "?")
                            .orElse("Mend it, or add it to the " + kind + "s."));
        }
        return name;
    }

    void fault(Row row, Heading heading, String remedy) {
        faults.add(Fault.of(heading.place(row), row.cell(heading.index()).text(), heading.finding(row) + remedy));
    }

    /** Warns of some things of one kind, if there are any. */
    void mention(String opening, Collection<String> things) {
        if (!things.isEmpty()) {
            warnings.add(Faults.mention(opening, things, things.size()));
        }
    }

    /** {@return the columns with no meaning that have a text of some kind in their first rows} */
    List<String> unread(Predicate<String> kind) {
        return ignored().stream()
                .filter(heading -> header.sample(heading).map(Cell::text).anyMatch(kind))
                .map(Heading::toString)
                .toList();
    }

    private List<Heading> ignored() {
        return header.headings().stream()
                .filter(heading -> fields.meaningOf(heading).isEmpty())
                .toList();
    }

    List<String> warnings() {
        return warnings;
    }

    String summary() {
        List<Heading> ignored = ignored();
        return "Read " + count + (count == 1 ? " row" : " rows")
                + header.table()
                        .sheet()
                        .map(name -> " of sheet " + Faults.quote(name))
                        .orElse("") + ": "
                + header.headings().stream()
                        .flatMap(
                                heading -> fields
                                        .meaningOf(heading)
                                        .map(field -> Faults.quote(heading.text()) + " as " + field.word())
                                        .stream())
                        .collect(Collectors.joining(", "))
                + (ignored.isEmpty() ? "." : ". Ignored: " + Header.listed(ignored) + ".");
    }
}
