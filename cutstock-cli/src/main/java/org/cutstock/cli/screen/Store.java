package org.cutstock.cli.screen;

import java.util.Optional;

/** Where the desk keeps its work between two starts. */
interface Store extends AutoCloseable {
    /** Keeps nothing. */
    Store NONE = new Store() {
        @Override
        public Work kept() {
            return Work.NONE;
        }

        @Override
        public void keep(Work work) {}

        @Override
        public Optional<String> place() {
            return Optional.empty();
        }

        @Override
        public void close() {}
    };

    /** {@return the work that was there at the start} */
    Work kept();

    /** Keeps the work whole, or throws a {@link Rejection} and holds what it held. */
    void keep(Work work);

    /** {@return where the work is kept, for the page to say} */
    Optional<String> place();

    @Override
    void close();
}
