package org.cutstock.bench.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Solves that run at once on one planner. Each must give what it gives alone. */
final class Crowd {
    private Crowd() {}

    static List<String> faults(Planner planner, List<Problem> problems)
            throws InterruptedException, ExecutionException {
        CountDownLatch ready = new CountDownLatch(problems.size());
        List<FutureTask<Result>> solves = new ArrayList<>();
        for (Problem problem : problems) {
            FutureTask<Result> solve = new FutureTask<>(() -> {
                ready.countDown();
                ready.await();
                return planner.solve(problem);
            });
            solves.add(solve);
            Watchdog.start(solve);
        }
        List<Result> together = new ArrayList<>();
        for (FutureTask<Result> solve : solves) {
            together.add(solve.get());
        }
        return IntStream.range(0, problems.size())
                .filter(i -> !planner.solve(problems.get(i)).equals(together.get(i)))
                .mapToObj(i -> "solve " + (i + 1) + " of " + problems.size() + " at once differs from the same alone")
                .toList();
    }
}
