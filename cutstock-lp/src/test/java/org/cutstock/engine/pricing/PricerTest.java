package org.cutstock.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.BruteForce;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;

class PricerTest {
    /** A random book, with its first order repeated in other quantities so that there are twins. */
    private static Problem withTwins(long seed) {
        Problem random = Books.random(seed);
        Article first = random.articles().get(0);
        Problem.Builder book = Problem.builder()
                .machine(random.machine())
                .rolls(random.rolls())
                .objective(random.objective())
                .costs(random.costs());
        book.articles(random.articles().subList(0, Math.min(3, random.articles().size())));
        for (int twin = 1; twin <= 5; twin++) {
            book.article(order("twin" + twin, 640, first.length().toMetres() * 1000, 130L * twin * twin)
                    .build());
        }
        return book.build();
    }

    private static Market market(Model model, boolean bySeries, Random dice) {
        Prices prices = Prices.byArea(model).scaled(model, item -> 0.9 + 0.4 * dice.nextDouble());
        BitSet open = new BitSet();
        open.set(0, model.mounts.length);
        int[] caps = IntStream.range(0, model.wanted).map(model::mostStripes).toArray();
        return new Market(model, prices, new Tariff(model, prices.resource, 1, bySeries, open), bySeries, caps);
    }

    private static List<Pattern> everyPattern(Problem problem, Model model) {
        return BruteForce.schemas(problem).stream()
                .flatMap(schema -> model.pattern(schema).stream())
                .filter(pattern -> Arrays.stream(pattern.items).allMatch(item -> item < model.wanted))
                .toList();
    }

    private static double earnings(Market market, Prices prices, Pattern pattern, double metres) {
        double earned = 0;
        for (int k = 0; k < pattern.items.length; k++) {
            Item item = market.model().items[pattern.items[k]];
            double pieces = pattern.counts[k] * metres / item.metres;
            earned += prices.piece[pattern.items[k]]
                    * (market.bySeries() ? Math.min(pieces, (double) item.want) : pieces);
        }
        return earned;
    }

    @Property(tries = 100, seed = "41")
    void theBestOfferPaysAsMuchAsTheBestOfAllSchemas(@ForAll long seed) {
        Problem problem = withTwins(seed);
        for (Model model : new Compilation(Restrictions.none(problem)).models()) {
            Market market = market(model, false, new Random(seed));
            double best = everyPattern(problem, model).stream()
                    .mapToDouble(pattern -> earnings(market, market.prices(), pattern, 1) - pattern.costPerMetre)
                    .reduce(0, Math::max);

            Offers offers =
                    new Pricer(model, Crew.ALONE).price(market, new Query(1, true, 1_000_000), Meter.unlimited());

            assertThat(offers.list().stream().mapToDouble(Offer::margin).reduce(0, Math::max))
                    .isCloseTo(best, within(1e-9));
        }
    }

    @Property(tries = 100, seed = "42")
    void itsProofsHoldForEverySeriesHoweverFewNodesItMayVisit(
            @ForAll long seed, @ForAll boolean bySeries, @ForAll boolean hurried) {
        Problem problem = withTwins(seed);
        for (Model model : new Compilation(Restrictions.none(problem)).models()) {
            Market market = market(model, bySeries, new Random(seed));

            Offers offers = new Pricer(model, Crew.ALONE)
                    .price(market, new Query(1, true, hurried ? 2 : 1_000_000), Meter.unlimited());

            Prices discounted =
                    market.prices().scaled(model, item -> 1 - offers.discounts().getOrDefault(item, 0.0));
            double worstRatio = 0;
            double worstDiscounted = 0;
            for (Pattern pattern : everyPattern(problem, model)) {
                for (long repetitions = pattern.minRepetitions;
                        repetitions < 10_000;
                        repetitions += 1 + repetitions / 20) {
                    double metres = pattern.metres(repetitions);
                    double cost = bySeries ? pattern.cost(repetitions) : pattern.costPerMetre * metres;
                    worstRatio = Math.max(worstRatio, earnings(market, market.prices(), pattern, metres) / cost);
                    worstDiscounted = Math.max(worstDiscounted, earnings(market, discounted, pattern, metres) / cost);
                }
            }
            assertThat(worstRatio).isPositive().isLessThanOrEqualTo(offers.ratio());
            assertThat(worstDiscounted).isLessThanOrEqualTo(1 + 1e-12);
        }
    }
}
