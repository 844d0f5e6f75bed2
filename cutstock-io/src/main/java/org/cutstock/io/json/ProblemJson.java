package org.cutstock.io.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.WholeFile;
import org.cutstock.io.document.Keys;
import org.cutstock.io.input.Bytes;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/**
 * Reads and writes the problem file, {@code cutstock-problem/1}. A problem that is written and read again is equal. A
 * file without articles describes a plant. Comments, a byte-order mark and UTF-16 are read; UTF-8 is written. Streams
 * are left open. Thread-safe.
 */
public final class ProblemJson {

    /** Changes what a file says before it is checked, and so may supply what it lacks. */
    @FunctionalInterface
    public interface Amendment {
        /**
         * Changes the problem.
         *
         * @param problem all that the file says, but for its machine
         * @param machine the file's machine
         * @param unit the file's unit
         * @return the machine that joins the problem: the given one, changed or not, or another
         */
        Machine.Builder apply(Problem.Builder problem, Machine.Builder machine, LengthUnit unit);
    }

    private ProblemJson() {}

    /**
     * Reads a file.
     *
     * @param file the problem file
     * @return the problem
     * @throws InvalidFileException with all of the file's faults
     * @throws IOException if it cannot be read
     */
    public static Problem read(Path file) throws IOException {
        return ProblemReading.read(Bytes.of(file, Keys.MEGABYTES), (problem, machine, unit) -> machine);
    }

    /**
     * Reads a stream.
     *
     * @param in the problem file's bytes
     * @return the problem
     * @throws InvalidFileException with all of the file's faults
     * @throws IOException if it cannot be read
     */
    public static Problem read(InputStream in) throws IOException {
        return read(in, (problem, machine, unit) -> machine);
    }

    /**
     * Reads a stream and amends it.
     *
     * @param in the problem file's bytes
     * @param amendment what overrides the file
     * @return the problem
     * @throws InvalidFileException with all faults that remain after the amendment
     * @throws IOException if it cannot be read
     */
    public static Problem read(InputStream in, Amendment amendment) throws IOException {
        return ProblemReading.read(Bytes.of(in, Keys.MEGABYTES), amendment);
    }

    /**
     * Writes a file, whole or not at all.
     *
     * @param problem the problem
     * @param file the file to make or replace
     * @throws IOException if it cannot be written
     */
    public static void write(Problem problem, Path file) throws IOException {
        WholeFile.write(file, out -> write(problem, out));
    }

    /**
     * Writes to a stream.
     *
     * @param problem the problem
     * @param out where the bytes go
     * @throws IOException if they cannot be written
     */
    public static void write(Problem problem, OutputStream out) throws IOException {
        new ProblemWriting(requireNonNull(problem, "problem").unit())
                .of(problem)
                .write(requireNonNull(out, "out"));
    }
}
