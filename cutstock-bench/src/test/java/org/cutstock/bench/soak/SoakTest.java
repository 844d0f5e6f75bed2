package org.cutstock.bench.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.mm;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.planner.Method;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

class SoakTest {
    private static final Article LID =
            Article.builder("lid").size(mm(500), mm(1000)).quantity(100).build();
    private static final Problem PROBLEM = Problem.builder()
            .machine(Machine.builder().conveyors(1).build())
            .rolls(mm(1000))
            .article(LID)
            .build();

    @Test
    void aSliceOfTheSoakFindsNoFault() throws InterruptedException {
        Soak soak = new Soak(20, Duration.ofMinutes(2));
        for (long seed = 0; seed < 30; seed++) {
            assertThat(soak.faults(seed))
                    .as("bin/bench soak --count 1 --work 20 --seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void aPlanOfOneSolveRefutesTheClaimsOfAnother() {
        Answer best =
                answer("best", Result.builder(Status.OPTIMAL).plan(plan(2, 50)).bound(50));
        assertThat(Audit.faults(List.of(
                        best,
                        answer(
                                "bound",
                                Result.builder(Status.FEASIBLE)
                                        .plan(plan(1, 100))
                                        .bound(51)),
                        answer(
                                "optimal",
                                Result.builder(Status.OPTIMAL)
                                        .plan(plan(1, 100))
                                        .bound(50)),
                        answer("none", Result.builder(Status.INFEASIBLE)))))
                .containsExactly(
                        "bound: false bound: 51.0, but there is a plan of 50.0",
                        "optimal: false proof: OPTIMAL at 100.0, but there is a plan of 50.0",
                        "none: false proof: INFEASIBLE, but there is a plan of 50.0");
    }

    @Test
    void aBoundUnderABanHoldsOnlyAmongThePlansThatKeepIt() {
        Wishes ban = new Wishes(
                Restrictions.builder().ban(plan(2, 50).series().get(0).schema()).build());
        Result kept =
                Result.builder(Status.OPTIMAL).plan(plan(1, 100)).bound(100).build();
        Result broken =
                Result.builder(Status.OPTIMAL).plan(plan(2, 50)).bound(50).build();
        assertThat(Audit.faults(List.of(
                        new Answer("kept", Method.SEARCH, ban, kept),
                        new Answer("broken", Method.SEARCH, ban, broken))))
                .containsExactly("broken: invalid plan: it breaks a restriction");
    }

    @Test
    void aPlanMeetsItsOwnTightLimitsAndRefutesAClaimThatTheyCannotBeMet() {
        Plan witness = TightLimits.around(plan(2, 50));
        assertThat(witness.problem().rolls().get(0).stock()).contains(mm(50_000));
        assertThat(Audit.faults(List.of(answer("none", Result.builder(Status.INFEASIBLE))), witness))
                .containsExactly("none: false proof: INFEASIBLE, but there is a plan of 50.0");
    }

    @Test
    void aPlanThatFallsShortIsInvalid() {
        assertThat(Audit.faults(List.of(answer(
                        "short",
                        Result.builder(Status.FEASIBLE).plan(plan(2, 49)).bound(0)))))
                .singleElement()
                .asString()
                .contains("short: invalid plan", "lid");
    }

    @Test
    void theWatchdogSeesACrashAHangAndALeakedThread() throws InterruptedException {
        CountDownLatch never = new CountDownLatch(1);
        Callable<List<String>> waits = () -> {
            never.await();
            return List.of();
        };
        Callable<List<String>> crashes = () -> {
            throw new IllegalStateException("broken");
        };
        Callable<List<String>> leaks = () -> {
            Watchdog.start(new FutureTask<>(waits));
            return List.of();
        };
        Watchdog patient = new Watchdog(Duration.ofMinutes(1));
        assertThat(patient.watch(crashes, () -> "a")).singleElement().asString().contains("a: crash", "broken");
        assertThat(patient.watch(leaks, () -> "b")).containsExactly("leaked thread: soak");
        assertThat(new Watchdog(Duration.ofMillis(1)).watch(waits, () -> "c"))
                .singleElement()
                .asString()
                .contains("c: hang");
        never.countDown();
    }

    private static Plan plan(int stripes, long repetitions) {
        return Plan.builder(PROBLEM)
                .add(Schema.of(PROBLEM.rolls().get(0), Stripes.of(LID, stripes)), repetitions)
                .build();
    }

    private static Answer answer(String solve, Result.Builder result) {
        return new Answer(solve, Method.SEARCH, Wishes.NONE, result.build());
    }
}
