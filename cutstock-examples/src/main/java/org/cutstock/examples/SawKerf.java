package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutResult;
import org.cutstock.report.CutText;
import org.cutstock.saw.CutPlanner;

/** Cuts bars to length with a saw whose blade takes some of the material. */
public final class SawKerf {
    private SawKerf() {}

    public static void main(String[] args) {
        CutList.Builder list = CutList.builder().bar(mm(6000)).kerf(mm(3));
        list.piece("Post", mm(2000), 6).piece("Rail", mm(1497), 10).piece("Brace", mm(997), 9);
        CutResult result = CutPlanner.create().solve(list.build());
        System.out.print(CutText.of(result));
    }
}
