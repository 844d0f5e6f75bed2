package org.cutstock.bench.peer;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The MIP solvers that OR-Tools gives Java. None is content with a gap above zero. */
public enum MipSolver {
    HIGHS("HiGHS", SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING),
    SCIP("SCIP", SolverType.SCIP_MIXED_INTEGER_PROGRAMMING),
    CP_SAT("CP-SAT", SolverType.SAT_INTEGER_PROGRAMMING);

    final String title;
    private final SolverType type;

    MipSolver(String title, SolverType type) {
        this.title = title;
        this.type = type;
    }

    /** The value of each variable in the best solution that is found in time; empty if none is. */
    List<Double> solve(MPModelProto model, Duration timeLimit) {
        return switch (this) {
            case HIGHS -> solveOnHighs(model, timeLimit);
            case SCIP -> solve(model, timeLimit, "limits/gap = 0");
            // Its neighbourhood searches need several workers, however few the cores.
            case CP_SAT -> solve(model, timeLimit, "num_workers: 8");
        };
    }

    private List<Double> solve(MPModelProto model, Duration timeLimit, String parameters) {
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(type)
                .setSolverTimeLimitSeconds((double) timeLimit.toMillis() / 1000)
                .setSolverSpecificParameters(parameters)
                .build());
        return switch (response.getStatus()) {
            case MPSOLVER_OPTIMAL, MPSOLVER_FEASIBLE, MPSOLVER_NOT_SOLVED, MPSOLVER_UNKNOWN_STATUS ->
                response.getVariableValueList();
            default ->
                throw new IllegalStateException(
                        title + " ended " + response.getStatus() + ". " + response.getStatusStr());
        };
    }

    /** OR-Tools 9.15 drops the best solution of HiGHS at a time limit, so HiGHS is told to write each one to a file. */
    private List<Double> solveOnHighs(MPModelProto model, Duration timeLimit) {
        try {
            Path file = Files.createTempFile("highs", ".sol");
            try {
                List<Double> values = solve(
                        model,
                        timeLimit,
                        "output_flag=false,mip_rel_gap=0,mip_improving_solution_save=true,mip_improving_solution_file="
                                + file);
                return values.isEmpty() ? lastSolution(Files.readAllLines(file), model.getVariableCount()) : values;
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A solution is a heading, and then a line with the name and value of each variable. */
    private static List<Double> lastSolution(List<String> lines, int variables) {
        int heading = lines.lastIndexOf("# Columns " + variables);
        if (heading < 0) {
            return List.of();
        }
        return lines.subList(heading + 1, heading + 1 + variables).stream()
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
                .toList();
    }
}
