package org.cutstock.problem;

/**
 * How much more than its quantity a customer takes of an article: the paper's T, less one. It is asked only on the thread
 * that builds the problem, and is not kept.
 */
@FunctionalInterface
public interface OverrunTolerance {
    /**
     * Gives an article's tolerance, which may depend on its {@linkplain Article#quantity() quantity}.
     *
     * @param article an article that sets no overrun or maximum of its own
     * @return the overrun as a fraction of the quantity: 0.1 for 10 %
     */
    double overrunOf(Article article);
}
