package org.cutstock.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.engine.bound.Form;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Mount;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Offers;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.pricing.Query;
import org.cutstock.engine.pricing.Tariff;
import org.cutstock.engine.whole.Tidying;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** What the LP method and the navigator take from the search's machinery, in the problem's own terms. Thread-safe. */
public final class Engine {
    private static final long NODES = 2_000;

    /** No call works longer than this, which is about twenty seconds. */
    private static final long MOST_STEPS = 20_000 * Meter.MILLI;

    private final Compilation compilation;
    private final List<Model> priced;

    /**
     * What pieces earn and what running costs, with the duals of stock and hours counted in. None is negative.
     *
     * @param perPiece what a piece of each article earns
     * @param perMetre what a metre of each roll costs
     * @param perHour what an hour of running costs
     */
    public record Rates(ToDoubleFunction<Article> perPiece, ToDoubleFunction<Roll> perMetre, double perHour) {}

    /**
     * The outcome of pricing.
     *
     * @param schemas allowed schemas that earn more than they cost: up to one or a few for each article
     * @param ratio proven, and at least 1: no schema that costs anything earns more than this times its cost
     * @param exhaustive whether the search ran to its end, so that an empty list proves that none pays
     */
    public record Paying(List<Schema> schemas, double ratio, boolean exhaustive) {}

    /**
     * Compiles a problem.
     *
     * @throws InvalidProblemException if it is beyond the limits on size
     */
    public Engine(Restrictions restrictions) {
        compilation = new Compilation(restrictions);
        priced = Compilation.forPricing(restrictions).models();
    }

    /** Finds schemas of negative reduced cost. It looks harder until it has some, has proved that none exists, or must stop. */
    public Paying price(Rates rates, BooleanSupplier stop) {
        Meter meter = new Meter(MOST_STEPS, Meter.UNLIMITED, stop);
        for (long nodes = NODES; ; nodes *= 8) {
            Set<Schema> schemas = new LinkedHashSet<>();
            double ratio = 1;
            boolean exhaustive = true;
            for (Model model : priced) {
                Market market = market(model, rates);
                Offers offers =
                        new Pricer(model, Crew.ALONE).price(market, new Query(1 + model.bans(), true, nodes), meter);
                allowed(market, offers)
                        .filter(offer -> offer.margin() > 0)
                        .forEach(offer -> schemas.add(model.schema(offer.pattern())));
                ratio = Math.max(ratio, offers.ratio());
                exhaustive &= offers.exhaustive();
            }
            if (exhaustive || !schemas.isEmpty() || !meter.isOpen()) {
                return new Paying(List.copyOf(schemas), ratio, exhaustive);
            }
        }
    }

    /** Lists the allowed schemas with an article that have the least reduced cost per metre, the best first. */
    public List<Schema> best(Rates rates, Article article, int count) {
        for (Model model : priced) {
            int item = model.item(article.id());
            if (item != Model.NONE) {
                Market market = market(model, rates);
                Offers offers = new Pricer(model, Crew.ALONE)
                        .priceWith(
                                item, market, new Query(count + model.bans(), false, 500 * NODES), Meter.unlimited());
                return allowed(market, offers)
                        .sorted(Comparator.comparingDouble(offer -> -offer.margin()))
                        .limit(count)
                        .map(offer -> model.schema(offer.pattern()))
                        .toList();
            }
        }
        return List.of();
    }

    /** Solves the linear relaxation, bans apart, and gives its allowed schemas and about so many near ones for each article. */
    public List<Schema> warmStart(int nearOnes, BooleanSupplier stop) {
        Meter meter = new Meter(MOST_STEPS, Meter.UNLIMITED, stop);
        Set<Schema> schemas = new LinkedHashSet<>();
        for (Model model : compilation.models()) {
            Relaxation relaxation = Relaxation.suitedTo(model, Form.LINEAR, Crew.ALONE);
            relaxation.solve(meter, 0);
            Stream<Pattern> near = nearOnes == 0
                    ? Stream.of()
                    : new Pricer(model, Crew.ALONE)
                            .price(relaxation.market(), new Query(nearOnes, false, NODES), meter).list().stream()
                                    .map(Offer::pattern);
            Stream.concat(relaxation.solution().stream().map(Usage::pattern), near)
                    .filter(pattern -> !model.isBanned(pattern))
                    .forEach(pattern -> schemas.add(model.schema(pattern)));
        }
        return List.copyOf(schemas);
    }

    /**
     * Leaves uncut the stripes whose every piece would be scrap, where that costs nothing, and moves such series to cheaper
     * rolls. Short series stay short.
     *
     * @param free the series other than the pinned ones, which with them meet every firm order
     * @return those series and the pinned ones, in running order
     */
    public Plan dropSurplus(List<Series> free) {
        List<List<Run>> runs = new ArrayList<>();
        for (Model model : compilation.models()) {
            runs.add(Tidying.tidyForFree(model, model.runs(free), Meter.unlimited())
                    .runs());
        }
        return compilation.plan(runs);
    }

    private static Market market(Model model, Rates rates) {
        Prices prices = new Prices(model);
        Arrays.setAll(prices.piece, i -> Math.max(0, rates.perPiece().applyAsDouble(model.items[i].article)));
        double[] perMetre = Arrays.stream(model.mounts)
                .map(Mount::roll)
                .mapToDouble(rates.perMetre())
                .toArray();
        int[] stripeCaps =
                IntStream.range(0, model.wanted).map(model::mostStripes).toArray();
        return new Market(model, prices, new Tariff(perMetre, rates.perHour() / 60), false, stripeCaps);
    }

    /** The pricer offers some stripes only on their cheapest roll, so where that is banned the other rolls stand in. */
    private static Stream<Offer> allowed(Market market, Offers offers) {
        Model model = market.model();
        return offers.list().stream().flatMap(offer -> {
            Pattern pattern = offer.pattern();
            double earned = offer.margin() + market.tariff().cost(pattern.mount, 1, pattern.pace);
            return !model.isBanned(pattern)
                    ? Stream.of(offer)
                    : model.onEachMount(pattern).stream()
                            .map(moved -> new Offer(
                                    moved,
                                    1,
                                    earned - market.tariff().cost(moved.mount, 1, moved.pace),
                                    offer.anchor()));
        });
    }
}
