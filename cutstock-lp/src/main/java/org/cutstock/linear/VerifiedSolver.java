package org.cutstock.linear;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutstock.backend.BackendException;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.engine.effort.Meter;
import org.cutstock.programme.LinearProgramme;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Passes on only those answers of a back end that their {@link Certificate} proves. No other claim is believed: that a
 * programme is infeasible is shown by the proved optimum of one that may break its rows. Immutable.
 */
public final class VerifiedSolver {
    private static final Logger LOG = LoggerFactory.getLogger(VerifiedSolver.class);

    private record Way(LpBackend backend, boolean scaled) {}

    private final List<Way> ways = new ArrayList<>();

    /** Makes a solver that tries the back end, then the back end on a scaled programme, then ojAlgo in both ways. */
    public VerifiedSolver(LpBackend backend) {
        LpBackend fallback = LpBackend.ojAlgo();
        for (LpBackend each :
                backend.getClass() == fallback.getClass() ? List.of(backend) : List.of(backend, fallback)) {
            ways.add(new Way(each, false));
            ways.add(new Way(each, true));
        }
    }

    /** Asks once for the optimum of a programme that may have none. */
    public Optional<LpSolution> attempt(LinearProgramme programme, Meter meter) {
        return ask(ways.get(0), programme, meter, fault -> LOG.debug("{}: {}", programme, fault));
    }

    /**
     * Solves a programme that is known to have an optimum.
     *
     * @return nothing if the meter ran out first
     * @throws BackendException if no answer could be verified
     */
    public Optional<LpSolution> solve(LinearProgramme programme, Meter meter) {
        List<String> faults = new ArrayList<>();
        for (Way way : ways) {
            Optional<LpSolution> answer = ask(way, programme, meter, faults::add);
            if (answer.isPresent() && !faults.isEmpty()) {
                LOG.warn("{} solved it in the end. {}", way.backend().name(), String.join(" ", faults));
            }
            if (answer.isPresent() || !meter.isOpen()) {
                return answer;
            }
        }
        throw new BackendException(programme + ": no answer could be verified. " + String.join(" ", faults)
                + " Use another back end, or the search method.");
    }

    private static Optional<LpSolution> ask(Way way, LinearProgramme programme, Meter meter, Consumer<String> faults) {
        if (!meter.isOpen()) {
            return Optional.empty();
        }
        Optional<String> fault;
        try {
            LpSolution answer = requireNonNull(call(way, programme, meter.timeLeft()), "its answer is null");
            // A simplex takes about the rows squared times the columns, which is the same on any machine.
            meter.spend((long) programme.rows().size()
                    * programme.rows().size()
                    * programme.columns().size());
            fault = Certificate.fault(programme, answer);
            if (fault.isEmpty()) {
                return Optional.of(answer);
            }
        } catch (RuntimeException | LinkageError thrown) {
            // A native library that does not load is a LinkageError.
            fault = Optional.of("it threw " + thrown);
        }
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
