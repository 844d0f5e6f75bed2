package org.cutstock.io.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Row;
import org.cutstock.problem.LengthUnit;

/**
 * One column's heading, taken apart: "Sheet width in mm" has the name {@code sheetwidth} and a unit.
 *
 * @param text what stands above the column, from top to bottom; empty where nothing does
 * @param parts the same, row by row
 * @param names its letters and digits less any unit, the fullest first; the last leave out the upper rows
 * @param stem the letters and digits before a bracket
 * @param thousands whether it says that its numbers count thousands, or are for a thousand
 */
public record Heading(
        int index,
        String text,
        List<String> parts,
        List<String> names,
        String stem,
        Optional<LengthUnit> unit,
        boolean percent,
        boolean thousands) {
    private static final int LONGEST = 200;
    private static final Pattern JOINT = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L}{3})(?=(?i:mm|cm)$)");
    private static final Pattern INCH_MARK = Pattern.compile("[\"″”][)\\]]?$");
    private static final Pattern CAPITAL_M = Pattern.compile("(?<!\\p{L})M(?![\\p{L}\\p{N}])");
    private static final Pattern THOUSAND = Pattern.compile("(?<!\\d)1[., '’]000(?!\\d)");
    private static final Set<String> LINKS = Set.of("in", "en", "em", "per", "pro", "je", "por", "par", "za");
    private static final Set<String> PERCENT =
            Set.of("percent", "pct", "prozent", "porcentaje", "pourcentage", "percentuale", "procent");

    /** Makes the heading of a column that is known by its letter alone. */
    static Heading blank(int index) {
        return new Heading(index, "", List.of(), List.of(), "", Optional.empty(), false, false);
    }

    static Heading of(int index, List<String> parts) {
        Heading whole = of(index, String.join(" ", parts), parts);
        if (parts.size() == 1) {
            return whole;
        }
        // Any row may have the unit, as "Size (cm)" above "Width" has.
        List<Heading> rows = parts.stream()
                .map(part -> of(index, Header.isUnit(part) ? "in " + part : part, parts))
                .toList();
        List<String> own = IntStream.range(0, parts.size())
                .filter(i -> !Header.isUnit(parts.get(i)))
                .mapToObj(i -> rows.get(i).names.get(rows.get(i).names.size() - 1))
                .toList();
        return new Heading(
                index,
                whole.text,
                parts,
                Stream.concat(
                                whole.names.stream(),
                                IntStream.range(0, own.size())
                                        .mapToObj(i -> String.join("", own.subList(i, own.size()))))
                        .toList(),
                whole.stem,
                whole.unit.or(
                        () -> rows.stream().flatMap(row -> row.unit.stream()).findFirst()),
                whole.percent,
                rows.stream().anyMatch(Heading::thousands));
    }

    private static Heading of(int index, String whole, List<String> parts) {
        String text = whole.substring(0, Math.min(whole.length(), LONGEST));
        String spaced = JOINT.matcher(INCH_MARK
                        .matcher(THOUSAND.matcher(text).replaceAll(" 1000"))
                        .replaceAll(" inch"))
                .replaceAll(" ");
        List<String> words = new ArrayList<>(List.of(
                Words.of(spaced.replace("×", " x ").replace("#", " no ")).split(" ")));
        Optional<LengthUnit> unit = Optional.empty();
        boolean percent = text.contains("%");
        boolean thousands = false;
        List<String> names = new ArrayList<>();
        while (words.size() > 1) {
            String last = words.get(words.size() - 1);
            // "Qty unit" and "Breite Bogen" are names of their own.
            if (last.matches("unit|sheet|bogen") && !text.matches("(?is).*[(\\[/] ?" + last + ".*")) {
                names.add(String.join("", words));
            }
            boolean link = last.equals("in") && (percent || thousands);
            if (unit.isEmpty() && Words.unit(last).isPresent() && !link) {
                unit = Words.unit(last);
            } else if (PERCENT.contains(last)) {
                percent = true;
            } else if (Words.isThousands(last)) {
                thousands = true;
            } else if (!isLink(words, unit.isPresent() || thousands) && !Words.isCurrency(last) && !isCounted(words)) {
                break;
            }
            words.remove(words.size() - 1);
        }
        String stem = Words.squashed(text.replaceAll("(?s)[(\\[/].*", ""));
        names.add(String.join("", words));
        return new Heading(index, text, parts, names, stem, unit, percent, thousands);
    }

    // The Polish "Szerokość w mm" has a link, but "Sheet W (mm)" has not.
    private static boolean isLink(List<String> words, boolean beforeUnit) {
        String last = words.get(words.size() - 1);
        return LINKS.contains(last)
                || (beforeUnit && last.equals("x"))
                || (beforeUnit && last.equals("w") && words.get(0).matches(".*osc|szer|dl|wymiary?|format"));
    }

    // "Quantity (pcs)" ends in a unit, but "Number of pieces" does not.
    private static boolean isCounted(List<String> words) {
        return Words.isPieces(words.get(words.size() - 1))
                && !words.get(words.size() - 2).matches("of|de|di|number|no|nr|nombre|nb|numero|n|liczba");
    }

    /** {@return this heading as if it ended in a unit that is named elsewhere} */
    public Heading in(String named) {
        return of(index, text + " " + named, parts);
    }

    /** {@return whether its unit is a capital M, which is the trade's sign for a thousand as well as a metre} */
    public boolean hasCapitalM() {
        return unit.equals(Optional.of(LengthUnit.METRE))
                && CAPITAL_M.matcher(text).find();
    }

    /** {@return the words of its text} */
    public List<String> words() {
        return List.of(Words.of(JOINT.matcher(text).replaceAll(" ")).split(" "));
    }

    /** {@return the place of its cell in a row, such as B7} */
    public String place(Row row) {
        return Row.letters(index) + row.number();
    }

    /** {@return how a message about its cell in a row begins} */
    public String finding(Row row) {
        String value = row.cell(index).text();
        return "Row " + row.number() + ", column " + this + " is " + (value.isEmpty() ? "empty" : Faults.quote(value))
                + ". ";
    }

    @Override
    public String toString() {
        return Row.letters(index) + (text.isEmpty() ? "" : " (" + Faults.quote(text) + ")");
    }
}
