package org.cutstock.io.orders;

import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.LengthUnit;
import org.jspecify.annotations.Nullable;

/** An order list as it was understood. Immutable. */
public final class OrderList {
    private final ListReading.Outcome outcome;
    private final LengthUnit unit;
    private final List<Finding> findings;
    private final ListLayout layout;
    private final List<String> summary;

    OrderList(
            ListReading.Outcome outcome,
            LengthUnit unit,
            List<Finding> findings,
            ListLayout layout,
            List<String> summary) {
        this.outcome = outcome;
        this.unit = unit;
        this.findings = List.copyOf(findings);
        this.layout = layout;
        this.summary = List.copyOf(summary);
    }

    /** {@return the articles in the order of their rows, each valid and with an id of its own} */
    public List<Article> articles() {
        return outcome.articles();
    }

    /** {@return the unit that the header or the title names, or else the reader's} */
    public LengthUnit unit() {
        return unit;
    }

    /** {@return a few lines that say what was understood: the sheet, the rows, and each column's meaning and unit} */
    public List<String> summary() {
        return summary;
    }

    /** {@return the sheet and the columns, for a program} */
    public ListLayout layout() {
        return layout;
    }

    /** {@return how many rows were read as orders, before any were merged} */
    public int rowsRead() {
        return outcome.counts().read();
    }

    /** {@return how many rows below the header were left out: not picked, invalid, totals or remarks} */
    public int rowsLeftOut() {
        return outcome.counts().leftOut();
    }

    /** {@return what the user should be told, in whole sentences: repeated ids, rows left out, an assumed encoding} */
    public List<String> warnings() {
        return findings.stream()
                .filter(finding -> !finding.isFault())
                .map(Finding::message)
                .toList();
    }

    /** {@return the first thousand faults of the rows that were left out; a fault's place is its cell, such as B7} */
    public List<Fault> faults() {
        return findings.stream().filter(Finding::isFault).map(Finding::detail).toList();
    }

    /** {@return those faults and then the warnings, each with its kind} */
    public List<Finding> findings() {
        return findings;
    }

    /** {@return the rows of those faults, in their order} */
    public List<SkippedRow> skippedRows() {
        return outcome.skipped();
    }

    /**
     * Gives the reader that read this list, with the decimal mark and the order of dates that the list showed. That is
     * the one to {@linkplain OrderReader#save(java.nio.file.Path) save}, since the next list may not show them.
     *
     * @return the reader
     */
    public OrderReader reader() {
        return new OrderReader(outcome.learnt());
    }

    private List<Object> fields() {
        return List.of(articles(), skippedRows(), unit, findings, layout, summary, reader());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderList that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return summary.get(0);
    }
}
