/** The problem, its schemas and its plans. Pure: no solver, no I/O, no threads. */
@SuppressWarnings("module") // the modules that three packages are exported to are built later
module org.cutstock.core {
    requires transitive org.jspecify;

    exports org.cutstock.check;
    exports org.cutstock.cutlist;
    exports org.cutstock.explanation to
            org.cutstock.io;
    exports org.cutstock.plan;
    exports org.cutstock.problem;
    exports org.cutstock.programme;
    exports org.cutstock.replan;
    exports org.cutstock.report;
    exports org.cutstock.result;
    exports org.cutstock.schema;
    exports org.cutstock.compiler to
            org.cutstock.lp;
    exports org.cutstock.rules to
            org.cutstock.lp;
}
