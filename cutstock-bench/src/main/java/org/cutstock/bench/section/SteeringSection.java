package org.cutstock.bench.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.plan.Place;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.steering.Alternative;
import org.cutstock.steering.Steering;

/** How long a planner waits for a step on a week's plan, and how much of the plan the step changes. */
final class SteeringSection {
    private static final int ORDERS = 12;

    private SteeringSection() {}

    static void print(Setup setup, Page page) {
        page.heading(
                "Steering", "Each step is taken on the same plan, for " + ORDERS + " orders from all over the book.");
        page.table("Book", "Step", "Median", "Longest", "Median series replaced");
        for (Book book : setup.booksOr(setup.shop(ShopBooks.WEEK))) {
            Result result = setup.planner().solve(book.problem());
            List<Series> all = result.hasPlan() ? result.plan().series() : List.of();
            List<Series> some = IntStream.range(0, Math.min(ORDERS, all.size()))
                    .mapToObj(k -> all.get(k * all.size() / Math.min(ORDERS, all.size())))
                    .toList();
            Supplier<Steering> start = () -> Steering.of(setup.planner(), result);
            page.row(
                    book.name(),
                    measure(
                            "A rush order",
                            some,
                            series -> changed(start.get().revise(withTwinOf(order(series), book.problem())))));
            page.row(
                    book.name(),
                    measure(
                            "Bar from its width",
                            some,
                            series -> changed(start.get()
                                    .bar(
                                            order(series).id(),
                                            Place.width(series.schema().roll().width())))));
            page.row(book.name(), measure("List alternatives", some, series -> {
                List<Alternative> listed =
                        start.get().alternatives(order(series).id());
                return listed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(0);
            }));
        }
    }

    private static Article order(Series series) {
        return series.cuts().get(0).article();
    }

    private static Problem withTwinOf(Article order, Problem problem) {
        Article.Builder rush = Article.builder("rush " + order.id())
                .size(order.width(), order.length())
                .quantity(order.quantity());
        order.grade().ifPresent(rush::grade);
        order.due().ifPresent(rush::due);
        order.earliest().ifPresent(rush::earliest);
        return problem.toBuilder().article(rush.build()).build();
    }

    private static OptionalInt changed(Steering state) {
        return OptionalInt.of(state.change().orElseThrow().removed().size());
    }

    private static List<Object> measure(String name, List<Series> some, Function<Series, OptionalInt> step) {
        List<Double> seconds = new ArrayList<>();
        List<Double> changed = new ArrayList<>();
        for (Series series : some) {
            Timed<OptionalInt> timed = Timed.of(() -> {
                try {
                    return step.apply(series);
                } catch (StepRefusedException refused) {
                    return OptionalInt.empty();
                }
            });
            seconds.add(timed.seconds());
            timed.value().ifPresent(count -> changed.add((double) count));
        }
        return changed.isEmpty()
                ? List.of(name, "refused")
                : List.of(
                        name,
                        Page.seconds(Timed.median(seconds)),
                        Page.seconds(Collections.max(seconds)),
                        Math.round(Timed.median(changed)));
    }
}
