package org.cutstock.io.orders;

import java.util.Locale;

/** What a column of an order list can hold. Later versions may add more. */
public enum OrderColumn {
    /** The article's name. Without it, articles are named after their rows. */
    ID,
    /** The size across the roll. */
    WIDTH,
    /** The size along the roll. */
    LENGTH,
    /** Width and length in one cell, such as {@code 945 x 765}. */
    SIZE,
    /** The pieces that must be produced. */
    QUANTITY,
    /** The share beyond the quantity that the customer takes, such as {@code 10%}. */
    OVERRUN,
    /** The article's {@code maxQuantity}. It counts in place of an overrun in the same row. */
    MAXIMUM,
    /** The board grade. */
    GRADE,
    /** The price of one piece. */
    PRICE,
    /** The last day on which the order may be cut. */
    DUE,
    /** The first day on which it may be cut. */
    EARLIEST,
    /** The article's {@code minQuantity}, which needs a price. It is read only where it is mapped. */
    MINIMUM,
    /** The scores' positions across the sheet, or the widths of the panels between them. */
    SCORES,
    /** The name of the scores' profile. */
    SCORE_TYPE,
    /** The unit of the row's sizes, such as {@code cm}. */
    SIZE_UNIT,
    /** The unit of the row's quantities, such as {@code EA}, or {@code M} for a thousand. */
    QUANTITY_UNIT;

    /** {@return its name in a saved reading and on the command line, such as {@code scoreType}} */
    public String key() {
        String[] words = name().toLowerCase(Locale.ROOT).split("_", -1);
        return words.length == 1
                ? words[0]
                : words[0] + Character.toUpperCase(words[1].charAt(0)) + words[1].substring(1);
    }
}
