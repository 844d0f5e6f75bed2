/** Problem and plan files, order lists, reports and exported models. */
module org.cutstock.io {
    requires transitive org.cutstock.core;
}
