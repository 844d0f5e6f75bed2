package org.cutstock.cli.screen;

import java.io.IOException;
import org.cutstock.planner.Planner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Gives each test a screen of its own, on a free port of loopback. */
@Timeout(120)
abstract class Served {
    Screen screen;
    Client client;

    Planner planner() {
        return Planner.builder().workLimit(30).build();
    }

    @BeforeEach
    void serve() throws IOException {
        screen = new Screen(0, planner());
        client = new Client(screen.address());
    }

    @AfterEach
    void close() {
        screen.close();
    }
}
