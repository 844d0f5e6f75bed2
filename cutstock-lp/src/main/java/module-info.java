/** The planner, the navigator and the LP back ends. */
module org.cutstock.lp {
    requires transitive org.cutstock.core;
    requires ojalgo;
    requires org.slf4j;

    exports org.cutstock.backend;
    exports org.cutstock.navigator;
    exports org.cutstock.planner;
    exports org.cutstock.saw;
    exports org.cutstock.steering;
    exports org.cutstock.widths;

    uses org.cutstock.backend.LpBackend;
}
