package org.cutstock.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.problem.Length.mm;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.Models;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;

class PricerTest {
    /** A random book, with its first order repeated in other quantities so that there are twins. */
    private static List<Model> withTwins(long seed) {
        Problem random = Models.problem(seed);
        Article first = random.articles().get(0);
        Problem.Builder book = random.toBuilder()
                .articles(random.articles()
                        .subList(0, Math.min(3, random.articles().size())));
        for (int twin = 1; twin <= 5; twin++) {
            Article.Builder order = Article.builder("twin" + twin).size(mm(640), first.length());
            first.grade().ifPresent(order::grade);
            book.article(order.quantity(130L * twin * twin).build());
        }
        return Models.of(book.build());
    }

    private static Subproblem subproblem(Model model, Form form, Random dice) {
        Prices byArea = Prices.byArea(model);
        Prices prices = new Prices(model, form);
        for (int a = 0; a < model.articles.length; a++) {
            boolean wanted = model.articles[a].want > 0;
            prices.piece[a] = wanted ? byArea.piece[a] * (0.8 + 0.5 * dice.nextDouble()) : 0;
            prices.firm[a] = wanted && form.isBySeries() ? byArea.piece[a] * 0.1 * dice.nextInt(2) : 0;
        }
        Arrays.setAll(prices.row, r -> dice.nextInt(2) * 0.002 * model.rows[r].penalty);
        Subproblem linear = Subproblem.linear(model, prices);
        return new Subproblem(model, form, prices, linear.open(), linear.stripeCaps());
    }

    /** What a series costs with its rows paid for, its pieces apart. */
    private static double cost(Model model, Prices prices, Column column, double metres, int setups) {
        IndexedMount mount = model.mounts[column.mount];
        double cost = mount.cost.of(metres, column.pace, setups, 0);
        for (int d = 0; d < mount.rows.length; d++) {
            cost += prices.row[mount.rows[d]] * mount.uses[d].of(metres, column.pace, setups, 0);
        }
        return cost;
    }

    /** What a real series earns, for whole pieces that each pay their cost. */
    private static double earnings(Model model, Form form, Prices prices, Column column, long repetitions) {
        double earned = 0;
        for (int k = 0; k < column.articles.length; k++) {
            int a = column.articles[k];
            IndexedSlot slot = model.slotOf(column.mount);
            long pieces = column.pieces(k, repetitions);
            long credited = form.isBySeries() ? Math.min(pieces, model.articles[a].want) : pieces;
            double link = prices.link.length == 0 ? 0 : prices.link[column.mount][slot.placeOf(a)];
            earned += prices.firm[a] * Math.min(pieces, model.articles[a].demand)
                    + (prices.piece[a] - link) * credited
                    - slot.pieceCost(a) * pieces;
        }
        return earned;
    }

    @Property(tries = 100, seed = "41")
    void theBestOfferPaysAsMuchAsTheBestOfAllSchemas(@ForAll long seed) {
        for (Model model : withTwins(seed)) {
            Subproblem subproblem = subproblem(model, Form.LINEAR, new Random(seed));
            double best = 0;
            for (Column column : Models.columns(model)) {
                double margin = -cost(model, subproblem.prices(), column, 1, 0);
                for (int a : column.articles) {
                    double net = subproblem.prices().piece[a]
                            - model.slotOf(column.mount).pieceCost(a);
                    margin += Math.max(0, net) * column.count(a) / model.articles[a].metres;
                }
                best = Math.max(best, margin);
            }

            Offers offers =
                    new Pricer(model, Crew.ALONE).price(subproblem, new Query(1, true, 1_000_000), Meter.unlimited());

            assertThat(offers.list().stream().mapToDouble(Offer::margin).reduce(0, Math::max))
                    .isCloseTo(best, within(1e-9));
            assertThat(offers.list()).allMatch(offer -> model.allows(offer.column()));
        }
    }

    @Property(tries = 150, seed = "42")
    void itsProofsHoldForEverySeriesHoweverFewNodesItMayVisit(
            @ForAll long seed, @ForAll Form form, @ForAll boolean hurried) {
        for (Model model : withTwins(seed)) {
            Subproblem subproblem = subproblem(model, form, new Random(seed));

            List<Prices> proofs = new Pricer(model, Crew.ALONE)
                    .price(subproblem, new Query(1, true, hurried ? 2 : 1_000_000), Meter.unlimited())
                    .proofs(subproblem.prices());

            assertThat(proofs).isNotEmpty();
            double worst = Double.NEGATIVE_INFINITY;
            for (Column column : Models.columns(model)) {
                for (long times = column.minRepetitions; times < 10_000; times += 1 + times / 10) {
                    double cost =
                            cost(model, subproblem.prices(), column, column.metres(times), form.isBySeries() ? 1 : 0);
                    for (Prices proof : proofs) {
                        worst = Math.max(worst, earnings(model, form, proof, column, times) - cost * (1 + 1e-11));
                    }
                }
            }
            assertThat(worst).isLessThanOrEqualTo(0);
        }
    }
}
