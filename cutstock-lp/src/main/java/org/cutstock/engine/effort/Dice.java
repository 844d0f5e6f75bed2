package org.cutstock.engine.effort;

import java.util.stream.IntStream;

/** Seeded random numbers (SplitMix64) that are the same on every Java version and platform. One thread uses them. */
public final class Dice {
    private static final double[] EXPONENTIAL = IntStream.range(0, 1024)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024))
            .toArray();

    private long state;

    /** Starts the sequence of a seed. */
    public Dice(long seed) {
        state = seed;
    }

    /** Scrambles a number, so that sums of such serve as hashes. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** The next 64 bits. */
    public long next() {
        state += 0x9e3779b97f4a7c15L;
        return mix(state);
    }

    /** A whole number from 0 up to, but not including, the bound. */
    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** A number from 0 up to, but not including, 1. */
    public double uniform() {
        return (next() >>> 11) * 0x1p-53;
    }

    /** A draw from the exponential distribution of mean 1. */
    public double exponential() {
        return EXPONENTIAL[(int) (next() >>> 54)];
    }
}
