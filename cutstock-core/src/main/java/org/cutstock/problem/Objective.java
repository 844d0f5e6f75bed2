package org.cutstock.problem;

/** What makes one plan better than another. Later versions may add objectives. */
public enum Objective {
    /** The least consumed area, in m². */
    AREA,
    /** The most income less variable costs. */
    CONTRIBUTION
}
