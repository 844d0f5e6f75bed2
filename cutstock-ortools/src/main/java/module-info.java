/**
 * An LP back end on OR-Tools. The jars with OR-Tools' native code are no valid modules, so they belong on the class path.
 *
 * @provides org.cutstock.backend.LpBackend
 */
module org.cutstock.ortools {
    requires transitive org.cutstock.lp;
    requires ortools.java;

    exports org.cutstock.ortools;

    provides org.cutstock.backend.LpBackend with
            org.cutstock.ortools.OrToolsBackend;
}
