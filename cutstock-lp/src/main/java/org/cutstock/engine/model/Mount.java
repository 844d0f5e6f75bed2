package org.cutstock.engine.model;

import org.cutstock.problem.Roll;

/**
 * A roll as one grade uses it.
 *
 * @param roll the roll
 * @param grade the grade's number in the model
 * @param usable the width less the edge trim, in nanometres
 * @param costPerMetre the cost of a metre of its paper, time apart; above zero
 * @param change the length in nanometres that is lost if any series runs on it
 * @param stock the number of the resource that it draws on, or {@link Model#NONE}
 */
public record Mount(Roll roll, int grade, long usable, double costPerMetre, long change, int stock) {
    /** The cost of putting the roll on the machine. */
    public double changeCost() {
        return costPerMetre * (change / 1e9);
    }
}
