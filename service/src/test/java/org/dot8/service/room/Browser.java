package org.dot8.service.room;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;

/** Debian's Chromium, driven over WebDriver. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
    static final String ENTER = "\uE007";

    private static final String TAB = "\uE004";
    private static final Gson GSON = new Gson();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private String session;

    Browser(Dot8 dot8, String language, boolean scripts) throws Exception {
        Program driver = dot8.startTool("env", "LC_ALL=C.UTF-8", "TMPDIR=" + dot8.file(""), "chromedriver", "--port=0")
                .awaitOutput("successfully on port");
        session =
                "http://127.0.0.1:" + driver.out().replaceAll("(?s).*successfully on port (\\d+).*", "$1") + "/session";
        var chromium = Map.of(
                "args",
                List.of(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--accept-lang=" + language),
                "prefs",
                Map.of("profile.managed_default_content_settings.javascript", scripts ? 1 : 2));
        var wishes = Map.of("goog:chromeOptions", chromium, "timeouts", Map.of("script", 120_000));
        session += "/"
                + call("", Map.of("capabilities", Map.of("alwaysMatch", wishes)))
                        .getAsJsonObject()
                        .get("sessionId")
                        .getAsString();
        dot8.adopt(this);
        devTools(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", dot8.file("saved").toString()));
        resize(1280);
    }

    void go(URI address) throws Exception {
        call("/url", Map.of("url", address.toString()));
    }

    /** Moves the focus to an element with the Tab key alone, and types there. */
    void type(String selector, String keys) throws Exception {
        for (int presses = 0; !hasFocus(selector); presses++) {
            assertThat(presses).as("presses of Tab on the way to %s", selector).isLessThan(60);
            press(TAB);
        }
        press(keys);
    }

    /** Presses Enter on an element, and waits for the page to which that leads. */
    void follow(String selector, String keys) throws Exception {
        run("document.left = true");
        type(selector, keys + ENTER);
        Eventually.holds(() -> assertThat(run("return !document.left && document.readyState == 'complete'")
                        .getAsBoolean())
                .isTrue());
    }

    /** The file dialogue is not the page's, so WebDriver answers it. */
    void choose(String selector, Path file) throws Exception {
        type(selector, "");
        JsonObject element = run("return document.activeElement").getAsJsonObject();
        call(
                "/element/" + element.entrySet().iterator().next().getValue().getAsString() + "/value",
                Map.of("text", file.toString()));
    }

    boolean hasFocus(String selector) throws Exception {
        return run("return document.activeElement.matches(arguments[0])", selector)
                .getAsBoolean();
    }

    String text(String selector) throws Exception {
        return run("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('|')", selector)
                .getAsString();
    }

    void awaitText(String selector, String text) {
        Eventually.holds(() -> assertThat(text(selector)).contains(text));
    }

    JsonElement run(String script, Object... arguments) throws Exception {
        return call("/execute/sync", Map.of("script", script, "args", arguments));
    }

    /** Checks the page with axe-core: wide and light, then dark and 320 pixels wide, as on a phone or at 400%. */
    void audit(String name) throws Exception {
        try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
            run(new String(axe.readAllBytes(), UTF_8));
        }
        for (String scheme : List.of("dark", "light")) {
            resize(scheme.equals("dark") ? 320 : 1280);
            devTools(
                    "Emulation.setEmulatedMedia",
                    Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
            JsonObject audit = run("""
                    return axe.run({preload: false, rules: {'target-size': {enabled: true}}}).then(result => ({
                      passed: result.passes.length,
                      faults: result.violations.map(rule => rule.id + ': ' + rule.nodes.map(node => node.html)),
                      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
                      foreign: performance.getEntriesByType('resource').map(entry => entry.name)
                          .filter(address => !address.startsWith(location.origin))}))
                    """).getAsJsonObject();
            photograph(name + "-" + scheme);
            assertThat(audit.get("passed").getAsInt()).isGreaterThan(10);
            assertThat(audit.getAsJsonArray("faults"))
                    .as("%s, %s", name, scheme)
                    .isEmpty();
            assertThat(audit.getAsJsonArray("foreign")).isEmpty();
            assertThat(audit.get("overflow").getAsInt())
                    .as("sideways scrolling of %s", name)
                    .isZero();
        }
    }

    /** Leaves a picture of the whole page in {@code service/target/screenshots}. */
    void photograph(String name) throws Exception {
        JsonObject whole =
                run("const page = document.documentElement; return {x: 0, y: 0, width: page.scrollWidth, height: page.scrollHeight, scale: 1}")
                        .getAsJsonObject();
        String png = devTools("Page.captureScreenshot", Map.of("clip", whole, "captureBeyondViewport", true))
                .getAsJsonObject()
                .get("data")
                .getAsString();
        Path folder = Files.createDirectories(Dot8.CHECKOUT.resolve("service/target/screenshots"));
        Files.write(folder.resolve(name + ".png"), Base64.getDecoder().decode(png));
    }

    @Override
    public void close() throws IOException, InterruptedException {
        http.send(HttpRequest.newBuilder(URI.create(session)).DELETE().build(), HttpResponse.BodyHandlers.discarding());
    }

    private void resize(int width) throws Exception {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    private void press(String keys) throws Exception {
        List<Map<String, String>> strokes = keys.codePoints()
                .mapToObj(Character::toString)
                .flatMap(key ->
                        Stream.of(Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key)))
                .toList();
        call("/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
    }

    private JsonElement devTools(String command, Map<String, ?> params) throws Exception {
        return call("/goog/cdp/execute", Map.of("cmd", command, "params", params));
    }

    private JsonElement call(String path, Map<String, ?> body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(session + path))
                .POST(HttpRequest.BodyPublishers.ofString(GSON.toJson(body)))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    }
}
