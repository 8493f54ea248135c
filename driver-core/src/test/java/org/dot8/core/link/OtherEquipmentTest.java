package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dot8.messages.Dot8Exception;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both stations against a peer that knows nothing but the standards. The block checks were worked out in Python. */
class OtherEquipmentTest {
    private long now;
    private final Timing timing = new Timing(() -> now, octets -> Duration.ZERO);
    private final List<String> received = new ArrayList<>();
    private final Slave slave = new Slave(this::handle, timing);
    private final Master master = new Master(1, Octets.of("job"), timing);

    /** A script is what the master sends and what the slave replies, step by step; a number is seconds of silence. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            one block        | A   | ENQ > ACK; STX A ETX B > DLE 1; EOT >
            two blocks       | AB  | ENQ > ACK; STX A ETB V > DLE 1; STX B ETX A > DLE 0
            two messages     | A B | ENQ > ACK; STX A ETX B > DLE 1; STX B ETX A > DLE 0
            heading          | A   | ENQ > ACK; SOH h STX A ETX 0x28 > DLE 1
            heading alone    | A   | ENQ > ACK; SOH h ETB 0x7F > DLE 1; SOH h STX A ETX 0x28 > DLE 0
            address          | A   | EOT a1 ENQ > ACK; STX A ETX B > DLE 1
            filling          | A   | SYN SYN ENQ > ACK; SYN SYN STX SYN A SYN ETX B > DLE 1
            check is EOT     | AF  | ENQ > ACK; STX AF ETX EOT > DLE 1
            even parity      | C   | ENQ > ACK; 0x82 0xC3 ETX 0xC0 > 0x90 0xB1
            wrong parity     | ''  | ENQ > ACK; 0x82 C ETX 0xC0 > 0x95
            wrong check      | A   | ENQ > ACK; STX C ETX B > NAK; ENQ > NAK; STX A ETX B > DLE 1
            lost reply       | A   | ENQ > ACK; STX A ETX B > DLE 1; 3; ENQ > DLE 1
            lost end         | AB  | ENQ > ACK; STX A ETB V > DLE 1; STX B >; 3; ENQ > DLE 1; STX B ETX A > DLE 0
            abort            | B   | ENQ > ACK; STX A ETB V > DLE 1; EOT ENQ > ACK; STX B ETX A > DLE 1
            abort in a block | B   | ENQ > ACK; STX A ETB V > DLE 1; STX A EOT ENQ > ACK; STX B ETX A > DLE 1
            disconnect       | B   | ENQ > ACK; STX A ETB V > DLE 1; DLE EOT ENQ > ACK; STX B ETX A > DLE 1
            master gone      | B   | ENQ > ACK; STX A ETB V > DLE 1; 40; ENQ > ACK; STX B ETX A > DLE 1
            no selection     | ''  | STX A ETX B > EOT
            second heading   | ''  | ENQ > ACK; STX A ETB V > DLE 1; SOH h STX A ETX 0x28 > EOT
            refused          | A   | ENQ > ACK; STX no ETX STX > EOT; ENQ > ACK; STX A ETX B > DLE 1
            transparent      | A   | ENQ > ACK; DLE STX A DLE ETX 0x25 0x6D > DLE 1
            """)
    void theSlaveFollowsTheStandard(String name, String texts, String script) {
        for (String step : script.split("; ", -1)) {
            String[] sides = step.split(" ?> ?", -1);
            if (sides.length == 1) {
                now += Duration.ofSeconds(Integer.parseInt(step)).toNanos();
            } else {
                assertThat(slave.advance(Octets.of(sides[0]))).as(step).isEqualTo(Octets.of(sides[1]));
            }
        }
        assertThat(String.join(" ", received)).isEqualTo(texts);
    }

    @Test
    void aMessagePastTheLimitIsRefusedAtTheBlockThatPassesIt() {
        // An even number of equal letters adds nothing to the block check.
        byte[] quarter = Octets.of("STX " + "A".repeat(Link.LONGEST_TEXT / 4) + " ETB ETB");
        slave.advance(Octets.of("ENQ"));
        for (String reply : List.of("DLE 1", "DLE 0", "DLE 1", "DLE 0", "EOT")) {
            assertThat(slave.advance(quarter)).isEqualTo(Octets.of(reply));
        }
        assertThat(received).isEmpty();
    }

    @Test
    void theMasterRepeatsABlockOnlyWhenItWasNotTaken() throws Dot8Exception {
        assertThat(master.start()).endsWith(Octets.of("ENQ"));
        byte[] first = reply("ACK");
        assertThat(first).startsWith(Octets.of("DLE SOH")).containsSequence(Octets.of("DLE STX job DLE ETB"));
        assertThat(reply("NAK")).isEqualTo(first);
        assertThat(timeOut()).endsWith(Octets.of("ENQ"));
        assertThat(reply("ACK")).isEqualTo(first);
        assertThat(timeOut()).endsWith(Octets.of("ENQ"));

        byte[] last = Octets.of("DLE STX DLE ETX 0x9B 0x32");
        assertThat(reply("DLE 1")).isEqualTo(last);
        assertThat(reply("DLE 1")).as("a late copy").isEmpty();
        assertThat(timeOut()).endsWith(Octets.of("ENQ"));
        assertThat(reply("DLE 1")).isEqualTo(last);
        assertThat(master.isDelivered()).isFalse();

        assertThat(reply("DLE 0")).isEmpty();
        assertThat(master.isDelivered()).isTrue();
        assertThat(master.termination()).isEqualTo(Octets.of("EOT"));
    }

    @Test
    void theMasterGivesUpAtTheTwelfthNak() throws Dot8Exception {
        master.start();
        reply("ACK");
        reply("NAK ".repeat(11));

        assertThatThrownBy(() -> reply("NAK")).hasMessageContainingAll("too many errors", "nothing was printed");
    }

    @Test
    void theMasterTakesEotForARefusal() throws Dot8Exception {
        master.start();
        reply("ACK");

        assertThatThrownBy(() -> reply("EOT")).hasMessageContaining("refused");
    }

    @Test
    void theMasterDoesNotTakeItsOwnEchoForAReply() throws Dot8Exception {
        assertThat(master.advance(master.start())).isEmpty();
    }

    private byte[] reply(String words) throws Dot8Exception {
        return master.advance(Octets.of(words));
    }

    private byte[] timeOut() throws Dot8Exception {
        now += master.timeLeft();
        return reply("");
    }

    private void handle(byte[] octets, boolean transparent) throws Dot8Exception {
        var text = new String(octets, ISO_8859_1);
        if (text.equals("no")) {
            throw new Dot8Exception("Refused.");
        }
        received.add(text);
    }
}
