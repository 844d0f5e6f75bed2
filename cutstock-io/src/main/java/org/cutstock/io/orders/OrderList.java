package org.cutstock.io.orders;

import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.LengthUnit;

/** An order list as it was understood. Immutable. */
public final class OrderList {
    private final List<Article> articles;
    private final LengthUnit unit;
    private final List<String> warnings;
    private final List<Fault> faults;
    private final List<SkippedRow> skippedRows;

    OrderList(
            List<Article> articles,
            LengthUnit unit,
            List<String> warnings,
            List<Fault> faults,
            List<SkippedRow> skippedRows) {
        this.articles = List.copyOf(articles);
        this.unit = unit;
        this.warnings = List.copyOf(warnings);
        this.faults = List.copyOf(faults);
        this.skippedRows = List.copyOf(skippedRows);
    }

    /** {@return the articles in the order of their rows, each valid and with an id of its own} */
    public List<Article> articles() {
        return articles;
    }

    /** {@return the unit that the header names, or else the reader's} */
    public LengthUnit unit() {
        return unit;
    }

    /** {@return what the user should be told, in whole sentences: repeated ids, rows left out, an assumed encoding} */
    public List<String> warnings() {
        return warnings;
    }

    /** {@return the first thousand faults of the rows that were left out; a fault's place is its cell, such as B7} */
    public List<Fault> faults() {
        return faults;
    }

    /** {@return the rows of those faults, in their order} */
    public List<SkippedRow> skippedRows() {
        return skippedRows;
    }
}
