package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;

/**
 * A software model of a display, made from the protocol's description and none of the product's code. Messages are
 * hexadecimal, with commas between those of one answer. The model stops at the first byte that no rule expects.
 */
public class ModelDisplay {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final Map<Pattern, Consumer<MatchResult>> rules = new LinkedHashMap<>();
    private final StringBuilder unread = new StringBuilder();
    private final byte[] cells;
    private final String panRight;
    private final String routeThirdCell;
    private volatile Consumer<byte[]> host = message -> {};

    ModelDisplay(int cells, String panRight, String routeThirdCell) {
        this.cells = new byte[cells];
        this.panRight = panRight;
        this.routeThirdCell = routeThirdCell;
    }

    static byte[] bytes(String hex) {
        return HEX.parseHex(Pattern.compile("(\\w\\w)\\*(\\d+)")
                .matcher(hex.strip())
                .replaceAll(run -> (run.group(1) + " ")
                        .repeat(Integer.parseInt(run.group(2)))
                        .strip()));
    }

    /** Takes cells of a device that has its dots in another order, given from the highest bit down. */
    static String inUsualOrder(String hex, String dots) {
        byte[] cells = bytes(hex);
        for (int i = 0; i < cells.length; i++) {
            int own = cells[i];
            cells[i] = (byte) IntStream.range(0, 8)
                    .filter(bit -> (own & (0x80 >> bit)) != 0)
                    .map(bit -> 1 << (dots.charAt(bit) - '1'))
                    .sum();
        }
        return HEX.formatHex(cells);
    }

    /** Adds a rule for input that matches a pattern, in which each byte is followed by a space. */
    ModelDisplay on(String pattern, Consumer<MatchResult> action) {
        rules.put(Pattern.compile(pattern), action);
        return this;
    }

    ModelDisplay answers(String request, String answer) {
        return on(HEX.formatHex(bytes(request)) + " ", match -> send(answer));
    }

    /** Adds a form of write: a pattern whose group holds the cells, each followed by a space. */
    ModelDisplay shows(String pattern, int firstCell, UnaryOperator<String> unpack, String answer) {
        return on(pattern, match -> {
            raise(firstCell, bytes(unpack.apply(match.group(1))));
            send(answer);
        });
    }

    /** Adds a write of all the cells as they are. Dots in what follows them match any byte. */
    ModelDisplay shows(String before, String after, String answer) {
        String pattern = "%s (.{%d})%s".formatted(before, 3 * cells.length, after.isEmpty() ? "" : after + " ");
        return shows(pattern, 0, UnaryOperator.identity(), answer);
    }

    /** Starts afresh, as when it is plugged in, with the means to reach the host. */
    public synchronized void connect(Consumer<byte[]> newHost) {
        host = newHost;
        unread.setLength(0);
        Arrays.fill(cells, (byte) 0);
    }

    public synchronized void receive(byte[] data) {
        unread.append(HexFormat.ofDelimiter("").withSuffix(" ").formatHex(data));
        for (boolean matched = true; matched; ) {
            matched = rules.entrySet().stream().anyMatch(rule -> apply(rule.getKey(), rule.getValue()));
        }
    }

    public void panRight() {
        send(panRight);
    }

    void routeThirdCell() {
        send(routeThirdCell);
    }

    void send(String messages) {
        Stream.of(messages.split(",", -1))
                .filter(message -> !message.isBlank())
                .forEach(message -> host.accept(bytes(message)));
    }

    int size() {
        return cells.length;
    }

    synchronized void raise(int firstCell, byte[] written) {
        System.arraycopy(written, 0, cells, firstCell, written.length);
    }

    public void awaitText(String text) {
        awaitCells(Standard.cells(text, cells.length));
    }

    /** Waits for all the cells, row after row, as Unicode braille. */
    public void awaitCells(String expected) {
        Eventually.holds(() -> {
            synchronized (this) {
                assertThat(IntStream.range(0, cells.length)
                                .mapToObj(i -> Character.toString(0x2800 + (cells[i] & 0xFF)))
                                .collect(Collectors.joining()))
                        .as("the cells; bytes not understood: %s", unread)
                        .isEqualTo(expected);
            }
        });
    }

    private boolean apply(Pattern pattern, Consumer<MatchResult> action) {
        Matcher matcher = pattern.matcher(unread.toString());
        if (!matcher.lookingAt()) {
            return false;
        }
        unread.delete(0, matcher.end());
        action.accept(matcher);
        return true;
    }
}
