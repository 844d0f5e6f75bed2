package org.cutstock.io.orders;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.header.Note;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Gauge;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** What a list's bare sizes and quantities are measured in: by a column of units, a heading, the title, or the user. */
final class Units {
    private static final String SETTLE_COUNT = "as with --pieces-per-unit 1 or 1000.";
    private static final Pattern FRACTIONAL =
            Pattern.compile("(?i)1/(?:8|10|16|32|100)\\b|0[.,]1 ?mm|(?:10|16)ths|32nds|tenths|sixteenths");
    private static final Length NARROW = Length.mm(100);
    private static final Length SHORTISH = Length.mm(300);
    private static final Length BROAD = Length.metres(4);

    private final Columns columns;
    private final Settings settings;
    private final Findings findings;
    private final Heading quantity;
    private final Gauge gauge;
    private final int perUnit;
    /** Whether some of the first rows name a unit of several pieces. */
    private final boolean scaledRows;

    Units(Columns columns, Settings settings, Findings findings) {
        this.columns = columns;
        this.settings = settings;
        this.findings = findings;
        quantity = columns.of(OrderColumn.QUANTITY).orElseThrow();
        Gauge given = new Gauge(
                settings.unit.orElse(settings.defaultUnit),
                false,
                settings.lengthsOnly ? Gauge.Range.BAR : Gauge.Range.SHEET);
        // Where only one size has a unit in its header, the other shares it.
        gauge = columns.sizes().stream()
                .flatMap(heading -> heading.unit().stream())
                .findFirst()
                .or(() -> titleUnit(given.unit()))
                .map(given::in)
                .orElse(given);
        columns.sizes().stream()
                .filter(size -> FRACTIONAL.matcher(size.text()).find())
                .forEach(size -> findings.mention(
                        Finding.Kind.UNIT,
                        "Sizes are read in whole units, so convert those that count fractions of one",
                        size));
        perUnit = settings.piecesPerUnit.orElseGet(this::statedPerUnit);
        scaledRows = columns.all(OrderColumn.QUANTITY_UNIT).stream()
                .flatMap(columns.header()::sample)
                .anyMatch(cell -> Words.piecesIn(cell.text()).orElse(1) > 1);
    }

    /** A title's unit counts, unless the user or another title names another. A footer may be about one order. */
    private Optional<LengthUnit> titleUnit(LengthUnit given) {
        List<Note> titles = columns.header().notesAbove();
        List<LengthUnit> named = titles.stream()
                .flatMap(title -> title.units().stream())
                .distinct()
                .toList();
        boolean heeded = named.size() == 1 && (settings.unit.isEmpty() || named.contains(given));
        LengthUnit read = heeded ? named.get(0) : given;
        for (Note note : named.isEmpty() ? columns.header().otherNotes() : titles) {
            Optional<LengthUnit> other =
                    note.units().stream().filter(unit -> unit != given).findFirst();
            if (other.isPresent()) {
                findings.warn(
                        Finding.Kind.UNIT,
                        "Sizes are read by the " + CommonValues.word(read) + (heeded ? ", as " : ", though ") + note
                                + ". If that is wrong, name the unit, as with --unit "
                                + (heeded ? given : other.get()).symbol() + ".");
                break;
            }
        }
        return heeded ? Optional.of(read) : Optional.empty();
    }

    private int statedPerUnit() {
        List<String> words = quantity.words();
        if (quantity.thousands()) {
            return Words.THOUSAND;
        }
        if (quantity.hasCapitalM()) {
            findings.warn(
                    Finding.Kind.QUANTITY_UNIT,
                    OrderColumn.QUANTITY,
                    "The M of column " + quantity + " is read as a thousand pieces. If that is wrong, say what one"
                            + " counts, " + SETTLE_COUNT);
            return Words.THOUSAND;
        }
        String last = words.get(words.size() - 1);
        if (quantity.unit().isPresent()
                || Words.isOtherMeasure(last)
                || last.matches("100s?|hundreds|dozens?")
                || quantity.text().startsWith("M ")) {
            findings.add(Finding.fault(
                    Finding.Kind.QUANTITY_UNIT,
                    Optional.of(OrderColumn.QUANTITY),
                    "Column " + quantity + " does not seem to count pieces. Map another, or say how many pieces one"
                            + " counts, such as a thousand, " + SETTLE_COUNT));
        }
        return notedPerUnit();
    }

    private int notedPerUnit() {
        Header header = columns.header();
        Optional<Note> stated =
                header.notesAbove().stream().filter(Note::countsThousands).findFirst();
        stated.or(() -> Stream.concat(header.notesAbove().stream(), header.otherNotes().stream())
                        .filter(Note::mentionsThousands)
                        .findFirst())
                .ifPresent(note -> findings.warn(
                        Finding.Kind.QUANTITY_UNIT,
                        OrderColumn.QUANTITY,
                        "Quantities are read " + (stated.isPresent() ? "in thousands, as " : "as pieces, though ")
                                + note + ". If that is wrong, say what one counts, " + SETTLE_COUNT));
        return stated.isPresent() ? Words.THOUSAND : 1;
    }

    /** {@return the unit of bare sizes, where their row names none} */
    LengthUnit unit() {
        return gauge.unit();
    }

    /** {@return how a column's bare sizes are read, where their row names no unit} */
    Gauge gauge(Heading size) {
        return size.unit().map(gauge::in).orElse(gauge);
    }

    /** Finds the column of units that serves a column: the next to its right, or else the last. */
    Optional<Heading> serving(Heading served, OrderColumn units) {
        List<Heading> all = columns.all(units);
        return all.isEmpty()
                ? Optional.empty()
                : all.stream()
                        .filter(heading -> heading.index() > served.index())
                        .findFirst()
                        .or(() -> Optional.of(all.get(all.size() - 1)));
    }

    /** Gives how a size is read beside a cell that names its unit. */
    Gauge gauge(Heading size, Cell named) {
        if (Words.isNothing(CellValues.text(named))) {
            if (!gauge(size).stated() && settings.unit.isEmpty()) {
                findings.mentionOnce(
                        Finding.Kind.UNIT,
                        "Unless --unit says otherwise, the sizes of rows that name no unit are read in",
                        unit().symbol());
            }
            return gauge(size);
        }
        LengthUnit unit = Words.unit(named.text())
                .orElseThrow(() ->
                        new BadValueException("Give mm, cm, m, in or ft, or pass the column over with --ignore."));
        if (size.unit().filter(own -> own != unit).isPresent()) {
            throw new BadValueException(
                    "Column " + size + " has another unit. Mend one, or pass this column over with --ignore.");
        }
        return gauge.in(unit);
    }

    /** {@return the pieces in one of a column's numbers, where their row names no unit} */
    int perUnit(Heading count) {
        return !count.equals(quantity) && (count.thousands() || count.hasCapitalM()) ? Words.THOUSAND : perUnit;
    }

    /** {@return whether all of a column's numbers count single pieces, as far as its first rows show} */
    boolean countsPieces(Heading count) {
        return perUnit(count) == 1 && !scaledRows;
    }

    /** Gives the pieces in one of a count beside a cell that names its unit. */
    int perUnit(Heading count, Cell named) {
        String unit = CellValues.text(named);
        if (settings.piecesPerUnit.isPresent() || (Words.isNothing(unit) && !scaledRows)) {
            return perUnit(count);
        }
        OptionalInt pieces = Words.piecesIn(unit);
        if (pieces.isEmpty() && (Words.unit(unit).isPresent() || Words.isOtherMeasure(Words.of(unit)))) {
            throw new BadValueException("That is no count of pieces. Give the quantity in pieces or in thousands.");
        }
        if (pieces.isEmpty() || (unit.length() == 1 && pieces.getAsInt() > 1)) {
            findings.mentionOnce(
                    Finding.Kind.QUANTITY_UNIT,
                    "Unless --pieces-per-unit says otherwise, " + Header.listed(columns.all(OrderColumn.QUANTITY_UNIT))
                            + " is read so",
                    Faults.quote(unit) + " as " + (pieces.orElse(1) == 1 ? "a piece" : pieces.getAsInt() + " pieces"));
        }
        return pieces.orElse(1) == 1 ? perUnit(count) : pieces.getAsInt();
    }

    void doubtPrice(Heading price) {
        findings.mentionOnce(
                Finding.Kind.QUANTITY_UNIT,
                "Quantities count several pieces, but a price is of one unless it is mapped to a heading with /1000",
                price.toString());
    }

    /** Warns where the sizes are unlike a sheet's or a bar's. They are still read, since a textbook's are like that. */
    void doubtSizes(List<Article> articles) {
        List<Article> odd = articles.stream().filter(this::isUnlikely).toList();
        boolean assumed = !gauge.stated() && settings.unit.isEmpty() && !columns.has(OrderColumn.SIZE_UNIT);
        if (assumed && odd.size() * 2 > articles.size()) {
            findings.warn(
                    Finding.Kind.UNIT,
                    "The list names no unit, and in " + unit().symbol() + " its sizes are unlikely: "
                            + shown(odd.get(0)) + ". If they are in another, name it, as with --unit m, cm, mm or in.");
            return;
        }
        for (Article article : odd) {
            if (!(settings.lengthsOnly || gauge.range().holds(article.width().toMetres()))
                    || !gauge.range().holds(article.length().toMetres())) {
                findings.mention(
                        Finding.Kind.UNIT,
                        "Some sizes are unlikely, so check their unit, or name it with --unit",
                        shown(article));
            }
        }
    }

    private boolean isUnlikely(Article article) {
        if (settings.lengthsOnly) {
            return article.length().compareTo(NARROW) < 0
                    || !gauge.range().holds(article.length().toMetres());
        }
        boolean upright = article.width().compareTo(article.length()) <= 0;
        Length lesser = upright ? article.width() : article.length();
        Length greater = upright ? article.length() : article.width();
        return (lesser.compareTo(NARROW) < 0 && greater.compareTo(SHORTISH) < 0)
                || lesser.compareTo(BROAD) > 0
                || !gauge.range().holds(lesser.toMetres())
                || !gauge.range().holds(greater.toMetres());
    }

    private String shown(Article article) {
        return Faults.quote(article.id()) + " is "
                + (settings.lengthsOnly ? "" : article.width().toString(unit()) + " by ")
                + article.length().toString(unit());
    }
}
