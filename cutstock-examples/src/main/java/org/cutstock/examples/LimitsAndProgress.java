package org.cutstock.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.planner.Progress;
import org.cutstock.planner.ProgressListener;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Limits a solve, follows it and cancels it. The argument is a problem file, such as samples/orders.json. */
public final class LimitsAndProgress {
    private LimitsAndProgress() {}

    public static void main(String[] args) throws IOException {
        Problem problem = ProblemJson.read(Path.of(args[0]));

        Planner repeatable = Planner.builder().workLimit(50).seed(7).build();
        Result first = repeatable.solve(problem);
        Result again = repeatable.toBuilder().threads(1).build().solve(problem);
        System.out.println(first.stopReason() + ", the same on one thread: " + first.equals(again));

        Planner content = Planner.builder()
                .timeLimit(Duration.ofMinutes(1))
                .targetGap(0.10)
                .build();
        System.out.println(content.solve(problem).stopReason());

        Cancellation stop = Cancellation.create();
        ProgressListener listener = new ProgressListener() {
            @Override
            public void onBetterPlan(Progress progress) {
                System.out.println(progress);
                stop.cancel(); // or from any other thread
            }
        };
        SolveOptions options =
                SolveOptions.builder().listener(listener).cancellation(stop).build();
        Result result = Planner.builder().timeLimit(Duration.ofHours(1)).build().solve(problem, options);
        System.out.println(result.stopReason() + ", with a plan: " + result.hasPlan());
    }
}
