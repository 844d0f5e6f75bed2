package org.cutstock.engine.pricing;

/**
 * How much is asked of each of the pricer's searches.
 *
 * @param offers how many of the best to keep
 * @param onlyPaying whether to look only for series that earn more than they cost
 * @param nodes the most nodes to visit
 * @param varied whether to pass over partners that the searches just before have taken. The few articles that are priced too
 *     high would otherwise be in every offer. It proves nothing.
 */
public record Query(int offers, boolean onlyPaying, long nodes, boolean varied) {
    /** Asks for the very best. */
    public Query(int offers, boolean onlyPaying, long nodes) {
        this(offers, onlyPaying, nodes, false);
    }
}
