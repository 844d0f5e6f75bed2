package org.cutstock.bench.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cutstock.navigator.Advice;
import org.cutstock.navigator.Navigator;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

/** How long a planner waits for a step of the navigator. */
final class NavigatorSection {
    private static final int STEPS = 40;

    private NavigatorSection() {}

    static void print(Setup setup, Page page) {
        page.heading(
                "Navigator",
                "From the rounded LP, the advice is followed for up to " + STEPS + " steps. A step is a drop or an"
                        + " addition, with the advice that follows it.");
        page.table("Book", "Start", "Steps", "Median step", "Longest step");
        setup.booksOr(setup.plant(60))
                .forEach(book -> page.row(book.name(), measure(setup.lpMethod(), book.problem())));
    }

    private static List<Object> measure(Planner planner, Problem problem) {
        Timed<Result> start = Timed.of(() -> planner.solve(problem));
        if (!start.value().hasPlan()) {
            return List.of("no plan");
        }
        List<Double> seconds = new ArrayList<>();
        Advised state = new Advised(Navigator.start(planner, start.value()));
        while (seconds.size() < STEPS && state.advice.kind() != Advice.Kind.NONE) {
            Timed<Advised> step = Timed.of(state::follow);
            seconds.add(step.seconds());
            state = step.value();
        }
        String started = Page.seconds(start.seconds());
        return seconds.isEmpty()
                ? List.of(started, 0)
                : List.of(
                        started,
                        seconds.size(),
                        Page.seconds(Timed.median(seconds)),
                        Page.seconds(Collections.max(seconds)));
    }

    private record Advised(Navigator navigator, Advice advice) {
        Advised(Navigator navigator) {
            this(navigator, navigator.advice());
        }

        Advised follow() {
            Schema schema = advice.schema().orElseThrow();
            return new Advised(advice.kind() == Advice.Kind.DROP ? navigator.drop(schema) : navigator.add(schema));
        }
    }
}
