package org.cutstock.io.plant;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Lengths;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;

/** Turns a cost by the unit that its heading names into one of a square metre. */
final class CostUnits {
    /** In most currencies no board costs this much, so such a figure is by weight unless the header says otherwise. */
    private static final double DEAREST_SQUARE_METRE = 20;

    static final double SQUARE_METRES_IN_MSF = 92.90304;

    /** Finds among some words what a cost is of. */
    static final Pattern BASIS =
            Pattern.compile("\\b(?<count>1 ?000|100?|50|25)? ?(?:(?<area>m2|qm|mq|sq ?m|square met\\w*|msf|ksm)"
                    + "|(?<weight>kg|kilo\\w*|t|to|mt|tonnes?|tonnen|tonelada|tonnellata|ton[ae])"
                    + "|(?<other>tons?|lbs?|cwt|sq ?ft|ft2|m|roll|reel))\\b");

    private static final Pattern SMALL_CHANGE = Pattern.compile("(?i)¢|\\b(?:ct|cents?|pence)\\b|\\b[cp] ?/");

    private CostUnits() {}

    static double perSquareMetre(Rows rows, Row row, Heading column, OptionalDouble grammage) throws IOException {
        Heading heading = rows.measured(row, column, BASIS);
        String words = String.join(" ", heading.words());
        Matcher basis = BASIS.matcher(words);
        boolean named = basis.find();
        if ((named && basis.group("other") != null)
                || SMALL_CHANGE.matcher(heading.text()).find()) {
            throw new BadValueException(
                    "Give the cost, not in cents, per m2, MSF, kg or tonne, and say which in the header.");
        }
        double squareMetres = named ? squareMetres(basis, grammage) : 1;
        Cell cell = row.cell(heading.index());
        double cost = rows.number(cell, heading, 0, 1e12, "Give a cost of 0 or more.") / squareMetres;
        if (!named && cost > DEAREST_SQUARE_METRE) {
            throw new BadValueException(
                    "That is much for a square metre. Say in the header what it is the cost of, like"
                            + " 'Cost per m2' or 'Cost per tonne'.");
        }
        return Lengths.denoised(BigDecimal.valueOf(cost)).doubleValue();
    }

    private static double squareMetres(Matcher basis, OptionalDouble grammage) {
        double count = basis.group("count") == null
                ? 1
                : Integer.parseInt(basis.group("count").replace(" ", ""));
        if (basis.group("area") != null) {
            return count
                    * switch (basis.group("area")) {
                        case "msf" -> SQUARE_METRES_IN_MSF;
                        case "ksm" -> Words.THOUSAND;
                        default -> 1;
                    };
        }
        return count
                * (basis.group("weight").startsWith("k") ? 1e3 : 1e6)
                / grammage.orElseThrow(() -> new BadValueException("A cost by weight needs a grammage. Give one."));
    }
}
