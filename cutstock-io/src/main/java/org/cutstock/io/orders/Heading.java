package org.cutstock.io.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutstock.io.input.Faults;
import org.cutstock.io.table.Row;
import org.cutstock.problem.LengthUnit;

/**
 * One cell of the header, taken apart: "Sheet width in mm" has the name {@code sheetwidth} and a unit.
 *
 * @param name its letters and digits, less any unit
 * @param stem the same of what stands before a bracket
 */
record Heading(int index, String text, String name, String stem, Optional<LengthUnit> unit, boolean percent) {
    private static final int LONGEST = 200;
    private static final Pattern JOINT = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L}{3})(?=(?i:mm|cm)$)");
    private static final Pattern INCH_MARK = Pattern.compile("[\"″”][)\\]]?$");
    private static final Set<String> LINKS = Set.of("in", "en", "per", "pro", "je", "por", "par");
    private static final Set<String> PERCENT = Set.of("percent", "pct", "prozent", "porcentaje", "pourcentage");

    static Heading of(int index, String whole) {
        String text = whole.substring(0, Math.min(whole.length(), LONGEST));
        String spaced =
                JOINT.matcher(INCH_MARK.matcher(text).replaceAll(" inch")).replaceAll(" ");
        List<String> words = new ArrayList<>(
                List.of(Vocabulary.words(spaced.replace("×", " x ").replace("#", " no "))
                        .split(" ")));
        Optional<LengthUnit> unit = Optional.empty();
        boolean percent = text.contains("%");
        while (words.size() > 1) {
            String last = words.get(words.size() - 1);
            if (unit.isEmpty() && Vocabulary.unit(last).isPresent() && !(percent && last.equals("in"))) {
                unit = Vocabulary.unit(last);
            } else if (PERCENT.contains(last)) {
                percent = true;
            } else if (!LINKS.contains(last) && !Vocabulary.isCurrency(last) && !isCounted(words)) {
                break;
            }
            words.remove(words.size() - 1);
        }
        return new Heading(
                index, text, String.join("", words), squashed(text.replaceAll("(?s)[(\\[/].*", "")), unit, percent);
    }

    // "Quantity (pcs)" ends in a unit, but "Number of pieces" does not.
    private static boolean isCounted(List<String> words) {
        return Vocabulary.isPieces(words.get(words.size() - 1))
                && Vocabulary.rank(OrderColumn.QUANTITY, String.join("", words)) < 0;
    }

    static String squashed(String text) {
        return Vocabulary.words(text).replace(" ", "");
    }

    /** {@return how well this fits a column, 0 being best, or -1 if it does not} */
    int rank(OrderColumn column) {
        boolean isSize = column == OrderColumn.WIDTH || column == OrderColumn.LENGTH || column == OrderColumn.SIZE;
        if (column == OrderColumn.ID || column == OrderColumn.GRADE) {
            return Math.max(Vocabulary.rank(column, name), Vocabulary.rank(column, stem));
        }
        // A quantity in metres is no count of pieces.
        return (unit.isPresent() && !isSize) || (percent && column != OrderColumn.OVERRUN)
                ? -1
                : Vocabulary.rank(column, name);
    }

    /** Takes the unit from a second row of the header. */
    Heading withUnit(String cell) {
        return new Heading(
                index,
                text,
                name,
                stem,
                Vocabulary.unit(Vocabulary.words(cell)).or(() -> unit),
                percent || cell.contains("%"));
    }

    @Override
    public String toString() {
        return Row.letters(index) + " (" + Faults.quote(text) + ")";
    }
}
