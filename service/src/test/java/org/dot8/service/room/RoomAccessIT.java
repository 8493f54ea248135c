package org.dot8.service.room;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.service.daemon.embossing.PtyEmbosser;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Users;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Who gets in, and what each of them may see and do. */
class RoomAccessIT {
    private static final String[] GUARDS = {"--certificate", "cert.pem", "--key", "key.pem", "--passwords", "people"};

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void onLoopbackALocalUserGetsWhatTheControlSocketWouldGive() throws Exception {
        Files.setPosixFilePermissions(dot8.file(""), PosixFilePermissions.fromString("rwxr-xr-x"));
        Room room = Room.open(dot8);
        var owner = new Visitor(dot8, room);
        var nobody = new Visitor(dot8, room, Users.nobody("nogroup", "curl"));
        assertThat(nobody.get("/").refused(403)).contains("The user nobody may not use dot8");
        dot8.serve("--embosser", "hall=index-v5@serial:" + dot8.file("absent"));
        nobody.get("/jobs").refused(403);
        String ask = "ipptool -tv " + room.printer("hall") + " get-printer-attributes.test";
        assertThat(dot8.startTool(Users.nobody("nogroup", ask.split(" ")).toArray(String[]::new))
                        .finish()
                        .out())
                .contains("client-error-forbidden", "may not use dot8");

        run(Users.root("chgrp", "nogroup", dot8.socket().toString()));
        run(Users.root("chmod", "660", dot8.socket().toString()));
        owner.emboss("Своё").accepted();
        String draft = owner.post("/", "text=Тайна").accepted();
        nobody.emboss("Чужое").accepted();
        assertThat(dot8.run("jobs").succeeded()).contains("(hall, nobody)");
        assertThat(nobody.get("/").body()).contains("Job 2").doesNotContain("Job 1", draft);
        assertThat(owner.get("/jobs").body()).contains("Job 1").doesNotContain("Job 2");
        nobody.get(draft).refused(404);
        assertThat(nobody.post("/jobs/1/cancel").refused(404)).contains("You have no job 1");
        owner.get("/jobs/1/cancel", "-d", "token=" + nobody.token()).refused(403);
        assertThat(dot8.run("jobs").succeeded()).contains("Job 1: queued");

        Files.setPosixFilePermissions(dot8.file(""), PosixFilePermissions.fromString("rwx------"));
        nobody.get("/").refused(403);
    }

    @Test
    void otherSitesAreTurnedAwayAndAFormSentTwiceEmbossesOnce() throws Exception {
        PtyEmbosser hall = Room.hall(dot8);
        Room room = Room.open(dot8);
        var visitor = new Visitor(dot8, room);
        assertThat(visitor.get(
                                "/",
                                "-H",
                                "Host: elsewhere.test:" + room.address().getPort())
                        .refused(403))
                .doesNotContain("token");
        assertThat(visitor.get(
                                "/",
                                "-i",
                                "-H",
                                "Host: localhost:" + room.address().getPort())
                        .body())
                .contains("200 OK", "frame-ancestors 'none'");
        visitor.post("/", "text=а", "embosser=generic@file:" + dot8.file("made"))
                .refused(404);
        visitor.post("/", "text=а", "table=" + dot8.file("hall")).refused(400);

        String draft = visitor.post("/", "embosser=hall", "text=Привет").accepted();
        String emboss = draft + "/emboss";
        String form = "seen=1&token=" + visitor.token();
        visitor.get(emboss, "-d", "seen=1").refused(403);
        visitor.get(emboss, "-d", form, "-H", "Origin: http://127.0.0.1:1").refused(403);
        visitor.get(emboss, "-d", form, "-H", "Sec-Fetch-Site: same-site").refused(403);
        visitor.get(emboss + "?" + form).refused(404);
        visitor.post(draft + "/choices", "embosser=hall", "copies=3").accepted();
        assertThat(visitor.post(emboss, "seen=1").refused(422)).contains("The pages have changed");

        for (Program sent : List.of(visitor.startPost(emboss, "seen=2"), visitor.startPost(emboss, "seen=2"))) {
            assertThat(Visitor.finish(sent).location()).endsWith("/jobs?accepted=1");
        }
        assertThat(visitor.post(emboss, "seen=2").location()).endsWith("/jobs?accepted=1");
        assertThat(hall.awaitJobs(1).get(0).pages()).hasSize(3);
        assertThat(dot8.run("jobs").succeeded()).hasLineCount(1);
    }

    @Test
    void namesAndTextStayText() throws Exception {
        var visitor = new Visitor(dot8, Room.open(dot8));
        Files.writeString(dot8.file("text"), "<h1>раз</h1> {{token}} ¤");
        String draft = visitor.post("/", "file=@text;type=multipart/related;filename=\"../<i>я\\\";x=\u0007.txt\"")
                .accepted();
        assertThat(visitor.get(draft).body())
                .contains("<h1>&lt;i&gt;я&quot;;x&#x3D; .txt</h1>")
                .doesNotContain("<i>");
        assertThat(visitor.get(draft + "/pdf", "-i").body())
                .contains("filename=\"_i____x__.pdf\"; filename*=UTF-8''%3Ci%3E%D1%8F%22%3Bx%3D%20.pdf\r\n", "%PDF-");

        String pasted = visitor.post("/", "text=<text").accepted();
        assertThat(visitor.get(pasted).body()).contains("&lt;h1&gt;раз&lt;/h1&gt; {{token}}");
        assertThat(visitor.post("/", "text=<text", "copies=0").refused(400))
                .contains("&lt;h1&gt;раз&lt;/h1&gt; {{token}} ¤</textarea>");
        assertThat(visitor.get(pasted + "/brf").body()).contains("Remarks on the BRF file", "U+00A4");
    }

    /** 192.0.2.1 is kept for examples and is no address of this computer, so nothing could listen there. */
    @Test
    void anotherAddressNeedsPasswordsAndTls() throws Exception {
        assertThat(dot8.run("room", "--listen", "192.0.2.1:8631").failed(2)).contains("needs passwords and TLS");
        assertThat(dot8.run("room", "--listen", "192.0.2.1:8631", "--passwords", "people")
                        .failed(2))
                .contains("needs passwords and TLS");
        assertThat(dot8.run("room", "--listen", "8631").failed(2)).contains("HOST:PORT");
    }

    @Test
    void aSharedRoomKnowsPeopleByTheirPasswords() throws Exception {
        dot8.serve("--embosser", "hall=index-v5@serial:" + dot8.file("absent"));
        run(List.of(
                ("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=braille.test -keyout key.pem"
                                + " -out cert.pem -addext subjectAltName=DNS:braille.test,IP:127.0.0.1")
                        .split(" ")));
        assertThat(setPassword("anna", "short").failed(1)).contains("too short");
        setPassword("anna", "пароль: длинный").succeeded();
        assertThat(dot8.file("people")).content(UTF_8).doesNotContain("пароль");
        assertThat(Files.getPosixFilePermissions(dot8.file("people")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Room room = Room.open(dot8, GUARDS);
        setPassword("boris", "password2").succeeded();
        Visitor anna = visitor(room, "-u", "anna:пароль: длинный");
        Visitor boris = visitor(room, "-u", "boris:password2");

        assertThat(visitor(room).get("/", "-i").refused(401))
                .contains("WWW-Authenticate: Basic")
                .doesNotContain("token");
        anna.get("/", "-H", "Host: other.test").refused(403);
        assertThat(anna.get("/", "-H", "Host: braille.test").status()).isEqualTo(200);
        anna.emboss("Привет").accepted();
        assertThat(boris.get("/jobs").body()).contains("You have no jobs");
        boris.post("/jobs/1/cancel").refused(404);

        Files.writeString(dot8.file("letter"), "Письмо");
        var stranger = new IppTool(dot8, room.printer("hall"));
        assertThat(stranger.ask("Get-Printer-Attributes")).contains("uri-authentication-supported (keyword) = basic");
        assertThat(stranger.startPrint("letter", "text/plain").finish().out())
                .contains("client-error-not-authenticated");
        var ipp = new IppTool(dot8, room.printer("hall").replace("//", "//boris:password2@"));
        assertThat(ipp.print("letter", "text/plain")).contains("job-id (integer) = 2");
        assertThat(ipp.ask("Cancel-Job", "ATTR integer job-id 1", "ATTR name requesting-user-name room:anna"))
                .contains("client-error-not-found");
        assertThat(dot8.run("jobs").succeeded())
                .containsPattern("Job 1: queued.*room:anna")
                .containsPattern("Job 2: queued.*room:boris");

        Files.writeString(dot8.file("people"), "dot8-passwords 1\nanna 1 00 " + "0".repeat(64) + "\n");
        Eventually.holds(() -> assertThat(anna.get("/").refused(403)).contains("10 wrong passwords"));
    }

    private Visitor visitor(Room room, String... options) {
        return new Visitor(
                dot8,
                room,
                Stream.concat(Stream.of("curl", "--cacert", "cert.pem"), Stream.of(options))
                        .toList());
    }

    private Program.Result setPassword(String name, String password) throws Exception {
        return dot8.runWithInput(
                (password + "\n").getBytes(UTF_8), "room", "--passwords", "people", "--set-password", name);
    }

    private void run(List<String> command) throws Exception {
        dot8.startTool(command.toArray(String[]::new)).finish().succeeded();
    }
}
