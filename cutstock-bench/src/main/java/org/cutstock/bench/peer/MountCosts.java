package org.cutstock.bench.peer;

import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Mount;

/** What paper and time cost on a mount, under the cost objective. */
record MountCosts(double perMetre, double perMinute, double ofSetup, double ofChange) {
    static MountCosts of(Problem problem, Mount mount) {
        Machine machine = problem.machine();
        double perMetre = mount.roll().width().toMetres()
                * (problem.boardCost(mount.grade(), mount.roll())
                        + problem.costs().perSquareMetre());
        double perMinute = problem.costs().perHour() / 60;
        return new MountCosts(
                perMetre,
                perMinute,
                perMetre * machine.setupWaste().toMetres() + perMinute * machine.setupMinutes(),
                perMetre * machine.rollChangeWaste().toMetres() + perMinute * machine.rollChangeMinutes());
    }

    double of(double metres, double minutes) {
        return perMetre * metres + perMinute * minutes;
    }
}
