package org.cutstock.bench.peer;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.PartialVariableAssignment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

    /** The value of each variable in the best solution that is found in time from a start; empty if none is. */
    List<Double> solve(MPModelProto model, List<Double> start, Duration timeLimit) {
        return switch (this) {
            case HIGHS -> solveOnHighs(model, start, timeLimit);
            case SCIP -> solve(hinted(model, start), timeLimit, "limits/gap = 0");
            // Its neighbourhood searches need several workers, however few the cores.
            case CP_SAT -> solve(hinted(model, start), timeLimit, "num_workers: 8");
        };
    }

    private static MPModelProto hinted(MPModelProto model, List<Double> start) {
        return model.toBuilder()
                .setSolutionHint(PartialVariableAssignment.newBuilder()
                        .addAllVarIndex(IntStream.range(0, start.size()).boxed().toList())
                        .addAllVarValue(start))
                .build();
    }

    private List<Double> solve(MPModelProto model, Duration timeLimit, String parameters) {
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(type)
                .setSolverTimeLimitSeconds((double) timeLimit.toMillis() / 1000)
                .setSolverSpecificParameters(parameters)
                .build());
        boolean ran = switch (response.getStatus()) {
            case MPSOLVER_OPTIMAL, MPSOLVER_FEASIBLE, MPSOLVER_UNKNOWN_STATUS -> true;
            // This stands both for a time limit and for a failure, which would pass for a peer that found nothing.
            case MPSOLVER_NOT_SOLVED -> !response.getStatusStr().startsWith("Error");
            default -> false;
        };
        if (!ran) {
            throw new IllegalStateException(title + " ended " + response.getStatus() + ". " + response.getStatusStr());
        }
        return response.getVariableValueList();
    }

    /**
     * OR-Tools 9.15 cannot pass HiGHS a hint, and drops its best solution at a time limit. So HiGHS is told to read its
     * start from one file, and to write each solution to another.
     */
    private List<Double> solveOnHighs(MPModelProto model, List<Double> start, Duration timeLimit) {
        try {
            Path first = Files.createTempFile("highs", ".sol");
            Path file = Files.createTempFile("highs", ".sol");
            try {
                Files.write(first, solutionFile(model, start));
                List<Double> values = solve(
                        model,
                        timeLimit,
                        "output_flag=false,mip_rel_gap=0,read_solution_file=" + first
                                + ",mip_improving_solution_save=true,mip_improving_solution_file=" + file);
                return values.isEmpty() ? lastSolution(Files.readAllLines(file), model.getVariableCount()) : values;
            } finally {
                Files.delete(first);
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** HiGHS 1.12 takes nothing less than a whole solution file, with the rows' values and the last two sections. */
    private static List<String> solutionFile(MPModelProto model, List<Double> values) {
        List<String> lines = new ArrayList<>(
                List.of("Model status", "Unknown", "", "# Primal solution values", "Feasible", "Objective 0"));
        lines.add("# Columns " + values.size());
        for (int j = 0; j < values.size(); j++) {
            lines.add(model.getVariable(j).getName() + " " + values.get(j));
        }
        lines.add("# Rows " + model.getConstraintCount());
        for (MPConstraintProto row : model.getConstraintList()) {
            double activity = IntStream.range(0, row.getVarIndexCount())
                    .mapToDouble(k -> row.getCoefficient(k) * values.get(row.getVarIndex(k)))
                    .sum();
            lines.add(row.getName() + " " + activity);
        }
        lines.addAll(List.of("", "# Dual solution values", "None", "", "# Basis", "HiGHS_basis_file v2", "None"));
        return lines;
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
