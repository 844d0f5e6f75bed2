package org.cutstock.bench.section;

import java.io.PrintWriter;

/** The parts of the benchmark, in the order in which they run. */
public enum Section {
    PEER,
    GROWTH,
    CLASSIC,
    PRICED,
    ROLL_CHANGE,
    NAVIGATOR,
    READING,
    SCREEN;

    /** Measures, and prints each row as soon as it is known. */
    public void run(Setup setup, PrintWriter out) {
        Page page = new Page(out);
        switch (this) {
            case PEER -> new PeerSection(setup).print(page);
            case GROWTH -> GrowthSection.print(setup, page);
            case CLASSIC -> ClassicSection.print(setup, page);
            case PRICED -> PricedSection.printContribution(setup, page);
            case ROLL_CHANGE -> PricedSection.printRollChange(setup, page);
            case NAVIGATOR -> NavigatorSection.print(setup, page);
            case READING -> ReadingSection.print(setup, page);
            case SCREEN -> ScreenSection.print(setup, page);
        }
    }
}
