package org.cutstock.io.model;

import static org.cutstock.io.model.ModelText.number;

import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;

/** Writes CPLEX LP, which goes row by row where the programme goes column by column. */
final class LpWriting {
    private static final int LINE_WIDTH = 60;

    private final ModelText model;
    // The format has no empty sum and no empty section, so a zero times this stands in.
    private final String anyColumn;

    LpWriting(ModelText model) {
        this.model = model;
        anyColumn = model.columns.isEmpty() ? "nothing." : model.columns.get(0).name();
    }

    void write() throws IOException {
        model.legend("\\");
        model.line("Minimize");
        sum(
                model.objective,
                IntStream.range(0, model.columns.size()).toArray(),
                c -> model.columns.get(c).cost(),
                "");
        model.line("Subject To");
        constraints();
        model.line("Bounds");
        for (Column column : model.columns) {
            if (column.lower() != 0 || Double.isFinite(column.upper())) {
                model.line("", number(column.lower()), "<=", column.name(), "<=", number(column.upper()));
            }
        }
        model.line("End");
    }

    private void constraints() throws IOException {
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(model.rows.size()).toList();
        for (int c = 0; c < model.columns.size(); c++) {
            Column column = model.columns.get(c);
            for (int entry = 0; entry < column.size(); entry++) {
                members.get(column.row(entry)).add(c);
            }
        }
        for (int r = 0; r < model.rows.size(); r++) {
            constraint(r, members.get(r).build().toArray());
        }
        if (model.rows.stream().allMatch(row -> Double.isInfinite(row.lower()) && Double.isInfinite(row.upper()))) {
            sum("none.", new int[0], c -> 0, " >= 0");
        }
    }

    private void constraint(int index, int[] columns) throws IOException {
        Row row = model.rows.get(index);
        IntToDoubleFunction coefficient = c -> {
            Column column = model.columns.get(c);
            int entry = 0;
            while (column.row(entry) != index) {
                entry++;
            }
            return column.coefficient(entry);
        };
        boolean floored = Double.isFinite(row.lower());
        if (floored) {
            sum(row.name(), columns, coefficient, (row.lower() == row.upper() ? " = " : " >= ") + number(row.lower()));
        }
        if (Double.isFinite(row.upper()) && row.lower() < row.upper()) {
            sum(row.name() + (floored ? ".upper" : ""), columns, coefficient, " <= " + number(row.upper()));
        }
    }

    private void sum(String name, int[] columns, IntToDoubleFunction coefficient, String end) throws IOException {
        StringBuilder line = new StringBuilder(" " + name + ":" + (columns.length == 0 ? " 0 " + anyColumn : ""));
        for (int c : columns) {
            if (line.length() > LINE_WIDTH) {
                model.line(line.toString());
                line.setLength(0);
            }
            double value = coefficient.applyAsDouble(c);
            line.append(value < 0 ? " - " : " + ")
                    .append(number(Math.abs(value)))
                    .append(' ')
                    .append(model.columns.get(c).name());
        }
        model.line(line + end);
    }
}
