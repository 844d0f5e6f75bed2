package org.cutstock.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Model;
import org.cutstock.plan.Series;
import org.cutstock.result.StopReason;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One solve by search. It has a plan from the start, solves each model's relaxations, and then improves the models in
 * rounds that grow, sharing each round by what each model can gain. One thread runs it; any may ask for its result.
 */
public final class Search {
    private static final Logger LOG = LoggerFactory.getLogger(Search.class);
    private static final double RELAXATION_SHARE = 0.5;
    /** However long the solve may take, good plans must not wait long for a better bound. */
    private static final long MOST_RELAXATION_PER_ITEM = 40 * Meter.MILLI;

    private static final long FIRST_ROUND_PER_ITEM = Meter.MILLI;
    private static final double GROWTH = 4;

    private final Compilation compilation;
    private final List<Part> parts = new ArrayList<>();
    private final double targetGap;

    /** Makes a first plan, from the starting series as far as they go. */
    public Search(Compilation compilation, List<Series> start, double targetGap, long seed, Crew crew) {
        this.compilation = compilation;
        this.targetGap = targetGap;
        Dice dice = new Dice(seed);
        for (Model model : compilation.models()) {
            parts.add(new Part(model, model.runs(start), crew, dice.next()));
        }
    }

    /** Searches until the answer is proved or near enough, and says which; or else until the meter runs out. */
    public Optional<StopReason> run(Meter meter) {
        int items = parts.stream().mapToInt(Part::items).sum();
        Meter forRelaxations = meter.share(RELAXATION_SHARE).atMost(MOST_RELAXATION_PER_ITEM * (items + 50));
        share(forRelaxations, parts, part -> (part.items() + 10.0) * (part.items() + 10), Part::prepare);
        double round = (double) FIRST_ROUND_PER_ITEM * (items + 10);
        while (true) {
            List<Part> open = open();
            Snapshot now = snapshot();
            LOG.debug("After {} steps: {}", meter.spent(), now);
            if (open.isEmpty() || (now.isSettled() && !meter.isOpen())) {
                return Optional.of(StopReason.COMPLETED);
            }
            if (targetGap > 0 && now.gap() <= targetGap) {
                return Optional.of(StopReason.TARGET_GAP);
            }
            if (!meter.isOpen()) {
                return Optional.empty();
            }
            // A last round that is shorter than the one before would find nothing new.
            double share = round / meter.left();
            share(meter.share(share > 1 / (1 + GROWTH) ? 1 : share), open, Part::potential, Part::improve);
            meter.spend(Meter.MILLI / 10);
            round *= GROWTH;
        }
    }

    /** The parts that are worth more effort. Once there can be no plan, only the size of each shortage matters. */
    private List<Part> open() {
        boolean hopeless = parts.stream().anyMatch(part -> part.standing().impossible());
        return parts.stream()
                .filter(part ->
                        part.isOpen() && !(hopeless && part.standing().best().isFeasible()))
                .toList();
    }

    /** Gives each part its share of what is left when its turn comes. The least go first, so that what they spare is used. */
    private static void share(
            Meter meter, List<Part> parts, ToDoubleFunction<Part> weight, BiConsumer<Part, Meter> job) {
        List<Part> ordered =
                parts.stream().sorted(Comparator.comparingDouble(weight)).toList();
        double[] weights = ordered.stream().mapToDouble(weight).toArray();
        double left = Arrays.stream(weights).reduce(0, Double::sum);
        for (int k = 0; k < weights.length && meter.isOpen(); k++) {
            job.accept(ordered.get(k), meter.share(left > weights[k] ? weights[k] / left : 1));
            left -= weights[k];
        }
    }

    /** What is known now. */
    public Snapshot snapshot() {
        return new Snapshot(compilation, parts.stream().map(Part::standing).toList());
    }
}
