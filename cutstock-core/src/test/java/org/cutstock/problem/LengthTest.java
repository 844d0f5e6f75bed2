package org.cutstock.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.problem.Length.mm;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthTest {
    @ParameterizedTest
    @CsvSource({
        "945,945000000",
        "925.5,925500000",
        ".5,500000",
        "300 m,300000000000",
        "2.5CM,25000000",
        "97in,2463800000",
        "37 5/16 in,947737500",
        "37-5/16 in,947737500",
        "1/64 in,396875",
        "-1 1/2 ft,-457200000",
        "0.000001,1"
    })
    void readsDecimalsFractionsAndUnitsExactly(String text, long nanometres) {
        assertThat(Length.parse(text, LengthUnit.MILLIMETRE).toNanometres()).isEqualTo(nanometres);
    }

    @ParameterizedTest
    @CsvSource({
        "'',not a length",
        "wide,not a length",
        "12 yd,not a length",
        "1/0 in,not a length",
        "'1,5',not a length",
        "1e3,not a length",
        "1/3 mm,finer than",
        "0.0000001,finer than",
        "99999999999 m,too long"
    })
    void refusesOtherTextByName(String text, String cause) {
        assertThatThrownBy(() -> Length.parse(text, LengthUnit.MILLIMETRE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'" + text + "'", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "1e-999999999"})
    void refusesAnEnormousExponentWithoutExpandingIt(String number) {
        assertThatThrownBy(() -> Length.of(new BigDecimal(number), LengthUnit.INCH))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void sixteenthsOfAnInchAddUpExactly() {
        assertThat(Length.parse("16 3/16", LengthUnit.INCH).times(6))
                .isEqualTo(Length.parse("97 1/8 in", LengthUnit.METRE));
    }

    @Test
    void binaryNoiseIsRoundedAway() {
        assertThat(mm(0.1 + 0.2)).isEqualTo(mm(0.3));
        assertThatThrownBy(() -> mm(Double.NaN)).hasMessageContaining("NaN");
    }

    @Test
    void overflowIsAnError() {
        Length longest = Length.ofNanometres(Long.MAX_VALUE);
        assertThatThrownBy(() -> longest.plus(mm(1))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> longest.times(2)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> mm(-1).minus(longest)).isInstanceOf(ArithmeticException.class);
    }

    @Property(seed = "1", tries = 300)
    void aLengthInAnyUnitIsNearerToItselfThanToAnyOther(@ForAll long nanometres, @ForAll LengthUnit unit) {
        BigDecimal back = Length.ofNanometres(nanometres).to(unit).multiply(unit.nanometres());
        assertThat(back.subtract(BigDecimal.valueOf(nanometres)).abs()).isLessThan(new BigDecimal("0.5"));
    }
}
