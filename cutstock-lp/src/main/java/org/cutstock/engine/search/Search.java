package org.cutstock.engine.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.plan.Series;
import org.cutstock.result.StopReason;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One solve by search. It has a plan from the start, solves each model's relaxations, and then improves the models in rounds
 * that grow, sharing each round by what each model can gain. One thread runs it; any may ask for its snapshot.
 */
public final class Search {
    private static final Logger LOG = LoggerFactory.getLogger(Search.class);
    private static final double RELAXATION_SHARE = 0.5;

    /** Where orders stay together the relaxations give little but the bound. */
    private static final double RELAXATION_SHARE_FOR_CHAINS = 0.3;

    /** A model whose gap is below this share of its cost gets effort as if it were that, since it may still lose series. */
    private static final double LEAST_POTENTIAL = 1e-4;

    /** However long the solve may take, good plans must not wait long for a better bound. */
    private static final long MOST_RELAXATION_PER_ARTICLE = 40 * Meter.MILLI;

    private static final long FIRST_ROUND_PER_ARTICLE = Meter.MILLI;
    private static final double GROWTH = 4;

    /** Each round anneals afresh, so most of the effort should be in the last. */
    private static final double GROWTH_FOR_CHAINS = 8;

    private final Compilation compilation;

    /** By the model's place in the compilation. A model in which nothing is wanted has none. */
    private final Map<Integer, Strategy> strategies = new LinkedHashMap<>();

    private final double targetGap;

    /** Makes a first plan, from the starting series as far as they go. Every open order must have some column. */
    public Search(Compilation compilation, List<Series> start, double targetGap, long seed, Crew crew) {
        this.compilation = compilation;
        this.targetGap = targetGap;
        Dice dice = new Dice(seed);
        for (int part = 0; part < compilation.models().size(); part++) {
            Model model = compilation.models().get(part);
            boolean laysPins = model.keepsTogether
                    && !compilation.fixed().restrictions().pins().isEmpty();
            if (model.wanted() > 0 || laysPins) {
                List<IndexedSeries> own = compilation.translation(part).series(start);
                strategies.put(
                        part,
                        model.keepsTogether
                                ? new ChainStrategy(compilation, part, own, crew, dice.next())
                                : new FreeStrategy(model, own, crew, dice.next()));
            }
        }
    }

    /** Searches until the answer is proved or near enough, and says which; or else until the meter runs out. */
    public Optional<StopReason> run(Meter meter) {
        List<Strategy> all = List.copyOf(strategies.values());
        int articles = all.stream().mapToInt(Search::articles).sum();
        boolean chains = compilation.problem().machine().keepTogether();
        Meter forRelaxations = meter.share(chains ? RELAXATION_SHARE_FOR_CHAINS : RELAXATION_SHARE)
                .atMost(MOST_RELAXATION_PER_ARTICLE * (articles + 50));
        share(forRelaxations, all, each -> (articles(each) + 10.0) * (articles(each) + 10), Strategy::prepare);
        double growth = chains ? GROWTH_FOR_CHAINS : GROWTH;
        double round = (double) FIRST_ROUND_PER_ARTICLE * (articles + 10);
        while (true) {
            List<Strategy> open = open();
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
            share(meter.share(share > 1 / (1 + growth) ? 1 : share), open, Search::potential, Strategy::improve);
            meter.spend(Meter.MILLI / 10);
            round *= growth;
        }
    }

    private static int articles(Strategy strategy) {
        return strategy.incumbent().model.wanted();
    }

    /** What more effort could gain, at most. */
    private static double potential(Strategy strategy) {
        Standing standing = strategy.incumbent().standing();
        double spent = strategy.incumbent().best().spent();
        return standing.best().isFeasible()
                ? Math.max(standing.best().cost() - standing.bound(), LEAST_POTENTIAL * spent)
                : Math.max(1, spent);
    }

    /** The models that are worth more effort. Once there can be no plan, only the size of each shortage matters. */
    private List<Strategy> open() {
        boolean hopeless = snapshot().isImpossible();
        return strategies.values().stream()
                .filter(each ->
                        each.isOpen() && !(hopeless && each.incumbent().best().isFeasible()))
                .toList();
    }

    /** Gives each its share of what is left when its turn comes. The least go first, so that what they spare is used. */
    private static void share(
            Meter meter, List<Strategy> all, ToDoubleFunction<Strategy> weight, BiConsumer<Strategy, Meter> job) {
        List<Strategy> ordered =
                all.stream().sorted(Comparator.comparingDouble(weight)).toList();
        double[] weights = ordered.stream().mapToDouble(weight).toArray();
        double left = Arrays.stream(weights).reduce(0, Double::sum);
        for (int k = 0; k < weights.length && meter.isOpen(); k++) {
            job.accept(ordered.get(k), meter.share(left > weights[k] ? weights[k] / left : 1));
            left -= weights[k];
        }
    }

    /** What is known now. */
    public Snapshot snapshot() {
        Map<Integer, Standing> standings = new LinkedHashMap<>();
        strategies.forEach(
                (part, strategy) -> standings.put(part, strategy.incumbent().standing()));
        return new Snapshot(compilation, standings);
    }
}
