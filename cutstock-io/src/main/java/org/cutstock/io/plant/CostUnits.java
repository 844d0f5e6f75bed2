package org.cutstock.io.plant;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Lengths;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;

/** Turns a cost by the unit that its heading names into one of a square metre. */
final class CostUnits {
    /** In most currencies no board costs this much, so such a figure is by weight unless the header says otherwise. */
    private static final double DEAREST_SQUARE_METRE = 20;

    static final double SQUARE_METRES_IN_MSF = 92.90304;

    private CostUnits() {}

    static double perSquareMetre(Rows rows, Cell cell, Heading heading, OptionalDouble grammage) throws IOException {
        String words = Words.of(heading.text());
        double squareMetres = 1;
        if (words.matches(".*\\b(?:t|to|tonnes?|tonelada|tonnellata|kg)\\b.*")) {
            double grams = words.contains("kg") ? 1e3 : 1e6;
            squareMetres = grams
                    / grammage.orElseThrow(() -> new BadValueException("A cost by weight needs a grammage. Give one."));
        } else if (words.matches(".*\\bmsf\\b.*")) {
            squareMetres = SQUARE_METRES_IN_MSF;
        } else if (words.matches(".*\\b(?:1 ?000 ?(?:m2|qm|sqm)|ksm)\\b.*")) {
            squareMetres = Words.THOUSAND;
        } else if (words.matches(".*\\b(?:tons?|lbs?|cwt|sq ?ft|ft2|m|roll|reel|100 ?m2)\\b.*")) {
            throw new BadValueException(
                    "Give the cost per m2, 1000 m2, MSF, kg or tonne, and say which in the header.");
        }
        boolean named = squareMetres != 1 || words.matches(".*(?:m2|qm|sqm|square met).*");
        double cost = rows.number(cell, heading, 0, 1e12, "Give a cost of 0 or more.") / squareMetres;
        if (!named && cost > DEAREST_SQUARE_METRE) {
            throw new BadValueException(
                    "That is much for a square metre. Say in the header what it is the cost of, like"
                            + " 'Cost per m2' or 'Cost per tonne'.");
        }
        return Lengths.denoised(BigDecimal.valueOf(cost)).doubleValue();
    }
}
