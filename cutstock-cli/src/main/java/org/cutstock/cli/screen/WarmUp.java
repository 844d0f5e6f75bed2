package org.cutstock.cli.screen;

import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cutstock.planner.Planner;

/**
 * Takes a step on the first plan that is shown, and throws the outcome away. The JVM then has compiled the checker and the
 * writers before the planner's first step, which would otherwise take several times as long as the later ones. Thread-safe.
 */
final class WarmUp {
    private static final int ROUNDS = 4;

    private final Planner planner;
    private final Executor threads;
    private final AtomicBoolean begun = new AtomicBoolean();

    WarmUp(Planner planner, Executor threads) {
        this.planner = planner;
        this.threads = threads;
    }

    void offer(Work work) {
        if (!work.isStale() && !begun.getAndSet(true)) {
            threads.execute(() -> rehearse(work));
        }
    }

    private void rehearse(Work work) {
        Request freeze = new Request(Map.of("do", "freeze", "runs", "1"), new byte[0]);
        try {
            for (int round = 0; round < ROUNDS; round++) {
                Work next = new SteeringSteps(work, planner, freeze).step();
                new WorkspaceJson().write(next);
                Json.write(new WeekView(next).whole());
            }
        } catch (RuntimeException e) {
            System.getLogger(WarmUp.class.getName()).log(System.Logger.Level.DEBUG, "Only speed is lost", e);
        }
    }
}
