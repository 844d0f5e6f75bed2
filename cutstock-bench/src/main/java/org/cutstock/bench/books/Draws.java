package org.cutstock.bench.books;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices. For one thread. */
public final class Draws {
    private final SplittableRandom random;

    /** Starts the sequence of a seed. */
    public Draws(long seed) {
        random = new SplittableRandom(seed);
    }

    /** A whole number, both ends included. */
    public int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** A number from a range, evenly. */
    public double uniform(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    /** A whole number, both ends included, of which each order of magnitude is as likely as another. */
    public long spread(long least, long most) {
        double value = (double) least * StrictMath.pow((most + 1.0) / (double) least, random.nextDouble());
        return Math.min(most, (long) value);
    }

    /** True with a probability. */
    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** One of some values. */
    public <T> T oneOf(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
