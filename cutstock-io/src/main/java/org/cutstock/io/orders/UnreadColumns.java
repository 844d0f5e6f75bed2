package org.cutstock.io.orders;

import static org.cutstock.io.orders.OrderColumn.GRADE;
import static org.cutstock.io.orders.OrderColumn.LENGTH;
import static org.cutstock.io.orders.OrderColumn.PRICE;
import static org.cutstock.io.orders.OrderColumn.QUANTITY;
import static org.cutstock.io.orders.OrderColumn.QUANTITY_UNIT;
import static org.cutstock.io.orders.OrderColumn.SIZE;
import static org.cutstock.io.orders.OrderColumn.SIZE_UNIT;
import static org.cutstock.io.orders.OrderColumn.WIDTH;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Words;
import org.cutstock.io.orders.Vocabulary.Term;
import org.cutstock.io.table.Cell;

/**
 * Warns of columns that are not read, though a word of their heading or their first cells suggest that they change the
 * orders. No vocabulary knows every plant's headings, and a hint is too weak to read a column by.
 */
final class UnreadColumns {
    /** A grammage with a letter or two, such as 125K or TL140, or a test such as 200#; or several of them. */
    private static final Pattern PAPER_CODE =
            Pattern.compile("(?:(?:(?:[1-4]\\d|[2-9])\\d ?[A-Z#]{1,3}|[A-Z]{1,3} ?(?:[1-4]\\d|[7-9])\\d)[-/ ]?){1,7}");

    /** What a heading may be about. Each pattern is sought among its words. */
    private enum Hint {
        COUNT(Vocabulary.QUANTITY + "\\b|\\b" + Vocabulary.PIECES
                + "\\b|\\b(?:open|remain|balance|outstand|offen|rest|pend|saldo|residu|pozosta)"),
        ACROSS(Vocabulary.WIDTH + "\\b|\\b(?:w|deckle|slit|base)\\b"),
        ALONG(Vocabulary.LENGTH + "\\b|\\b(?:l|chop|cut ?off|knife)\\b"),
        BOX("\\b(?:box|case|inside|internal|innen|kisten?|schachtel|caja|caisse|scatola|caixa|doos|pudelk)"),
        BOARD(
                "liner|paper|papier|papel|\\bcarta|\\bboard|flut|grade|qualit|calidad|kwaliteit|sorte\\b|decke\\b|welle|gramm?a[gjt]|gsm|onda\\b|tektur|gatun"),
        PRICE("price|pri[jx]|preis|precio|prezzo|preco|\\bcena\\b|\\bpe\\b"),
        /** Something that an order has besides its sheets: money, weight, time, packing or the roll. */
        OTHER(
                "\\b(?:per|pro|je|por|par|min\\w*|max\\w*|kg|m2|qm|msf|eur|usd|outs?)\\b|value|wert|valor|cost|pri[cjx]|preis|weight|gewicht|peso"
                        + "|area|days?\\b|tage|dat[aeu]|pall?et|bundle|pack|stock|lager|roll|reel|bobin|trim|lineal|running");

        private final Pattern words;

        Hint(String words) {
            this.words = Pattern.compile(words);
        }

        boolean isIn(Heading heading) {
            return words.matcher(String.join(" ", heading.words())).find();
        }
    }

    private final Columns columns;
    private final Header header;
    private final Settings settings;
    private final Findings findings;

    UnreadColumns(Columns columns, Settings settings, Findings findings) {
        this.columns = columns;
        this.settings = settings;
        this.findings = findings;
        header = columns.header();
    }

    void doubt() {
        if (isUnquestioned(QUANTITY)) {
            doubtQuantity();
        }
        if (isUnquestioned(WIDTH, LENGTH, SIZE) && !settings.lengthsOnly) {
            doubtSizes();
        }
        if (!columns.isMapped(GRADE) && !settings.lengthsOnly) {
            doubtGrade();
        }
        doubtUnits();
    }

    /** {@return whether the user has mapped none of some columns, and has not yet been warned of the choice} */
    private boolean isUnquestioned(OrderColumn... several) {
        return Stream.of(several)
                .noneMatch(column -> columns.isMapped(column)
                        || columns.findings.stream()
                                .anyMatch(finding -> finding.column().equals(Optional.of(column))));
    }

    /** {@return the unread columns of a hint whose figures are not just those of a column that is read} */
    private List<Heading> rivals(Hint hint, List<Heading> read) {
        return columns.free()
                .filter(heading -> hint.isIn(heading) && !Hint.OTHER.isIn(heading) && !heading.percent())
                .filter(heading ->
                        header.holdsNumbers(heading) && read.stream().noneMatch(other -> repeats(heading, other)))
                .toList();
    }

    private boolean repeats(Heading heading, Heading other) {
        return header.sample().stream().allMatch(row -> {
            String figure = row.cell(heading.index()).figure();
            return figure.matches("[0.,]*")
                    || figure.equals(row.cell(other.index()).figure());
        });
    }

    private void doubtQuantity() {
        List<Heading> others = rivals(Hint.COUNT, columns.all(QUANTITY)).stream()
                .filter(heading ->
                        heading.unit().isEmpty() && !columns.termsOf(heading).containsKey(Term.MINIMUM))
                .toList();
        warn(
                QUANTITY,
                others,
                "The quantity is that in " + Header.listed(columns.all(QUANTITY)),
                "may count what is left to cut. If so, map that" + Columns.asWith(QUANTITY));
    }

    private void doubtSizes() {
        if (columns.sizes().stream()
                .map(columns::termsOf)
                .allMatch(terms -> Stream.of(Term.SHEET_WIDTH, Term.SHEET_LENGTH, Term.SHEET_SIZE)
                        .anyMatch(terms::containsKey))) {
            return;
        }
        String taken = "The sheet's size is taken from " + Header.listed(columns.sizes());
        List<Heading> widths = rivals(Hint.ACROSS, columns.sizes());
        List<Heading> lengths = rivals(Hint.ALONG, columns.sizes());
        if (columns.sizes().stream().anyMatch(Hint.BOX::isIn)
                || columns.sizes().stream().anyMatch(this::standsUnderBox)) {
            findings.warn(
                    Finding.Kind.CHOICE_OF_COLUMN,
                    WIDTH,
                    taken + ", which may be the box's. Map the sheet's width and length" + Columns.asWith(WIDTH));
        } else if (!widths.isEmpty() && !lengths.isEmpty()) {
            warn(
                    WIDTH,
                    Stream.concat(widths.stream(), lengths.stream())
                            .distinct()
                            .filter(size -> !Hint.BOX.isIn(size))
                            .toList(),
                    taken,
                    "may give it. If so, map the width and the length" + Columns.asWith(WIDTH));
        }
    }

    // A lone word above the header is no row of it.
    private boolean standsUnderBox(Heading size) {
        return size.index() > 0
                && header.titles().stream()
                        .anyMatch(row -> row.number() + 1 == header.lastRow()
                                && Hint.BOX
                                        .words
                                        .matcher(Words.of(row.cell(size.index()).text()))
                                        .lookingAt());
    }

    // Codes alone could as well be customers', so they count only beside a bare flute.
    private void doubtGrade() {
        List<Heading> grades = columns.all(GRADE);
        boolean flute = !grades.isEmpty() && grades.stream().allMatch(Vocabulary::isFlute);
        List<Heading> papers = columns.free()
                .filter(heading -> (Hint.BOARD.isIn(heading)
                                && Stream.of(Hint.OTHER, Hint.ACROSS, Hint.ALONG, Hint.COUNT)
                                        .noneMatch(hint -> hint.isIn(heading))
                                && columns.termsOf(heading).isEmpty())
                        || (flute
                                && texts(heading).stream()
                                                .filter(PAPER_CODE.asMatchPredicate())
                                                .count()
                                        > 1))
                .filter(heading -> differsWithin(grades, heading))
                .toList();
        warn(
                GRADE,
                papers,
                grades.isEmpty() ? "The orders have no grade" : "The grade is " + Header.listed(grades) + " alone",
                "may tell their boards apart. If so, map or join them, as with --column grade=A+B.");
    }

    private boolean differsWithin(List<Heading> grades, Heading heading) {
        Map<List<String>, String> first = new HashMap<>();
        return header.sample().stream().anyMatch(row -> {
            String text = row.cell(heading.index()).text();
            return CellValues.isFigure(row.cell(columns.essential().get(0).index()))
                    && !first.computeIfAbsent(Boards.texts(row, grades), any -> text)
                            .equals(text);
        });
    }

    private void doubtUnits() {
        List<Heading> ofPrice = holding(unit -> Words.piecesIn(unit).isPresent(), UnreadColumns::isLot).stream()
                .filter(heading -> columns.of(PRICE)
                        .filter(price -> Hint.PRICE.isIn(heading) || price.index() + 1 == heading.index())
                        .isPresent())
                .toList();
        warn(
                PRICE,
                ofPrice,
                "Each price is read as that of one piece",
                "may say that it is of several. If so, give the price of one, or pass it over with --ignore.");
        // A longer name is a plant's or a department's.
        warn(
                QUANTITY_UNIT,
                holding(unit -> unit.length() <= 4, unit -> unit.matches(".*\\p{L}.*")).stream()
                        .filter(heading ->
                                columns.termsOf(heading).containsKey(Term.UNIT) && settings.piecesPerUnit.isEmpty())
                        .toList(),
                "Sizes and quantities are read as they stand",
                "may give them units that are not known. Say what a quantity counts, as with --pieces-per-unit 1, or pass it over with --ignore.");
        if (!columns.has(QUANTITY_UNIT) && settings.piecesPerUnit.isEmpty()) {
            // A column of nothing but M or C is as likely a size or a flute.
            warn(
                    QUANTITY_UNIT,
                    holding(unit -> unit.matches("\\D+") && Words.piecesIn(unit).isPresent(), UnreadColumns::isLot)
                            .stream()
                            .filter(heading -> !ofPrice.contains(heading)
                                    && texts(heading).stream().anyMatch(unit -> unit.length() > 1))
                            .toList(),
                    "The quantities are read without a column of units",
                    "may be one. If so, map it" + Columns.asWith(QUANTITY_UNIT));
        }
        if (!columns.has(SIZE_UNIT)
                && settings.unit.isEmpty()
                && columns.sizes().stream().allMatch(size -> size.unit().isEmpty())) {
            // CM and IN may be countries.
            warn(
                    SIZE_UNIT,
                    holding(unit -> Words.unit(unit).isPresent(), unit -> unit.matches("cm|in|ft|\\p{L}{4,}")),
                    "The sizes are read without a column of units",
                    "may be one. If so, map it" + Columns.asWith(SIZE_UNIT));
        }
    }

    private static boolean isLot(String unit) {
        return Words.piecesIn(unit).orElse(1) > 1;
    }

    private List<Heading> holding(Predicate<String> each, Predicate<String> some) {
        return columns.free()
                .filter(heading -> texts(heading).stream().allMatch(each)
                        && texts(heading).stream().anyMatch(some))
                .toList();
    }

    private List<String> texts(Heading heading) {
        return header.sample(heading).map(Cell::text).distinct().toList();
    }

    private void warn(OrderColumn column, List<Heading> unread, String reading, String doubt) {
        if (!unread.isEmpty()) {
            findings.warn(
                    Finding.Kind.CHOICE_OF_COLUMN, column, reading + ", though " + Header.listed(unread) + " " + doubt);
        }
    }
}
