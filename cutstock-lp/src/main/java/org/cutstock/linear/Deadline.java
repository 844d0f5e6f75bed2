package org.cutstock.linear;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** When to give up: at a time limit, on a signal, or when the thread that asks is interrupted. */
public final class Deadline {
    /** Ends on an interrupt only. */
    public static final Deadline NEVER = new Deadline(Optional.empty(), () -> false);

    private static final Duration UNLIMITED = Duration.ofDays(365);

    private final long start = System.nanoTime();
    private final Optional<Duration> limit;
    private final BooleanSupplier cancelled;

    /** Starts the clock. */
    public Deadline(Optional<Duration> limit, BooleanSupplier cancelled) {
        this.limit = limit;
        this.cancelled = cancelled;
    }

    /** The time since the start. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Whether the signal or an interrupt has come. */
    public boolean isCancelled() {
        return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
    }

    /** Whether it is time to give up, for any reason. */
    public boolean hasPassed() {
        return isCancelled()
                || limit.filter(most -> elapsed().compareTo(most) >= 0).isPresent();
    }

    boolean isTimed() {
        return limit.isPresent();
    }

    /** Whether a preparation should end, to leave time for the work itself. */
    boolean isHalfGone() {
        return isCancelled()
                || limit.filter(most -> elapsed().compareTo(most.dividedBy(2)) >= 0)
                        .isPresent();
    }

    /** The time that is left, which is above zero: a {@link CancellationException} says that there is none. */
    Duration left() {
        Duration left = limit.map(most -> most.minus(elapsed())).orElse(UNLIMITED);
        if (isCancelled() || left.compareTo(Duration.ZERO) <= 0) {
            throw new CancellationException("The solve was stopped.");
        }
        return left.compareTo(UNLIMITED) < 0 ? left : UNLIMITED;
    }
}
