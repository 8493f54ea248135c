package org.dot8.core.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ECMA-24. The block checks come from Python's {@code binascii.crc_hqx}, with the bits mirrored. */
class TransparentTextTest {
    @Test
    void theBlockCheckIsTheCatalogueCrc16Kermit() {
        assertThat("123456789".chars().reduce(0, TransparentText::divide)).isEqualTo(0x2189);
    }

    /** Each example stands between DLE STX and DLE ETB, which are two more of them. */
    @ParameterizedTest
    @CsvSource({
        "DLE ETB, '', 0x3E 0x64",
        "DLE DLE DLE ETB, 'DLE', 0xAF 0xF1",
        "X ETB DLE ETB, 'X ETB', 0x86 0xF9",
        "X ETX DLE ETB, 'X ETX', 0x77 0x0B",
        "X SYN DLE ETB, 'X SYN', 0x5E 0xE0",
        "DLE SYN DLE ETB, '', 0x3E 0x64",
        "DLE DLE DLE DLE DLE ETB, 'DLE DLE', 0x3A 0x74",
        "DLE DLE ETB DLE ETB, 'DLE ETB', 0x32 0x39"
    })
    void theExamplesOfAppendixCAreRead(String received, String data, String check) {
        Block block = read("DLE STX " + received + " " + check);

        assertThat(block.isIntact()).isTrue();
        assertThat(block.isLast()).isFalse();
        assertThat(block.text()).isEqualTo(Octets.of(data));
    }

    @Test
    void dleIsDoubledAndCheckedOnce() {
        assertThat(TransparentText.block(new byte[0], Octets.of("A DLE ETX"), true))
                .isEqualTo(Octets.of("DLE STX A DLE DLE ETX DLE ETX 0x6A 0x97"));
    }

    @Test
    void aHeadingStandsBetweenDleSohAndDleStx() {
        String line = "DLE SOH head DLE STX text DLE ETB 0x6E 0x1C";

        assertThat(TransparentText.block(Octets.of("head"), Octets.of("text"), false))
                .isEqualTo(Octets.of(line));
        assertThat(read(line).heading()).isEqualTo("head");
        assertThat(read(line).text()).isEqualTo(Octets.of("text"));
    }

    @Test
    void dleSequencesMayCarryEvenParity() {
        Block block = read("0x90 0x82 DLE 0x90 0x90 0x90 ETX 0x53 0xAE");

        assertThat(block.isIntact()).isTrue();
        assertThat(block.text()).isEqualTo(Octets.of("DLE 0x90"));
    }

    private static Block read(String line) {
        List<Frame> frames = new FrameReader().read(Octets.of(line));
        assertThat(frames).hasSize(1);
        return (Block) frames.get(0);
    }
}
