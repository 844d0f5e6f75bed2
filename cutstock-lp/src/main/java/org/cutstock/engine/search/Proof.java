package org.cutstock.engine.search;

import org.cutstock.engine.branch.ExactSearch;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;

/** The exact search of a small model, resumed from round to round. One thread uses it. */
final class Proof {
    private static final int MOST_ARTICLES = 12;

    private final Incumbent incumbent;
    private boolean complete;

    Proof(Incumbent incumbent) {
        this.incumbent = incumbent;
    }

    /** Whether it has tried everything. */
    boolean isComplete() {
        return complete;
    }

    /** Searches on, if the model is small enough, and tells the incumbent what it finds and proves. */
    void search(Relaxations relaxations, Meter meter) {
        Model model = incumbent.model;
        if (complete
                || incumbent.isSteered()
                || model.articles.length > MOST_ARTICLES
                || (relaxations.guide().meanRepetitions() >= 60 && model.wanted() > 3)) {
            return;
        }
        ExactSearch.Outcome outcome = ExactSearch.solve(relaxations.proof(), incumbent.best(), meter);
        incumbent.offer(outcome.plan());
        complete = outcome.complete();
        if (complete) {
            incumbent.prove(outcome.plan().isFeasible() ? outcome.plan().cost() : Double.POSITIVE_INFINITY);
        }
    }
}
