/** Problem and plan files, order lists, reports and exported models. */
module org.cutstock.io {
    requires transitive org.cutstock.core;
    requires com.fasterxml.jackson.core;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel;

    exports org.cutstock.io;
    exports org.cutstock.io.json;
    exports org.cutstock.io.report;
}
