package org.cutstock.io.model;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import org.cutstock.io.WholeFile;
import org.cutstock.programme.LinearProgramme;

/**
 * The files that a linear programme can be written as.
 *
 * <pre>{@code
 * LinearProgramme programme = CuttingProgramme.of(problem).over(SchemaGenerator.undominated(problem));
 * ModelFormat.MPS.write(programme, Path.of("orders.mps"));
 * }</pre>
 *
 * <p>All are ASCII, minimise, and hold each number exactly. Descriptions, and so users' text, stand only in comments.
 * Later versions may add formats. Thread-safe.
 */
public enum ModelFormat {
    /** CPLEX LP. A row with two different bounds becomes two rows. */
    LP,
    /** Free MPS. */
    MPS,
    /**
     * The paper's free-order text: {@code COLUMN ROW value} for an entry, with {@code z} as the objective's row, and
     * {@code LO NAME value} or {@code UP NAME value} for a bound. A row is free and a column at least zero, unless a bound
     * says otherwise.
     */
    LPE;

    /**
     * Writes a file, whole or not at all.
     *
     * @param programme the programme
     * @param file the file to make or replace
     * @throws IOException if it cannot be written
     */
    public void write(LinearProgramme programme, Path file) throws IOException {
        WholeFile.write(file, out -> write(programme, out));
    }

    /**
     * Writes to a stream, and leaves it open.
     *
     * @param programme the programme
     * @param out where the bytes go
     * @throws IOException if they cannot be written
     */
    public void write(LinearProgramme programme, OutputStream out) throws IOException {
        BufferedWriter text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
        ModelText model = new ModelText(programme, text);
        switch (this) {
            case LP -> new LpWriting(model).write();
            case MPS -> MpsWriting.write(model);
            case LPE -> LpeWriting.write(model);
        }
        text.flush();
    }
}
