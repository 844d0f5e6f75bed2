package org.cutstock.linear;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutstock.backend.BackendException;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.programme.LinearProgramme;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Passes on only those answers of a back end that their {@link Certificate} proves. No other claim is believed: that a
 * programme is infeasible is shown by the proved optimum of its phase one. Every method throws {@link
 * java.util.concurrent.CancellationException} once the deadline has passed. For one thread.
 */
public final class VerifiedSolver {
    private static final Logger LOG = LoggerFactory.getLogger(VerifiedSolver.class);

    private record Way(LpBackend backend, boolean scaled) {}

    private final List<Way> ways = new ArrayList<>();
    private final Deadline deadline;
    private double work;

    /** Makes a solver that tries the back end, then the back end on a scaled programme, then ojAlgo in both ways. */
    public VerifiedSolver(LpBackend backend, Deadline deadline) {
        this.deadline = deadline;
        LpBackend fallback = LpBackend.ojAlgo();
        for (LpBackend each :
                backend.getClass() == fallback.getClass() ? List.of(backend) : List.of(backend, fallback)) {
            ways.add(new Way(each, false));
            ways.add(new Way(each, true));
        }
    }

    /** Asks once for the optimum of a programme that may have none. */
    Optional<LpSolution> attempt(LinearProgramme programme) {
        return byBlocks(programme, block -> ask(ways.get(0), block, fault -> LOG.debug("{}: {}", block, fault)));
    }

    /** Solves a programme that is known to have an optimum, or throws {@link BackendException}. */
    LpSolution solve(LinearProgramme programme) {
        return byBlocks(programme, block -> Optional.of(insist(block))).orElseThrow();
    }

    /** The rows squared times the columns, over all calls so far: a measure of effort that is the same on any machine. */
    double work() {
        return work;
    }

    private static Optional<LpSolution> byBlocks(
            LinearProgramme programme, Function<LinearProgramme, Optional<LpSolution>> solve) {
        double[] values = new double[programme.columns().size()];
        double[] duals = new double[programme.rows().size()];
        for (Block block : Block.of(programme)) {
            Optional<LpSolution> answer = solve.apply(block.programme());
            if (answer.isEmpty()) {
                return answer;
            }
            block.copy(answer.get(), values, duals);
        }
        return Optional.of(LpSolution.optimal(values, duals));
    }

    private LpSolution insist(LinearProgramme programme) {
        List<String> faults = new ArrayList<>();
        for (Way way : ways) {
            Optional<LpSolution> answer = ask(way, programme, faults::add);
            if (answer.isPresent()) {
                if (!faults.isEmpty()) {
                    LOG.warn("{} solved it in the end. {}", way.backend().name(), String.join(" ", faults));
                }
                return answer.get();
            }
        }
        throw new BackendException(programme + ": no answer could be verified. " + String.join(" ", faults)
                + " Use another back end, or the search method.");
    }

    private Optional<LpSolution> ask(Way way, LinearProgramme programme, Consumer<String> faults) {
        Duration left = deadline.left();
        work += (double) programme.rows().size()
                * programme.rows().size()
                * programme.columns().size();
        Optional<String> fault;
        try {
            LpSolution answer = requireNonNull(call(way, programme, left), "its answer is null");
            fault = Certificate.fault(programme, answer);
            if (fault.isEmpty()) {
                return Optional.of(answer);
            }
        } catch (RuntimeException | LinkageError thrown) {
            // A native library that does not load is a LinkageError.
            fault = Optional.of("it threw " + thrown);
        }
        deadline.left();
        faults.accept("The back end " + way.backend().name() + " failed" + (way.scaled() ? " after scaling: " : ": ")
                + fault.get() + ".");
        return Optional.empty();
    }

    private static LpSolution call(Way way, LinearProgramme programme, Duration left) {
        if (!way.scaled()) {
            return way.backend().solve(programme, left);
        }
        Scaling scaling = new Scaling(programme);
        return scaling.restore(way.backend().solve(scaling.programme(), left));
    }
}
