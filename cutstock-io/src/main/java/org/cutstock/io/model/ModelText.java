package org.cutstock.io.model;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;

/** A programme on its way into a file: the lines, numbers and comments that all formats share. */
final class ModelText {
    private static final int LONGEST_COMMENT = 200;
    private static final int MOST_ZEROS = 20;

    final List<Row> rows;
    final List<Column> columns;
    /** The objective's row: the paper's z, unless that is taken. */
    final String objective;

    private final Writer out;

    ModelText(LinearProgramme programme, Writer out) {
        rows = programme.rows();
        columns = programme.columns();
        this.out = out;
        Set<String> taken = Stream.concat(
                        rows.stream().map(Row::name), columns.stream().map(Column::name))
                .filter(name -> name.startsWith("z"))
                .collect(Collectors.toSet());
        objective = Stream.iterate("z", name -> name + "z")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    void line(String... words) throws IOException {
        out.write(String.join(" ", words));
        out.write('\n');
    }

    /** Lists what the rows and columns stand for. */
    void legend(String commentSign) throws IOException {
        for (Row row : rows) {
            comment(commentSign, row.name(), row.description());
        }
        for (Column column : columns) {
            comment(commentSign, column.name(), column.description());
        }
    }

    // One short line of ASCII, since readers differ in what ends a line and in how long one may be.
    private void comment(String sign, String name, String description) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < description.length() && text.length() < LONGEST_COMMENT; i++) {
            char c = description.charAt(i);
            text.append(
                    c >= ' ' && c <= '~' && c != '\\'
                            ? String.valueOf(c)
                            : String.format(Locale.ROOT, "<U+%04X>", (int) c));
        }
        if (!description.isEmpty()) {
            line(sign, name + ":", text.toString());
        }
    }

    /** Writes a column's cost and entries, one to a line, as both MPS and LPE have them. */
    void entries(String indent, Column column) throws IOException {
        for (int entry = 0; entry < column.size(); entry++) {
            line(indent + column.name(), rows.get(column.row(entry)).name(), number(column.coefficient(entry)));
        }
        line(indent + column.name(), objective, number(column.cost()));
    }

    static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "+inf" : "-inf";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > MOST_ZEROS ? decimal.toString() : decimal.toPlainString();
    }
}
