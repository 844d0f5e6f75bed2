/** Problem and plan files, order lists, reports and exported models. */
module org.cutstock.io {
    requires transitive org.cutstock.core;
    requires com.fasterxml.jackson.core;

    exports org.cutstock.io;
    exports org.cutstock.io.json;
}
