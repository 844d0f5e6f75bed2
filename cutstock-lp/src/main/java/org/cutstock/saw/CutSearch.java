package org.cutstock.saw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Preference;
import org.cutstock.problem.Length;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;

/**
 * One solve of a cut list. It asks the planner up to three kinds of question:
 *
 * <ul>
 *   <li>The cheapest bars for the pieces.
 *   <li>If the bars run out: the fewest further bars, where those on hand cost next to nothing.
 *   <li>For a long leftover: whether one more piece of some length fits at the same cost. The length is bisected.
 * </ul>
 */
final class CutSearch {
    /** Enough to find a leftover to the millimetre on a bar of 65 m. */
    private static final int MOST_PROBES = 16;

    private final CutList list;
    private final Budget budget;
    private final BarCosts costs;
    private final Map<Length, Long> pieces = new LinkedHashMap<>();
    private OptionalDouble bound = OptionalDouble.empty();
    private StopReason stopReason = StopReason.COMPLETED;

    CutSearch(CutList list, Budget budget) {
        this.list = list;
        this.budget = budget;
        costs = new BarCosts(list);
        list.pieces().forEach(piece -> pieces.merge(piece.length(), piece.count(), Long::sum));
    }

    CutResult run() {
        if (!list.tooLong().isEmpty()) {
            return CutResult.builder(list, Status.INFEASIBLE).build();
        }
        if (pieces.isEmpty()) {
            return CutResult.builder(list, Status.OPTIMAL).bound(0).build();
        }
        boolean forLeftover = list.preference() == Preference.LEFTOVER;
        BarsAsRolls asRolls = new BarsAsRolls(list, pieces, list.bars(), costs::of);
        Result result = budget.first(asRolls.problem(), forLeftover ? 0.5 : 1);
        stopReason = result.stopReason();
        if (!result.hasPlan()) {
            return shortage(result.status());
        }
        List<Batch> batches = asRolls.batches(result.plan());
        if (result.status() == Status.OPTIMAL) {
            bound = OptionalDouble.of(costs.valueOf(draft(batches)));
        } else if (result.bound().isPresent()) {
            bound = OptionalDouble.of(costs.least(asRolls.cost(result.bound().getAsDouble())));
        }
        return finish(forLeftover ? withLongLeftover(batches) : batches);
    }

    private CutResult draft(List<Batch> batches) {
        return Naming.deal(list, batches, CutResult.builder(list, Status.FEASIBLE))
                .build();
    }

    private CutResult finish(List<Batch> batches) {
        boolean proved = bound.isPresent() && costs.valueOf(draft(batches)) <= bound.getAsDouble();
        CutResult.Builder result = CutResult.builder(list, proved ? Status.OPTIMAL : Status.FEASIBLE)
                .stopReason(stopReason);
        bound.ifPresent(result::bound);
        return Naming.deal(list, batches, result).build();
    }

    private CutResult shortage(Status status) {
        CutResult.Builder none = CutResult.builder(list, status).stopReason(stopReason);
        if (stopReason == StopReason.CANCELLED) {
            return none.build();
        }
        // No bar of a valid list has this price, which tells the further ones apart.
        Bar further = Bar.of(list.longestBar()).withPrice(-1);
        List<Bar> bars = new ArrayList<>(list.bars());
        bars.add(further);
        // No plan has more bars than pieces, so those on hand together cost less than one further bar.
        double trifle =
                0.5 / pieces.values().stream().mapToDouble(Long::doubleValue).sum();
        BarsAsRolls asRolls = new BarsAsRolls(list, pieces, bars, bar -> bar.equals(further) ? 1 : trifle);
        Result result = budget.later(asRolls.problem(), 0.5);
        if (!result.hasPlan()) {
            return none.build();
        }
        List<Batch> batches = asRolls.batches(result.plan());
        long missing = batches.stream()
                .filter(batch -> batch.bar().equals(further))
                .mapToLong(Batch::count)
                .sum();
        return missing == 0 ? finish(batches) : none.missingBars(missing).build();
    }

    private List<Batch> withLongLeftover(List<Batch> first) {
        long kerf = list.kerf().toNanometres();
        long trim = list.endTrim().toNanometres();
        // Every leftover is a whole number of these steps.
        long step = BarsAsRolls.gcd(LongStream.concat(
                pieces.keySet().stream().mapToLong(length -> length.toNanometres() + kerf),
                list.bars().stream().mapToLong(bar -> bar.length().toNanometres() - trim)));
        List<Batch> best = first;
        CutResult plan = draft(best);
        long most = (list.longestBar().minus(Collections.min(pieces.keySet())).toNanometres() - trim - kerf) / step;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            long reached = plan.longestLeftover().toNanometres() / step;
            Optional<StopReason> end = budget.end();
            if (reached >= most || end.isPresent()) {
                stopReason = reached >= most ? stopReason : end.orElseThrow();
                break;
            }
            long wanted = (reached + most + 1) / 2;
            Optional<List<Batch>> found = withRoomFor(Length.ofNanometres(wanted * step));
            CutResult other = found.map(this::draft).orElse(plan);
            int dearer = costs.compare(other, plan);
            if (dearer < 0 || (dearer == 0 && other.longestLeftover().compareTo(plan.longestLeftover()) > 0)) {
                best = found.orElseThrow();
                plan = other;
            }
            if (plan.longestLeftover().toNanometres() < wanted * step) {
                most = wanted - 1;
            }
        }
        return best;
    }

    private Optional<List<Batch>> withRoomFor(Length leftover) {
        Map<Length, Long> more = new LinkedHashMap<>(pieces);
        more.merge(leftover, 1L, Long::sum);
        BarsAsRolls asRolls = new BarsAsRolls(list, more, list.bars(), costs::of);
        Result result = budget.later(asRolls.problem(), 0.5 / MOST_PROBES);
        return result.hasPlan() ? Optional.of(asRolls.batches(result.plan())) : Optional.empty();
    }
}
