package org.cutstock.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;

/**
 * One run of simulated annealing, in stages of falling temperature, each at its own {@link RowPrices}. With several lanes,
 * each stage deals the schedule out in regions that are walked side by side. One thread drives a run.
 */
final class Cooling {
    /** Temperatures, as shares of the mean cost of an article. */
    private static final double HOT = 0.010;

    private static final double COLD = 0.0008;

    private static final long STAGE_PER_ARTICLE = Meter.MILLI / 8;
    private static final int FEWEST_STAGES = 16;
    private static final int MOST_STAGES = 120;

    private final Tables unpriced;
    private final RowPrices rowPrices;
    private final int laneCount;
    private final Dice dice;

    /** The tables at the present prices, and what works from them. */
    private Tables tables;

    private double[] prices;
    private List<Lane> lanes;
    private Schedule schedule;

    Cooling(Tables tables, RowPrices rowPrices, int lanes, long seed) {
        unpriced = tables;
        this.tables = tables;
        this.rowPrices = rowPrices;
        laneCount = lanes;
        dice = new Dice(seed);
        prices = new double[tables.model.rows.length];
        this.lanes = newLanes();
        schedule = newSchedule();
    }

    private List<Lane> newLanes() {
        return IntStream.range(0, laneCount)
                .mapToObj(lane -> new Lane(tables, dice.next()))
                .toList();
    }

    private Schedule newSchedule() {
        return laneCount == 1 ? lanes.get(0).schedule : new Schedule(tables);
    }

    /** Cools from a share of the usual first temperature, and shows the chains at the end of each stage. */
    void run(List<Chain> start, double heat, Crew crew, Meter meter, Consumer<List<Chain>> show) {
        int stages = stages(meter.left() / tables.model.articles.length);
        rowPrices.reset();
        List<Chain> chains = start;
        for (int stage = 0; stage < stages && meter.isOpen(); stage++) {
            double progress = stage / (stages - 2.0);
            charge(rowPrices.prices(progress), meter);
            Arrays.setAll(schedule.weight, row -> rowPrices.penalty(row, progress));
            Meter share = meter.share(1.0 / (stages - stage));
            if (laneCount == 1) {
                lanes.get(0).load(tables.adopt(chains));
                lanes.get(0).walk(temperature(heat, progress), share);
            } else {
                walkApart(tables.adopt(chains), temperature(heat, progress), crew, share);
            }
            rowPrices.adjust(schedule, progress, stages);
            chains = schedule.chains();
            meter.spend(400L * tables.model.articles.length + 2L * tables.model.mounts.length);
            show.accept(unpriced.adopt(chains));
        }
    }

    /**
     * Cools one lane around some articles. The rows have no prices, which would move every other article too, but the
     * model's full penalties.
     */
    void runAround(int[] seeds, List<Chain> start, double heat, Meter meter, Consumer<List<Chain>> show) {
        Lane lane = lanes.get(0);
        lane.region.seeds = seeds;
        lane.load(start);
        for (int stage = 0; stage < FEWEST_STAGES && meter.isOpen(); stage++) {
            lane.walk(temperature(heat, stage / (FEWEST_STAGES - 2.0)), meter.share(1.0 / (FEWEST_STAGES - stage)));
            meter.spend(200L * tables.model.articles.length + 2L * tables.model.mounts.length);
            show.accept(schedule.chains());
        }
    }

    /** Walks one lane downhill around the chains on overdrawn rows, at the model's full penalties, until none is left. */
    void relieve(List<Chain> start, Meter meter, Consumer<List<Chain>> show) {
        Lane lane = lanes.get(0);
        int[] all = lane.region.seeds;
        lane.load(start);
        while (schedule.isOverdrawn() && meter.spend(20L * all.length + 1000)) {
            lane.region.seeds = Arrays.stream(all)
                    .filter(a -> {
                        Chain chain = schedule.chainOf(a);
                        return chain != null && schedule.isShortOn(chain.mountOf(a));
                    })
                    .toArray();
            lane.walk(0, meter.atMost(Meter.MILLI * (1 + all.length / 200)));
        }
        show.accept(schedule.chains());
    }

    private static int stages(long stepsPerArticle) {
        return (int) Math.max(FEWEST_STAGES, Math.min(MOST_STAGES, stepsPerArticle / STAGE_PER_ARTICLE));
    }

    private double temperature(double heat, double progress) {
        double hot = heat * HOT;
        return progress > 1 ? 0 : unpriced.losses.unit * hot * StrictMath.pow(Math.min(1, COLD / hot), progress);
    }

    private void charge(double[] newPrices, Meter meter) {
        if (!Arrays.equals(prices, newPrices)) {
            prices = newPrices;
            tables = unpriced.at(prices);
            lanes = newLanes();
            schedule = newSchedule();
            meter.spend(tables.losses.steps()
                    + laneCount * (50L * tables.model.articles.length + tables.model.mounts.length));
        }
    }

    /** Each lane gets a share of what each row has to spare or lacks, so that lanes that keep to theirs keep to the row. */
    private void walkApart(List<Chain> before, double temperature, Crew crew, Meter meter) {
        schedule.load(before);
        Region.deal(tables, schedule, lanes.stream().map(lane -> lane.region).toList(), dice);
        double[][] shares = new double[laneCount][prices.length];
        double[] total = new double[prices.length];
        for (int l = 0; l < laneCount; l++) {
            Schedule own = lanes.get(l).schedule;
            own.load(within(lanes.get(l), before));
            for (int r = 0; r < total.length; r++) {
                // A draw by chance lets a lane now and then have nearly all that is spare, which may be just enough for
                // an order.
                shares[l][r] = (own.used(r) + tables.model.rows[r].perMetre) * dice.exponential();
                total[r] += shares[l][r];
            }
        }
        List<List<Chain>> after = crew.divide(meter, laneCount, (number, share) -> {
            Lane lane = lanes.get(number);
            for (int r = 0; r < total.length; r++) {
                double spare = schedule.limit[r] - schedule.used(r);
                lane.schedule.limit[r] = schedule.used(r) + spare * shares[number][r] / total[r];
                lane.schedule.weight[r] = schedule.weight[r];
            }
            lane.load(before);
            lane.walk(temperature, share);
            return within(lane, lane.schedule.chains());
        });
        for (int l = 0; l < laneCount; l++) {
            within(lanes.get(l), before).forEach(schedule::remove);
            // Two lanes may both have claimed a day's end, or the place after the head.
            if (!Crossover.replace(schedule, after.get(l))) {
                schedule.undo();
            }
            schedule.commit();
        }
    }

    private List<Chain> within(Lane lane, List<Chain> chains) {
        List<Chain> own = new ArrayList<>(chains);
        own.removeIf(chain -> !lane.region.slots[tables.slotOf(chain.firstMount())]);
        return own;
    }
}
