package org.cutstock.io.table;

import java.io.IOException;
import java.util.Optional;

/** Rows that can be gone through more than once. */
public interface Table {
    /** A spreadsheet's own limit. */
    int MOST_ROWS = 1 << 20;

    int MOST_COLUMNS = 1 << 14;
    int LONGEST_CELL = 1 << 15;

    /** Takes the rows in turn. */
    @FunctionalInterface
    interface Visitor {
        /** {@return whether to go on} */
        boolean visit(Row row) throws IOException;
    }

    void scan(Visitor visitor) throws IOException;

    /** {@return the sheet's name; empty for text and web pages} */
    default Optional<String> sheet() {
        return Optional.empty();
    }

    /** {@return what separates the cells; empty where each has a place of its own} */
    default Optional<Character> separator() {
        return Optional.empty();
    }
}
