/** Problem and plan files, order lists, reports and exported models. */
module org.cutstock.io {
    requires transitive org.cutstock.core;
    requires com.fasterxml.jackson.core;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.logging.log4j;
    requires org.apache.poi.poi;
    requires org.dhatim.fastexcel;
    requires org.jsoup;

    uses org.apache.logging.log4j.spi.Provider;

    exports org.cutstock.io;
    exports org.cutstock.io.json;
    exports org.cutstock.io.model;
    exports org.cutstock.io.orders;
    exports org.cutstock.io.plant;
    exports org.cutstock.io.report;
}
