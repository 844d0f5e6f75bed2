package org.cutstock.io.notation;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Lengths;
import org.cutstock.io.notation.BadValueException.Doubt;
import org.cutstock.io.table.Cell;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Reads sizes, counts, shares and prices. A cell that holds none throws a {@link BadValueException}. */
public final class CellValues {
    private static final int LONGEST = 100;
    private static final Pattern VULGAR = Pattern.compile("[¼-¾⅐-⅞]");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,9})[ -]+)?(\\d{1,4}) ?/ ?([1-9]\\d{0,3})");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(\\d{1,4}) ?(?:'|′|’|ft)[ -]*(\\d.*?) ?(?:\"|''|″|”|in)");
    private static final Pattern SUFFIXED = Pattern.compile("(.*\\d[.,]?) *([^\\d.,]*?)\\.?");
    private static final Pattern TIMES = Pattern.compile(" *(?:[xX×*✕]|by) *");
    private static final Pattern MONEY = Pattern.compile("R\\$|\\p{Sc}|(?i:EUR|USD|GBP|CHF|CAD|AUD|MXN|PLN|BRL|z[łl])");

    /** What the list shows of its decimal mark. */
    public interface Marks {
        /** {@return the mark of a column's numbers, if it is known} */
        Optional<Character> in(int column) throws IOException;

        /** {@return whether the point is the mark, for want of other signs} */
        boolean presumesPoint();

        /** {@return whether a mark that is known holds even where it makes a value unlikely} */
        default boolean isCertain() {
            return true;
        }
    }

    private final Marks marks;
    private final Consumer<String> concluded;

    /** Makes a reader that tells {@code concluded} of each number that it had to read by its plausibility. */
    public CellValues(Marks marks, Consumer<String> concluded) {
        this.marks = marks;
        this.concluded = concluded;
    }

    /** A number, and the word or sign after it. */
    private record Parts(String number, String suffix, boolean stored) {
        static Parts of(Cell cell) {
            if (cell.numeric()) {
                String[] both = cell.figure().split(" ", 2);
                return new Parts(both[0], both.length > 1 ? both[1] : "", true);
            }
            return of(plain(cell));
        }

        static Parts of(String text) {
            Matcher parts = SUFFIXED.matcher(text);
            return parts.matches() ? new Parts(parts.group(1), parts.group(2), false) : new Parts(text, "", false);
        }

        /** A format may show any word beside its number, such as "boxes". Only a unit can change what it means. */
        boolean isBare() {
            return suffix.isEmpty()
                    || (stored
                            && Words.unit(suffix).isEmpty()
                            && !suffix.equals("%")
                            && !Words.isOtherMeasure(Words.of(suffix)));
        }
    }

    /** Gives a cell's text, unless it is an error. */
    public static String text(Cell cell) {
        if (cell.kind() == Cell.Kind.ERROR) {
            throw failed(cell);
        }
        return cell.text();
    }

    private static BadValueException failed(Cell cell) {
        return new BadValueException(
                cell.text().startsWith("=")
                        ? "That formula has no saved result. Save the file from a spreadsheet."
                        : "That is a spreadsheet's error in place of a value. Mend the cell.");
    }

    /** Gives a cell's text with its digits, spaces and fractions in ASCII. */
    public static String plain(Cell cell) {
        String text = text(cell);
        if (text.isEmpty() || text.length() > LONGEST) {
            throw new BadValueException(text.isEmpty() ? "Fill it in." : "That is too long for a number.");
        }
        if (text.startsWith("=")) {
            throw failed(cell);
        }
        if (isAscii(text)) {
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

    private static boolean isAscii(String text) {
        boolean ascii = true;
        for (int i = 0; ascii && i < text.length(); i++) {
            ascii = text.charAt(i) < 128;
        }
        return ascii;
    }

    /** Nearly every cell of a long export is like this, and needs no pattern. */
    public static boolean isFewDigits(String text) {
        boolean digits = !text.isEmpty() && text.length() < 10;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    /** {@return whether a cell is a number, perhaps with a unit, or several joined by an x} */
    public static boolean isFigure(Cell cell) {
        if (cell.numeric() || isFewDigits(cell.text())) {
            return true;
        }
        return cell.text().length() <= LONGEST
                && Stream.of(TIMES.split(cell.text(), -1))
                        .map(Parts::of)
                        .allMatch(parts -> (Numeral.of(parts.number).isPresent()
                                        || FRACTION.matcher(parts.number).matches())
                                && (parts.suffix.isEmpty()
                                        || Words.unit(parts.suffix).isPresent()));
    }

    /** {@return the parts of a text such as 945 x 765} */
    public static List<String> dimensions(String text) {
        return List.of(TIMES.split(text, -1));
    }

    public Length size(int column, Cell cell, Gauge gauge) throws IOException {
        if (isFewDigits(cell.figure())) {
            return Length.of(BigDecimal.ONE, gauge.unit()).times(Integer.parseInt(cell.figure()));
        }
        return cell.numeric() ? size(column, Parts.of(cell), gauge) : size(column, plain(cell), gauge);
    }

    /** Reads "945 x 765". */
    public List<Length> sizes(int column, Cell cell, Gauge gauge) throws IOException {
        List<String> both = dimensions(plain(cell));
        if (both.size() != 2) {
            throw new BadValueException("Give the sheet's two sizes, like 945 x 765.");
        }
        Gauge shared = sharing(both, gauge);
        return List.of(size(column, both.get(0), shared), size(column, both.get(1), shared));
    }

    /** A unit after the last of several sizes holds for all. */
    public static Gauge sharing(List<String> sizes, Gauge otherwise) {
        return Words.unit(Parts.of(sizes.get(sizes.size() - 1)).suffix)
                .map(otherwise::in)
                .orElse(otherwise);
    }

    private Length size(int column, String text, Gauge gauge) throws IOException {
        Matcher imperial = FEET_AND_INCHES.matcher(text);
        return imperial.matches()
                ? Length.of(new BigDecimal(imperial.group(1)), LengthUnit.FOOT)
                        .plus(size(column, Parts.of(imperial.group(2)), gauge.in(LengthUnit.INCH)))
                : size(column, Parts.of(text), gauge);
    }

    private Length size(int column, Parts parts, Gauge given) throws IOException {
        String remedy = "Give a size like 945, 94.5 cm or 37 5/16 in.";
        Gauge gauge = parts.isBare()
                ? given
                : given.in(Words.unit(parts.suffix).orElseThrow(() -> new BadValueException(remedy)));
        Matcher fraction = FRACTION.matcher(parts.number);
        if (!fraction.matches()) {
            double metres = Lengths.nanometresIn(gauge.unit()).doubleValue() / 1e9;
            return exact(
                    number(column, parts, remedy, size -> gauge.range().holds(size.doubleValue() * metres)),
                    gauge.unit());
        }
        if (!gauge.stated() && gauge.unit().forRuns() == LengthUnit.METRE) {
            throw new BadValueException(
                    Doubt.UNIT,
                    "That looks like inches, but the unit is " + gauge.unit().symbol()
                            + ". Name the unit in the header, or as with --unit in.");
        }
        return exact(fraction(fraction), gauge.unit());
    }

    // A spreadsheet's =945/25.4 has no exact length.
    private static Length exact(BigDecimal value, LengthUnit unit) {
        return Length.ofNanometres(
                clamped(value.multiply(Lengths.nanometresIn(unit)).setScale(0, RoundingMode.HALF_EVEN)));
    }

    private static BigDecimal fraction(Matcher parts) {
        BigDecimal part = new BigDecimal(parts.group(2)).divide(new BigDecimal(parts.group(3)), MathContext.DECIMAL128);
        if (part.compareTo(BigDecimal.ONE) >= 0) {
            throw new BadValueException("Set the whole inches off from the fraction, like 37 5/16.");
        }
        return parts.group(1) == null ? part : part.add(new BigDecimal(parts.group(1)));
    }

    /** Reads a count of pieces, where a bare number counts so many at a time. */
    public long pieces(int column, Cell cell, int perUnit) throws IOException {
        if (isFewDigits(cell.figure())) {
            return Long.parseLong(cell.figure()) * perUnit;
        }
        String remedy = "Give a whole number of pieces.";
        Parts parts = Parts.of(cell);
        OptionalInt own = Words.piecesIn(parts.suffix);
        if (own.isEmpty() && !parts.isBare()) {
            throw new BadValueException(remedy);
        }
        BigDecimal factor = BigDecimal.valueOf(own.orElse(perUnit));
        BigDecimal value = number(column, parts, remedy, count -> Numeral.isWhole(count.multiply(factor)))
                .multiply(factor);
        if (!Numeral.isWhole(value)) {
            throw new BadValueException(remedy);
        }
        return clamped(value);
    }

    public double share(int column, Cell cell, boolean percentColumn) throws IOException {
        String remedy = "Give a share like 10% or 0.1, or put % in the header.";
        Parts parts = cell.numeric() ? Parts.of(cell) : Parts.of(plain(cell).replaceFirst("^(±|\\+/-) ?", ""));
        BigDecimal value = number(column, parts, remedy, share -> share.doubleValue() < 1000);
        boolean percent = percentColumn || parts.suffix.equals("%");
        if (!(parts.isBare() || parts.suffix.equals("%")) || (!percent && value.compareTo(BigDecimal.ONE) >= 0)) {
            throw new BadValueException("That could be pieces or per cent. " + remedy);
        }
        return value.movePointLeft(percent ? 2 : 0).doubleValue();
    }

    /** Reads a number, with or without a currency. */
    public BigDecimal amount(int column, Cell cell, String remedy, Predicate<BigDecimal> plausible) throws IOException {
        Parts parts = cell.numeric() ? Parts.of(cell) : new Parts(withoutCurrency(plain(cell)), "", false);
        if (!parts.suffix.isEmpty() && parts.suffix.matches("%|.*(?:/|per) ?(?:M|1.?000)")) {
            throw new BadValueException(remedy);
        }
        return number(column, parts, remedy, plausible);
    }

    private static String withoutCurrency(String text) {
        boolean bare = !text.isEmpty()
                && Character.isDigit(text.charAt(0))
                && Character.isDigit(text.charAt(text.length() - 1));
        return bare ? text : MONEY.matcher(text).replaceAll("").strip();
    }

    // What is out of range stays so, for the problem's own limits to refuse.
    private static long clamped(BigDecimal value) {
        BigDecimal most = BigDecimal.valueOf(Long.MAX_VALUE / 2);
        return value.min(most).max(most.negate()).longValue();
    }

    private BigDecimal number(int column, Parts parts, String remedy, Predicate<BigDecimal> plausible)
            throws IOException {
        Numeral numeral = Numeral.of(parts.number).orElseThrow(() -> new BadValueException(remedy));
        if (parts.stored || !numeral.twofold()) {
            return numeral.value();
        }
        Optional<Character> mark = marks.in(column);
        if (mark.isPresent() && (marks.isCertain() || plausible.test(numeral.withDecimalMark(mark.get())))) {
            return numeral.withDecimalMark(mark.get());
        }
        List<BigDecimal> readings = Stream.of(numeral.value(), numeral.asThousands())
                .filter(plausible)
                .toList();
        if (marks.presumesPoint() && readings.contains(numeral.withDecimalMark('.'))) {
            return numeral.withDecimalMark('.');
        }
        if (readings.size() == 1 && !(marks.presumesPoint() && numeral.mark() == '.')) {
            if (!readings.contains(numeral.value())) {
                concluded.accept(Faults.quote(parts.number) + " is read as "
                        + readings.get(0).toPlainString());
            }
            return readings.get(0);
        }
        throw new BadValueException(
                Doubt.DECIMAL_MARK,
                "That is ambiguous: it could be "
                        + numeral.value().stripTrailingZeros().toPlainString() + " or "
                        + numeral.asThousands().toPlainString()
                        + ". Name the decimal mark, as with --decimal-mark point or comma.");
    }
}
