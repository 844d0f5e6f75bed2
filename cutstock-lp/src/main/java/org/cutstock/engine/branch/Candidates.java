package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Charge;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.rules.LayoutWalk;

/**
 * Lists the columns among which some optimal plan lies: all that are allowed, less those whose repetitions another can take
 * over with no loss. That other column is one that is allowed itself, so neither the trim nor a ban can spoil the argument.
 */
final class Candidates {
    private static final int MOST_LAYOUTS = 10_000;
    private static final int MOST_COLUMNS = 4_000;

    private final Model model;
    private final Set<Column> allowed = new LinkedHashSet<>();

    private Candidates(Model model) {
        this.model = model;
    }

    /** The columns of a model, unless they are too many. */
    static Optional<List<Column>> of(Model model, Meter meter) {
        Candidates candidates = new Candidates(model);
        boolean listed = candidates.list();
        meter.spend((listed ? 100L * (model.articles.length + model.mounts.length) : 100) * candidates.allowed.size());
        if (!listed) {
            return Optional.empty();
        }
        List<Column> kept = new ArrayList<>(candidates.allowed);
        kept.removeIf(candidates::isDominated);
        return kept.size() > MOST_COLUMNS ? Optional.empty() : Optional.of(kept);
    }

    private boolean list() {
        int layouts = 0;
        for (int m = 0; m < model.mounts.length; m++) {
            int mount = m;
            LayoutWalk walk = new LayoutWalk(
                    model.rules, model.slotOf(m).articles, a -> mostStripes(a, mount), model.mounts[m].usable, true);
            while (walk.advance()) {
                if (++layouts > MOST_LAYOUTS) {
                    return false;
                }
                if (model.allows(m, walk.layout())) {
                    allowed.add(model.column(m, walk.layout()));
                }
            }
        }
        return true;
    }

    /** One stripe of an article that nobody wants may still be of use, since it can set the length of a repetition. */
    private int mostStripes(int article, int mount) {
        long useful = model.allowsEveryPart() ? Math.max(1, model.articles[article].want) : Long.MAX_VALUE;
        return (int) Math.min(useful, model.mostStripes(article, mount));
    }

    private boolean isDominated(Column column) {
        for (int article : model.slotOf(column.mount).articles) {
            Column fuller = column.withCount(article, column.count(article) + 1);
            if (allowed.contains(fuller) && replaces(fuller, column)) {
                return true;
            }
        }
        return model.onEachMount(column).stream()
                .anyMatch(other -> replaces(other, column) && (other.mount < column.mount || !replaces(column, other)));
    }

    /** Whether a column with at least the stripes of another can run that one's repetitions, on their own or after its own. */
    private boolean replaces(Column column, Column other) {
        IndexedMount mount = model.mounts[column.mount];
        IndexedMount otherMount = model.mounts[other.mount];
        if (column.unit != other.unit
                || (column.mount != other.mount && mount.chargesChange())
                || column.setupCost > other.setupCost
                || !isWithin(mount.cost, column, otherMount.cost, other)
                // Two series that are joined make whole pieces of their part pieces, and save only a set-up.
                || Envelope.partPieceCost(model, column) > column.setupCost) {
            return false;
        }
        for (int article : column.articles) {
            if (piecesCost(column, article) > piecesCost(other, article)) {
                return false;
            }
        }
        for (int d = 0; d < mount.rows.length; d++) {
            boolean within = false;
            for (int e = 0; e < otherMount.rows.length; e++) {
                within |= otherMount.rows[e] == mount.rows[d]
                        && isWithin(mount.uses[d], column, otherMount.uses[e], other);
            }
            if (!within) {
                return false;
            }
        }
        return true;
    }

    private double piecesCost(Column column, int article) {
        return column.count(article) * model.slotOf(column.mount).pieceCost(article);
    }

    private static boolean isWithin(Charge charge, Column column, Charge otherCharge, Column other) {
        return charge.perMetreAt(column.pace) <= otherCharge.perMetreAt(other.pace)
                && charge.perSeries() <= otherCharge.perSeries();
    }
}
