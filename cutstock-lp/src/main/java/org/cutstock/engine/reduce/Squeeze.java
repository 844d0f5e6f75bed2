package org.cutstock.engine.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;

/**
 * Mends a working plan that has lost a few rolls. Their pieces are crammed into the others, the surplus is left uncut, and exchanges
 * pass the excess width from roll to roll until it meets trim. That finds the plans with next to no trim on which rounding
 * a relaxation fails. Series may become too short. One thread uses it.
 */
final class Squeeze {
    private static final long STEPS_PER_TURN = 20_000;

    /** Weights, at a temperature of 1. Without one on series, the working plan would fall apart into single rolls. */
    private static final double SERIES = 5;

    /** For a roll's misfit of the mean step from one article's width to the next. */
    private static final double FIRST_MISFIT = 8;

    private static final double LAST_MISFIT = 100;

    private final WorkingPlan plan;
    private final Model model;
    private final Dice dice;

    Squeeze(WorkingPlan plan, Dice dice) {
        this.plan = plan;
        this.dice = dice;
        model = plan.model;
    }

    /** Gives series that meet every demand and fit their mounts, if it finds any. */
    Optional<List<IndexedSeries>> run(Meter meter) {
        boolean isHoused = rehouse();
        if (isHoused) {
            fit(meter);
        }
        plan.charge(meter);
        return isHoused && plan.fits() ? Optional.of(plan.series()) : Optional.empty();
    }

    /** Sheds the surplus and places the pieces that are lacking, and says whether all have found rolls, however full. */
    private boolean rehouse() {
        shedSurplus();
        for (int article = 0; article < model.articles.length; article++) {
            while (plan.surplus(article) < 0) {
                if (!cram(article)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Under a limit on trim some surplus may be needed. So it is shed only until the mean roll is halfway to that limit. */
    private void shedSurplus() {
        double spare = model.exactQuantities ? Double.POSITIVE_INFINITY : 0;
        for (int place = 0; place < plan.size(); place++) {
            Column column = plan.get(place).column;
            double halfway = (plan.leastWidth(column.mount) + plan.usable(column.mount)) / 2.0;
            spare += plan.get(place).repetitions * (column.width - halfway);
        }
        for (int article = 0; article < model.articles.length; article++) {
            spare += Math.max(0, -plan.surplus(article)) * (double) model.articles[article].width;
        }
        for (int article = 0; article < model.articles.length; article++) {
            long width = model.articles[article].width;
            for (int place = plan.size() - 1; place >= 0 && plan.surplus(article) > 0; place--) {
                Pattern pattern = plan.get(place);
                long times =
                        Math.min(Math.min(pattern.repetitions, plan.surplus(article)), (long) Math.ceil(spare / width));
                int count = pattern.column.count(article);
                plan.steps += 5;
                if (times > 0 && count > 0 && pattern.column.width > width) {
                    Pattern fewer = plan.pattern(pattern.column.withCount(article, count - 1));
                    if (fewer.isLawful) {
                        plan.add(fewer, times);
                        plan.add(pattern, -times);
                        spare -= (double) times * width;
                        place = plan.size();
                    }
                }
            }
        }
    }

    /** Adds a piece to the roll that has the most room. */
    private boolean cram(int article) {
        Pattern roomiest = null;
        long most = Long.MIN_VALUE;
        for (int place = 0; place < plan.size(); place++) {
            Column column = plan.get(place).column;
            long room = plan.usable(column.mount) - column.width;
            if (room > most && plan.admits(column.mount, article) && fuller(column, article).isLawful) {
                most = room;
                roomiest = plan.get(place);
            }
        }
        if (roomiest != null) {
            plan.add(roomiest, -1);
            plan.add(fuller(roomiest.column, article), 1);
        }
        return roomiest != null;
    }

    private Pattern fuller(Column column, int article) {
        return plan.pattern(column.withCount(article, column.count(article) + 1));
    }

    /** Exchanges stripes until every pattern fits or the meter runs out, while a misfit comes to weigh ever more. */
    private void fit(Meter meter) {
        LongSummaryStatistics widths = Arrays.stream(model.articles)
                .mapToLong(article -> article.width)
                .summaryStatistics();
        long step = Math.max(1, (widths.getMax() - widths.getMin()) / widths.getCount());
        Exchange exchange = new Exchange(plan, dice);
        Change change = new Change();
        while (!plan.fits() && plan.charge(meter)) {
            double fraction = meter.fraction();
            double perWidth = (FIRST_MISFIT + (LAST_MISFIT - FIRST_MISFIT) * fraction * fraction) / step;
            Exchange.Weight weight =
                    (repetitions, misfit) -> repetitions == 0 ? 0 : SERIES + perWidth * repetitions * misfit;
            while (!plan.fits() && plan.steps < STEPS_PER_TURN) {
                Pattern one = plan.pick(dice);
                Pattern other = plan.get(dice.below(plan.size()));
                long most = Exchange.mostTimes(one, other);
                long times = dice.below(2) == 0 ? most : Math.min(1, most);
                long leeway = one.misfit + other.misfit == 0 ? 0 : one.misfit + other.misfit + step;
                if (exchange.propose(one, other, times, leeway, weight, dice.exponential(), change)) {
                    change.apply(plan, weight);
                }
            }
        }
    }
}
