package org.cutstock.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LatticeTest {
    @Test
    void theStepIsTheGreatestCommonDivisorOfDecimalsThatDoublesCannotHold() {
        assertThat(Lattice.of(0, new double[] {1.7 * 1.3, 0, 1.7 * 0.7, 1.7 * 15})
                        .step())
                .isCloseTo(0.17, within(1e-15));
    }

    @Test
    void termsWithNoCommonDivisorOrOneThatIsNearlySoRoundNothing() {
        assertThat(Lattice.of(0, new double[] {1, Math.PI}).roundUp(2.5)).isEqualTo(2.5);
        assertThat(Lattice.of(0, new double[] {1, 2 + 1e-9}).roundUp(2.5)).isEqualTo(2.5);
        assertThat(Lattice.of(0, new double[] {1, 1e-9}).below(2.5)).isEqualTo(2.5);
        assertThat(Lattice.of(0, new double[] {0, 0}).roundUp(2.5)).isEqualTo(2.5);
    }

    @Test
    void anAmountThatPassesACostByARoundingErrorIsNotRaisedToTheNext() {
        Lattice lattice = Lattice.of(10.05, new double[] {0.3, 0.2});

        assertThat(lattice.roundUp(10.36)).isCloseTo(10.45, within(1e-12));
        assertThat(lattice.roundUp(10.35 + 1e-13)).isCloseTo(10.35, within(1e-12));
        assertThat(lattice.below(10.44)).isBetween(10.35, 10.350001);
    }
}
