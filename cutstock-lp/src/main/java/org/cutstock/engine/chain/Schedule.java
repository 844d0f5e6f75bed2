package org.cutstock.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * A changing set of chains with no article in common, and what they lose together: by themselves, by roll changes and by
 * penalties on the rows that they overdraw. Changes can be taken back. One thread uses a schedule.
 */
final class Schedule {
    final Itinerary itinerary;

    /** By row: the most that may be used here, and what each unit beyond it loses. Call {@link #recount} after a change. */
    final double[] limit;

    final double[] weight;

    private final Model model;
    private final double[] change;
    private final @Nullable Chain[] chainOf;
    private final double[] used;
    private final List<Chain> journal = new ArrayList<>();
    private double loss;
    private double penalty;
    private int overdrawn;
    private int missing;

    /** Starts with no chain, and with the model's own limits and penalties. */
    Schedule(Tables tables) {
        model = tables.model;
        change = tables.losses.change;
        itinerary = new Itinerary(tables.bands, tables.commitments.headMount, model.keepsTogether);
        chainOf = new Chain[model.articles.length];
        used = new double[model.rows.length];
        limit = new double[used.length];
        weight = new double[used.length];
        for (int r = 0; r < used.length; r++) {
            limit[r] = model.rows[r].limit;
            weight[r] = model.rows[r].penalty;
        }
        missing = tables.commitments.pins.size();
        for (int a = 0; a < chainOf.length; a++) {
            missing += model.articles[a].demand > 0 ? 1 : 0;
        }
    }

    @Nullable
    Chain chainOf(int article) {
        return chainOf[article];
    }

    boolean has(Chain chain) {
        return chainOf[chain.articles[0]] == chain;
    }

    /** The chains, in the order of their first articles. */
    List<Chain> chains() {
        List<Chain> chains = new ArrayList<>();
        for (int a = 0; a < chainOf.length; a++) {
            Chain chain = chainOf[a];
            if (chain != null && chain.articles[0] == a) {
                chains.add(chain);
            }
        }
        return chains;
    }

    /** The loss, penalties included. */
    double loss() {
        return loss + penalty;
    }

    double penalty() {
        return penalty;
    }

    /** How many demands and pins are in no chain. */
    int missing() {
        return missing;
    }

    boolean isOverdrawn() {
        return overdrawn > 0;
    }

    double used(int row) {
        return used[row];
    }

    /** Whether a mount draws on a row that is overdrawn. */
    boolean isShortOn(int mount) {
        for (int row : model.mounts[mount].rows) {
            if (used[row] > limit[row]) {
                return true;
            }
        }
        return false;
    }

    /** What it would cost now to put a further chain on a mount. */
    double opening(int mount) {
        return itinerary.users(mount) == 0 ? change[mount] : 0;
    }

    /** The further penalty for running so many metres more on a mount. */
    double surcharge(int mount, double metres, double pace) {
        IndexedMount on = model.mounts[mount];
        double sum = 0;
        for (int d = 0; d < on.rows.length; d++) {
            int row = on.rows[d];
            double use = metres * on.uses[d].perMetreAt(pace);
            sum += weight[row] * Math.max(0, Math.min(use, used[row] + use - limit[row]));
        }
        return sum;
    }

    /** Whether a chain can be added. */
    boolean admits(Chain chain) {
        for (int a : chain.articles) {
            if (chainOf[a] != null) {
                return false;
            }
        }
        return itinerary.admits(chain);
    }

    /** Adds a chain that it admits. */
    void add(Chain chain) {
        assert admits(chain);
        toggle(chain);
        journal.add(chain);
    }

    void remove(Chain chain) {
        assert has(chain);
        toggle(chain);
        journal.add(chain);
    }

    /** Takes back the changes since the last commit. */
    void undo() {
        while (!journal.isEmpty()) {
            toggle(journal.remove(journal.size() - 1));
        }
    }

    /** Makes the changes so far final. */
    void commit() {
        journal.clear();
    }

    /** Takes on other chains, which fit together. */
    void load(List<Chain> chains) {
        chains().forEach(this::toggle);
        loss = 0;
        Arrays.fill(used, 0);
        recount();
        chains.forEach(this::toggle);
        commit();
    }

    /** Works out the penalties afresh. */
    void recount() {
        penalty = 0;
        overdrawn = 0;
        for (int r = 0; r < used.length; r++) {
            if (used[r] > limit[r]) {
                penalty += weight[r] * (used[r] - limit[r]);
                overdrawn++;
            }
        }
    }

    /** Whether the running sums are those of the same chains added afresh. For assertions. */
    boolean agreesWithRecount(Tables tables) {
        Schedule fresh = new Schedule(tables);
        chains().forEach(fresh::add);
        return missing == fresh.missing
                && Math.abs(loss - fresh.loss)
                        <= Tolerance.GAP * tables.losses.unit * chainOf.length + Tolerance.GAP * Math.abs(loss);
    }

    private void toggle(Chain chain) {
        boolean adding = !has(chain);
        int sign = adding ? 1 : -1;
        for (int a : chain.articles) {
            chainOf[a] = adding ? chain : null;
            missing -= model.articles[a].demand > 0 ? sign : 0;
        }
        missing -= sign * chain.pins;
        weigh(chain, sign);
    }

    /**
     * Adds (sign 1) or takes away (sign -1) a chain's loss, its claims and its use of the rows, but leaves its articles
     * where they are. This is for a trial, which the caller must take back.
     */
    void weigh(Chain chain, int sign) {
        itinerary.claim(chain, sign);
        loss += sign * chain.loss;
        for (int i = 0; i < chain.links.length; i++) {
            Link link = chain.links[i];
            boolean changes = chain.mountsAt(i) && (!chain.isSharing() || itinerary.use(link.mount, sign));
            draw(link.mount, sign * link.metres(chain.repetitions[i]), link.pace, sign, changes ? sign : 0);
        }
    }

    /** Keeps a mount on the machine for no chain (sign 1), or stops doing so (sign -1). */
    void reserve(int mount, int sign) {
        if (itinerary.use(mount, sign)) {
            draw(mount, 0, 0, 0, sign);
        }
    }

    private void draw(int number, double metres, double pace, int setups, int changes) {
        IndexedMount mount = model.mounts[number];
        loss += changes * change[number];
        for (int d = 0; d < mount.rows.length; d++) {
            int row = mount.rows[d];
            double before = used[row] - limit[row];
            used[row] += mount.uses[d].of(metres, pace, setups, changes);
            double after = used[row] - limit[row];
            if (before > 0 || after > 0) {
                overdrawn += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
                penalty = overdrawn == 0 ? 0 : penalty + weight[row] * (Math.max(0, after) - Math.max(0, before));
            }
        }
    }
}
