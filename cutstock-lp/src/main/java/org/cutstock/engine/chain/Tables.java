package org.cutstock.engine.chain;

import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;

/** What all the lanes of one model share, at one set of prices for its rows. Any thread may read them. */
final class Tables {
    final Model model;
    final Commitments commitments;
    final Losses losses;
    final Bands bands;
    final Pairings pairings;

    /** Makes the tables in which the rows are free. */
    Tables(Model model, Commitments commitments, List<IndexedSeries> start) {
        this.model = model;
        this.commitments = commitments;
        losses = new Losses(model, start);
        bands = new Bands(model, commitments);
        pairings = new Pairings(losses, commitments);
    }

    private Tables(Tables unpriced, double[] rowPrices) {
        model = unpriced.model;
        commitments = unpriced.commitments;
        losses = new Losses(unpriced.losses, rowPrices);
        bands = unpriced.bands;
        pairings = unpriced.pairings;
    }

    /** The same where each unit of each row has a price. */
    Tables at(double[] rowPrices) {
        return Arrays.stream(rowPrices).allMatch(price -> price == 0) ? this : new Tables(this, rowPrices);
    }

    /** Some chains at these tables' prices. */
    List<Chain> adopt(List<Chain> chains) {
        return chains.stream().map(chain -> chain.at(losses)).toList();
    }

    int slotOf(int mount) {
        return model.mounts[mount].slot;
    }
}
