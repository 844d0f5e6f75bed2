package org.cutstock.result;

/** Why a solve ended. Later versions may add reasons. */
public enum StopReason {
    /** The method ran to its end: the answer is proved, or the method has nothing more to try. */
    COMPLETED,
    /** The plan came within the target gap. */
    TARGET_GAP,
    /** The work that was allowed is done. */
    WORK_LIMIT,
    /** The time is up. */
    TIME_LIMIT,
    /** The solve was cancelled, or its thread was interrupted. */
    CANCELLED
}
