package org.cutstock.engine.search;

import java.util.ArrayDeque;
import java.util.Queue;
import org.cutstock.engine.branch.BranchAndBound;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.whole.Tidying;
import org.jspecify.annotations.Nullable;

/**
 * The branch and bound of a small model, resumed from round to round. It searches at the true costs, which gives the bound,
 * and then at the steered costs, if they differ, which choose the plan. One thread uses it.
 */
final class Proof {
    private final Incumbent incumbent;
    private final Queue<Model> unsolved = new ArrayDeque<>();
    private @Nullable BranchAndBound tree;
    private boolean tooLarge;

    Proof(Incumbent incumbent) {
        this.incumbent = incumbent;
        unsolved.add(incumbent.model);
        if (incumbent.isSteered()) {
            unsolved.add(incumbent.steered);
        }
    }

    /** Whether no plan can cost less than the incumbent's. */
    boolean isComplete() {
        return unsolved.isEmpty();
    }

    /** Searches on, if the model is small enough, and tells the incumbent what it finds and proves. */
    void search(Meter meter) {
        while (!tooLarge && !isComplete() && meter.isOpen()) {
            Model model = unsolved.element();
            IndexedPlan known = incumbent.best().adoptedBy(model);
            BranchAndBound search =
                    tree != null ? tree : BranchAndBound.of(model, known, meter).orElse(null);
            if (search == null) {
                tooLarge = true;
                return;
            }
            search.search(known, meter);
            // Its columns are the fullest, so some of their stripes may make nothing but scrap.
            IndexedPlan found = search.best().adoptedBy(incumbent.steered);
            incumbent.offer(found.orBetter(Tidying.tidyForFree(incumbent.steered, found.series(), meter)));
            if (model.equals(incumbent.model)) {
                incumbent.prove(search.bound());
            }
            tree = search.isComplete() ? null : search;
            if (search.isComplete()) {
                unsolved.remove();
            }
        }
    }
}
