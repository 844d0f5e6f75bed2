package org.cutstock.io.orders;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Lengths;
import org.cutstock.io.table.Cell;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Reads sizes, counts, shares and prices. A cell that holds none throws an IllegalArgumentException with the remedy. */
final class CellValues {
    private static final int LONGEST = 100;
    private static final double SMALLEST_SHEET_METRES = 0.01;
    private static final double LARGEST_SHEET_METRES = 20;
    private static final Pattern VULGAR = Pattern.compile("[¼-¾⅐-⅞]");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,9})[ -]+)?(\\d{1,4}) ?/ ?([1-9]\\d{0,3})");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(\\d{1,4}) ?(?:'|′|’|ft)[ -]*(\\d.*?) ?(?:\"|''|″|”|in)");
    private static final Pattern SUFFIXED = Pattern.compile("(.*\\d[.,]?) *([^\\d.,]*?)\\.?");
    private static final Pattern TIMES = Pattern.compile(" *(?:[xX×*✕]|by) *");
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}|(?i:EUR|USD|GBP|CHF|CAD|AUD|MXN)");

    private final DecimalMarks marks;
    private final boolean commaSeparated;
    private final Consumer<String> concluded;

    /** Makes a reader that tells {@code concluded} of each number that it had to read by its plausibility. */
    CellValues(DecimalMarks marks, boolean commaSeparated, Consumer<String> concluded) {
        this.marks = marks;
        this.commaSeparated = commaSeparated;
        this.concluded = concluded;
    }

    /** A column's unit, and whether the list itself says so. */
    record Unit(LengthUnit unit, boolean stated) {}

    /** A number, and the word or sign after it. */
    private record Parts(String number, String suffix) {
        static Parts of(String text) {
            Matcher parts = SUFFIXED.matcher(text);
            return parts.matches() ? new Parts(parts.group(1), parts.group(2)) : new Parts(text, "");
        }
    }

    private static String plain(Cell cell) {
        String text = cell.text();
        if (text.isEmpty() || text.length() > LONGEST) {
            throw new IllegalArgumentException(text.isEmpty() ? "Fill it in." : "That is too long for a number.");
        }
        if (text.startsWith("=")) {
            throw new IllegalArgumentException("That formula has no saved result. Save the file from a spreadsheet.");
        }
        if (text.chars().allMatch(c -> c < 128)) {
            return text;
        }
        // Without a space, 18¼ would decompose into 181/4.
        String spaced = VULGAR.matcher(text.replace('″', '"').replace('²', '?').replace('³', '?'))
                .replaceAll(" $0");
        return Normalizer.normalize(spaced, Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replace('−', '-')
                .strip();
    }

    // Nearly every cell of a long export is like this, and needs no pattern.
    private static boolean isFewDigits(String text) {
        boolean digits = !text.isEmpty() && text.length() < 10;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    Length size(OrderColumn column, Cell cell, Unit unit) throws IOException {
        return isFewDigits(cell.text())
                ? Length.of(new BigDecimal(cell.text()), unit.unit)
                : size(column, plain(cell), cell.numeric(), unit);
    }

    /** Reads "945 x 765". A unit after the second size holds for both. */
    List<Length> sizes(Cell cell, Unit unit) throws IOException {
        String[] both = TIMES.split(plain(cell), -1);
        if (both.length != 2) {
            throw new IllegalArgumentException("Give the sheet's two sizes, like 945 x 765.");
        }
        Unit shared = Vocabulary.unit(Parts.of(both[1]).suffix)
                .map(last -> new Unit(last, true))
                .orElse(unit);
        return List.of(size(OrderColumn.SIZE, both[0], false, shared), size(OrderColumn.SIZE, both[1], false, shared));
    }

    private Length size(OrderColumn column, String text, boolean numeric, Unit given) throws IOException {
        Matcher imperial = FEET_AND_INCHES.matcher(text);
        if (imperial.matches()) {
            return Length.of(new BigDecimal(imperial.group(1)), LengthUnit.FOOT)
                    .plus(size(column, imperial.group(2), false, new Unit(LengthUnit.INCH, true)));
        }
        String remedy = "Give a size like 945, 94.5 cm or 37 5/16 in.";
        Parts parts = Parts.of(text);
        LengthUnit unit = parts.suffix.isEmpty()
                ? given.unit
                : Vocabulary.unit(parts.suffix).orElseThrow(() -> new IllegalArgumentException(remedy));
        Matcher fraction = FRACTION.matcher(parts.number);
        BigDecimal value;
        if (fraction.matches()) {
            if (parts.suffix.isEmpty() && !given.stated && unit.forRuns() == LengthUnit.METRE) {
                throw new IllegalArgumentException("That looks like inches, but the unit is " + unit.symbol()
                        + ". Name the unit in the header, or as with --unit in.");
            }
            value = fraction(fraction);
        } else {
            double metres = Lengths.nanometresIn(unit).doubleValue() / 1e9;
            value = number(
                    column,
                    parts.number,
                    numeric,
                    remedy,
                    size -> size.doubleValue() * metres >= SMALLEST_SHEET_METRES
                            && size.doubleValue() * metres <= LARGEST_SHEET_METRES);
        }
        // A spreadsheet's =945/25.4 has no exact length.
        BigDecimal nanometres = value.multiply(Lengths.nanometresIn(unit)).setScale(0, RoundingMode.HALF_EVEN);
        return Length.ofNanometres(clamped(nanometres));
    }

    private static BigDecimal fraction(Matcher parts) {
        BigDecimal part = new BigDecimal(parts.group(2)).divide(new BigDecimal(parts.group(3)), MathContext.DECIMAL128);
        if (part.compareTo(BigDecimal.ONE) >= 0) {
            throw new IllegalArgumentException("Set the whole inches off from the fraction, like 37 5/16.");
        }
        return parts.group(1) == null ? part : part.add(new BigDecimal(parts.group(1)));
    }

    long pieces(OrderColumn column, Cell cell) throws IOException {
        if (isFewDigits(cell.text())) {
            return Long.parseLong(cell.text());
        }
        String remedy = "Give a whole number of pieces.";
        Parts parts = Parts.of(plain(cell));
        BigDecimal value = number(column, parts.number, cell.numeric(), remedy, Numeral::isWhole);
        if (!Numeral.isWhole(value)
                || !(parts.suffix.isEmpty() || Vocabulary.isPieces(Vocabulary.words(parts.suffix)))) {
            throw new IllegalArgumentException(remedy);
        }
        return clamped(value);
    }

    double share(Cell cell, boolean percentColumn) throws IOException {
        String remedy = "Give a share like 10% or 0.1, or put % in the header.";
        Parts parts = Parts.of(plain(cell).replaceFirst("^(±|\\+/-) ?", ""));
        BigDecimal value =
                number(OrderColumn.OVERRUN, parts.number, cell.numeric(), remedy, share -> share.doubleValue() < 1000);
        boolean percent = percentColumn || parts.suffix.equals("%");
        if (!parts.suffix.matches("%?") || (!percent && value.compareTo(BigDecimal.ONE) >= 0)) {
            throw new IllegalArgumentException("That could be pieces or per cent. " + remedy);
        }
        return value.movePointLeft(percent ? 2 : 0).doubleValue();
    }

    double price(Cell cell) throws IOException {
        String text = MONEY.matcher(plain(cell)).replaceAll("").strip();
        return number(OrderColumn.PRICE, text, cell.numeric(), "Give the price of one piece.", any -> true)
                .doubleValue();
    }

    // What is out of range stays so, for the problem's own limits to refuse.
    private static long clamped(BigDecimal value) {
        BigDecimal most = BigDecimal.valueOf(Long.MAX_VALUE / 2);
        return value.min(most).max(most.negate()).longValue();
    }

    private BigDecimal number(
            OrderColumn column, String text, boolean numeric, String remedy, Predicate<BigDecimal> plausible)
            throws IOException {
        Numeral numeral = Numeral.of(text).orElseThrow(() -> new IllegalArgumentException(remedy));
        if (numeric || !numeral.twofold()) {
            return numeral.value();
        }
        Optional<Character> mark = marks.in(column);
        if (mark.isPresent()) {
            return numeral.withDecimalMark(mark.get());
        }
        List<BigDecimal> readings = Stream.of(numeral.value(), numeral.asThousands())
                .filter(plausible)
                .toList();
        // Where commas separate the cells, the point is the decimal mark.
        if (commaSeparated && !marks.isMixed() && readings.contains(numeral.withDecimalMark('.'))) {
            return numeral.withDecimalMark('.');
        }
        if (readings.size() == 1 && !(commaSeparated && numeral.mark() == '.')) {
            if (!readings.contains(numeral.value())) {
                concluded.accept(
                        Faults.quote(text) + " is read as " + readings.get(0).toPlainString());
            }
            return readings.get(0);
        }
        throw new IllegalArgumentException("That is ambiguous: it could be "
                + numeral.value().stripTrailingZeros().toPlainString() + " or "
                + numeral.asThousands().toPlainString()
                + ". Name the decimal mark, as with --decimal-mark point or comma.");
    }
}
