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
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/**
 * Reads, checks and writes the plan file, {@code cutstock-plan/1}. A result that is written and read again with its
 * problem is equal. Read with another problem, so that the plan breaks a rule or has other orders or another value, the
 * file's proof is void: the result is {@code FEASIBLE}, with no bound and no marginal costs. Streams are left open.
 * Thread-safe.
 */
public final class PlanJson {
    private PlanJson() {}

    /**
     * Reads a file. Its plan may break rules, which {@link #check(Path, Problem)} names.
     *
     * @param file the plan file
     * @param problem the problem that it answers
     * @return the result, with every figure worked out again from the series
     * @throws InvalidFileException if the file is malformed, or cuts an article that the problem does not have
     * @throws IOException if it cannot be read
     */
    public static Result read(Path file, Problem problem) throws IOException {
        return new PlanReading(Bytes.of(file, Keys.MEGABYTES), problem).read();
    }

    /**
     * Reads a stream. Its plan may break rules, which {@link #check(InputStream, Problem)} names.
     *
     * @param in the plan file's bytes
     * @param problem the problem that it answers
     * @return the result, with every figure worked out again from the series
     * @throws InvalidFileException if the file is malformed, or cuts an article that the problem does not have
     * @throws IOException if it cannot be read
     */
    public static Result read(InputStream in, Problem problem) throws IOException {
        return new PlanReading(Bytes.of(in, Keys.MEGABYTES), problem).read();
    }

    /**
     * Reads a file, and checks it as {@link #check(InputStream, Problem)} does.
     *
     * @param file the plan file
     * @param problem the problem that it answers
     * @return the plan and what is wrong with it
     * @throws InvalidFileException if the file is malformed or holds no plan
     * @throws IOException if it cannot be read
     */
    public static CheckedPlan check(Path file, Problem problem) throws IOException {
        return new PlanReading(Bytes.of(file, Keys.MEGABYTES), problem).check();
    }

    /**
     * Reads a stream, and checks both its plan and the figures that it states, to a millionth or to their last decimal if
     * they are rounded to two or more.
     *
     * @param in the plan file's bytes
     * @param problem the problem that it answers
     * @return the plan and what is wrong with it
     * @throws InvalidFileException if the file is malformed or holds no plan
     * @throws IOException if it cannot be read
     */
    public static CheckedPlan check(InputStream in, Problem problem) throws IOException {
        return new PlanReading(Bytes.of(in, Keys.MEGABYTES), problem).check();
    }

    /**
     * Writes a file, whole or not at all.
     *
     * @param result the result, with or without a plan
     * @param file the file to make or replace
     * @throws IOException if it cannot be written
     */
    public static void write(Result result, Path file) throws IOException {
        WholeFile.write(file, out -> write(result, out));
    }

    /**
     * Writes to a stream. Lengths are in the problem's unit, or in millimetres where there is no plan.
     *
     * @param result the result, with or without a plan
     * @param out where the bytes go
     * @throws IOException if they cannot be written
     */
    public static void write(Result result, OutputStream out) throws IOException {
        LengthUnit unit = requireNonNull(result, "result").hasPlan()
                ? result.plan().problem().unit()
                : LengthUnit.MILLIMETRE;
        new PlanWriting(unit).of(result).write(requireNonNull(out, "out"));
    }
}
