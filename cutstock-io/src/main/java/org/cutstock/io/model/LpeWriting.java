package org.cutstock.io.model;

import static org.cutstock.io.model.ModelText.number;

import java.io.IOException;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;

/** Writes the paper's free-order text. The paper shows no comments, so there are none. */
final class LpeWriting {
    private LpeWriting() {}

    static void write(ModelText model) throws IOException {
        for (Row row : model.rows) {
            bounds(model, row.name(), Double.isFinite(row.lower()), row.lower(), row.upper());
        }
        for (Column column : model.columns) {
            bounds(model, column.name(), column.lower() != 0, column.lower(), column.upper());
            model.entries("", column);
        }
    }

    private static void bounds(ModelText model, String name, boolean floored, double lower, double upper)
            throws IOException {
        if (floored) {
            model.line("LO", name, number(lower));
        }
        if (Double.isFinite(upper)) {
            model.line("UP", name, number(upper));
        }
    }
}
