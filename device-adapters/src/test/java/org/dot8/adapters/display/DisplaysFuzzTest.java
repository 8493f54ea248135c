package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayEvent.Identified;
import org.dot8.core.display.DisplayEvent.KeysHeld;
import org.dot8.core.display.DisplayEvent.Request;
import org.dot8.core.display.DisplayEvent.Routed;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.KeyMap;
import org.dot8.testing.Fuzzing;

/**
 * Every display protocol. The first byte picks a model; the second, whether the handshake is over and
 * how the rest is cut up.
 */
class DisplaysFuzzTest extends Fuzzing {
    private interface Call {
        Object on(DisplayProtocol protocol) throws Exception;
    }

    private static final Map<String, List<Call>> HANDSHAKES = new HashMap<>();
    private static final Map<String, KeyMap> KEY_MAPS = new HashMap<>();

    @Override
    protected List<byte[]> seeds() throws Exception {
        var seeds = new ArrayList<String>();
        for (int i = 0; i < Specimen.ALL.size(); i++) {
            Transcript transcript = Transcript.named(Specimen.ALL.get(i).name());
            for (Transcript.Step key : transcript.keys()) {
                int piece = Hex.bytes(key.device().get(0)).length - 1;
                seeds.add("%02x %02x %s".formatted(i, piece, String.join(" ", key.device())));
            }
            String replies = transcript.replies().values().stream()
                    .flatMap(answers -> answers.get(answers.size() - 1).stream())
                    .collect(Collectors.joining(" "));
            seeds.add("%02x bf %s".formatted(i, replies));
        }
        return seeds.stream().map(Hex::bytes).toList();
    }

    @Override
    protected void feed(byte[] data) throws Exception {
        if (data.length < 2) {
            return;
        }
        Specimen specimen = Specimen.ALL.get((data[0] & 0xFF) % Specimen.ALL.size());
        boolean greeted = data[1] >= 0;
        byte[] input = Arrays.copyOfRange(data, 2, data.length);

        List<DisplayEvent> events = decode(specimen, greeted, input, 1 + (data[1] & 0x3F));
        if (specimen.isStream()) {
            assertThat(events)
                    .as("events, however the stream is cut")
                    .isEqualTo(decode(specimen, greeted, input, input.length));
        }
        KeyMap keyMap = KEY_MAPS.computeIfAbsent(
                specimen.driver(), driver -> KeyMaps.builtIn(driver).orElseThrow());
        for (DisplayEvent event : Set.copyOf(events)) {
            if (event instanceof KeysHeld held) {
                for (String key : held.keys()) {
                    // Fails for a key that users could not bind.
                    assertThat(
                                    Chords.isRoutingKey(key)
                                            ? Set.of(key)
                                            : keyMap.names().chord(key))
                            .containsExactly(key);
                }
            } else if (event instanceof Routed routed) {
                assertThat(routed.cell()).isNotNegative();
            }
        }
    }

    private static List<DisplayEvent> decode(Specimen specimen, boolean greeted, byte[] input, int piece)
            throws Exception {
        DisplayProtocol protocol = specimen.newProtocol();
        if (greeted) {
            for (Call call : handshake(specimen)) {
                call.on(protocol);
            }
        }
        var events = new ArrayList<DisplayEvent>();
        for (int start = 0; start < input.length; start += piece) {
            byte[] part = Arrays.copyOfRange(input, start, Math.min(input.length, start + piece));
            events.addAll(protocol.receive(part));
            if (!specimen.isStream()) {
                events.addAll(protocol.receiveFeature(part[0] & 0xFF, part));
            }
        }
        events.stream()
                .filter(Identified.class::isInstance)
                .reduce((first, second) -> second)
                .ifPresent(last -> assertThat(protocol.show(Frame.blank(((Identified) last).size()))
                                        .isEmpty()
                                && protocol.timeToFinish().isZero())
                        .as("whether a frame is lost")
                        .isFalse());
        events.removeIf(Request.class::isInstance);
        return events;
    }

    /** Records the calls of a start-up once, because reading the transcript would take most of each run. */
    private static List<Call> handshake(Specimen specimen) throws Exception {
        if (!HANDSHAKES.containsKey(specimen.name())) {
            var calls = new ArrayList<Call>();
            DisplayProtocol real = specimen.newProtocol();
            var recorder = (DisplayProtocol) Proxy.newProxyInstance(
                    Bench.class.getClassLoader(),
                    new Class<?>[] {DisplayProtocol.class},
                    (proxy, method, arguments) -> {
                        calls.add(protocol -> method.invoke(protocol, arguments));
                        return method.invoke(real, arguments);
                    });
            new Bench(recorder).startUp(Transcript.named(specimen.name()));
            HANDSHAKES.put(specimen.name(), calls);
        }
        return HANDSHAKES.get(specimen.name());
    }
}
