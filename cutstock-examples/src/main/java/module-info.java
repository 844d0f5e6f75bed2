/** Sample programs. As a module, they can use only what the libraries export. */
module org.cutstock.examples {
    requires org.cutstock.io;
    requires org.cutstock.lp;
}
