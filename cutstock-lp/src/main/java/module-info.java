/** The planner, the navigator and the LP back ends. */
module org.cutstock.lp {
    requires transitive org.cutstock.core;
    requires ojalgo;
    requires org.slf4j;

    exports org.cutstock.planner;
}
