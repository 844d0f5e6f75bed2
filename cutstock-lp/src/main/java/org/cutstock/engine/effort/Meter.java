package org.cutstock.engine.effort;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of steps, of time, or of both. A step is a few nanoseconds of one core, as each algorithm estimates it
 * from its own counts, so that an allowance of steps ends at the same point on every machine. One thread uses a meter.
 */
public final class Meter {
    /** An allowance that never ends. Far enough from overflow to be added to and doubled. */
    public static final long UNLIMITED = Long.MAX_VALUE / 8;

    /** Steps in a unit of work, which is about a millisecond. */
    public static final long MILLI = 400_000;

    private static final long STEPS_BETWEEN_LOOKS = 20_000;

    private final @Nullable Meter parent;
    private final BooleanSupplier stopped;
    private final long steps;
    private final long nanos;
    private final long start = System.nanoTime();
    private long spent;
    private long nextLook;
    private boolean over;

    /** Starts an allowance now. It also ends when {@code stopped} says so, which any thread may ask. */
    public Meter(long steps, long nanos, BooleanSupplier stopped) {
        this(null, steps, nanos, stopped);
    }

    private Meter(@Nullable Meter parent, long steps, long nanos, BooleanSupplier stopped) {
        this.parent = parent;
        this.steps = Math.min(steps, UNLIMITED);
        this.nanos = Math.min(nanos, UNLIMITED);
        this.stopped = stopped;
    }

    /** Starts an allowance of units of work and of time, either of which may be too large to end. */
    public static Meter of(long work, Optional<Duration> time, BooleanSupplier stopped) {
        return new Meter(
                work < UNLIMITED / MILLI ? work * MILLI : UNLIMITED,
                time.filter(limit -> limit.compareTo(Duration.ofNanos(UNLIMITED)) < 0)
                        .map(Duration::toNanos)
                        .orElse(UNLIMITED),
                stopped);
    }

    /** An allowance that never ends. */
    public static Meter unlimited() {
        return new Meter(UNLIMITED, UNLIMITED, () -> false);
    }

    /** Charges steps to this meter and those that it was cut from, and says whether there is any allowance left. */
    public boolean spend(long count) {
        for (Meter meter = this; meter != null; meter = meter.parent) {
            meter.spent += count;
        }
        return spent < nextLook || isOpen();
    }

    /** Whether there is any allowance left. */
    public boolean isOpen() {
        over = over
                || spent >= steps
                || stopped.getAsBoolean()
                || (nanos < UNLIMITED && System.nanoTime() - start >= nanos);
        nextLook = over ? 0 : Math.min(steps, spent + STEPS_BETWEEN_LOOKS);
        return !over;
    }

    /** Whether any steps are left, whatever the time. */
    public boolean hasStepsLeft() {
        return spent < steps;
    }

    /** Whether its time is up, whatever the steps. */
    public boolean isOutOfTime() {
        return nanosLeft() == 0;
    }

    /** The time that is left, for a solver that knows no meter: above zero, and a year if there is no limit. */
    public Duration timeLeft() {
        return Duration.ofNanos(
                Math.max(1, Math.min(nanosLeft(), Duration.ofDays(365).toNanos())));
    }

    /** The steps charged so far. */
    public long spent() {
        return spent;
    }

    /** The share of the allowance that is used, from 0 to 1. Another thread may ask, and get a stale answer. */
    public double fraction() {
        double ofTime = nanos < UNLIMITED ? (System.nanoTime() - start) / (nanos + 1.0) : 0;
        return Math.min(1, Math.max(ofTime, spent / (steps + 1.0)));
    }

    /** About how many steps one core can still take. */
    public long left() {
        return Math.min(stepsLeft(), nanos == UNLIMITED ? UNLIMITED : (long) (nanosLeft() / 1e6 * MILLI));
    }

    /** Cuts off a share of what is left. */
    public Meter share(double share) {
        return new Meter(this, part(stepsLeft(), share), part(nanosLeft(), share), stopped);
    }

    /** Cuts off at most so many steps of what is left. */
    public Meter atMost(long count) {
        return new Meter(this, Math.min(count, stepsLeft()), nanosLeft(), stopped);
    }

    /** Whether time alone limits this meter, so that nothing need be reproducible. */
    public boolean isTimed() {
        return steps == UNLIMITED && nanos < UNLIMITED;
    }

    /** Gives meters for other threads, each of which starts when it is given one more reason to stop. The caller charges their steps. */
    Function<BooleanSupplier, Meter> forOthers(double shareOfSteps, double shareOfTime) {
        long stepsEach = part(stepsLeft(), shareOfSteps);
        long nanosEach = part(nanosLeft(), shareOfTime);
        return overtaken -> new Meter(
                stepsEach, Math.min(nanosEach, nanosLeft()), () -> stopped.getAsBoolean() || overtaken.getAsBoolean());
    }

    private long stepsLeft() {
        return steps == UNLIMITED ? UNLIMITED : Math.max(0, steps - spent);
    }

    private long nanosLeft() {
        return nanos == UNLIMITED ? UNLIMITED : Math.max(0, nanos - (System.nanoTime() - start));
    }

    private static long part(long whole, double share) {
        return whole == UNLIMITED ? UNLIMITED : (long) (whole * Math.min(1, share));
    }
}
