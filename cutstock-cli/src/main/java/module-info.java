/** The command and the planning screen. It exports nothing: its flags and files are its interface. */
module org.cutstock.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires jdk.httpserver;
    requires org.cutstock.io;
    requires org.cutstock.lp;

    opens org.cutstock.cli to
            info.picocli;
}
