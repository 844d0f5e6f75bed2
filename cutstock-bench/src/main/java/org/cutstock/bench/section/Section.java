package org.cutstock.bench.section;

import java.io.PrintWriter;

/** The parts of the benchmark, in the order in which they run. */
public enum Section {
    PEER,
    SHOP,
    COMMAND,
    REPLAY,
    GROWTH,
    SHOP_GROWTH,
    CLASSIC,
    PRICED,
    ROLL_CHANGE,
    NAVIGATOR,
    STEERING,
    WIDTHS,
    READING,
    SCREEN;

    /** Measures, and prints each row as soon as it is known. */
    public void run(Setup setup, PrintWriter out) {
        Page page = new Page(out);
        switch (this) {
            case PEER -> PeerSection.printPlants(setup, page);
            case SHOP -> PeerSection.printShops(setup, page);
            case COMMAND -> CommandSection.print(setup, page);
            case REPLAY -> ReplaySection.print(setup, page);
            case SHOP_GROWTH -> GrowthSection.printShops(setup, page);
            case GROWTH -> GrowthSection.printPlants(setup, page);
            case CLASSIC -> ClassicSection.print(setup, page);
            case PRICED -> PricedSection.printContribution(setup, page);
            case ROLL_CHANGE -> PricedSection.printRollChange(setup, page);
            case STEERING -> SteeringSection.print(setup, page);
            case NAVIGATOR -> NavigatorSection.print(setup, page);
            case WIDTHS -> WidthSection.print(setup, page);
            case READING -> ReadingSection.print(setup, page);
            case SCREEN -> ScreenSection.print(setup, page);
        }
    }
}
