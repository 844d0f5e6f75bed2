package org.cutstock.problem;

/** What makes one plan better than another. Later versions may add objectives. */
public enum Objective {
    /** The least consumed area, in m². */
    AREA,
    /** The most income less variable costs. */
    CONTRIBUTION,
    /** The least paper, labour, utilities, earliness, lateness and price of pieces left unmade. */
    COST;

    /** {@return whether a plan's value is money, so that upgrades, lateness and underruns can be traded against paper} */
    public boolean isInMoney() {
        return this != AREA;
    }

    /** {@return whether a lower value is better} */
    public boolean isMinimised() {
        return this != CONTRIBUTION;
    }
}
