package org.cutstock.io.orders;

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
    PRICE
}
