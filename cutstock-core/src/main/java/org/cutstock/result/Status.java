package org.cutstock.result;

/** What a solve found and proved. These four cover every case, and no later version adds to them. */
public enum Status {
    /** There is a plan, and the bound proves that none is better. */
    OPTIMAL,
    /** There is a plan. A better one may exist, but none beyond the bound. */
    FEASIBLE,
    /** It is proved that no plan exists. The obstacles say why. */
    INFEASIBLE,
    /** No plan was found before the solve stopped, though one may exist. */
    NOT_FOUND
}
