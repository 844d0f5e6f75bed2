package org.cutstock.io.model;

import static org.cutstock.io.model.ModelText.number;

import java.io.IOException;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;

/** Writes free MPS. */
final class MpsWriting {
    private MpsWriting() {}

    static void write(ModelText model) throws IOException {
        model.legend("*");
        // Unless it is told FREE, CBC reads a short line by the columns of fixed MPS.
        model.line("NAME", "cutstock", "FREE");
        model.line("ROWS");
        model.line(" N", model.objective);
        for (Row row : model.rows) {
            model.line(" " + kind(row), row.name());
        }
        model.line("COLUMNS");
        for (Column column : model.columns) {
            model.entries(" ", column);
        }
        model.line("RHS");
        for (Row row : model.rows) {
            double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
            if (Double.isFinite(side) && side != 0) {
                model.line(" RHS", row.name(), number(side));
            }
        }
        model.line("RANGES");
        for (Row row : model.rows) {
            double range = row.upper() - row.lower();
            if (Double.isFinite(range) && range > 0) {
                model.line(" RNG", row.name(), number(range));
            }
        }
        model.line("BOUNDS");
        for (Column column : model.columns) {
            bounds(model, column);
        }
        model.line("ENDATA");
    }

    private static char kind(Row row) {
        if (Double.isFinite(row.lower())) {
            return row.lower() == row.upper() ? 'E' : 'G';
        }
        return Double.isFinite(row.upper()) ? 'L' : 'N';
    }

    private static void bounds(ModelText model, Column column) throws IOException {
        if (Double.isInfinite(column.lower())) {
            model.line(Double.isInfinite(column.upper()) ? " FR BND" : " MI BND", column.name());
        } else if (column.lower() != 0) {
            model.line(" LO BND", column.name(), number(column.lower()));
        }
        if (Double.isFinite(column.upper())) {
            model.line(" UP BND", column.name(), number(column.upper()));
        }
    }
}
