package org.cutstock.engine.search;

import java.util.List;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.whole.Rounder;
import org.jspecify.annotations.Nullable;

/** The search where each order must stay in one stack. */
final class ChainStrategy implements Strategy {
    private final Incumbent incumbent;
    private final Crew crew;
    private @Nullable Relaxations relaxations;

    /** Makes a first plan, in which each article runs alone. */
    ChainStrategy(Compilation compilation, int part, List<IndexedSeries> start, Crew crew, long seed) {
        Model model = compilation.models().get(part);
        Model steered = model.withTokenCost();
        this.crew = crew;
        incumbent = new Incumbent(model, steered, Rounder.roundUp(steered, List.of()));
    }

    @Override
    public Incumbent incumbent() {
        return incumbent;
    }

    @Override
    public void prepare(Meter meter) {
        if (relaxations == null) {
            relaxations = Relaxations.solve(incumbent, solution -> {}, crew, meter);
        }
    }

    @Override
    public void improve(Meter meter) {
        prepare(meter);
    }

    @Override
    public boolean isOpen() {
        return relaxations == null;
    }
}
