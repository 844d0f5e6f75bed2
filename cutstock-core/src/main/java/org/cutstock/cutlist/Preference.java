package org.cutstock.cutlist;

/** What to choose among plans that cost the same. Later versions may add more. */
public enum Preference {
    /** Few patterns, so that the saw is seldom set anew. */
    PATTERNS,
    /** One long leftover, which can be used again. */
    LEFTOVER
}
