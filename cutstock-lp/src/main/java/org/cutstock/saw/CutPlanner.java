package org.cutstock.saw;

import static java.util.Objects.requireNonNull;

import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutResult;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.InvalidProblemException;

/**
 * Plans a cut list: exactly its pieces, from the bars that cost least or, with no prices, from the least length of bars.
 *
 * <pre>{@code
 * CutList list = CutList.builder().bar(mm(6000)).kerf(mm(3)).piece(mm(2000), 6).piece(mm(997), 9).build();
 * CutResult result = CutPlanner.create().solve(list);
 * }</pre>
 *
 * <p>It is a front on {@link Planner}, whose search, bound, seed and limits it has. Immutable and thread-safe.
 */
public final class CutPlanner {
    private final Planner planner;

    private CutPlanner(Planner planner) {
        this.planner = planner;
    }

    /** {@return a cut planner with the default settings} */
    public static CutPlanner create() {
        return of(Planner.create());
    }

    /**
     * Makes a cut planner with a planner's limits, target gap, seed and threads. It always searches.
     *
     * @param planner its time limit and its work limit hold for each cut list as a whole
     * @return the cut planner
     */
    public static CutPlanner of(Planner planner) {
        return new CutPlanner(requireNonNull(planner, "planner").toBuilder()
                .method(Method.SEARCH)
                .exactQuantities(true)
                .build());
    }

    /**
     * Plans a list. Interrupting the thread ends the solve with the best plan so far, and leaves it interrupted.
     *
     * @param list the list
     * @return a checked plan with its bound, or the reason why there is none
     * @throws InvalidProblemException if the list is beyond the planner's limits on size
     */
    public CutResult solve(CutList list) {
        return solve(list, Cancellation.create());
    }

    /**
     * Plans a list with a way to cancel.
     *
     * @param list the list
     * @param cancellation a switch that ends the solve with the best plan so far
     * @return a checked plan with its bound, or the reason why there is none
     * @throws InvalidProblemException if the list is beyond the planner's limits on size
     */
    public CutResult solve(CutList list, Cancellation cancellation) {
        return new CutSearch(
                        requireNonNull(list, "list"), new Budget(planner, requireNonNull(cancellation, "cancellation")))
                .run();
    }
}
