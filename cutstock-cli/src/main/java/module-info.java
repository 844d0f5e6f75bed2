/** The command and the planning screen. It exports nothing: its flags and files are its interface. */
module org.cutstock.cli {
    requires info.picocli;
    requires org.cutstock.io;
    requires org.cutstock.lp;

    opens org.cutstock.cli to
            info.picocli;
}
